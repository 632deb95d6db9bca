// One mistake, one finding, on the odd one out.
//
// The equation that fails is only the last to arrive; the mistake may be any of those that gave its
// sides their units. So the conflict's component is solved again without each suspect in turn, and
// the one whose absence leaves the least trouble is reported. What depends on it becomes ⊤, and the
// search goes on with the rest.
#ifndef INTERP_BLAME_H
#define INTERP_BLAME_H

#include "interp/interpreter.h"

// Solves the system and adds its findings. Leaves the solver with all that survives.
void blame_solve(Interpreter *interpreter);

#endif
