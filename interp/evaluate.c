#include "interp/evaluate.h"

#include "interp/agree.h"
#include "interp/fine.h"

void evaluate_observe(Interpreter *interpreter, const Value *value) {
  if (interpreter->observes && value->kind == VALUE_TERM) {
    VECTOR_PUSH(interpreter->arena, &interpreter->observations,
                (Observation){value->node, value->term});
  }
}

void evaluate_operand(Interpreter *interpreter, const IrNode *node) {
  Value value = evaluate(interpreter, node);
  VECTOR_PUSH(interpreter->arena, &interpreter->operands, value);
}

Value evaluate_agreement(Interpreter *interpreter, const IrNode *node, size_t base) {
  Values *stack = &interpreter->operands;
  Value *operands = stack->count > base ? &stack->items[base] : NULL;
  Value value = agree_operands(
      interpreter, operands, stack->count - base,
      (Agreement){.node = node,
                  .needs_integers = node->type->is_set && node->type->base == IR_BASE_INT});
  stack->count = base;
  return value;
}

static void evaluate_relation(Interpreter *interpreter, const IrNode *node);

// Nothing reads these operands' values, so none is made for a connective, a relation or a name.
static void evaluate_each(Interpreter *interpreter, const IrNode *node, size_t first) {
  for (size_t i = first; i < node->count; i++) {
    const IrNode *operand = node->operands[i];
    if (operand->kind == IR_LOGIC) {
      evaluate_each(interpreter, operand, 0);
    } else if (operand->kind == IR_EQUATION || operand->kind == IR_COMPARISON) {
      evaluate_relation(interpreter, operand);
    } else if (operand->kind != IR_REFERENCE || interpreter->observes) {
      evaluate(interpreter, operand);
    }
  }
}

static bool is_proper_factor(const Value *part, const Value *whole) {
  bool is = part->kind == VALUE_TERM && whole->kind == VALUE_TERM && part->written == NULL &&
            term_unknown_count(part->term) > 0 && !unit_equal(part->term, whole->term);
  for (size_t i = 0; is && i < part->term->count; i++) {
    UnitPower power = part->term->powers[i];
    is = power.exponent > 0 && unit_exponent(whole->term, power.atom) >= power.exponent;
  }
  return is;
}

static Value evaluate_agreeing(Interpreter *interpreter, const IrNode *node) {
  size_t base = interpreter->operands.count;
  for (size_t i = 0; i < node->count; i++) {
    evaluate_operand(interpreter, node->operands[i]);
  }
  // In `n..n * most`, the lower bound is `n * 1` with the bare number left out.
  Value *bounds = &interpreter->operands.items[base];
  if (node->kind == IR_RANGE && is_proper_factor(&bounds[0], &bounds[1])) {
    bounds[0].kind = VALUE_BARE;
  }
  Value value = evaluate_agreement(interpreter, node, base);
  value.is_range = node->kind == IR_RANGE;
  return value;
}

static Value evaluate_reference(Interpreter *interpreter, const IrNode *node) {
  const DeclarationState *state = interpreter_state(interpreter, node->declaration);
  return state->has_value ? state->value : value_any();
}

// An equation that builds a collection which may mix units only adds a piece to it.
static void note_piece(Interpreter *interpreter, const IrNode *side, Value piece) {
  const IrNode *whole = side->kind == IR_SUBSCRIPT ? side->operands[0] : side;
  if (whole->kind == IR_REFERENCE && piece.kind == VALUE_TERM &&
      interpreter->usage->declarations[whole->declaration->id].is_mixed) {
    VECTOR_PUSH(interpreter->arena, &interpreter_state(interpreter, whole->declaration)->pieces,
                piece);
  }
}

static void evaluate_relation(Interpreter *interpreter, const IrNode *node) {
  Role outer = interpreter->role;
  interpreter->role = ROLE_USE;
  const IrNode *objective = usage_objective_side(interpreter->usage, node);
  const IrDeclaration *variable = interpreter->usage->objective_variable;
  if (objective != NULL && !interpreter_state(interpreter, variable)->is_stated) {
    evaluate(interpreter, node->operands[objective == node->operands[0]]);
    evaluate_objective(interpreter, objective, variable, ROLE_USE);
  } else {
    Value left = evaluate(interpreter, node->operands[0]);
    Value right = evaluate(interpreter, node->operands[1]);
    note_piece(interpreter, node->operands[0], right);
    note_piece(interpreter, node->operands[1], left);
    agree_sides(interpreter, left, right);
  }
  interpreter->role = outer;
}

static Value transfer(Interpreter *interpreter, const IrNode *node) {
  switch (node->kind) {
  case IR_NUMBER:
    return (Value){.kind = VALUE_BARE, .is_zero = node->number == 0};
  case IR_BARE:
    return (Value){.kind = VALUE_BARE, .is_zero = node->is_zero};
  case IR_WILDCARD:
    return (Value){.kind = VALUE_BARE, .is_wildcard = true};
  case IR_UNCONSTRAINED:
    evaluate_each(interpreter, node, 0);
    return value_any();
  case IR_REFERENCE:
    return evaluate_reference(interpreter, node);
  case IR_LOGIC:
  case IR_DISPLAY:
    evaluate_each(interpreter, node, 0);
    break;
  case IR_SUM:
  case IR_RANGE:
  case IR_JOIN:
    return evaluate_agreeing(interpreter, node);
  case IR_PRODUCT:
    return evaluate_product(interpreter, node);
  case IR_MODULO:
    return evaluate_modulo(interpreter, node);
  case IR_POWER:
    return evaluate_power(interpreter, node);
  case IR_EQUATION:
  case IR_COMPARISON:
    evaluate_relation(interpreter, node);
    break;
  case IR_LITERAL:
  case IR_CONCATENATION:
  case IR_CHOICE:
    return evaluate_collection(interpreter, node);
  case IR_TUPLE:
    return evaluate_tuple(interpreter, node);
  case IR_FIELD: {
    Value tuple = evaluate(interpreter, node->operands[0]);
    return value_at(agree_field(interpreter, &tuple, node->field), node);
  }
  case IR_SUBSCRIPT:
    return evaluate_subscript(interpreter, node);
  case IR_COMPREHENSION:
  case IR_LET:
    return evaluate_scope(interpreter, node);
  case IR_BINDING:
    evaluate_binding(interpreter, node);
    break;
  case IR_ANNOTATED:
    evaluate_each(interpreter, node, 1);
    return evaluate(interpreter, node->operands[0]);
  case IR_CALL:
    return evaluate_call(interpreter, node);
  case IR_QUANTITY:
  case IR_CAST:
    return evaluate_quantity(interpreter, node);
  case IR_CONVERSION:
    return evaluate_conversion(interpreter, node);
  case IR_UPCAST:
    return evaluate_upcast(interpreter, node);
  }
  return value_bare();
}

Value evaluate_factor(Interpreter *interpreter, const IrNode *node) {
  Value value = transfer(interpreter, node);
  bool has_core = node->kind != IR_REFERENCE && span_holds(node->span, value.core.start);
  value.core = has_core ? value.core : node->span;
  value.span = node->span;
  value.node = node;
  evaluate_observe(interpreter, &value);
  return value;
}

Value evaluate(Interpreter *interpreter, const IrNode *node) {
  Value value = evaluate_factor(interpreter, node);
  if (value.fine == NULL) {
    return value;
  }
  value = fine_settle(interpreter, value);
  if (interpreter->observes) {
    interpreter->observations.items[interpreter->observations.count - 1].term = value.term;
  }
  return value;
}
