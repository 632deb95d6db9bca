// The conflicts that have been reported. A group gets one finding, and a finding that turns out to
// follow from another is taken back.
#ifndef INTERP_VERDICT_H
#define INTERP_VERDICT_H

#include "interp/interpreter.h"

typedef struct Verdicts Verdicts;

// Returns an empty list, for an indexed system.
Verdicts *verdicts_create(Interpreter *interpreter);

// Reports a conflict that the solver's present bindings show, unless its group has a finding.
void verdicts_add(Verdicts *verdicts, Conflict conflict);

// Withdraws the findings that follow from others.
void verdicts_review(const Verdicts *verdicts);

#endif
