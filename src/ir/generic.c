// The type of a call. A variable such as `$T` or `$$E` in the result stands for the join of all
// that the arguments have in its places.
#include "src/ir/lowering.h"

// Joins into `*bound` what an argument has wherever its parameter has `variable`.
static void bind_variable(Types *types, Symbol variable, const IrType *parameter,
                          const IrType *argument, const IrType **bound) {
  for (size_t i = 0; i <= parameter->rank; i++) {
    const IrType *found = NULL;
    if (i == parameter->rank && parameter->variable == variable) {
      IrType element = *argument;
      element.is_set &= !parameter->is_set && (argument->rank > 0 || parameter->rank == 0);
      element.is_var = false;
      element.is_optional = false;
      element.rank = 0;
      found = type_share(types, element);
    } else if (i < parameter->rank && parameter->indices[i].variable == variable) {
      found = type_of_index(types, i < argument->rank ? argument->indices[i] : (IrIndex){0});
    }
    if (found != NULL) {
      *bound = *bound == NULL ? found : type_join(types, *bound, found);
    }
  }
  for (size_t i = 0; i < parameter->field_count && i < argument->field_count; i++) {
    bind_variable(types, variable, parameter->fields[i].type, argument->fields[i].type, bound);
  }
}

static const IrType *bound_type(Types *types, const IrNode *call, Symbol variable) {
  const IrType *bound = NULL;
  for (size_t i = 0; i < call->count; i++) {
    bind_variable(types, variable, call->function->parameters[i]->type, call->operands[i]->type,
                  &bound);
  }
  bool is_enum_variable = type_is_enum_variable(variable);
  if (bound == NULL || (is_enum_variable && bound->base == IR_BASE_BOOL)) {
    return type_scalar(types, is_enum_variable ? IR_BASE_INT : IR_BASE_UNKNOWN, false);
  }
  return bound;
}

// The array that is passed as `array[$X]`, or NULL.
static const IrType *bound_array(const IrNode *call, Symbol variable) {
  for (size_t i = 0; i < call->count; i++) {
    const IrType *parameter = call->function->parameters[i]->type;
    const IrType *argument = call->operands[i]->type;
    if (parameter->rank == 1 && parameter->indices[0].variable == variable && argument->rank > 0) {
      return argument;
    }
  }
  return NULL;
}

static const IrType *instantiate(Types *types, const IrNode *call, const IrType *declared);

static const IrType *instantiate_element(Types *types, const IrNode *call, const IrType *declared) {
  IrType element = *declared;
  element.rank = 0;
  if (declared->variable != NULL) {
    element = *bound_type(types, call, declared->variable);
    element.is_set |= declared->is_set;
    // For `any $T`, the arguments decide.
    bool is_any =
        declared->is_var && declared->is_optional && !type_is_enum_variable(declared->variable);
    element.is_var = declared->is_var && !is_any;
    element.is_optional = declared->is_optional && !is_any;
  } else if (declared->field_count > 0) {
    IrField *fields = ARENA_ARRAY(types->arena, IrField, declared->field_count);
    for (size_t i = 0; i < declared->field_count; i++) {
      fields[i].name = declared->fields[i].name;
      fields[i].type = instantiate(types, call, declared->fields[i].type);
    }
    element.fields = fields;
  }
  return type_share(types, element);
}

static const IrType *instantiate(Types *types, const IrNode *call, const IrType *declared) {
  if (declared->variable == NULL && declared->rank == 0 && declared->field_count == 0) {
    return declared;
  }
  const IrType *type = instantiate_element(types, call, declared);
  for (size_t i = declared->rank; i-- > 0;) {
    IrIndex index = declared->indices[i];
    const IrType *array = NULL;
    if (type_is_enum_variable(index.variable)) {
      index = type_as_index(bound_type(types, call, index.variable));
    } else if (index.variable != NULL) {
      array = bound_array(call, index.variable);
      index.variable = NULL;
    }
    type = array != NULL ? type_array(types, array->rank, array->indices, type)
                         : type_array(types, 1, &index, type);
  }
  return type;
}

const IrType *generic_result(Lowering *lowering, const IrNode *call) {
  const IrFunction *function = call->function;
  const IrType *declared = function->result->type;
  const IrType *result = instantiate(&lowering->types, call, declared);
  bool is_any = declared->variable != NULL && declared->is_var && declared->is_optional;
  if (!function->is_library && !is_any) {
    return result;
  }
  // In the library, a parameter that is written `var` or `opt` absorbs that: `fix`, `deopt`.
  bool is_var = false;
  bool is_optional = false;
  for (size_t i = 0; i < call->count; i++) {
    const IrType *parameter = function->parameters[i]->type;
    const IrType *argument = call->operands[i]->type;
    is_var |= argument->is_var && !(function->is_library && parameter->is_var);
    is_optional |= argument->is_optional && !(function->is_library && parameter->is_optional);
  }
  if (result->base == IR_BASE_STRING || result->base == IR_BASE_ANNOTATION) {
    return result;
  }
  // A predicate is declared as a `var bool`, but on fixed arguments it is fixed.
  if (function->is_library && result->base == IR_BASE_BOOL && type_is_scalar(declared) &&
      declared->variable == NULL) {
    return type_scalar(&lowering->types, IR_BASE_BOOL, is_var);
  }
  return type_lift(&lowering->types, result, is_var, is_optional && !result->is_set);
}
