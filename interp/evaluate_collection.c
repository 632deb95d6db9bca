// Arrays, sets and tuples: building them, ranging over them, and taking elements out.
#include "interp/evaluate.h"

#include "interp/agree.h"
#include "interp/fine.h"
#include "interp/scaling.h"
#include "interp/shape.h"
#include "src/base/limits.h"

static bool is_uniform(const Interpreter *interpreter, const Value *operands, size_t count) {
  const Unit *term = NULL;
  for (size_t i = 0; i < count; i++) {
    if (operands[i].kind == VALUE_BARE) {
      continue;
    }
    term = term != NULL ? term : operands[i].term;
    if (operands[i].kind != VALUE_TERM || !unit_equal(term, operands[i].term) ||
        interpreter->model->is_strict) {
      return false;
    }
  }
  return true;
}

// Operands that may mix still agree if they plainly can. But variables that are listed in place are
// left as they are, since a search must branch on them and not on their multiples.
static Value pop_mixed(Interpreter *interpreter, const IrNode *node, size_t base) {
  Values *stack = &interpreter->operands;
  const Value *operands = &stack->items[base];
  size_t count = stack->count - base;
  bool may_downcast = interpreter->pieces != NULL || node->kind == IR_CHOICE || !node->type->is_var;
  if (is_uniform(interpreter, operands, count) ||
      (may_downcast && scaling_can_meet(interpreter, operands, count))) {
    return evaluate_agreement(interpreter, node, base);
  }
  for (size_t i = 0; i < count && interpreter->pieces != NULL; i++) {
    if (operands[i].kind == VALUE_TERM) {
      VECTOR_PUSH(interpreter->arena, interpreter->pieces, operands[i]);
    }
  }
  stack->count = base;
  return value_any();
}

static bool is_condition(const IrNode *node, size_t index) {
  return node->kind == IR_CHOICE && index % 2 == 0 && index + 1 < node->count;
}

Value evaluate_collection(Interpreter *interpreter, const IrNode *node) {
  size_t base = interpreter->operands.count;
  for (size_t i = 0; i < node->count; i++) {
    evaluate_operand(interpreter, node->operands[i]);
    interpreter->operands.count -= is_condition(node, i);
  }
  Value value = usage_may_mix(interpreter->usage, node)
                    ? pop_mixed(interpreter, node, base)
                    : evaluate_agreement(interpreter, node, base);
  value.is_range &= node->kind == IR_LITERAL && node->type->rank > 0;
  return node->kind == IR_CHOICE ? value : fine_use_whole(interpreter, value);
}

Value evaluate_tuple(Interpreter *interpreter, const IrNode *node) {
  Value *parts = ARENA_ARRAY(interpreter->arena, Value, node->count);
  for (size_t i = 0; i < node->count; i++) {
    parts[i] = evaluate(interpreter, node->operands[i]);
  }
  return (Value){.kind = VALUE_FIELDS, .part_count = node->count, .parts = parts};
}

// ---- Subscripts ----

static double first_index(const IrNode *set) {
  for (size_t steps = 0; set != NULL && set->kind == IR_REFERENCE && steps < LIMIT_NESTING;
       steps++) {
    set = set->declaration->scope == IR_SCOPE_ENUM ? NULL : set->declaration->definition;
  }
  double first;
  bool is_known = set != NULL && set->kind == IR_RANGE && ir_constant(set->operands[0], &first);
  return is_known ? first + set->operands[0]->is_excluded : 1;
}

static Value select_column(Value array, const IrNode *node, const IrDeclaration *declaration) {
  size_t rank = node->count - 1;
  double subscript;
  if (declaration == NULL || rank != declaration->type->rank ||
      !ir_constant(shape_last(node), &subscript)) {
    return value_any();
  }
  double column =
      subscript -
      first_index(declaration->index_sets != NULL ? declaration->index_sets[rank - 1] : NULL);
  return column >= 0 && column < array.part_count ? array.parts[(size_t)column] : value_any();
}

static void link_subscripts(Interpreter *interpreter, const IrDeclaration *array,
                            const Value *subscripts, size_t count) {
  const Value *indices = interpreter_state(interpreter, array)->indices;
  Group group = system_new_group(interpreter->system);
  for (size_t i = 0; indices != NULL && i < count && i < array->type->rank; i++) {
    if (indices[i].kind == VALUE_TERM && subscripts[i].kind == VALUE_TERM) {
      system_add(interpreter->system,
                 (Equation){
                     .expected = value_side(&indices[i]),
                     .actual = value_side(&subscripts[i]),
                     .declaration = array,
                     .group = group,
                     .role = ROLE_LINK,
                     .purpose = PURPOSE_SUBSCRIPT,
                     .is_stated_side = agree_is_stated(interpreter, indices[i].term) &&
                                       !interpreter->model->is_strict,
                 });
    }
  }
}

