#include "domain/conversion.h"

#include "domain/magnitude.h"

#include <math.h>

enum {
  LITERALS_COMBINED_MAX = 12, // every subset of this many is tried
};

// What arithmetic on doubles may have lost, as a part of the result.
static const double rounding_slack = 1e-12;

// ---- Literals ----

Literal literal_of_text(Arena *arena, const char *text, size_t length, int exponent) {
  Literal literal = {.exponent = exponent};
  Numeral numeral;
  if (!numeral_read(text, length, &numeral)) {
    return literal;
  }
  literal.value = numeral_to_double(&numeral);
  literal.magnitude = magnitude_of_numeral(arena, &numeral);
  // `1e3` is a float, but it says a thousand, not anything from 500 to 1500.
  if (numeral.has_point || numeral.exponent < 0) {
    numeral.significand = 1;
    literal.tolerance = numeral_to_double(&numeral) / 2;
  }
  return literal;
}

// The product without its magnitude, which costs an allocation.
static Literal estimate_product(const Literal *literals, size_t count) {
  Literal product = {.value = 1, .exponent = 1};
  double relative_tolerance = 0;
  for (size_t i = 0; i < count; i++) {
    double value = literals[i].value;
    if (value == 0) {
      return (Literal){.exponent = 1};
    }
    product.value = literals[i].exponent > 0 ? product.value * value : product.value / value;
    // In `9.0 / 5.0` the points only ask for a division of floats: no digit was rounded away.
    if (count == 1 || value != floor(value)) {
      relative_tolerance += literals[i].tolerance / value;
    }
  }
  product.tolerance = product.value * relative_tolerance;
  return product;
}

Literal literal_product(Arena *arena, const Literal *literals, size_t count) {
  Literal product = estimate_product(literals, count);
  product.magnitude = unit_one();
  for (size_t i = 0; i < count; i++) {
    product.magnitude =
        unit_multiply_power(arena, product.magnitude, literals[i].magnitude, literals[i].exponent);
  }
  return product;
}

static bool is_near(double written, double tolerance, double exact) {
  return isfinite(exact) && fabs(written - exact) <= tolerance + fabs(exact) * rounding_slack;
}

static bool literal_is(const Literal *literal, const Unit *magnitude) {
  if (unit_equal(literal->magnitude, magnitude)) {
    return true;
  }
  return literal->tolerance > 0 &&
         is_near(literal->value, literal->tolerance, magnitude_to_double(magnitude));
}

// The search for literals that make a factor.
typedef struct {
  Arena *arena;
  const Unit *factor;
  double factor_value;
} Goal;

static bool product_makes(const Goal *goal, const Literal *literals, size_t count) {
  Literal estimate = estimate_product(literals, count);
  if (!is_near(estimate.value, estimate.tolerance, goal->factor_value)) {
    return false;
  }
  Literal product = literal_product(goal->arena, literals, count);
  return literal_is(&product, goal->factor);
}

static bool subset_makes(const Goal *goal, const Literal *literals, unsigned subset) {
  Literal members[LITERALS_COMBINED_MAX];
  size_t count = 0;
  for (size_t i = 0; subset >> i != 0; i++) {
    if (subset >> i & 1U) {
      members[count++] = literals[i];
    }
  }
  return product_makes(goal, members, count);
}

// The smallest subset of the first literals that makes the factor, as bits.
static bool find_subset(const Goal *goal, const Literal *literals, size_t count, unsigned *best) {
  bool is_found = false;
  for (unsigned subset = 0; subset < 1U << count; subset++) {
    if ((!is_found || __builtin_popcount(subset) < __builtin_popcount(*best)) &&
        subset_makes(goal, literals, subset)) {
      *best = subset;
      is_found = true;
    }
  }
  return is_found;
}

bool literals_make(Arena *arena, const Literal *literals, size_t count, const Unit *factor,
                   bool *chosen) {
  Goal goal = {arena, factor, magnitude_to_double(factor)};
  size_t combined = count < LITERALS_COMBINED_MAX ? count : LITERALS_COMBINED_MAX;
  unsigned subset = 0;
  if (find_subset(&goal, literals, combined, &subset)) {
    for (size_t i = 0; chosen && i < count; i++) {
      chosen[i] = i < combined && (subset >> i & 1U);
    }
    return true;
  }

  size_t lone = combined;
  while (lone < count && !product_makes(&goal, &literals[lone], 1)) {
    lone++;
  }
  if (lone == count && !product_makes(&goal, literals, count)) {
    return false;
  }
  for (size_t i = 0; chosen && i < count; i++) {
    chosen[i] = lone == count || i == lone;
  }
  return true;
}

// ---- Conversions between units ----

bool conversion_between(const Registry *registry, const Unit *from, const Unit *to,
                        Conversion *conversion) {
  const Unit *ratio = unit_divide(registry->arena, from, to);
  if (!ratio || unit_has(ratio, ~(ATOMS_MAGNITUDE | 1U << ATOM_ORIGIN))) {
    return false;
  }
  double shift = registry_zero(registry, from) - registry_zero(registry, to);
  conversion->slope = unit_select(registry->arena, ratio, ATOMS_MAGNITUDE);
  conversion->offset = shift == 0 ? 0 : shift / magnitude_to_double(to);
  return true;
}

bool conversion_matches(const Conversion *conversion, const WrittenConversion *written) {
  return literal_is(&written->slope, conversion->slope) &&
         is_near(written->offset, written->offset_tolerance, conversion->offset);
}

// The search for the unit at the other end of a written conversion.
typedef struct {
  Registry *registry;
  const WrittenConversion *written;
  const Unit *known;
  bool is_source_known;
  const Unit *best;
  double best_error;
} EndSearch;

static void consider_end(EndSearch *search, const Unit *candidate) {
  const Unit *from = search->is_source_known ? search->known : candidate;
  const Unit *to = search->is_source_known ? candidate : search->known;
  Conversion conversion;
  if (!conversion_between(search->registry, from, to, &conversion) ||
      !conversion_matches(&conversion, search->written)) {
    return;
  }
  double error = fabs(magnitude_to_double(conversion.slope) - search->written->slope.value);
  if (!search->best || error < search->best_error) {
    search->best = candidate;
    search->best_error = error;
  }
}

static void consider_names(EndSearch *search, bool wants_used) {
  for (size_t i = 0; i < search->registry->names.count; i++) {
    const Named *named = search->registry->names.items[i];
    if (named->is_used == wants_used && !named->is_dimension) {
      consider_end(search, named->value);
    }
  }
}

static const Unit *find_end(EndSearch search) {
  Registry *registry = search.registry;
  consider_names(&search, true);
  for (size_t i = 0; i < registry->stated.count; i++) {
    consider_end(&search, registry_value(registry, registry->stated.items[i]));
  }
  if (search.best) {
    return search.best;
  }

  registry_load_library(registry);
  consider_names(&search, false);
  if (search.best || search.written->offset != 0) {
    return search.best;
  }
  return unit_multiply_power(registry->arena, search.known, search.written->slope.magnitude,
                             search.is_source_known ? -1 : 1);
}

const Unit *conversion_find_target(Registry *registry, const Unit *from,
                                   const WrittenConversion *written) {
  return find_end((EndSearch){registry, written, from, .is_source_known = true});
}

const Unit *conversion_find_source(Registry *registry, const Unit *to,
                                   const WrittenConversion *written) {
  return find_end((EndSearch){registry, written, to, .is_source_known = false});
}
