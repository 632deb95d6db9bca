// The IR as short text, for tests to compare.
#ifndef TESTS_IR_DESCRIBE_H
#define TESTS_IR_DESCRIBE_H

#include "src/ir/ir.h"

// Much as MiniZinc spells it. `int:ITEM` is an integer from ITEM, and `?` is unknown.
const char *describe_type(Arena *arena, const IrType *type);

// `(sum a -b)`. An inverted operand has a `-`, `/` or `div`, and an excluded bound a `<`.
const char *describe_node(Arena *arena, const IrNode *node);

#endif
