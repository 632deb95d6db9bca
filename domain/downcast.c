#include "domain/downcast.h"

#include "domain/magnitude.h"

// Two written vectors on their way to each other. What is agreed moves from both to `met`.
typedef struct {
  const Registry *registry;
  const Unit *left;
  const Unit *right;
  const Unit *met;
} Meeting;

// The names of a written vector, with no shorthand or alias among them.
static const Unit *plain_names(const Registry *registry, const Unit *written) {
  return unit_select(registry->arena, registry_expand(registry, written, true), 1U << ATOM_NAME);
}

// The factor from one written vector to another, or NULL if they differ by more than a number.
static const Unit *factor_between(const Registry *registry, const Unit *from, const Unit *to) {
  const Unit *factor = registry_value(registry, unit_divide(registry->arena, from, to));
  return magnitude_is_pure(factor) ? factor : NULL;
}

// The unit that a name's edge leads to. NULL for a basic unit, and for a scaled product.
static const Named *parent_of(const Registry *registry, const Named *named) {
  const Unit *names = plain_names(registry, named->definition);
  if (!names || names->count != 1 || names->powers[0].exponent != 1) {
    return NULL;
  }
  return registry_named(registry, names->powers[0].atom);
}

static const Named *common_ancestor(const Registry *registry, const Named *left,
                                    const Named *right) {
  Map ancestors = {0};
  for (const Named *step = left; step; step = parent_of(registry, step)) {
    map_put(registry->arena, &ancestors, unit_hash(step->value), (void *)step);
  }
  for (const Named *step = right; step; step = parent_of(registry, step)) {
    const Named *shared = map_get(&ancestors, unit_hash(step->value));
    if (shared && unit_equal(shared->value, step->value)) {
      return shared;
    }
  }
  return NULL;
}

// Where two powers of names meet, or NULL if they are no pair.
static const Named *meet_powers(const Registry *registry, UnitPower left_power,
                                UnitPower right_power) {
  if (left_power.exponent != right_power.exponent) {
    return NULL;
  }
  const Named *left = registry_named(registry, left_power.atom);
  const Named *right = registry_named(registry, right_power.atom);
  const Unit *factor = unit_divide(registry->arena, left->value, right->value);
  if (!magnitude_is_pure(factor)) {
    return NULL;
  }
  if (left_power.exponent < 0) {
    return magnitude_logarithm(factor) >= 0 ? left : right;
  }
  return common_ancestor(registry, left, right);
}

// Moves one pair of names of one dimension to `met`. False if there is none.
static bool settle_pair(Meeting *meeting) {
  const Registry *registry = meeting->registry;
  for (size_t i = 0; i < meeting->left->count; i++) {
    for (size_t j = 0; j < meeting->right->count; j++) {
      UnitPower left = meeting->left->powers[i];
      UnitPower right = meeting->right->powers[j];
      const Named *met = meet_powers(registry, left, right);
      if (!met) {
        continue;
      }
      meeting->left = registry_substitute(registry, meeting->left, left, unit_one());
      meeting->right = registry_substitute(registry, meeting->right, right, unit_one());
      meeting->met =
          unit_multiply_power(registry->arena, meeting->met, met->written, left.exponent);
      return true;
    }
  }
  return false;
}

static size_t depth_of(const Registry *registry, const UnitPower *power) {
  return power ? registry_named(registry, power->atom)->depth : 0;
}

// Follows the edge of the deepest name. False if all are basic.
static bool descend(Meeting *meeting) {
  const Registry *registry = meeting->registry;
  const UnitPower *left = registry_deepest(registry, meeting->left);
  const UnitPower *right = registry_deepest(registry, meeting->right);
  bool is_left = depth_of(registry, left) >= depth_of(registry, right);
  const UnitPower *deepest = is_left ? left : right;
  if (depth_of(registry, deepest) == 0) {
    return false;
  }
  const Unit **side = is_left ? &meeting->left : &meeting->right;
  const Unit *definition = registry_named(registry, deepest->atom)->definition;
  *side = registry_substitute(registry, *side, *deepest, plain_names(registry, definition));
  return true;
}

// Of two products that do not pair up, as `m^3` and `litre`, the one that divides the other.
static const Unit *divisor_of_both(const Meeting *meeting) {
  const Unit *factor = factor_between(meeting->registry, meeting->left, meeting->right);
  if (!factor) {
    return NULL;
  }
  if (magnitude_is_whole(unit_power(meeting->registry->arena, factor, -1))) {
    return meeting->left;
  }
  return magnitude_is_whole(factor) ? meeting->right : NULL;
}

