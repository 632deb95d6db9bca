// From the syntax tree to the IR: names are resolved, base types found, overloads chosen and units
// looked up.
//
// Lowering is lenient. It is no type checker, and what MiniZinc would refuse becomes
// IR_UNCONSTRAINED. Its only findings are about stated units.
#ifndef IR_LOWER_H
#define IR_LOWER_H

#include "src/ir/ir.h"
#include "src/ir/library.h"
#include "src/syntax/tree.h"

typedef struct {
  bool is_strict;
  // Without this, a model that states no units gets its declarations and nothing else: they are
  // all that the totals need.
  bool needs_bodies;
} IrOptions;

// Lowers a model whose pragmas are attached. `workspace` extends the library's. Never NULL.
const IrModel *ir_lower(Workspace *workspace, const Library *library, const SyntaxModel *tree,
                        IrOptions options);

#endif
