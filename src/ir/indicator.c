// The many spellings of the domain 0..1: `0..1`, `{1, 0}`, `0..<2`, `0..top`, a set defined so.
#include "src/ir/lowering.h"

// A bound with a unit makes a quantity that happens to be small, not an indicator.
static bool names_a_quantity(const IrNode *bound) {
  bool has_unit =
      bound->kind == IR_CAST || (bound->kind == IR_REFERENCE && bound->declaration->stated != NULL);
  for (size_t i = 0; i < bound->count && !has_unit; i++) {
    has_unit = names_a_quantity(bound->operands[i]);
  }
  return has_unit;
}

static bool is_plain_constant(const IrNode *node, double *value) {
  return ir_constant(node, value) && !names_a_quantity(node);
}

bool indicator_is_domain(const IrNode *set) {
  if (set->kind == IR_REFERENCE) {
    return set->declaration->is_zero_one;
  }
  double first;
  double second;
  if ((set->kind != IR_RANGE && set->kind != IR_LITERAL) || set->count != 2 ||
      !is_plain_constant(set->operands[0], &first) ||
      !is_plain_constant(set->operands[1], &second)) {
    return false;
  }
  if (set->kind == IR_LITERAL && first == 1) {
    return second == 0;
  }
  return first + set->operands[0]->is_excluded == 0 && second - set->operands[1]->is_excluded == 1;
}
