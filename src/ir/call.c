// What is written as a call: a function, an enum's constructor or its inverse, or an upcast.
#include "src/ir/lowering.h"

#include <string.h>

static const struct {
  const char *name;
  IrRounding rounding;
} ROUNDINGS[] = {
    {"ceil", IR_ROUND_UP},
    {"floor", IR_ROUND_DOWN},
    {"round", IR_ROUND_NEAREST},
};

static bool has_own_of_arity(const Name *name, size_t count) {
  const Overload *own = name->own;
  while (own != NULL && own->syntax->parameter_count != count) {
    own = own->next;
  }
  return own != NULL;
}

// upcast = ("ceil" | "floor" | "round") "(" unit "," expression ")". NULL for any other call.
static IrNode *lower_upcast(Lowering *lowering, const SyntaxNode *syntax, const Name *name) {
  if (syntax->count != 2 || !lowering->model->states_units || has_own_of_arity(name, 2)) {
    return NULL;
  }
  size_t which = 0;
  while (which < COUNT_OF(ROUNDINGS) && strcmp(ROUNDINGS[which].name, syntax->name) != 0) {
    which++;
  }
  const SyntaxUnit *unit = which < COUNT_OF(ROUNDINGS)
                               ? syntax_expression_as_unit(lowering->workspace, syntax->operands[0])
                               : NULL;
  if (unit == NULL) {
    return NULL;
  }
  IrUpcast *upcast = ARENA_NEW(lowering->arena, IrUpcast);
  *upcast = (IrUpcast){ROUNDINGS[which].rounding, stated_resolve(lowering, unit, (Binders){0})};
  IrNode *node = node_create(lowering, IR_UPCAST, syntax->span, 1);
  node->upcast = upcast;
  node->operands[0] = expression_lower(lowering, syntax->operands[1]);
  node->type = type_with_base(&lowering->types, node->operands[0]->type, IR_BASE_INT, NULL);
  lowering->model->is_erased = true;
  return node;
}

// The enum that `F(x)` makes a member of: `F` is its constructor or the enum itself. Else NULL.
static const IrDeclaration *constructed_enum(const Name *name) {
  if (name->is_constructor) {
    return &name->enumeration->declaration;
  }
  bool is_enum = name->global != NULL && name->global->declaration.scope == IR_SCOPE_ENUM;
  return is_enum ? &name->global->declaration : NULL;
}

static bool is_inverse(Symbol name) {
  const char *suffix = "⁻¹";
  size_t length = strlen(name);
  return length > strlen(suffix) && strcmp(name + length - strlen(suffix), suffix) == 0;
}

// Gives a call that is no function's what meaning it has.
static IrNode *type_as_constructor(Lowering *lowering, IrNode *node, const Name *name,
                                   Symbol symbol) {
  const IrDeclaration *enumeration = constructed_enum(name);
  if (node->count == 1 && enumeration != NULL) {
    node->kind = IR_LOGIC;
    node->type =
        type_with_base(&lowering->types, node->operands[0]->type, IR_BASE_ENUM, enumeration);
  } else if (node->count == 0 && name->is_constructor) {
    node->kind = IR_BARE; // all the members that it makes
    node->type = enumeration->type;
  } else if (node->count == 1 && is_inverse(symbol)) {
    // It gives back whatever went in, so its unit is open.
    node->type = type_with_base(&lowering->types, node->operands[0]->type, IR_BASE_UNKNOWN, NULL);
  }
  return node;
}

static IrNode *finish_call(Lowering *lowering, IrNode *call, Overload *overload) {
  if (overload->function->traits & IR_TRAIT_RAISES) {
    call->kind = IR_POWER;
    call->type = operator_arithmetic_type(lowering, call);
    return call;
  }
  call->kind = IR_CALL;
  call->function = function_use(lowering, overload);
  call->type = generic_result(lowering, call);
  return call;
}

IrNode *call_create(Lowering *lowering, Overload *overload, Arguments arguments, Span span) {
  IrNode *call = node_create(lowering, IR_CALL, span, overload->syntax->parameter_count);
  for (size_t i = 0; i < call->count; i++) {
    const IrNode *argument = overload_argument(overload, arguments, i);
    call->operands[i] = argument != NULL ? argument : node_create(lowering, IR_WILDCARD, span, 0);
  }
  return finish_call(lowering, call, overload);
}

static bool has_named_argument(const SyntaxNode *call) {
  bool has_named = false;
  for (size_t i = 0; i < call->count; i++) {
    has_named |= call->operands[i]->kind == SYNTAX_NAMED;
  }
  return has_named;
}

IrNode *call_lower(Lowering *lowering, const SyntaxNode *syntax) {
  const Name *name = scope_name(lowering, syntax->name);
  IrNode *node = lower_upcast(lowering, syntax, name);
  if (node != NULL) {
    return node;
  }
  node = node_with_operands(lowering, IR_UNCONSTRAINED, syntax);
  Arguments arguments = {node->operands, node->count,
                         has_named_argument(syntax) ? syntax->operands : NULL};
  Overload *overload = name->is_constructor && name->own == NULL
                           ? NULL
                           : overload_choose(lowering, syntax->name, arguments);
  if (overload == NULL) {
    return type_as_constructor(lowering, node, name, syntax->name);
  }
  if (arguments.syntax == NULL && overload->syntax->parameter_count == node->count) {
    return finish_call(lowering, node, overload);
  }
  return call_create(lowering, overload, arguments, syntax->span);
}
