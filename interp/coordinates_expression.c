#include "interp/counter.h"
#include "src/base/limits.h"

Count *count_operands(Counter *counter, const IrNode *node) {
  Count *operands = ARENA_ARRAY(counter->arena, Count, node->count);
  for (size_t i = 0; i < node->count; i++) {
    operands[i] = count_expression(counter, node->operands[i]);
  }
  return operands;
}

// Walks the operands in order, and returns the count of the last.
static Count count_last(Counter *counter, const IrNode *node) {
  Count last = count_bare();
  for (size_t i = 0; i < node->count; i++) {
    last = count_expression(counter, node->operands[i]);
  }
  return last;
}

static Count count_number(const IrNode *node) {
  Count count = count_bare();
  count.is_selector = node->number == 0 || node->number == 1;
  if (node->number < 0) {
    count.form.offset.low = -1; // a negative position, or a negated one
  }
  return count;
}

// ---- Agreements ----

static Count count_comparison(Counter *counter, const IrNode *node) {
  Rank rank = counter->rank;
  bool may_mix = counter->may_mix;
  if (node->kind == IR_EQUATION && !counter->model->is_strict &&
      usage_objective_side(counter->interpreter->usage, node) != NULL) {
    counter->rank = RANK_GUESS;
  } else {
    counter->rank = count_operand_rank(counter);
  }
  const IrNode *outer = counter->comparison;
  counter->comparison = node;
  counter->may_mix = false;
  Count left = count_expression(counter, node->operands[0]);
  Count right = count_expression(counter, node->operands[1]);
  count_demand(counter, (Demand){.kind = DEMAND_OPERAND, .expected = left, .actual = right});
  counter->comparison = outer;
  counter->rank = rank;
  counter->may_mix = may_mix;
  return count_bare();
}

static Count join_unless_mixed(Counter *counter, const IrNode *node, const Count *operands,
                               size_t count) {
  if (count > 1 && (counter->may_mix || usage_may_mix(counter->interpreter->usage, node))) {
    return (Count){.kind = COUNT_UNCHECKED};
  }
  return count_join(counter, operands, count);
}

static bool is_origin(const Counter *counter, Count bound) {
  return bound.kind == COUNT_BARE ||
         (bound.node->kind == IR_QUANTITY && count_is_surely_zero(counter, bound));
}

// `0..horizon` lists the times as well as the lengths of time, even if `horizon` is a length.
static Count count_range(Counter *counter, const IrNode *node) {
  Count *bounds = count_operands(counter, node);
  if (counter->model->is_strict || bounds[1].kind != COUNT_FORM || !is_origin(counter, bounds[0])) {
    Count range = count_join(counter, bounds, node->count);
    range.is_selector = bounds[0].is_selector && bounds[1].is_selector;
    return range;
  }
  Count range = {.kind = COUNT_FORM, .form = bounds[1].form};
  range.form.offset.high += 1;
  return range;
}

static bool is_zero(const IrNode *node) {
  node = node->kind == IR_QUANTITY ? node->operands[0] : node;
  return node->kind == IR_WILDCARD || (node->kind == IR_NUMBER && node->number == 0);
}

// `if used then start else 0 endif` selects, as `used * start` does.
static Count count_choice(Counter *counter, const IrNode *node) {
  Count *branches = count_operands(counter, node);
  size_t count = 0;
  bool selects = false;
  for (size_t i = 0; i < node->count; i++) {
    bool is_branch = i % 2 == 1 || i + 1 == node->count;
    if (is_branch && is_zero(node->operands[i]) && !counter->model->is_strict) {
      selects = true;
    } else if (is_branch) {
      branches[count++] = branches[i];
    }
  }
  Count choice = join_unless_mixed(counter, node, branches, count);
  if (selects && !choice.is_selection) {
    choice.is_selection = true;
    choice.is_fixed = count > 0 && !branches[0].node->type->is_var;
  }
  return choice;
}

// ---- Parts ----

static Count count_tuple(Counter *counter, const IrNode *node) {
  return (Count){
      .kind = COUNT_FIELDS, .parts = count_operands(counter, node), .part_count = node->count};
}

static Count count_field(Counter *counter, const IrNode *node) {
  Count whole = count_expression(counter, node->operands[0]);
  if (whole.kind == COUNT_FIELDS && node->field < whole.part_count) {
    return whole.parts[node->field];
  }
  return whole.kind == COUNT_BARE ? whole : (Count){.kind = COUNT_UNCHECKED};
}

// The first value of an array's last subscript.
static bool find_first_column(const IrNode *array, double *first) {
  *first = 1;
  if (array->kind != IR_REFERENCE) {
    return false;
  }
  const IrDeclaration *declaration = array->declaration;
  size_t rank = declaration->type->rank;
  const IrNode *set =
      declaration->index_sets != NULL && rank > 0 ? declaration->index_sets[rank - 1] : NULL;
  for (size_t depth = 0; set != NULL && set->kind == IR_REFERENCE && depth < LIMIT_NESTING;
       depth++) {
    set = set->declaration->scope == IR_SCOPE_ENUM ? NULL : set->declaration->definition;
  }
  return set == NULL || (set->kind == IR_RANGE && ir_constant(set->operands[0], first));
}

