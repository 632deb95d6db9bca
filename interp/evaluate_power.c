// Powers and remainders.
#include "interp/evaluate.h"

#include "interp/fine.h"
#include "interp/scaling.h"
#include "src/base/limits.h"

#include <math.h>

static const double HALF = 0.5;

static void demand(Interpreter *interpreter, const Unit *expected, Side actual, Purpose purpose,
                   Group group) {
  system_add(interpreter->system, (Equation){
                                      .expected = {.term = expected},
                                      .actual = actual,
                                      .group = group,
                                      .role = interpreter->role,
                                      .purpose = purpose,
                                  });
}

// The result is an unknown even where it must be 1, so that it can become ⊤.
static Value constrain_base(Interpreter *interpreter, Value base, Purpose purpose) {
  Group group = system_new_group(interpreter->system);
  const Unit *result = system_fresh(interpreter->system, ATOM_UNKNOWN, (Quantity){.group = group});
  if (purpose == PURPOSE_ROOT) {
    demand(interpreter, unit_power(interpreter->arena, result, 2), value_side(&base), purpose,
           group);
    return value_of_term(
        result, base.written != NULL ? unit_root(interpreter->arena, base.written, 2) : NULL);
  }
  demand(interpreter, unit_one(), value_side(&base), purpose, group);
  demand(interpreter, unit_one(), (Side){result, base.span}, PURPOSE_OPERAND, group);
  return value_of_term(result, NULL);
}

Value evaluate_power(Interpreter *interpreter, const IrNode *node) {
  Value base = evaluate(interpreter, node->operands[0]);
  Value exponent = evaluate(interpreter, node->operands[1]);
  if (exponent.kind == VALUE_TERM) {
    demand(interpreter, unit_one(), value_side(&exponent), PURPOSE_EXPONENT, 0);
  }
  if (base.kind != VALUE_TERM) {
    return base.kind == VALUE_BARE ? value_bare() : value_any();
  }
  double power;
  if (!ir_constant(node->operands[1], &power) || (power != floor(power) && power != HALF)) {
    return constrain_base(interpreter, base, PURPOSE_BASE);
  }
  if (power == HALF) {
    return constrain_base(interpreter, base, PURPOSE_ROOT);
  }
  const Unit *term = fabs(power) <= LIMIT_WRITTEN_EXPONENT
                         ? unit_power(interpreter->arena, base.term, (int64_t)power)
                         : NULL;
  if (term == NULL) {
    return constrain_base(interpreter, base, PURPOSE_HUGE_POWER);
  }
  Value value = value_of_term(term, unit_power(interpreter->arena, base.written, (int64_t)power));
  value.fine = fine_multiply(interpreter, NULL, base.fine, (int64_t)power);
  value.is_fractional = base.is_fractional;
  return value;
}

static Value remainder_of(Interpreter *interpreter, Value left, Value right) {
  if (!scaling_check_integer(interpreter, &left) || !scaling_check_integer(interpreter, &right)) {
    return value_any();
  }
  if (left.kind != VALUE_TERM) {
    return left.kind == VALUE_BARE ? value_bare() : value_any();
  }
  if (right.kind != VALUE_TERM) {
    return left;
  }
  Value sides[] = {left, right};
  Scaling scaling = scaling_meet(interpreter, sides, COUNT_OF(sides), true);
  if (scaling.has_finding) {
    return value_any();
  }
  system_add(interpreter->system, (Equation){
                                      .expected = value_side(&sides[0]),
                                      .actual = value_side(&sides[1]),
                                      .role = ROLE_CHECK,
                                      .purpose = PURPOSE_MODULUS,
                                      .obstacle = scaling.obstacle,
                                  });
  sides[0].written = scaling.written != NULL ? scaling.written : left.written;
  return sides[0];
}

Value evaluate_modulo(Interpreter *interpreter, const IrNode *node) {
  Value value = evaluate(interpreter, node->operands[0]);
  for (size_t i = 1; i < node->count; i++) {
    value = remainder_of(interpreter, value, evaluate(interpreter, node->operands[i]));
  }
  return value_at(value, node);
}
