// MiniZinc's operators, sorted by how they treat units, and the model's own overloads of them.
#include "src/ir/lowering.h"

// The model's own operators nest, one call for each. This bounds how much deeper than its syntax
// that makes the IR.
enum {
  OWN_OPERATOR_DEPTH = 256
};

static IrKind kind_of(SyntaxOperator operation) {
  switch (operation) {
  case OPERATOR_NONE:
  case OPERATOR_EQUIVALENT:
  case OPERATOR_IMPLIES:
  case OPERATOR_IMPLIED_BY:
  case OPERATOR_OR:
  case OPERATOR_XOR:
  case OPERATOR_AND:
  case OPERATOR_NOT:
    break;
  case OPERATOR_EQUAL:
    return IR_EQUATION;
  case OPERATOR_NOT_EQUAL:
  case OPERATOR_LESS:
  case OPERATOR_LESS_EQUAL:
  case OPERATOR_GREATER:
  case OPERATOR_GREATER_EQUAL:
  case OPERATOR_WEAK_EQUAL:
  case OPERATOR_WEAK_NOT_EQUAL:
  case OPERATOR_IN:
  case OPERATOR_SUBSET:
  case OPERATOR_SUPERSET:
    return IR_COMPARISON;
  case OPERATOR_UNION:
  case OPERATOR_DIFF:
  case OPERATOR_SYMDIFF:
  case OPERATOR_INTERSECT:
  case OPERATOR_DEFAULT:
    return IR_JOIN;
  case OPERATOR_RANGE:
  case OPERATOR_RANGE_OPEN_LOW:
  case OPERATOR_RANGE_OPEN_HIGH:
  case OPERATOR_RANGE_OPEN:
    return IR_RANGE;
  case OPERATOR_PLUS:
  case OPERATOR_MINUS:
  case OPERATOR_WEAK_PLUS:
  case OPERATOR_WEAK_MINUS:
    return IR_SUM;
  case OPERATOR_TIMES:
  case OPERATOR_DIVIDE:
  case OPERATOR_DIV:
  case OPERATOR_WEAK_TIMES:
  case OPERATOR_WEAK_DIVIDE:
  case OPERATOR_WEAK_DIV:
    return IR_PRODUCT;
  case OPERATOR_MOD:
    return IR_MODULO;
  case OPERATOR_POWER:
    return IR_POWER;
  case OPERATOR_CONCATENATE:
    return IR_CONCATENATION;
  }
  return IR_LOGIC;
}

// Records on an operand what the operator before it does to it.
static inline void mark(const IrNode *operand, SyntaxOperator before) {
  IrNode *marked = (IrNode *)operand;
  marked->is_floored = before == OPERATOR_DIV || before == OPERATOR_WEAK_DIV;
  marked->is_inverted = marked->is_floored || before == OPERATOR_DIVIDE ||
                        before == OPERATOR_WEAK_DIVIDE || before == OPERATOR_MINUS ||
                        before == OPERATOR_WEAK_MINUS;
}

static bool is_number(const IrType *type) {
  return type_is_scalar(type) && type->base != IR_BASE_STRING && type->base != IR_BASE_ANNOTATION;
}

const IrType *operator_arithmetic_type(Lowering *lowering, const IrNode *node) {
  bool is_float = false;
  bool is_var = false;
  bool are_optional = true; // `+` and `*` skip an absent operand
  for (size_t i = 0; i < node->count; i++) {
    const IrNode *operand = node->operands[i];
    is_float |= operand->type->base == IR_BASE_FLOAT ||
                (node->kind == IR_PRODUCT && operand->is_inverted && !operand->is_floored);
    is_var |= operand->type->is_var;
    are_optional &= operand->type->is_optional;
  }
  const IrType *type =
      type_scalar(&lowering->types, is_float ? IR_BASE_FLOAT : IR_BASE_INT, is_var);
  return type_lift(&lowering->types, type, false, are_optional && node->count == 1);
}

static bool is_weak(SyntaxOperator operation) {
  return operation == OPERATOR_WEAK_PLUS || operation == OPERATOR_WEAK_MINUS ||
         operation == OPERATOR_WEAK_TIMES || operation == OPERATOR_WEAK_DIVIDE ||
         operation == OPERATOR_WEAK_DIV;
}

