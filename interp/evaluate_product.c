// Products and quotients. Terms multiply as they are, so a product needs no equation of its own,
// unless it has literals: those get one unknown, and the assumption that it is dimensionless.
#include "interp/evaluate.h"

#include "domain/downcast.h"
#include "domain/spelling.h"
#include "interp/fine.h"
#include "interp/judge.h"
#include "interp/scaling.h"
#include "interp/shape.h"

#include <math.h>

// In a function, the unknown of the literals should stay free for each call to decide. Only the
// first few are favoured so: free unknowns pile up in the terms along a chain of definitions.
enum {
  LITERALS_WEIGHT = 1 << 16,
  FAVOURED_PRODUCTS_MAX = 32,
};

// A product under way, with the products in parentheses inside it.
typedef struct {
  Interpreter *interpreter;
  VECTOR(Literal) literals;
  bool is_zero;
  bool has_any;
  bool is_rounded; // by the idiom
  Value value;
  size_t fine_count; // of the factors that have fine units
  VECTOR(UnitPower) powers;
} Product;

Literal evaluate_literal(Interpreter *interpreter, const IrNode *node, double value, int exponent) {
  if (shape_names_pi(node)) {
    return (Literal){value, unit_of_atom(interpreter->arena, atom_make(ATOM_PI, 0)), 0, exponent};
  }
  if (node->kind != IR_NUMBER) {
    return judge_literal_of_constant(interpreter->arena, value, exponent);
  }
  const SourceSet *sources = interpreter->workspace->sources;
  Span digits = ir_literal_text(sources, node);
  return literal_of_text(interpreter->arena, source_text(sources, digits), span_length(digits),
                         exponent);
}

// ---- The rounding idiom ----

static bool is_number(const IrNode *node, double wanted) {
  return node->kind == IR_NUMBER && (node->is_inverted ? -node->number : node->number) == wanted;
}

// `b`, `(b - 1)` or `b div 2`, added to what `b` then divides.
static bool is_rounding_term(const SourceSet *sources, const IrNode *term, uint64_t divisor,
                             bool has_minus_one) {
  if (term->is_inverted) {
    return false;
  }
  if (has_minus_one && shape_hash(sources, term) == divisor) {
    return true;
  }
  bool lessens = term->kind == IR_SUM && term->count == 2 && is_number(term->operands[1], -1);
  bool halves = term->kind == IR_PRODUCT && term->count == 2 && is_number(term->operands[1], -2);
  return (lessens || halves) && shape_hash(sources, term->operands[0]) == divisor;
}

// `(a + b - 1) div b` reads as `a div b`.
static Value evaluate_dividend(Product *product, const IrNode *sum, const IrNode *divisor) {
  Interpreter *interpreter = product->interpreter;
  const SourceSet *sources = interpreter->workspace->sources;
  uint64_t wanted = shape_hash(sources, divisor);
  const IrNode *one = NULL;
  const IrNode *rounding = NULL;
  for (size_t i = 0; i < sum->count; i++) {
    one = is_number(sum->operands[i], -1) ? sum->operands[i] : one;
  }
  for (size_t i = 0; i < sum->count && sum->count > (one != NULL ? 2 : 1); i++) {
    if (is_rounding_term(sources, sum->operands[i], wanted, one != NULL)) {
      rounding = sum->operands[i];
    }
  }
  if (rounding == NULL) {
    return evaluate_factor(interpreter, sum);
  }
  size_t base = interpreter->operands.count;
  for (size_t i = 0; i < sum->count; i++) {
    evaluate_operand(interpreter, sum->operands[i]);
    interpreter->operands.count -= sum->operands[i] == one || sum->operands[i] == rounding;
  }
  Value value = evaluate_agreement(interpreter, sum, base);
  product->is_rounded = true;
  evaluate_observe(interpreter, &value);
  return value;
}

// ---- Factors ----

static void multiply(Product *product, Value factor, int exponent) {
  Arena *arena = product->interpreter->arena;
  Value *value = &product->value;
  if (factor.kind != VALUE_TERM) {
    product->has_any |= factor.kind != VALUE_BARE;
    value->is_wildcard &= factor.is_wildcard;
    return;
  }
  for (size_t i = 0; i < factor.term->count; i++) {
    UnitPower power = factor.term->powers[i];
    VECTOR_PUSH(arena, &product->powers, (UnitPower){power.atom, power.exponent * exponent});
  }
  value->kind = VALUE_TERM;
  value->written = unit_multiply_power(arena, value->written, factor.written, exponent);
  value->factors = scaling_add_factors(arena, value->factors, factor.factors);
  value->fine = fine_multiply(product->interpreter, value->fine, factor.fine, exponent);
  value->is_fractional |= factor.is_fractional;
  value->is_rescaled |= factor.is_rescaled;
  product->fine_count += factor.fine != NULL;
}

