#include "interp/counter.h"

// Past these, a call is checked against its stated parameters only.
enum {
  INSTANCE_DEPTH = 32,
  INSTANCE_NODES = 500 * 1000,
};

// ---- Library signatures ----

// The `$u` or `$T` that a parameter or result shares with others, or NULL.
static Symbol variable_of(const IrDeclaration *declaration) {
  return declaration->stated != NULL ? count_unit_variable(declaration->stated)
                                     : declaration->type->variable;
}

static bool has_positions(const Counter *counter, const Unit *unit) {
  if (unit == NULL || unit_has(unit, 1U << ATOM_UNKNOWN)) {
    return false;
  }
  const Unit *dimension = unit_select(counter->arena, unit, ATOMS_DIMENSION);
  for (size_t i = 0; i < counter->model->coordinate_dimensions.count; i++) {
    if (unit_equal(dimension, counter->model->coordinate_dimensions.items[i])) {
      return true;
    }
  }
  return counter->model->is_strict && !unit_is_one(unit) && !unit_has(unit, 1U << ATOM_VARIABLE);
}

// In a generic function an argument's unit is open, but its bits name what the call passed.
static bool is_opted_in(const Counter *counter, Count argument) {
  const Unit *unit = count_unit(counter, argument.node);
  if (unit != NULL && !unit_has(unit, 1U << ATOM_UNKNOWN | 1U << ATOM_VARIABLE)) {
    return has_positions(counter, unit);
  }
  for (size_t i = 0; i < argument.form.count; i++) {
    const IrDeclaration *declaration = counter->bits.items[argument.form.terms[i].bit].declaration;
    if (declaration != NULL && has_positions(counter, count_declared_unit(counter, declaration))) {
      return true;
    }
  }
  return false;
}

// Beside `coord($t)`, a plain `$t` is a difference.
static Count apply_coordinates(Counter *counter, const IrFunction *function, const Count *arguments,
                               Symbol variable) {
  bool applies = false;
  for (size_t i = 0; i < function->parameter_count; i++) {
    applies = applies || (variable_of(function->parameters[i]) == variable &&
                          is_opted_in(counter, arguments[i]));
  }
  for (size_t i = 0; applies && i < function->parameter_count; i++) {
    const IrDeclaration *parameter = function->parameters[i];
    if (variable_of(parameter) == variable) {
      count_demand(counter, (Demand){.kind = DEMAND_ARGUMENT,
                                     .expected = count_constant(parameter->stated->is_coordinate),
                                     .actual = arguments[i],
                                     .declaration = parameter});
    }
  }
  const IrStated *result = function->result->stated;
  return applies && result != NULL ? count_constant(result->is_coordinate) : count_bare();
}

static Count add_elements(Counter *counter, Count elements) {
  if (elements.kind != COUNT_FORM || elements.is_selection) {
    return elements;
  }
  Count sum = count_restrict(counter, &elements, 1, DEMAND_SUMMAND);
  sum.is_selector = elements.is_selector;
  return sum;
}

// The count of the arguments that share a variable.
static Count apply_variable(Counter *counter, const IrFunction *function, const Count *arguments,
                            Symbol variable) {
  if (count_has_coordinate(function, variable)) {
    return apply_coordinates(counter, function, arguments, variable);
  }
  Count *sharing = ARENA_ARRAY(counter->arena, Count, function->parameter_count);
  size_t count = 0;
  bool has_unit = false;
  for (size_t i = 0; i < function->parameter_count; i++) {
    if (variable_of(function->parameters[i]) == variable) {
      sharing[count++] = arguments[i];
      has_unit = function->parameters[i]->stated != NULL;
    }
  }
  if (has_unit && (function->traits & IR_TRAIT_ONLY_DIFFERENCES) != 0) {
    return count_restrict(counter, sharing, count, DEMAND_SUMMAND);
  }
  Count joined = count_join(counter, sharing, count);
  if ((function->traits & IR_TRAIT_ADDS_UP) != 0) {
    return add_elements(counter, joined);
  }
  bool is_returned = variable_of(function->result) == variable;
  return is_returned ? joined : count_passed(counter, joined, DEMAND_PASSED);
}

static bool is_first_with_variable(const IrFunction *function, size_t position) {
  Symbol variable = variable_of(function->parameters[position]);
  for (size_t i = 0; i < position; i++) {
    if (variable_of(function->parameters[i]) == variable) {
      return false;
    }
  }
  return variable != NULL;
}

static Count apply_signature(Counter *counter, const IrNode *node, const Count *arguments) {
  const IrFunction *function = node->function;
  Count result = count_unit(counter, node) != NULL ? count_constant(0) : count_bare();
  for (size_t i = 0; i < function->parameter_count; i++) {
    if (is_first_with_variable(function, i)) {
      Symbol variable = variable_of(function->parameters[i]);
      Count shared = apply_variable(counter, function, arguments, variable);
      result = variable_of(function->result) == variable ? shared : result;
    }
  }
  return result;
}

static bool shows_its_arguments(const IrFunction *function) {
  IrBase base = function->result->type->base;
  return base == IR_BASE_STRING || base == IR_BASE_ANNOTATION;
}