static const Unit *meet_names(Meeting *meeting) {
  while (meeting->left && meeting->right) {
    if (settle_pair(meeting)) {
      continue;
    }
    const Unit *rest = divisor_of_both(meeting);
    if (rest) {
      return unit_multiply(meeting->registry->arena, meeting->met, rest);
    }
    if (!descend(meeting)) {
      break;
    }
  }
  return NULL;
}

// A written number is an edge too: `15*minute` leads to `minute`. A fraction has to be kept.
static const Unit *meet_numbers(Arena *arena, const Unit *left, const Unit *right) {
  left = unit_select(arena, left, ATOMS_MAGNITUDE);
  right = unit_select(arena, right, ATOMS_MAGNITUDE);
  if (unit_equal(left, right)) {
    return left;
  }
  const Unit *met = unit_one();
  const Unit *sides[] = {left, right};
  for (size_t side = 0; side < COUNT_OF(sides); side++) {
    for (size_t i = 0; i < sides[side]->count; i++) {
      UnitPower power = sides[side]->powers[i];
      int64_t lack = power.exponent - unit_exponent(met, power.atom);
      if (lack < 0) {
        met = unit_multiply_power(arena, met, unit_of_atom(arena, power.atom), lack);
      }
    }
  }
  return met;
}

// Whether two different units are scales of one dimension: no `percent` sets them apart.
static bool may_change_scale(const Registry *registry, const Unit *left, const Unit *right) {
  if (!factor_between(registry, left, right) || magnitude_is_pure(registry_value(registry, left))) {
    return false;
  }
  const Unit *names = plain_names(registry, unit_divide(registry->arena, left, right));
  for (size_t i = 0; names && i < names->count; i++) {
    if (magnitude_is_pure(registry_named(registry, names->powers[i].atom)->value)) {
      return false;
    }
  }
  return names != NULL;
}

static bool have_one_value(const Registry *registry, const Unit *left, const Unit *right) {
  return unit_equal(factor_between(registry, left, right), unit_one());
}

static const Unit *meet(const Registry *registry, const Unit *left, const Unit *right) {
  if (have_one_value(registry, left, right)) {
    return left;
  }
  if (!may_change_scale(registry, left, right)) {
    return NULL;
  }
  const Unit *left_plain = registry_expand(registry, left, true);
  const Unit *right_plain = registry_expand(registry, right, true);
  if (!left_plain || !right_plain) {
    return NULL;
  }

  Meeting meeting = {registry, plain_names(registry, left_plain),
                     plain_names(registry, right_plain), unit_one()};
  const Unit *met = unit_multiply(registry->arena, meet_names(&meeting),
                                  meet_numbers(registry->arena, left_plain, right_plain));
  if (have_one_value(registry, met, left)) {
    return left;
  }
  return have_one_value(registry, met, right) ? right : met;
}

const Unit *downcast_meet(Registry *registry, const Unit *left, const Unit *right) {
  return meet(registry, left, right);
}

static bool names_only_library(const Registry *registry, const Unit *written) {
  const Unit *names = plain_names(registry, written);
  for (size_t i = 0; i < names->count; i++) {
    if (registry_named(registry, names->powers[i].atom)->library_rank == 0) {
      return false;
    }
  }
  return true;
}

bool downcast_is_possible(const Registry *registry, const Unit *from, const Unit *to) {
  if (have_one_value(registry, from, to)) {
    return true;
  }
  if (!may_change_scale(registry, from, to)) {
    return false;
  }
  const Unit *factor = factor_between(registry, from, to);
  if (magnitude_is_whole(factor)) {
    return true;
  }
  if (names_only_library(registry, unit_divide(registry->arena, from, to))) {
    return magnitude_logarithm(factor) > 0;
  }
  return meet(registry, from, to) == to;
}

bool downcast_keeps_two_scales(const Registry *registry, const Unit *written, const Unit *pair[2]) {
  const Unit *names = plain_names(registry, written);
  for (size_t i = 0; names && i < names->count; i++) {
    const Named *first = registry_named(registry, names->powers[i].atom);
    const Unit *dimension = unit_select(registry->arena, first->value, ATOMS_DIMENSION);
    for (size_t j = i + 1; j < names->count && !unit_is_one(dimension); j++) {
      const Named *second = registry_named(registry, names->powers[j].atom);
      const Unit *ratio = unit_divide(registry->arena, first->value, second->value);
      if (ratio && !unit_is_one(ratio) && !unit_has(ratio, ATOMS_DIMENSION)) {
        pair[0] = first->written;
        pair[1] = second->written;
        return true;
      }
    }
  }
  return false;
}
