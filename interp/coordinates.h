// Positions and differences, counted in a pass of their own after the units are known.
#ifndef INTERP_COORDINATES_H
#define INTERP_COORDINATES_H

#include "interp/interpreter.h"

// Adds the `coordinate` findings, and sets `is_position` of the declarations that are positions.
// Needs the interpreter's observations.
void coordinates_check(Interpreter *interpreter);

#endif
