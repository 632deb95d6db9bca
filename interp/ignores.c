#include "interp/ignores.h"

#include <stdlib.h>

typedef struct {
  Span span;
  uint32_t reach; // the furthest end of this one and those before it
  IgnoredCodes codes;
} Covered;

struct Ignores {
  size_t count;
  Covered *covered; // by start
};

static int by_start(const void *left, const void *right) {
  uint32_t first = ((const Covered *)left)->span.start;
  uint32_t second = ((const Covered *)right)->span.start;
  return (first > second) - (first < second);
}

Ignores *ignores_create(Arena *arena, const IrModel *model) {
  Ignores *ignores = ARENA_NEW(arena, Ignores);
  ignores->count = model->ignored.count;
  ignores->covered = ARENA_ARRAY(arena, Covered, ignores->count);
  for (size_t i = 0; i < ignores->count; i++) {
    IrIgnored ignored = model->ignored.items[i];
    ignores->covered[i].span = ignored.span;
    ignores->covered[i].codes = ignored.has_code ? 1U << ignored.code : IGNORED_ALL;
  }
  qsort(ignores->covered, ignores->count, sizeof(Covered), by_start);
  uint32_t reach = 0;
  for (size_t i = 0; i < ignores->count; i++) {
    Covered *covered = &ignores->covered[i];
    reach = covered->span.end > reach ? covered->span.end : reach;
    covered->reach = reach;
  }
  return ignores;
}

IgnoredCodes ignores_at(const Ignores *ignores, Span span) {
  size_t low = 0;
  size_t high = ignores->count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (ignores->covered[middle].span.start <= span.start) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  IgnoredCodes codes = 0;
  for (; low > 0 && ignores->covered[low - 1].reach > span.start; low--) {
    if (span_holds(ignores->covered[low - 1].span, span.start)) {
      codes |= ignores->covered[low - 1].codes;
    }
  }
  return codes;
}