static IrNode *finish_arithmetic(Lowering *lowering, IrNode *node, SyntaxOperator operation) {
  bool has_optional = false;
  for (size_t i = 0; i < node->count; i++) {
    if (!is_number(node->operands[i]->type)) {
      node->kind = IR_UNCONSTRAINED;
      return node;
    }
    has_optional |= node->operands[i]->type->is_optional;
  }
  node->type = type_lift(&lowering->types, operator_arithmetic_type(lowering, node), false,
                         has_optional && is_weak(operation));
  return node;
}

static IrNode *finish_range(Lowering *lowering, IrNode *range, SyntaxOperator operation) {
  bool is_open = operation == OPERATOR_RANGE_OPEN;
  ((IrNode *)range->operands[0])->is_excluded = is_open || operation == OPERATOR_RANGE_OPEN_LOW;
  ((IrNode *)range->operands[1])->is_excluded = is_open || operation == OPERATOR_RANGE_OPEN_HIGH;
  const IrType *bounds = node_joined_type(lowering, range);
  if (is_number(bounds)) {
    range->type = type_set(&lowering->types, bounds);
  } else {
    range->kind = IR_UNCONSTRAINED;
  }
  return range;
}

static IrNode *finish_concatenation(Lowering *lowering, IrNode *node) {
  const IrType *first = node->operands[0]->type;
  if (first->base == IR_BASE_TUPLE && first->rank == 0) {
    return tuple_merge(lowering, node);
  }
  IrType type = *node_joined_type(lowering, node);
  bool is_text = type.base == IR_BASE_STRING || type.base == IR_BASE_ANNOTATION;
  if (is_text) {
    node->kind = IR_DISPLAY;
  }
  const IrIndex unnamed = {0};
  // Sets coerce to arrays here, except as the cases of an enum.
  if (type.rank == 1 || (type.rank == 0 && type.is_set)) {
    type.is_set &= type.rank == 1;
    type.rank = 1;
    type.indices = &unnamed;
  }
  node->type = type_share(&lowering->types, type);
  return node;
}

static IrNode *finish_join(Lowering *lowering, IrNode *node, SyntaxOperator operation) {
  IrType type = *node_joined_type(lowering, node);
  if (operation == OPERATOR_DEFAULT) {
    type.is_optional = node->operands[node->count - 1]->type->is_optional;
  } else if (operation == OPERATOR_DIFF) {
    type.member_of = node->operands[0]->type->member_of;
  }
  for (size_t i = 0; i < node->count && operation == OPERATOR_INTERSECT && !type.member_of; i++) {
    type.member_of = node->operands[i]->type->member_of;
  }
  node->type = type_share(&lowering->types, type);
  return node;
}

// Gives a node of marked operands the kind and type of the built-in operator.
static inline IrNode *finish(Lowering *lowering, IrNode *node, SyntaxOperator operation) {
  IrKind kind = kind_of(operation);
  node->kind = kind & 0xFF;
  if (kind == IR_LOGIC || kind == IR_EQUATION || kind == IR_COMPARISON) {
    node->type = type_scalar(&lowering->types, IR_BASE_BOOL, node_has_var_operand(node));
    return node;
  }
  if (kind == IR_RANGE) {
    return finish_range(lowering, node, operation);
  }
  if (kind == IR_CONCATENATION) {
    return finish_concatenation(lowering, node);
  }
  if (kind == IR_JOIN) {
    return finish_join(lowering, node, operation);
  }
  return finish_arithmetic(lowering, node, operation);
}

// The operator that comes before an operand of a chain or a prefix.
static SyntaxOperator operator_before(const SyntaxNode *syntax, size_t operand) {
  if (syntax->kind == SYNTAX_PREFIX) {
    return syntax->prefix;
  }
  return operand > 0 ? syntax->operands[operand]->joiner : OPERATOR_NONE;
}

// ---- The model's own operators ----

static bool is_overloaded(const Lowering *lowering, SyntaxOperator operation) {
  return lowering->overloaded_operators >> operation & 1;
}

// Whether MiniZinc's own operator is at least as good a fit as one of the model's can be.
static bool suits_builtin(const IrNode *node, const Overload *own) {
  bool is_exact = true;
  bool are_plain = true;
  for (size_t i = 0; i < node->count; i++) {
    const IrType *given = node->operands[i]->type;
    const IrType *wanted = own->function->parameters[i]->type;
    is_exact &= given->base == wanted->base && given->is_optional == wanted->is_optional &&
                given->is_set == wanted->is_set && given->rank == wanted->rank &&
                (given->base != IR_BASE_ENUM || given->member_of == wanted->member_of) &&
                (wanted->is_var || !given->is_var);
    are_plain &= given->rank == 0 && given->base != IR_BASE_TUPLE;
  }
  return are_plain && !is_exact;
}

