// The unit that a declaration's name or comment hints at. A guess is only ever shown: no finding
// and no inference rests on one.
#ifndef INTERP_SUGGEST_GUESS_H
#define INTERP_SUGGEST_GUESS_H

#include "src/ir/ir.h"

// A unit ready for a pragma, as from `reach_km`, `eurosPerKg` or `% in minutes`; or NULL.
const char *suggest_guess(const Workspace *workspace, const IrModel *model,
                          const IrDeclaration *declaration);

#endif
