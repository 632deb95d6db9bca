// The places where the author gives an expression a unit, or changes the one that it has.
#include "interp/evaluate.h"

#include "interp/scaling.h"
#include "interp/shape.h"

#include <math.h>

Value evaluate_quantity(Interpreter *interpreter, const IrNode *node) {
  Value inner = evaluate(interpreter, node->operands[0]);
  if (node->kind == IR_QUANTITY && inner.kind == VALUE_TERM) {
    system_add(interpreter->system, (Equation){
                                        .expected = {.term = unit_one()},
                                        .actual = value_side(&inner),
                                        .role = interpreter->role,
                                        .purpose = PURPOSE_QUANTITY,
                                    });
  }
  Value value = evaluate_stated(interpreter, node->stated);
  value.is_range = inner.is_range;
  return value;
}

Value evaluate_upcast(Interpreter *interpreter, const IrNode *node) {
  System *system = interpreter->system;
  Value inner = evaluate(interpreter, node->operands[0]);
  Value value = evaluate_stated(interpreter, node->upcast->unit);
  if (value.kind != VALUE_TERM) {
    return value;
  }
  scaling_begin_upcast(interpreter, node, &inner);
  if (inner.kind == VALUE_TERM) {
    const Unit *scale = system_fresh(system, ATOM_UNKNOWN_SCALE, (Quantity){0});
    Equation equation = {
        .expected = {.term = unit_multiply(interpreter->arena, value.term, scale)},
        .actual = value_side(&inner),
        .role = interpreter->role,
        .purpose = PURPOSE_OPERAND,
    };
    system_add(system, equation);
    equation.expected.term = value.term;
    equation.role = ROLE_DEFAULT;
    system_add(system, equation);
  }
  return value;
}

// ---- The `conversion` pragma ----

// An expression read as `source * slope + offset`.
typedef struct {
  Value source;
  VECTOR(Literal) slope;
  double offset;
  double offset_tolerance;
} Linear;

static Linear read_linear(Interpreter *interpreter, const IrNode *node);

// Which is the one operand that is no literal. With none or several, the count of operands.
static size_t sole_quantity(const IrNode *node) {
  size_t count = 0;
  size_t last = 0;
  double number;
  for (size_t i = 0; i < node->count; i++) {
    if (!shape_is_literal(node->operands[i], &number)) {
      count++;
      last = i;
    }
  }
  return count == 1 ? last : node->count;
}

static void add_offsets(Interpreter *interpreter, Linear *linear, const IrNode *sum) {
  for (size_t i = 0; i < sum->count; i++) {
    const IrNode *term = sum->operands[i];
    double number;
    if (shape_is_literal(term, &number)) {
      linear->offset += term->is_inverted ? -number : number;
      linear->offset_tolerance += evaluate_literal(interpreter, term, number, 1).tolerance;
    }
  }
}

static void add_slope(Interpreter *interpreter, Linear *linear, const IrNode *node, double number) {
  int exponent = node->is_inverted ? -1 : 1;
  if (node->kind == IR_PRODUCT && !node->is_inverted) {
    for (size_t i = 0; i < node->count && shape_is_literal(node->operands[i], &number); i++) {
      add_slope(interpreter, linear, node->operands[i], number);
    }
    return;
  }
  Literal literal = evaluate_literal(interpreter, node, number, exponent);
  VECTOR_PUSH(interpreter->arena, &linear->slope, literal);
  linear->offset *= pow(fabs(number), exponent);
  linear->offset_tolerance *= pow(fabs(number), exponent);
  // `(minutes + 59) div 60` only rounds up.
  if (node->is_floored && linear->offset > 0 && linear->offset < 1) {
    linear->offset = 0;
  }
}

static Value multiply_sources(Interpreter *interpreter, Value left, Value right, int exponent) {
  if (right.kind == VALUE_BARE) {
    return left;
  }
  if (right.kind != VALUE_TERM || left.kind == VALUE_ANY) {
    return value_any();
  }
  const Unit *term = unit_multiply_power(
      interpreter->arena, left.kind == VALUE_TERM ? left.term : unit_one(), right.term, exponent);
  return term != NULL ? value_of_term(term, NULL) : value_any();
}

