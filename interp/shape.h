// Questions about how an expression is written.
#ifndef INTERP_SHAPE_H
#define INTERP_SHAPE_H

#include "src/ir/ir.h"

// A hash that is equal for the same expression over the same bindings.
uint64_t shape_hash(const SourceSet *sources, const IrNode *node);

// The highest id of a local or a generator's variable that it mentions, plus 1. With none, 0.
uint32_t shape_newest_local(const IrNode *node);

// Whether this is an unannotated constant for pi. MiniZinc has no literal for that.
bool shape_is_pi(const IrDeclaration *named);

// Whether it names such a constant.
bool shape_names_pi(const IrNode *node);

// Whether it is a number, pi, or arithmetic on numbers with no name in it; and if so, its value.
bool shape_is_literal(const IrNode *node, double *value);

// The expression inside any `::` annotations.
const IrNode *shape_unannotated(const IrNode *node);

static inline const IrNode *shape_last(const IrNode *node) {
  return node->operands[node->count - 1];
}

#endif