// The declaration that `a` or `records[i].a` names, or NULL.
static const IrDeclaration *declaration_of(const IrNode *node) {
  if (node->kind == IR_REFERENCE) {
    return node->declaration;
  }
  if (node->kind != IR_FIELD) {
    return NULL;
  }
  const IrNode *tuple = node->operands[0];
  const IrDeclaration *outer =
      declaration_of(tuple->kind == IR_SUBSCRIPT ? tuple->operands[0] : tuple);
  bool has_field = outer != NULL && outer->fields != NULL && node->field < outer->type->field_count;
  return has_field ? outer->fields[node->field] : NULL;
}

Value evaluate_subscript(Interpreter *interpreter, const IrNode *node) {
  Value array = evaluate(interpreter, node->operands[0]);
  const IrDeclaration *declaration = declaration_of(node->operands[0]);
  Values *stack = &interpreter->operands;
  size_t base = stack->count;
  bool has_term = false;
  for (size_t i = 1; i < node->count; i++) {
    evaluate_operand(interpreter, node->operands[i]);
    has_term |= stack->items[stack->count - 1].kind == VALUE_TERM;
    scaling_check_integer(interpreter, &stack->items[stack->count - 1]);
  }
  if (declaration != NULL && has_term) {
    link_subscripts(interpreter, declaration, &stack->items[base], stack->count - base);
  }
  stack->count = base;
  if (array.kind == VALUE_COLUMNS) {
    array = select_column(array, node, declaration);
  }
  return value_at(fine_subscript(interpreter, array, node), node);
}

// ---- Generators and `let` ----

// The fields' own text lies in the collection, and a downcast of one element must not go there.
static Value detached(Interpreter *interpreter, Value value) {
  value.node = NULL;
  if (value.kind == VALUE_FIELDS) {
    Value *parts = ARENA_ARRAY(interpreter->arena, Value, value.part_count);
    for (size_t i = 0; i < value.part_count; i++) {
      parts[i] = detached(interpreter, value.parts[i]);
    }
    value.parts = parts;
  }
  return value;
}

// With an unknown of its own, a variable that ranges over the wrong set can be blamed for that
// once.
static const Unit *generator_term(Interpreter *interpreter, const IrDeclaration *generator,
                                  Value source) {
  const Unit *term =
      system_fresh(interpreter->system, ATOM_UNKNOWN, (Quantity){.declaration = generator});
  system_add(interpreter->system, (Equation){
                                      .expected = {term, generator->span},
                                      .actual = value_side(&source),
                                      .declaration = generator,
                                      .role = ROLE_DEFINITION,
                                      .purpose = PURPOSE_DEFINITION,
                                  });
  return term;
}

void evaluate_binding(Interpreter *interpreter, const IrNode *node) {
  const IrDeclaration *declaration = node->declaration;
  if (declaration->scope != IR_SCOPE_GENERATOR) {
    evaluate_declare(interpreter, declaration);
    evaluate_define(interpreter, declaration);
    return;
  }
  Value value = detached(interpreter, evaluate(interpreter, declaration->definition));
  if (!node->is_assigned) {
    value = value.kind == VALUE_COLUMNS ? value_any() : fine_use_whole(interpreter, value);
    value.is_range = false;
    value.is_zero = false;
    value.is_wildcard = value.kind == VALUE_BARE && interpreter->model->is_strict;
  }
  if (value.kind == VALUE_TERM) {
    value.term = generator_term(interpreter, declaration, value);
  }
  DeclarationState *state = interpreter_state(interpreter, declaration);
  state->value = value;
  state->has_value = true;
}

Value evaluate_scope(Interpreter *interpreter, const IrNode *node) {
  for (size_t i = 0; i + 1 < node->count; i++) {
    evaluate(interpreter, node->operands[i]);
  }
  Value value = evaluate(interpreter, shape_last(node));
  value.is_range &= node->kind == IR_COMPREHENSION && node->type->rank > 0;
  return fine_leave(interpreter, value, node);
}