static Count call_library(Counter *counter, const IrNode *node) {
  const IrFunction *function = node->function;
  bool is_shown = shows_its_arguments(function);
  if (is_shown && !counter->model->is_strict) {
    return count_bare();
  }
  bool may_mix = counter->may_mix;
  counter->may_mix = may_mix || is_shown || (function->traits & IR_TRAIT_BY_POSITION) != 0;
  const Count *arguments = count_operands(counter, node);
  counter->may_mix = may_mix;
  Count result = count_bare();
  result.is_selector = (function->traits & IR_TRAIT_INDICATES) != 0;
  if ((function->traits & (IR_TRAIT_ANY_POSITIONS | IR_TRAIT_INDICATES)) != 0) {
    return result;
  }
  RuleGroup outer = counter->group;
  counter->group = outer != 0 ? outer : tally_new_group(counter->tally);
  if ((function->traits & IR_TRAIT_RELATES_NO_UNITS) == 0) {
    result = apply_signature(counter, node, arguments);
  } else {
    for (size_t i = 0; i < node->count; i++) {
      count_passed(counter, arguments[i], DEMAND_PASSED);
    }
  }
  counter->group = outer;
  return result;
}

// ---- The model's own functions ----

static bool is_generic(const IrDeclaration *parameter) {
  for (size_t i = 0; parameter->fields != NULL && i < parameter->type->field_count; i++) {
    if (is_generic(parameter->fields[i])) {
      return true;
    }
  }
  bool may_be_number =
      ir_type_is_numeric(parameter->type) || parameter->type->base == IR_BASE_UNKNOWN;
  return may_be_number && parameter->fields == NULL && !count_is_stated(parameter);
}

// What a parameter is in the body, at one call.
static Count pass_argument(Counter *counter, const IrDeclaration *parameter, Count argument) {
  bool takes_it_whole = parameter->fields == NULL && !count_is_stated(parameter) &&
                        (parameter->stated == NULL || parameter->stated->kind == IR_STATED_UNIT);
  if (takes_it_whole) {
    argument.is_selector = argument.is_selector || parameter->is_indicator;
    return count_passed(counter, argument, DEMAND_PASSED);
  }
  Count declared = count_declare(counter, parameter, true);
  count_demand(counter, (Demand){.kind = DEMAND_ARGUMENT,
                                 .expected = declared,
                                 .actual = argument,
                                 .declaration = parameter});
  return declared;
}

static bool may_copy(const Counter *counter, const IrFunction *function) {
  size_t depth = 0;
  for (const Instance *outer = counter->instance; outer != NULL; outer = outer->caller) {
    if (outer->call->function == function || ++depth == INSTANCE_DEPTH) {
      return false;
    }
  }
  return function != counter->owner && counter->copied_nodes < INSTANCE_NODES;
}

static Count call_own(Counter *counter, const IrNode *node) {
  const IrFunction *function = node->function;
  const Count *arguments = count_operands(counter, node);
  RuleGroup outer = counter->group;
  RuleGroup group = outer != 0 ? outer : tally_new_group(counter->tally);
  counter->group = group;
  Count *parameters = ARENA_ARRAY(counter->arena, Count, function->parameter_count);
  bool differs_by_call = false;
  for (size_t i = 0; i < function->parameter_count; i++) {
    parameters[i] = pass_argument(counter, function->parameters[i], arguments[i]);
    differs_by_call = differs_by_call || is_generic(function->parameters[i]);
  }
  counter->group = outer;
  if (!differs_by_call) {
    return counter->declarations[function->result->id];
  }
  Count result = count_declare(counter, function->result, true);
  Span start = {node->span.start, node->span.start + 1};
  if (may_copy(counter, function) && !span_set_overlaps(&counter->ignored, start)) {
    Instance *instance = ARENA_NEW(counter->arena, Instance);
    *instance = (Instance){.call = node,
                           .arguments = arguments,
                           .parameters = parameters,
                           .result = result,
                           .caller = counter->instance,
                           .owner = counter->owner,
                           .rank = counter->rank,
                           .group = group};
    VECTOR_PUSH(counter->arena, &counter->instances, instance);
  }
  return result;
}

Count count_call(Counter *counter, const IrNode *node) {
  bool is_in_conversion = counter->is_in_conversion;
  counter->is_in_conversion = is_in_conversion && node->function->is_library;
  Count result = node->function->is_library ? call_library(counter, node) : call_own(counter, node);
  counter->is_in_conversion = is_in_conversion;
  return result;
}

void count_function(Counter *counter, const IrFunction *function) {
  counter->owner = function;
  for (size_t i = 0; i < function->parameter_count; i++) {
    const IrDeclaration *parameter = function->parameters[i];
    counter->declarations[parameter->id] = count_declare(counter, parameter, false);
  }
  count_define(counter, function->result, counter->declarations[function->result->id]);
  counter->owner = NULL;
}

// A queue, so that a deep chain of calls costs no stack.
void count_instances(Counter *counter) {
  for (size_t next = 0; next < counter->instances.count && counter->copied_nodes < INSTANCE_NODES;
       next++) {
    Instance *instance = counter->instances.items[next];
    const IrFunction *function = instance->call->function;
    counter->instance = instance;
    counter->owner = instance->owner;
    counter->rank = instance->rank;
    counter->group = instance->group;
    for (size_t i = 0; i < function->parameter_count; i++) {
      counter->declarations[function->parameters[i]->id] = instance->parameters[i];
    }
    count_define(counter, function->result, instance->result);
  }
}
