#include "domain/magnitude.h"
#include "interp/counter.h"

#include <math.h>

// How far a float such as 1.6 may be from the change of scale that it stands for.
#define SCALE_TOLERANCE 0.05

// A form under construction.
typedef struct {
  Interval offset;
  VECTOR(TallyTerm) terms;
} Total;

static void total_add(Counter *counter, Total *total, Form form, double coefficient) {
  total->offset.low += fmin(coefficient * form.offset.low, coefficient * form.offset.high);
  total->offset.high += fmax(coefficient * form.offset.low, coefficient * form.offset.high);
  for (size_t i = 0; i < form.count; i++) {
    VECTOR_PUSH(counter->arena, &total->terms,
                (TallyTerm){form.terms[i].bit, coefficient * form.terms[i].coefficient});
  }
}

static Count total_count(const Total *total, const IrNode *node) {
  return (Count){.kind = COUNT_FORM,
                 .form = {total->offset, total->terms.count, total->terms.items},
                 .node = node};
}

// ---- Sums ----

static double sign_of(Count operand) {
  return operand.node->is_inverted ? -1 : 1;
}

// With --strict, each partial sum is a position or a difference.
static Count add_in_steps(Counter *counter, const IrNode *node, const Count *operands) {
  RuleGroup outer = counter->group;
  counter->group = outer != 0 ? outer : tally_new_group(counter->tally);
  Count sum = count_constant(0);
  for (size_t i = 0; i < node->count; i++) {
    Total total = {0};
    total_add(counter, &total, sum.form, 1);
    total_add(counter, &total, operands[i].form, sign_of(operands[i]));
    sum = count_passed(counter, total_count(&total, node), DEMAND_BASIC);
  }
  counter->group = outer;
  return sum;
}

// Of `early * a + late * b`, one term is meant to apply: it is a position if any of them is.
static Count merge_selections(Counter *counter, const IrNode *node, const Count *operands,
                              bool is_inverted) {
  Total total = {0};
  size_t count = 0;
  for (size_t i = 0; i < node->count; i++) {
    if (operands[i].is_selection && operands[i].node->is_inverted == is_inverted) {
      total_add(counter, &total, operands[i].form, 1);
      count++;
    }
  }
  Count all = total_count(&total, node);
  if (count <= 1 || count_is_surely_zero(counter, all)) {
    return all;
  }
  Count merged = count_fresh(counter, (BitMeaning){0});
  Demand demand = {.kind = DEMAND_PASSED, .expected = merged, .actual = all};
  demand.expected.form.offset = (Interval){0, (double)count};
  count_demand(counter, demand);
  demand.expected.form.offset = (Interval){-1, 0};
  for (size_t i = 0; i < node->count; i++) {
    if (operands[i].is_selection && operands[i].node->is_inverted == is_inverted) {
      demand.actual = operands[i];
      count_demand(counter, demand);
    }
  }
  return merged;
}

// In `finish <= start + horizon * (1 - before)` the horizon is only a large number.
static void relax_big_m_terms(const Counter *counter, Count *operands, size_t count) {
  for (size_t i = 0; i < count; i++) {
    Count *operand = &operands[i];
    if (operand->is_selection && operand->is_fixed && !count_is_surely_zero(counter, *operand)) {
      *operand = (Count){.kind = COUNT_FORM, .form = count_bare().form, .node = operand->node};
    }
  }
}

static Count add_up(Counter *counter, const IrNode *node, Count *operands, bool has_plain_term) {
  if (has_plain_term) {
    relax_big_m_terms(counter, operands, node->count);
  }
  Total total = {0};
  for (size_t i = 0; i < node->count; i++) {
    bool is_origin_shift = counter->is_in_conversion && operands[i].kind == COUNT_BARE;
    if (!operands[i].is_selection && !is_origin_shift) {
      total_add(counter, &total, operands[i].form, sign_of(operands[i]));
    }
  }
  total_add(counter, &total, merge_selections(counter, node, operands, false).form, 1);
  total_add(counter, &total, merge_selections(counter, node, operands, true).form, -1);
  Count sum = total_count(&total, node);
  sum.is_selection = !has_plain_term;
  return sum;
}

Count count_sum(Counter *counter, const IrNode *node) {
  Count *operands = count_operands(counter, node);
  bool is_selector = true;
  bool is_bare = true;
  bool has_plain_term = false;
  for (size_t i = 0; i < node->count; i++) {
    if (operands[i].kind != COUNT_FORM && operands[i].kind != COUNT_BARE) {
      return (Count){.kind = COUNT_UNCHECKED};
    }
    bool is_form = operands[i].kind == COUNT_FORM;
    operands[i].is_selection = operands[i].is_selection && is_form;
    is_selector = is_selector && operands[i].is_selector;
    is_bare = is_bare && !is_form;
    has_plain_term = has_plain_term || (is_form && !operands[i].is_selection);
  }
  Count sum = count_bare();
  if (is_bare) {
    sum.form.offset.low = operands[0].node->is_inverted ? -1 : 0;
  } else if (counter->model->is_strict) {
    sum = add_in_steps(counter, node, operands);
  } else {
    sum = add_up(counter, node, operands, has_plain_term);
  }
  sum.is_selector = is_selector;
  return sum;
}

