#include "domain/spelling.h"

#include "domain/magnitude.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  const char *name;
  int64_t exponent;
} NamePower;

typedef VECTOR(NamePower) NamePowers;

// Atoms are numbered in the order of the model's items, so they are shown in the order of their
// names: those above the line first.
static int compare_name_powers(const void *left_address, const void *right_address) {
  const NamePower *left = left_address;
  const NamePower *right = right_address;
  if ((left->exponent > 0) != (right->exponent > 0)) {
    return left->exponent > 0 ? -1 : 1;
  }
  return strcmp(left->name, right->name);
}

static bool is_ascii_word_character(char character) {
  return character == '_' || ('0' <= character && character <= '9') ||
         ('a' <= character && character <= 'z') || ('A' <= character && character <= 'Z');
}

const char *spelling_name(Arena *arena, const char *name) {
  bool is_plain = name[0] < '0' || name[0] > '9';
  for (const char *next = name; *next && is_plain; next++) {
    is_plain = is_ascii_word_character(*next) || (unsigned char)*next >= 0x80;
  }
  return is_plain || name[0] == '\'' ? name : arena_format(arena, "'%s'", name);
}

static NamePowers sorted_names(const Registry *registry, const Unit *written) {
  NamePowers names = {0};
  for (size_t i = 0; i < written->count; i++) {
    UnitPower power = written->powers[i];
    if (atom_kind(power.atom) != ATOM_NAME) {
      continue;
    }
    const char *name = registry_named(registry, power.atom)->name;
    VECTOR_PUSH(registry->arena, &names,
                (NamePower){spelling_name(registry->arena, name), power.exponent});
  }
  if (names.count > 1) {
    qsort(names.items, names.count, sizeof *names.items, compare_name_powers);
  }
  return names;
}

static const char *spell(const Registry *registry, const Unit *written, bool divides_by_names) {
  ProductSide above = magnitude_side(registry->arena, written, 1);
  ProductSide below = magnitude_side(registry->arena, written, -1);
  NamePowers names = sorted_names(registry, written);
  bool has_line = above.count + below.count > 0 || (names.count > 0 && names.items[0].exponent > 0);
  for (size_t i = 0; i < names.count; i++) {
    NamePower power = names.items[i];
    if (power.exponent < 0 && divides_by_names && has_line) {
      product_side_add(&below, power.name, -power.exponent);
    } else {
      product_side_add(&above, power.name, power.exponent);
    }
  }
  return product_text(&above, &below);
}

const char *spelling_product(const Registry *registry, const Unit *written) {
  return spell(registry, written, true);
}

const char *spelling_normalised(const Registry *registry, const Unit *written) {
  const Unit *expanded = registry_expand(registry, written, false);
  return expanded && expanded != written ? spell(registry, expanded, false) : NULL;
}
