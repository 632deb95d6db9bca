// Counts. They are bare numbers until the model writes what they count as a unit.
#include "interp/evaluate.h"

#include "interp/shape.h"

// A count of a set's members, if the model writes that set as a unit. Else a bare number.
static Value count_of(const Interpreter *interpreter, const IrDeclaration *set, Symbol variable) {
  const IrModel *model = interpreter->model;
  if (set != NULL && set->counting_name != NULL) {
    return value_of_term(registry_value(model->registry, set->counting_name),
                         model->is_erased || model->is_strict ? set->counting_name : NULL);
  }
  const Unit *term =
      variable != NULL ? evaluate_variable(interpreter, interpreter->function, variable) : NULL;
  return term != NULL ? value_of_term(term, NULL) : value_bare();
}

Value evaluate_count(const Interpreter *interpreter, const IrNode *call, Symbol name) {
  Value count = value_bare();
  for (size_t i = 0; i < call->count && i < call->function->parameter_count; i++) {
    const IrType *formal = call->function->parameters[i]->type;
    const IrType *actual = call->operands[i]->type;
    if (formal->variable == name && count.kind == VALUE_BARE) {
      count = count_of(interpreter, actual->member_of, actual->variable);
    }
    for (size_t j = 0; j < formal->rank && formal->rank == actual->rank; j++) {
      if (formal->indices[j].variable == name && count.kind == VALUE_BARE) {
        count = count_of(interpreter, actual->indices[j].set, actual->indices[j].variable);
      }
    }
  }
  return count;
}

static bool is_boolean(const IrNode *node) {
  return node->type->base == IR_BASE_BOOL ||
         (node->kind == IR_CALL && (node->function->traits & IR_TRAIT_INDICATES) != 0);
}

Value evaluate_booleans(const Interpreter *interpreter, const IrNode *list) {
  if (list->kind != IR_COMPREHENSION) {
    const IrIndex *index = is_boolean(list) && list->type->rank == 1 ? list->type->indices : NULL;
    return index != NULL ? count_of(interpreter, index->set, index->variable) : value_bare();
  }
  const IrType *counted = NULL;
  size_t generator_count = 0;
  for (size_t i = 0; i + 1 < list->count; i++) {
    if (list->operands[i]->kind == IR_BINDING && !list->operands[i]->is_assigned) {
      counted = list->operands[i]->declaration->type;
      generator_count++;
    }
  }
  return generator_count == 1 && is_boolean(shape_last(list))
             ? count_of(interpreter, counted->member_of, counted->variable)
             : value_bare();
}
