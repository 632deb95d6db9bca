#include "interp/schedule.h"

#include <stdlib.h>
#include <string.h>

enum {
  KEY_COUNT = 3,
  // Items can be megabytes long, and many assumptions can share one.
  KEY_BYTES_MAX = 256,
};

typedef struct {
  const char *bytes;
  size_t length;
} Key;

typedef struct {
  Key keys[KEY_COUNT];
  EquationId id;
} Assumption;

static Key key_of(const System *system, Span span) {
  if (span_is_nowhere(span)) {
    return (Key){"", 0};
  }
  size_t length = span_length(span);
  return (Key){source_text(system->sources, span), length < KEY_BYTES_MAX ? length : KEY_BYTES_MAX};
}

static int by_text(const void *left, const void *right) {
  const Assumption *first = left;
  const Assumption *second = right;
  for (size_t i = 0; i < KEY_COUNT; i++) {
    Key one = first->keys[i];
    Key other = second->keys[i];
    int order =
        memcmp(one.bytes, other.bytes, one.length < other.length ? one.length : other.length);
    if (order != 0 || one.length != other.length) {
      return order != 0 ? order : (one.length > other.length) - (one.length < other.length);
    }
  }
  return (first->id > second->id) - (first->id < second->id);
}

void schedule_by_text(const System *system, EquationId *ids, size_t count) {
  if (count < 2) {
    return;
  }
  size_t size = count * sizeof(Assumption);
  Assumption *assumptions = arena_resize(system->arena, NULL, 0, size);
  for (size_t i = 0; i < count; i++) {
    const Equation *equation = system_equation(system, ids[i]);
    Span item = equation->purpose == PURPOSE_LITERALS ? equation->factor->item : (Span){0};
    assumptions[i] = (Assumption){
        {key_of(system, equation->actual.span), key_of(system, equation->place),
         key_of(system, item)},
        ids[i],
    };
  }
  qsort(assumptions, count, sizeof *assumptions, by_text);
  for (size_t i = 0; i < count; i++) {
    ids[i] = assumptions[i].id;
  }
  arena_resize(system->arena, assumptions, size, 0);
}

EquationIds schedule_equations(const System *system, bool are_ignorable) {
  EquationIds by_role[ROLE_CHECK + 1] = {0};
  for (EquationId id = 0; id < system->equations.count; id++) {
    const Equation *equation = system_equation(system, id);
    if (equation->is_ignorable == are_ignorable) {
      VECTOR_PUSH(system->arena, &by_role[equation->role], id);
    }
  }
  EquationIds all = {0};
  for (Role role = ROLE_DEFINITION; role <= ROLE_CHECK; role++) {
    EquationIds ids = by_role[role];
    if (role >= ROLE_CONVERSION && role != ROLE_CHECK) {
      schedule_by_text(system, ids.items, ids.count);
    }
    for (size_t i = 0; i < ids.count; i++) {
      VECTOR_PUSH(system->arena, &all, ids.items[i]);
    }
  }
  return all;
}