// One application of an operator: the model's if it fits, else MiniZinc's.
static inline IrNode *apply(Lowering *lowering, IrNode *node, SyntaxOperator operation) {
  if (is_overloaded(lowering, operation)) {
    Arguments arguments = {node->operands, node->count, NULL};
    Symbol name = symbol_of(lowering->workspace->symbols, syntax_operator_text(operation));
    Overload *own = overload_choose(lowering, name, arguments);
    if (own != NULL && !suits_builtin(node, own)) {
      return call_create(lowering, own, arguments, node->span);
    }
  }
  mark(node->operands[node->count - 1], operation);
  return finish(lowering, node, operation);
}

// Whether some step of a chain may be the model's. Arithmetic on integers and floats never is.
static bool may_be_own(const Lowering *lowering, const SyntaxNode *syntax, const IrNode *node) {
  bool has_overload = false;
  bool are_plain = kind_of(syntax_chain_operator(syntax)) != IR_LOGIC;
  for (size_t i = 0; i < node->count; i++) {
    const IrType *type = node->operands[i]->type;
    has_overload |= is_overloaded(lowering, operator_before(syntax, i));
    are_plain &= type_is_scalar(type) && ir_type_is_numeric(type) && !type->is_optional;
  }
  return has_overload && !are_plain;
}

static IrNode *apply_in_steps(Lowering *lowering, const SyntaxNode *syntax, IrNode *chain) {
  if ((size_t)chain->count * syntax->height > OWN_OPERATOR_DEPTH) {
    return chain;
  }
  IrNode *so_far = (IrNode *)chain->operands[0];
  for (size_t i = 1; i < chain->count; i++) {
    Span span = span_join(chain->operands[0]->span, chain->operands[i]->span);
    IrNode *step =
        node_create(lowering, IR_UNCONSTRAINED, i + 1 == chain->count ? chain->span : span, 2);
    step->operands[0] = so_far;
    step->operands[1] = chain->operands[i];
    so_far = apply(lowering, step, operator_before(syntax, i));
  }
  return so_far;
}

// ---- Connectives ----

static inline bool is_connective(const SyntaxNode *syntax) {
  return (syntax->kind == SYNTAX_CHAIN || syntax->kind == SYNTAX_PREFIX) &&
         kind_of(operator_before(syntax, syntax->count - 1)) == IR_LOGIC;
}

static void push_conditions(Lowering *lowering, const SyntaxNode *connective) {
  for (size_t i = 0; i < connective->count; i++) {
    const SyntaxNode *operand = connective->operands[i];
    if (is_connective(operand)) {
      lowering->depth++;
      push_conditions(lowering, operand);
      lowering->depth--;
    } else {
      const IrNode *condition = expression_lower(lowering, operand);
      VECTOR_PUSH(lowering->arena, &lowering->conditions, condition);
    }
  }
}

// Units do not depend on how connectives nest, so a whole formula of them is one node.
static IrNode *lower_formula(Lowering *lowering, const SyntaxNode *syntax) {
  size_t first = lowering->conditions.count;
  push_conditions(lowering, syntax);
  IrNode *node = node_create(lowering, IR_LOGIC, syntax->span, lowering->conditions.count - first);
  for (size_t i = 0; i < node->count; i++) {
    node->operands[i] = lowering->conditions.items[first + i];
  }
  lowering->conditions.count = first;
  node->type = type_scalar(&lowering->types, IR_BASE_BOOL, node_has_var_operand(node));
  return node;
}

IrNode *operator_lower(Lowering *lowering, const SyntaxNode *syntax) {
  SyntaxOperator operation = operator_before(syntax, syntax->count - 1);
  if (syntax->kind == SYNTAX_PREFIX && syntax->operands[0]->kind == SYNTAX_INFINITY) {
    return node_create(lowering, IR_WILDCARD, syntax->span, 0);
  }
  if (lowering->overloaded_operators == 0 && is_connective(syntax)) {
    return lower_formula(lowering, syntax);
  }
  IrNode *node = node_with_operands(lowering, IR_UNCONSTRAINED, syntax);
  if (node->count <= 2) {
    return apply(lowering, node, operation);
  }
  if (lowering->overloaded_operators != 0 && may_be_own(lowering, syntax, node)) {
    return apply_in_steps(lowering, syntax, node);
  }
  for (size_t i = 1; i < node->count; i++) {
    mark(node->operands[i], operator_before(syntax, i));
  }
  return finish(lowering, node, operation);
}
