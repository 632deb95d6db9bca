// The words of a finding: both units, what is missing, and the way back to the annotations.
#ifndef INTERP_DIAGNOSE_H
#define INTERP_DIAGNOSE_H

#include "interp/interpreter.h"

// Adds the finding of an equation that the solver's present bindings contradict.
Finding *diagnose_conflict(Interpreter *interpreter, Conflict conflict);

// What turns a number into one that is `factor` times as large: "multiply by 60", "divide by 60".
const char *diagnose_factor(Arena *arena, const Unit *factor);

#endif