// ---- Products ----

typedef enum {
  FACTOR_QUANTITY,
  FACTOR_COEFFICIENT,
  FACTOR_SELECTOR,
  FACTOR_SCALE, // `minutes_per_hour`
  FACTOR_BARE,  // a bare number whose value is not known
} FactorKind;

static FactorKind classify_factor(const Counter *counter, Count factor, double *value) {
  bool is_bare = factor.kind == COUNT_BARE;
  if (counter->model->is_strict && !counter->is_in_conversion) {
    return is_bare ? FACTOR_BARE : FACTOR_QUANTITY;
  }
  const Unit *unit = count_unit(counter, factor.node);
  if ((is_bare || (unit != NULL && unit_is_one(unit))) && ir_constant(factor.node, value)) {
    return FACTOR_COEFFICIENT;
  }
  if (factor.is_selector && !factor.node->is_inverted) {
    return FACTOR_SELECTOR;
  }
  if (is_bare) {
    return FACTOR_BARE;
  }
  bool is_scale =
      unit != NULL && !unit_is_one(unit) && !unit_has(unit, ATOMS_DIMENSION | 1U << ATOM_UNKNOWN);
  return is_scale ? FACTOR_SCALE : FACTOR_QUANTITY;
}

// The unit that the literals of a product turned out to stand for, or NULL.
static const Unit *unit_of_literals(const Counter *counter, const IrNode *node) {
  const Unit *unit = count_unit(counter, node);
  for (size_t i = 0; i < node->count; i++) {
    const Unit *factor = count_unit(counter, node->operands[i]);
    if (factor != NULL) {
      unit = unit_multiply_power(counter->arena, unit, factor,
                                 node->operands[i]->is_inverted ? 1 : -1);
    }
  }
  return unit;
}

// What is left of the literals once their change of scale is taken out. False if that depends on
// the call, or if they are no number at all.
static bool remove_scale(const Counter *counter, const IrNode *node, double *coefficient) {
  double size = fabs(*coefficient);
  if (size == 1 || counter->is_in_conversion) {
    *coefficient = copysign(1, *coefficient);
    return true;
  }
  const Unit *unit = unit_of_literals(counter, node);
  if (unit == NULL || unit_has(unit, ATOMS_UNKNOWN)) {
    return !registry_has_factor(counter->model->registry, size, size * SCALE_TOLERANCE);
  }
  if (unit_is_one(unit)) {
    return true;
  }
  size *= magnitude_to_double(unit);
  *coefficient = copysign(fabs(size - 1) < SCALE_TOLERANCE ? 1 : size, *coefficient);
  return magnitude_is_pure(unit);
}

static Count scale(Counter *counter, const IrNode *node, Count quantity, double coefficient) {
  if (count_is_surely_zero(counter, quantity)) {
    return quantity;
  }
  if (coefficient == 0 || !isfinite(coefficient) || !remove_scale(counter, node, &coefficient) ||
      !isfinite(coefficient)) {
    return (Count){.kind = COUNT_UNCHECKED};
  }
  Total total = {0};
  total_add(counter, &total, quantity.form, coefficient);
  quantity.form = total_count(&total, node).form;
  return quantity;
}

Count count_product(Counter *counter, const IrNode *node) {
  Count *quantities = count_operands(counter, node);
  size_t kinds[FACTOR_BARE + 1] = {0};
  double coefficient = 1;
  bool is_selector = true;
  for (size_t i = 0; i < node->count; i++) {
    Count factor = quantities[i];
    if (factor.kind != COUNT_FORM && factor.kind != COUNT_BARE) {
      return (Count){.kind = COUNT_UNCHECKED};
    }
    double value = 1;
    FactorKind kind = classify_factor(counter, factor, &value);
    if (kind == FACTOR_QUANTITY) {
      quantities[kinds[kind]] = factor;
    } else if (kind == FACTOR_COEFFICIENT) {
      coefficient *= factor.node->is_inverted && value != 0 ? 1 / value : value;
    }
    kinds[kind]++;
    is_selector = is_selector && factor.is_selector;
  }
  size_t count = kinds[FACTOR_QUANTITY];
  if (count == 0) {
    Count product = count_bare();
    product.is_selector = is_selector;
    return product;
  }
  if (count > 1 || kinds[FACTOR_BARE] > 0 || quantities[0].node->is_inverted) {
    return count_restrict(counter, quantities, count, DEMAND_FACTOR);
  }
  Count product = scale(counter, node, quantities[0], coefficient);
  product.is_selector = false;
  if (kinds[FACTOR_SELECTOR] > 0 && !product.is_selection) {
    product.is_selection = true;
    product.is_fixed = !quantities[0].node->type->is_var;
  }
  return product;
}
