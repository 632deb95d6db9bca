#include "domain/registry.h"

#include "domain/magnitude.h"

#include <math.h>
#include <stdlib.h>

// ---- Adding names ----

Registry *registry_create(Arena *arena, bool is_strict) {
  Registry *registry = ARENA_NEW(arena, Registry);
  registry->arena = arena;
  registry->is_strict = is_strict;
  return registry;
}

static Named *add_named(Registry *registry, const char *name, NamedKind kind) {
  Named *named = ARENA_NEW(registry->arena, Named);
  named->name = name;
  named->kind = kind;
  named->written = unit_of_atom(registry->arena, atom_make(ATOM_NAME, registry->names.count));
  VECTOR_PUSH(registry->arena, &registry->names, named);
  return named;
}

// A name's dimension, root and origin share the index of its ATOM_NAME.
static const Unit *own_atom(const Registry *registry, const Named *named, AtomKind kind) {
  return unit_of_atom(registry->arena, atom_make(kind, atom_index(named->written->powers[0].atom)));
}

Named *registry_add_dimension(Registry *registry, const char *name) {
  Named *named = add_named(registry, name, NAMED_DIMENSION);
  named->is_dimension = true;
  named->value = own_atom(registry, named, ATOM_DIMENSION);
  if (registry->is_strict) {
    named->value =
        unit_multiply(registry->arena, named->value, own_atom(registry, named, ATOM_ROOT));
  }
  return named;
}

Named *registry_add_basic(Registry *registry, const char *name, const Unit *dimension) {
  Named *named = add_named(registry, name, NAMED_BASIC);
  named->value = unit_multiply(registry->arena,
                               dimension ? dimension : own_atom(registry, named, ATOM_DIMENSION),
                               own_atom(registry, named, ATOM_ROOT));
  return named;
}

static bool names_only_dimensions(const Registry *registry, const Unit *written) {
  for (size_t i = 0; i < written->count; i++) {
    Atom atom = written->powers[i].atom;
    if (atom_kind(atom) != ATOM_NAME || !registry_named(registry, atom)->is_dimension) {
      return false;
    }
  }
  return written->count > 0;
}

Named *registry_add_defined(Registry *registry, const char *name, NamedKind kind,
                            const Unit *definition) {
  const Unit *value = registry_value(registry, definition);
  if (!value) {
    return NULL;
  }
  const UnitPower *deepest = registry_deepest(registry, definition);
  Named *named = add_named(registry, name, kind);
  named->value = value;
  named->definition = definition;
  named->depth = 1 + (deepest ? registry_named(registry, deepest->atom)->depth : 0);
  named->is_dimension = names_only_dimensions(registry, definition);
  return named;
}

void registry_set_offset(Registry *registry, Named *named, double offset) {
  Arena *arena = registry->arena;
  named->zero = registry_zero(registry, named->value) + offset * magnitude_to_double(named->value);
  named->has_offset = true;
  const Unit *scale = unit_select(arena, named->value, ~(1U << ATOM_ORIGIN));
  named->value = unit_multiply(arena, scale, own_atom(registry, named, ATOM_ORIGIN));
}

void registry_note_used(Registry *registry, const Unit *written) {
  for (size_t i = 0; i < written->count; i++) {
    if (atom_kind(written->powers[i].atom) == ATOM_NAME) {
      registry->names.items[atom_index(written->powers[i].atom)]->is_used = true;
    }
  }
}

void registry_note_stated(Registry *registry, const Unit *written) {
  uint64_t hash = unit_hash(written);
  if (unit_equal(map_get(&registry->stated_by_hash, hash), written)) {
    return;
  }
  map_put(registry->arena, &registry->stated_by_hash, hash, (void *)written);
  VECTOR_PUSH(registry->arena, &registry->stated, written);
  registry_note_used(registry, written);
}

void registry_load_library(Registry *registry) {
  void (*load)(void *context) = registry->load_library;
  registry->load_library = NULL;
  if (load) {
    load(registry->library_context);
  }
}

// ---- From names to values ----

