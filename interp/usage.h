// What the rules need to know about a declaration before any of its uses is evaluated: who reads
// it, whether it serves only as a factor, and what it depends on. One walk over the model finds it.
#ifndef INTERP_USAGE_H
#define INTERP_USAGE_H

#include "src/base/graph.h"
#include "src/ir/ir.h"

// What a fixed declaration bounds, if it has no other use.
typedef enum {
  BOUNDS_NOTHING,
  BOUNDS_OBJECTIVE,
  BOUNDS_MIXTURE, // a collection that may mix units
} Bounds;

typedef struct {
  bool is_mixed;       // a collection that only search annotations and output read
  bool is_factor;      // an operand of some product
  bool has_other_uses; // than as a factor, or on display
  Bounds bounds;
} DeclarationUsage;

typedef struct {
  DeclarationUsage *declarations; // by id
  Map mixing_nodes;
  // Of the declarations, by id: each global and each function's result after those that it uses.
  GraphOrder order;
  const IrDeclaration *objective_variable; // the unannotated one that the solve item names
} Usage;

// Walks the whole model.
const Usage *usage_find(Arena *arena, const IrModel *model);

// Whether the operands of this literal, concatenation or choice may differ in unit.
bool usage_may_mix(const Usage *usage, const IrNode *node);

// If this equation gives the objective's variable its value, the side that is the value. Else NULL.
const IrNode *usage_objective_side(const Usage *usage, const IrNode *equation);

#endif
