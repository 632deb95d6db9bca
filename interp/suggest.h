// Which declarations are worth annotating, and which inferred units nothing cross-checks.
#ifndef INTERP_SUGGEST_H
#define INTERP_SUGGEST_H

#include "interp/interpreter.h"

// Fills in the result's suggestions, and `is_unconfirmed` of its declarations. It experiments with
// the solver, so it comes last.
void suggest_annotations(Interpreter *interpreter);

#endif