const Named *registry_named(const Registry *registry, Atom atom) {
  return registry->names.items[atom_index(atom)];
}

// Gathers a product and sorts it once, where multiplying step by step would take quadratic time.
typedef VECTOR(UnitPower) Powers;

static void gather(Arena *arena, Powers *powers, const Unit *unit, int64_t exponent) {
  for (size_t i = 0; i < unit->count; i++) {
    VECTOR_PUSH(arena, powers,
                (UnitPower){unit->powers[i].atom, unit->powers[i].exponent * exponent});
  }
}

const Unit *registry_value(const Registry *registry, const Unit *written) {
  if (!written || !unit_has(written, 1U << ATOM_NAME)) {
    return written;
  }
  if (written->count == 1) {
    UnitPower only = written->powers[0];
    return unit_power(registry->arena, registry_named(registry, only.atom)->value, only.exponent);
  }
  Powers powers = {0};
  for (size_t i = 0; i < written->count; i++) {
    UnitPower power = written->powers[i];
    if (atom_kind(power.atom) == ATOM_NAME) {
      gather(registry->arena, &powers, registry_named(registry, power.atom)->value, power.exponent);
    } else {
      VECTOR_PUSH(registry->arena, &powers, power);
    }
  }
  return unit_of_powers(registry->arena, powers.items, powers.count);
}

const Unit *registry_root_dimension(const Registry *registry, Atom root) {
  return unit_select(registry->arena, registry_named(registry, root)->value, 1U << ATOM_DIMENSION);
}

const Unit *registry_open_dimension(const Registry *registry, const Unit *value) {
  if (!value) {
    return NULL;
  }
  Powers powers = {0};
  for (size_t i = 0; i < value->count; i++) {
    UnitPower power = value->powers[i];
    if (atom_kind(power.atom) == ATOM_DIMENSION) {
      VECTOR_PUSH(registry->arena, &powers, power);
    } else if (atom_kind(power.atom) == ATOM_ROOT) {
      gather(registry->arena, &powers, registry_root_dimension(registry, power.atom),
             -power.exponent);
    }
  }
  return unit_of_powers(registry->arena, powers.items, powers.count);
}

double registry_zero(const Registry *registry, const Unit *value) {
  for (size_t i = 0; i < value->count; i++) {
    if (atom_kind(value->powers[i].atom) != ATOM_ORIGIN) {
      continue;
    }
    const Named *origin = registry_named(registry, value->powers[i].atom);
    const Unit *ratio = unit_divide(registry->arena, value, origin->value);
    if (magnitude_is_pure(ratio)) {
      return origin->zero;
    }
  }
  return 0;
}

// ---- Written vectors ----

static bool is_expanded(const Registry *registry, const Named *named, bool expands_aliases) {
  if (named->kind != NAMED_ALIAS) {
    return named->kind == NAMED_SHORTHAND;
  }
  // An alias of a shorthand is that shorthand.
  return expands_aliases ||
         registry_named(registry, named->definition->powers[0].atom)->kind == NAMED_SHORTHAND;
}

const Unit *registry_substitute(const Registry *registry, const Unit *written, UnitPower power,
                                const Unit *replacement) {
  const Unit *name = registry_named(registry, power.atom)->written;
  const Unit *rest = unit_multiply_power(registry->arena, written, name, -power.exponent);
  return unit_multiply_power(registry->arena, rest, replacement, power.exponent);
}

// Deepest first, so that each name is expanded once, however many shorthands lead to it.
const Unit *registry_expand(const Registry *registry, const Unit *written, bool expands_aliases) {
  while (written) {
    const Named *deepest = NULL;
    UnitPower chosen = {0};
    for (size_t i = 0; i < written->count; i++) {
      if (atom_kind(written->powers[i].atom) != ATOM_NAME) {
        continue;
      }
      const Named *named = registry_named(registry, written->powers[i].atom);
      if (is_expanded(registry, named, expands_aliases) &&
          (!deepest || named->depth > deepest->depth)) {
        deepest = named;
        chosen = written->powers[i];
      }
    }
    if (!deepest) {
      break;
    }
    written = registry_substitute(registry, written, chosen, deepest->definition);
  }
  return written;
}