static Linear read_product(Interpreter *interpreter, const IrNode *node) {
  size_t quantity = sole_quantity(node);
  bool is_nested = quantity < node->count && !node->operands[quantity]->is_inverted;
  Linear linear = is_nested ? read_linear(interpreter, node->operands[quantity])
                            : (Linear){.source = value_bare()};
  for (size_t i = 0; i < node->count; i++) {
    const IrNode *operand = node->operands[i];
    double number;
    if (shape_is_literal(operand, &number)) {
      add_slope(interpreter, &linear, operand, number);
    } else if (!is_nested) {
      linear.source = multiply_sources(interpreter, linear.source, evaluate(interpreter, operand),
                                       operand->is_inverted ? -1 : 1);
    }
  }
  return linear;
}

// `ceil`, `int2float`, `abs`, `sum`: a function of one argument, whose unit it keeps.
static bool keeps_unit(const IrNode *node) {
  if (node->kind != IR_CALL || !node->function->is_library || node->count != 1) {
    return false;
  }
  const IrStated *parameter = node->function->parameters[0]->stated;
  const IrStated *result = node->function->result->stated;
  return parameter != NULL && result != NULL && parameter->part_count == 1 &&
         result->part_count == 1 && parameter->parts[0].name == result->parts[0].name &&
         parameter->parts[0].exponent == result->parts[0].exponent;
}

static Linear read_linear(Interpreter *interpreter, const IrNode *node) {
  if (node->kind == IR_PRODUCT) {
    return read_product(interpreter, node);
  }
  if (keeps_unit(node)) {
    return read_linear(interpreter, node->operands[0]);
  }
  if (node->kind == IR_COMPREHENSION) {
    for (size_t i = 0; i + 1 < node->count; i++) {
      evaluate(interpreter, node->operands[i]);
    }
    return read_linear(interpreter, shape_last(node));
  }
  size_t quantity = node->kind == IR_SUM ? sole_quantity(node) : node->count;
  if (quantity == node->count) {
    return (Linear){.source = evaluate(interpreter, node)};
  }
  Linear linear = read_linear(interpreter, node->operands[quantity]);
  add_offsets(interpreter, &linear, node);
  return linear;
}

// A difference of temperatures converts by the factor alone. Only a model that writes `coord` for
// a dimension has said that a plain unit of it is a difference.
static bool is_difference(Interpreter *interpreter, const IrNode *source) {
  if (source != NULL && source->kind == IR_SUM) {
    return source->count == 2 &&
           source->operands[0]->is_inverted != source->operands[1]->is_inverted;
  }
  const IrStated *stated =
      source != NULL && source->kind == IR_REFERENCE ? source->declaration->stated : NULL;
  if (stated == NULL || stated->kind != IR_STATED_UNIT || stated->is_coordinate) {
    return false;
  }
  const IrModel *model = interpreter->model;
  const Unit *dimension = unit_select(interpreter->arena, stated->unit, ATOMS_DIMENSION);
  bool writes_coord = false;
  for (size_t i = 0; i < model->coordinate_dimensions.count; i++) {
    writes_coord |= unit_equal(model->coordinate_dimensions.items[i], dimension);
  }
  return writes_coord;
}

// The result has the source's dimension and a scale of its own, which its uses or the literals
// then decide.
Value evaluate_conversion(Interpreter *interpreter, const IrNode *node) {
  Linear linear = read_linear(interpreter, node->operands[0]);
  if (linear.source.kind != VALUE_TERM) {
    return linear.source.kind == VALUE_BARE ? value_bare() : value_any();
  }
  Arena *arena = interpreter->arena;
  WrittenConversion *written = ARENA_NEW(arena, WrittenConversion);
  *written = (WrittenConversion){literal_product(arena, linear.slope.items, linear.slope.count),
                                 linear.offset, linear.offset_tolerance};
  if (linear.offset == 0 && is_difference(interpreter, linear.source.node)) {
    written->offset_tolerance = INFINITY;
  }
  const Unit *result =
      unit_multiply(arena, linear.source.term,
                    system_fresh(interpreter->system, ATOM_UNKNOWN_SCALE, (Quantity){0}));
  system_add(interpreter->system, (Equation){
                                      .expected = {.term = result},
                                      .actual = {linear.source.term, node->span},
                                      .conversion = written,
                                      .role = ROLE_CONVERSION,
                                      .purpose = PURPOSE_CONVERSION,
                                  });
  return value_of_term(result, NULL);
}
