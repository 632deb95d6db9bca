#include "src/ir/units_catalogue.h"

#include "domain/conversion.h"
#include "domain/magnitude.h"
#include "domain/spelling.h"
#include "src/ir/units_table.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
  DECIMAL_PLACES_MAX = 15
};

static Units *load_library(Workspace *workspace, const Library *library) {
  IrModel *no_model = ARENA_NEW(workspace->arena, IrModel);
  Units *units = units_create(workspace, library, no_model, NULL, (UnitCountables){0});
  registry_load_library(no_model->registry);
  return units;
}

// As a decimal where that is exact and short, because an inch is known as 2.54 cm, not as 127/50.
static const char *factor_text(Arena *arena, const Unit *magnitude) {
  const Unit *ten = magnitude_of_integer(arena, 10);
  const Unit *shifted = magnitude;
  int64_t scale = 1;
  int places = 0;
  for (; places < DECIMAL_PLACES_MAX && !magnitude_is_whole(shifted); places++, scale *= 10) {
    shifted = unit_multiply(arena, shifted, ten);
  }
  int64_t digits = 0;
  int64_t denominator = 0;
  if (places == 0 || !magnitude_to_fraction(shifted, &digits, &denominator) || denominator != 1) {
    return magnitude_text(arena, magnitude);
  }
  return arena_format(arena, "%" PRId64 ".%0*" PRId64, digits / scale, places, digits % scale);
}

static const char *definition_text(const Registry *registry, const Unit *definition) {
  Arena *arena = registry->arena;
  const Unit *names = unit_select(arena, definition, 1U << ATOM_NAME);
  const char *factor = factor_text(arena, definition);
  if (!strchr(factor, '.')) {
    return spelling_product(registry, definition);
  }
  if (unit_is_one(names)) {
    return factor;
  }
  return arena_format(arena, "%s*%s", factor, spelling_product(registry, names));
}

static const char *origin_text(const Registry *registry, const Named *named) {
  const Unit *parent = unit_select(registry->arena, named->definition, 1U << ATOM_NAME);
  Conversion conversion;
  if (!named->has_offset ||
      !conversion_between(registry, named->value, registry_value(registry, parent), &conversion)) {
    return NULL;
  }
  return arena_format(registry->arena, "0 %s is %.10g %s", named->name, conversion.offset,
                      spelling_product(registry, parent));
}

static CatalogueEntry entry_at(const Units *units, size_t index) {
  const Registry *registry = units->model->registry;
  const LibraryUnit *unit = &units->library_units.items[index];
  const Named *named = unit->named;
  CatalogueEntry entry = {
      .name = named->name,
      .is_dimension = named->is_dimension,
      .dimension = named->is_dimension ? NULL : unit->declaration->dimension->text,
      .definition = named->definition ? definition_text(registry, named->definition) : NULL,
      .origin = origin_text(registry, named),
  };
  for (size_t i = 0; i < units->library_spellings.count; i++) {
    const LibrarySpelling *spelling = &units->library_spellings.items[i];
    if (spelling->unit != index) {
      continue;
    }
    const char *text = arena_copy_text(registry->arena, spelling->text, spelling->length);
    if (strcmp(text, named->name) != 0) {
      VECTOR_PUSH(registry->arena, &entry.spellings, text);
    }
  }
  return entry;
}

Catalogue catalogue_list(Workspace *workspace, const Library *library) {
  const Units *units = load_library(workspace, library);
  Catalogue catalogue = {0};
  for (size_t i = 0; i < units->library_units.count; i++) {
    VECTOR_PUSH(workspace->arena, &catalogue, entry_at(units, i));
  }
  return catalogue;
}

static int compare_sizes(const void *left_address, const void *right_address) {
  const Named *left = *(const Named *const *)left_address;
  const Named *right = *(const Named *const *)right_address;
  double excess = magnitude_logarithm(left->value) - magnitude_logarithm(right->value);
  if (excess != 0) {
    return excess > 0 ? -1 : 1;
  }
  return strcmp(left->name, right->name);
}

static void add_factors(const Units *units, const Named *named, CatalogueEntry *entry) {
  Arena *arena = units->workspace->arena;
  const Named **kin = ARENA_ARRAY(arena, const Named *, units->library_units.count);
  size_t count = 0;
  for (size_t i = 0; i < units->library_units.count; i++) {
    const Named *other = units->library_units.items[i].named;
    if (other != named && !other->is_dimension &&
        magnitude_is_pure(unit_divide(arena, named->value, other->value))) {
      kin[count++] = other;
    }
  }
  qsort((void *)kin, count, sizeof *kin, compare_sizes);
  for (size_t i = 0; i < count; i++) {
    const char *factor = factor_text(arena, unit_divide(arena, named->value, kin[i]->value));
    VECTOR_PUSH(arena, &entry->factors, (CatalogueFactor){factor, kin[i]->name});
  }
}

static void add_units(const Units *units, const Named *dimension, CatalogueEntry *entry) {
  Arena *arena = units->workspace->arena;
  for (size_t i = 0; i < units->library_units.count; i++) {
    const Named *other = units->library_units.items[i].named;
    if (!other->is_dimension &&
        unit_equal(unit_select(arena, other->value, ATOMS_DIMENSION), dimension->value)) {
      VECTOR_PUSH(arena, &entry->units, other->name);
    }
  }
}

const CatalogueEntry *catalogue_describe(Workspace *workspace, const Library *library,
                                         const char *name, const char **problem) {
  Units *units = load_library(workspace, library);
  const Named *spelt = units_library_find(units, name);
  if (!spelt) {
    bool has_guess = false;
    *problem = units_unknown_message(units, symbol_of(workspace->symbols, name), UNIT_ROLE_UNIT,
                                     &has_guess);
    return NULL;
  }
  size_t index = spelt->library_rank - 1;
  const Named *named = units->library_units.items[index].named;
  CatalogueEntry *entry = ARENA_NEW(workspace->arena, CatalogueEntry);
  *entry = entry_at(units, index);
  if (named->is_dimension) {
    add_units(units, named, entry);
  } else {
    add_factors(units, named, entry);
  }
  return entry;
}