static void gather(Product *product, const IrNode *node, int sign) {
  Interpreter *interpreter = product->interpreter;
  for (size_t i = 0; i < node->count; i++) {
    const IrNode *operand = node->operands[i];
    const IrNode *next = i + 1 < node->count ? node->operands[i + 1] : NULL;
    int exponent = operand->is_inverted ? -sign : sign;
    double number;
    if (operand->kind == IR_PRODUCT) {
      gather(product, operand, exponent);
    } else if (shape_is_literal(operand, &number)) {
      product->is_zero |= number == 0;
      product->value.is_wildcard = false;
      if (fabs(number) != 1 && number != 0) {
        Literal literal = evaluate_literal(interpreter, operand, number, exponent);
        VECTOR_PUSH(interpreter->arena, &product->literals, literal);
      }
    } else if (operand->kind == IR_SUM && next != NULL && next->is_floored) {
      multiply(product, evaluate_dividend(product, operand, next), exponent);
    } else {
      multiply(product, evaluate_factor(interpreter, operand), exponent);
    }
    if (operand->is_floored && product->value.is_fractional) {
      Value quotient = value_at(product->value, node);
      product->has_any |= !scaling_check_integer(interpreter, &quotient);
      product->value.is_fractional = false;
    }
  }
}

// ---- Literals ----

static bool looks_like_conversion(Interpreter *interpreter, const Factor *factor) {
  Registry *registry = interpreter->model->registry;
  Literal all = literal_product(interpreter->arena, factor->literals, factor->count);
  bool does = registry_has_factor(registry, all.value, all.tolerance);
  for (size_t i = 0; i < factor->count && factor->count > 1 && !does; i++) {
    does = registry_has_factor(registry, factor->literals[i].value, factor->literals[i].tolerance);
  }
  return does;
}

static void assume_literals(Product *product, const IrNode *node) {
  Interpreter *interpreter = product->interpreter;
  Arena *arena = interpreter->arena;
  Factor *factor = ARENA_NEW(arena, Factor);
  *factor =
      (Factor){node->span, interpreter->item, product->literals.count, product->literals.items};
  if (product->value.written != NULL) {
    FactorList *list = ARENA_NEW(arena, FactorList);
    list->factor = factor;
    product->value.factors = scaling_add_factors(arena, list, product->value.factors);
  }
  if (interpreter->model->is_strict) {
    return;
  }
  const Unit *unknown =
      system_fresh(interpreter->system, ATOM_UNKNOWN, (Quantity){.is_factor = true});
  if (interpreter->function != NULL && interpreter->product_count++ < FAVOURED_PRODUCTS_MAX) {
    solver_add_weight(interpreter->system->solver, term_unknown_at(unknown, 0), LITERALS_WEIGHT);
  }
  Role role = looks_like_conversion(interpreter, factor) ? ROLE_SCALE_FACTOR : ROLE_FACTOR;
  system_add(interpreter->system,
             (Equation){
                 .expected = {.term = unit_one()},
                 .actual = {unknown, node->span},
                 .factor = factor,
                 .role = interpreter->is_in_objective ? ROLE_OBJECTIVE_WEIGHT : role,
                 .purpose = PURPOSE_LITERALS,
             });
  VECTOR_PUSH(arena, &product->powers, unknown->powers[0]);
}

static bool check_scales(Interpreter *interpreter, const Unit *written, Span span) {
  const Registry *registry = interpreter->model->registry;
  const Unit *pair[2];
  if (!interpreter->model->is_strict || written == NULL ||
      !downcast_keeps_two_scales(registry, written, pair)) {
    return true;
  }
  interpreter_report(interpreter, FINDING_SCALE_MISMATCH, span,
                     arena_format(interpreter->arena,
                                  "this product keeps both \"%s\" and \"%s\", which --strict does "
                                  "not allow: convert one of them first",
                                  spelling_product(registry, pair[0]),
                                  spelling_product(registry, pair[1])));
  return false;
}

Value evaluate_product(Interpreter *interpreter, const IrNode *node) {
  Product product = {
      .interpreter = interpreter,
      .value = {.kind = VALUE_BARE, .is_wildcard = true, .written = unit_one()},
  };
  gather(&product, node, 1);
  Value *value = &product.value;
  if (product.has_any) {
    return value_any();
  }
  if (value->kind == VALUE_BARE || (product.is_zero && !interpreter->model->is_strict)) {
    return (Value){
        .kind = VALUE_BARE, .is_zero = product.is_zero, .is_wildcard = value->is_wildcard};
  }
  if ((product.fine_count > 1 && !fine_check_product(interpreter, value->fine, node->span)) ||
      !check_scales(interpreter, value->written, node->span)) {
    return value_any();
  }
  // The idiom adds the divisor to the dividend as it stands, which no later factor can mend.
  const Unit *pair[2];
  if (product.is_rounded && value->written != NULL &&
      downcast_keeps_two_scales(interpreter->model->registry, value->written, pair)) {
    value->written = NULL;
  }
  if (product.literals.count > 0) {
    assume_literals(&product, node);
  }
  value->is_wildcard = false;
  value->term = unit_of_powers(interpreter->arena, product.powers.items, product.powers.count);
  return value->term != NULL ? *value : value_any();
}
