#include "interp/judge.h"

#include "domain/magnitude.h"

#include <math.h>

enum {
  PERCENT = 100
};

static const double EXACT_INTEGER_MAX = 1e15;
static const double FLOAT_PRECISION = 1e-3; // of a quotient of rounded numbers, as `3.14 / 180.0`

Literal judge_literal_of_constant(Arena *arena, double value, int exponent) {
  Literal literal = {.value = fabs(value), .exponent = exponent};
  if (literal.value == floor(literal.value) && literal.value <= EXACT_INTEGER_MAX) {
    literal.magnitude = magnitude_of_integer(arena, (uint64_t)literal.value);
  } else {
    literal.tolerance = literal.value * FLOAT_PRECISION;
  }
  return literal;
}

static bool is_ground(const Unit *term) {
  return term != NULL && !unit_has(term, ATOMS_UNKNOWN);
}

static bool judge_agreement(System *system, const Equation *equation, FindingCode *code) {
  switch (solver_test(system->solver, equation->expected.term, equation->actual.term)) {
  case SOLVER_BOUND:
  case SOLVER_REDUNDANT:
  case SOLVER_BELOW_FLOOR:
    return false;
  case SOLVER_DIMENSIONS_DIFFER:
    *code = FINDING_UNIT_MISMATCH;
    break;
  case SOLVER_SCALES_DIFFER:
    *code = FINDING_SCALE_MISMATCH;
    break;
  case SOLVER_INDIVISIBLE:
    *code = FINDING_EXPONENT;
    break;
  case SOLVER_OVERFLOW:
    *code = FINDING_LIMIT;
    break;
  }
  return true;
}

// Literals in `minute/hour` change nothing if their value is 60.
static bool cancels(System *system, const Literal *literals, size_t count, const Unit *unit) {
  return literals_make(system->arena, literals, count, unit_power(system->arena, unit, -1), NULL);
}

static bool judge_literals(System *system, const Equation *equation, const Unit *unit,
                           FindingCode *code) {
  if (!judge_agreement(system, equation, code) || *code == FINDING_LIMIT) {
    return false;
  }
  if (magnitude_is_pure(unit)) {
    *code = FINDING_CONVERSION;
    return !cancels(system, equation->factor->literals, equation->factor->count, unit);
  }
  bool moves_zero = unit_has(unit, 1U << ATOM_ORIGIN) && !unit_has(unit, ATOMS_DIMENSION);
  *code = moves_zero ? FINDING_SCALE_MISMATCH : FINDING_IMPLICIT_FACTOR;
  return true;
}

static Literal literal_of_definition(System *system, const IrDeclaration *declaration) {
  if (declaration->definition->kind != IR_NUMBER) {
    return judge_literal_of_constant(system->arena, declaration->value, 1);
  }
  Span digits = ir_literal_text(system->sources, declaration->definition);
  return literal_of_text(system->arena, source_text(system->sources, digits), span_length(digits),
                         1);
}

static bool is_defined_as_factor(System *system, const IrDeclaration *declaration,
                                 const Unit *unit) {
  if (!declaration->has_value) {
    return false;
  }
  Literal literal = literal_of_definition(system, declaration);
  return cancels(system, &literal, 1, unit);
}

static bool is_a_stated_unit(const Registry *registry, const Unit *unit) {
  for (size_t i = 0; i < registry->stated.count; i++) {
    const Unit *value = registry_value(registry, registry->stated.items[i]);
    if (value != NULL && unit_equal(value, unit)) {
      return true;
    }
  }
  return false;
}

static bool hides_conversion(System *system, const IrDeclaration *declaration, const Unit *unit) {
  int64_t numerator;
  int64_t denominator;
  if (!magnitude_is_pure(unit) || unit_is_one(unit) ||
      (magnitude_to_fraction(unit, &numerator, &denominator) && numerator == 1 &&
       denominator == PERCENT)) {
    return false;
  }
  return !is_defined_as_factor(system, declaration, unit) &&
         !is_a_stated_unit(system->model->registry, unit);
}

