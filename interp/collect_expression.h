// The part of the result that is about places in the text, not declarations.
#ifndef INTERP_COLLECT_EXPRESSION_H
#define INTERP_COLLECT_EXPRESSION_H

#include "interp/interpreter.h"

// Lists the observed expressions. `listed` has the result's declarations by id, or NULL for each
// that is not there.
void collect_expressions(Interpreter *interpreter, const ResultDeclaration *const *listed);

// Completes and sorts the list of the places that are ⊤.
void collect_conflicts(Interpreter *interpreter);

#endif