static Count pick_column(const IrNode *node, Count array) {
  double first = 0;
  double value = 0;
  if (find_first_column(node->operands[0], &first) &&
      ir_constant(node->operands[node->count - 1], &value) && value >= first &&
      value - first < array.part_count) {
    return array.parts[(size_t)(value - first)];
  }
  return (Count){.kind = COUNT_UNCHECKED};
}

// A subscript is held against an index set, which is a domain.
static Count count_subscript(Counter *counter, const IrNode *node) {
  Count array = count_expression(counter, node->operands[0]);
  for (size_t i = 1; i < node->count; i++) {
    count_if_strict(counter, node->operands[i]);
  }
  return array.kind == COUNT_COLUMNS ? pick_column(node, array) : array;
}

// ---- Bindings ----

static Count count_binding(Counter *counter, const IrNode *node) {
  const IrDeclaration *declaration = node->declaration;
  Count *slot = &counter->declarations[declaration->id];
  if (declaration->scope == IR_SCOPE_GENERATOR && declaration->stated == NULL) {
    *slot = declaration->definition != NULL ? count_expression(counter, declaration->definition)
                                            : count_bare();
  } else {
    *slot = count_declare(counter, declaration, counter->instance != NULL);
    count_define(counter, declaration, *slot);
  }
  return count_bare();
}

static Count count_reference(const Counter *counter, const IrNode *node) {
  const IrDeclaration *declaration = node->declaration;
  return declaration->scope == IR_SCOPE_ENUM ? count_bare()
                                             : counter->declarations[declaration->id];
}

// ---- Stated units and operations that have a count of their own ----

static Count count_stated(Counter *counter, const IrNode *node) {
  Count inner = count_last(counter, node);
  if (node->stated->kind != IR_STATED_UNIT) {
    return (Count){.kind = COUNT_UNCHECKED};
  }
  Count count = count_constant(node->stated->is_coordinate);
  count.is_selector = inner.is_selector && unit_is_one(node->stated->written);
  return count;
}

static Count count_conversion(Counter *counter, const IrNode *node) {
  bool was_in_conversion = counter->is_in_conversion;
  counter->is_in_conversion = true;
  Count count = count_last(counter, node);
  counter->is_in_conversion = was_in_conversion;
  return count;
}

// `start mod 60` is the time on a clock, or the time since the hour.
static Count count_modulo(Counter *counter, const IrNode *node) {
  Count *operands = count_operands(counter, node);
  return counter->model->is_strict ? count_restrict(counter, operands, node->count, DEMAND_BASIC)
                                   : count_bare();
}

static Count count_power(Counter *counter, const IrNode *node) {
  Count *operands = count_operands(counter, node);
  return operands[0].kind == COUNT_FORM ? count_restrict(counter, operands, 1, DEMAND_FACTOR)
                                        : operands[0];
}

static Count count_display(Counter *counter, const IrNode *node) {
  bool may_mix = counter->may_mix;
  counter->may_mix = true;
  for (size_t i = 0; i < node->count; i++) {
    count_if_strict(counter, node->operands[i]);
  }
  counter->may_mix = may_mix;
  return count_bare();
}

static Count count_by_kind(Counter *counter, const IrNode *node) {
  switch (node->kind) {
  case IR_NUMBER:
    return count_number(node);
  case IR_BARE:
  case IR_WILDCARD:
    return count_bare();
  case IR_UNCONSTRAINED:
    count_last(counter, node);
    return (Count){.kind = COUNT_UNCHECKED};
  case IR_REFERENCE:
    return count_reference(counter, node);
  case IR_LOGIC:
    count_last(counter, node);
    return count_bare();
  case IR_DISPLAY:
    return count_display(counter, node);
  case IR_SUM:
    return count_sum(counter, node);
  case IR_PRODUCT:
    return count_product(counter, node);
  case IR_MODULO:
    return count_modulo(counter, node);
  case IR_POWER:
    return count_power(counter, node);
  case IR_EQUATION:
  case IR_COMPARISON:
    return count_comparison(counter, node);
  case IR_RANGE:
    return count_range(counter, node);
  case IR_LITERAL:
  case IR_CONCATENATION:
  case IR_JOIN:
    return join_unless_mixed(counter, node, count_operands(counter, node), node->count);
  case IR_CHOICE:
    return count_choice(counter, node);
  case IR_TUPLE:
    return count_tuple(counter, node);
  case IR_FIELD:
    return count_field(counter, node);
  case IR_SUBSCRIPT:
    return count_subscript(counter, node);
  case IR_COMPREHENSION:
  case IR_LET:
  case IR_UPCAST:
    return count_last(counter, node);
  case IR_BINDING:
    return count_binding(counter, node);
  case IR_ANNOTATED:
    return count_expression(counter, node->operands[0]);
  case IR_CALL:
    return count_call(counter, node);
  case IR_QUANTITY:
  case IR_CAST:
    return count_stated(counter, node);
  case IR_CONVERSION:
    return count_conversion(counter, node);
  }
  return (Count){.kind = COUNT_UNCHECKED};
}

Count count_expression(Counter *counter, const IrNode *node) {
  counter->copied_nodes += counter->instance != NULL;
  Count count = count_by_kind(counter, node);
  if (node->type->base == IR_BASE_BOOL) {
    count = count_bare();
    count.is_selector = true;
  }
  count.node = node;
  return count;
}