static bool is_wrong_modulus(System *system, const Unit *left, const Unit *right) {
  if (!is_ground(left) || !is_ground(right) || unit_is_one(right)) {
    return false;
  }
  const Unit *dimension = unit_select(system->arena, left, ATOMS_DIMENSION);
  return system->model->is_strict ||
         (!unit_is_one(dimension) &&
          unit_equal(dimension, unit_select(system->arena, right, ATOMS_DIMENSION)));
}

static bool is_wrong_conversion(System *system, const WrittenConversion *written, const Unit *from,
                                const Unit *to) {
  Registry *registry = system->model->registry;
  Conversion conversion;
  if (is_ground(from) && is_ground(to)) {
    return !conversion_between(registry, from, to, &conversion) ||
           !conversion_matches(&conversion, written);
  }
  if (is_ground(from)) {
    return conversion_find_target(registry, from, written) == NULL;
  }
  return is_ground(to) && conversion_find_source(registry, to, written) == NULL;
}

// A counting unit has a dimension to itself.
static bool is_count(const Registry *registry, UnitPower power) {
  return atom_kind(power.atom) == ATOM_DIMENSION &&
         registry_named(registry, power.atom)->kind == NAMED_BASIC;
}

bool judge_is_worst_case(System *system, const Equation *domain) {
  const Registry *registry = system->model->registry;
  const Unit *bound = solver_normalise(system->solver, domain->expected.term);
  const Unit *own = solver_normalise(system->solver, domain->actual.term);
  if (system->model->is_strict || own == NULL || unit_equal(bound, own)) {
    return false;
  }
  bool is_open = unit_has(own, 1U << ATOM_UNKNOWN);
  const Unit *surplus = is_open ? bound : unit_divide(system->arena, bound, own);
  size_t counts = 0;
  size_t above = 0;
  size_t others = 0;
  for (size_t i = 0; surplus != NULL && i < surplus->count; i++) {
    UnitPower power = surplus->powers[i];
    bool is_dimension = atom_kind(power.atom) == ATOM_DIMENSION;
    bool counts_more =
        is_count(registry, power) && power.exponent > 0 && unit_exponent(own, power.atom) <= 0;
    bool counts_less =
        is_count(registry, power) && power.exponent < 0 && unit_exponent(bound, power.atom) < 0;
    counts += counts_more || (counts_less && !is_open);
    above += is_dimension && power.exponent > 0;
    others += is_dimension && !counts_more && !counts_less;
  }
  return counts > 0 && (is_open ? above > 1 : others == 0);
}

bool judge_equation(System *system, const Equation *equation, FindingCode *code) {
  const Unit *expected = solver_normalise(system->solver, equation->expected.term);
  const Unit *actual = solver_normalise(system->solver, equation->actual.term);
  switch (equation->purpose) {
  case PURPOSE_ANNOTATION:
  case PURPOSE_DEFINITION:
  case PURPOSE_OPERAND:
  case PURPOSE_ARGUMENT:
  case PURPOSE_DOMAIN:
  case PURPOSE_SUBSCRIPT:
  case PURPOSE_QUANTITY:
  case PURPOSE_EXPONENT:
  case PURPOSE_ROOT:
    break;
  case PURPOSE_BASE:
  case PURPOSE_HUGE_POWER: {
    bool is_mistake = judge_agreement(system, equation, code);
    *code = equation->purpose == PURPOSE_BASE ? FINDING_EXPONENT : FINDING_LIMIT;
    return is_mistake;
  }
  case PURPOSE_LITERALS:
    return judge_literals(system, equation, actual, code);
  case PURPOSE_CONVERSION:
    *code = FINDING_CONVERSION;
    return is_wrong_conversion(system, equation->conversion, actual, expected);
  case PURPOSE_NAMED_FACTOR:
    *code = FINDING_IMPLICIT_FACTOR;
    return hides_conversion(system, equation->declaration, actual);
  case PURPOSE_MODULUS:
    return is_wrong_modulus(system, expected, actual) && judge_agreement(system, equation, code);
  case PURPOSE_OR_DIMENSIONLESS:
    return solver_test(system->solver, unit_one(), equation->actual.term) > SOLVER_REDUNDANT &&
           judge_agreement(system, equation, code);
  case PURPOSE_ESCAPE:
    *code = FINDING_UNIT_MISMATCH;
    return true;
  }
  return judge_agreement(system, equation, code);
}
