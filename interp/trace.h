// `--trace`: what changed in each iteration. The solver's history holds it all, so it is read off
// afterwards, and costs nothing when nobody asks.
#ifndef INTERP_TRACE_H
#define INTERP_TRACE_H

#include "interp/interpreter.h"

// Fills in the result's trace, from the last run.
void trace_collect(Interpreter *interpreter);

#endif