const UnitPower *registry_deepest(const Registry *registry, const Unit *written) {
  const UnitPower *deepest = NULL;
  for (size_t i = 0; i < written->count; i++) {
    const UnitPower *power = &written->powers[i];
    if (atom_kind(power->atom) == ATOM_NAME &&
        (!deepest || registry_named(registry, power->atom)->depth >
                         registry_named(registry, deepest->atom)->depth)) {
      deepest = power;
    }
  }
  return deepest;
}

// ---- The factors between the model's units ----

// A unit that the model uses. Those of one family differ by a number.
typedef struct {
  uint64_t family;
  double logarithm;
} Rung;

struct Factors {
  VECTOR(Rung) ladder; // sorted by family, then size
};

static const double logarithm_slack = 1e-12;

static void add_rung(Registry *registry, const Unit *value) {
  if (!value) {
    return;
  }
  const Unit *family = unit_select(registry->arena, value, ATOMS_DIMENSION | 1U << ATOM_ROOT);
  VECTOR_PUSH(registry->arena, &registry->factors->ladder,
              (Rung){unit_hash(family), magnitude_logarithm(value)});
}

static int compare_rungs(const void *left_address, const void *right_address) {
  const Rung *left = left_address;
  const Rung *right = right_address;
  if (left->family != right->family) {
    return left->family < right->family ? -1 : 1;
  }
  return (left->logarithm > right->logarithm) - (left->logarithm < right->logarithm);
}

static void build_factors(Registry *registry) {
  registry->factors = ARENA_NEW(registry->arena, struct Factors);
  add_rung(registry, unit_one()); // every model has plain numbers, which `percent` scales
  for (size_t i = 0; i < registry->names.count; i++) {
    if (registry->names.items[i]->is_used) {
      add_rung(registry, registry->names.items[i]->value);
    }
  }
  for (size_t i = 0; i < registry->stated.count; i++) {
    add_rung(registry, registry_value(registry, registry->stated.items[i]));
  }

  Rung *rungs = registry->factors->ladder.items;
  size_t count = registry->factors->ladder.count;
  qsort(rungs, count, sizeof *rungs, compare_rungs);
  // A unit alone in its family has no factor. Most are, and need not be visited by each question.
  size_t kept = 0;
  for (size_t i = 0; i < count; i++) {
    bool follows = kept > 0 && rungs[kept - 1].family == rungs[i].family;
    bool leads = i + 1 < count && rungs[i + 1].family == rungs[i].family;
    bool repeats = i + 1 < count && compare_rungs(&rungs[i], &rungs[i + 1]) == 0;
    if ((follows || leads) && !repeats) {
      rungs[kept++] = rungs[i];
    }
  }
  registry->factors->ladder.count = kept;
}

// Whether two rungs of a family are between `least` and `most` apart.
static bool has_gap(const struct Factors *factors, double least, double most) {
  const Rung *rungs = factors->ladder.items;
  size_t upper = 0;
  for (size_t lower = 0; lower < factors->ladder.count; lower++) {
    Rung start = {rungs[lower].family, rungs[lower].logarithm + least};
    while (upper < factors->ladder.count && compare_rungs(&rungs[upper], &start) < 0) {
      upper++;
    }
    if (upper < factors->ladder.count && rungs[upper].family == start.family &&
        rungs[upper].logarithm - rungs[lower].logarithm <= most) {
      return true;
    }
  }
  return false;
}

bool registry_has_factor(Registry *registry, double number, double tolerance) {
  if (!registry->factors) {
    build_factors(registry);
  }
  if (!(number > tolerance) || isinf(number)) {
    return false;
  }
  double low = log(number - tolerance) - logarithm_slack;
  double high = log(number + tolerance) + logarithm_slack;
  double least = fmax(fmax(low, -high), 2 * logarithm_slack);
  return has_gap(registry->factors, least, fmax(high, -low));
}
