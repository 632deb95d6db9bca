// The plainest reason for each unit.
//
// The solver's record of causes is correct but hard to read: elimination ties unknowns together
// first, and a later equation then settles them all, at a place that may name none of them. So the
// equations that held are propagated once more, strongest first, with no arithmetic. One explains
// an unknown as soon as its other unknowns are explained.
#ifndef INTERP_DERIVATION_H
#define INTERP_DERIVATION_H

#include "interp/fixpoint.h"

typedef struct Derivation Derivation;

// Returns working space. Nothing is derived until the first question.
Derivation *derivation_create(const Fixpoint *fixpoint);

// The equation that explains a bound unknown, after the last run. Where it took several at once,
// this is the solver's own cause.
EquationId derivation_cause(Derivation *derivation, Unknown unknown);

#endif
