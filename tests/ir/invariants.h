// What ir.h promises of every model, and the interpreter relies on.
#ifndef TESTS_IR_INVARIANTS_H
#define TESTS_IR_INVARIANTS_H

#include "src/ir/ir.h"

// The first promise that a model lowered with its bodies breaks, or NULL.
const char *invariants_broken(Arena *arena, const IrModel *model);

#endif
