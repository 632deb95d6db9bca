// The order in which equations are applied: by role, and assumptions of one role by their source
// text. An assumption can decide what the next one finds, and that must not depend on where in the
// model either stands.
#ifndef INTERP_SCHEDULE_H
#define INTERP_SCHEDULE_H

#include "interp/system.h"

// The equations that are no annotations, and that are or are not under `ignore CODE`.
EquationIds schedule_equations(const System *system, bool are_ignorable);

// Sorts some equations by their source text.
void schedule_by_text(const System *system, EquationId *ids, size_t count);

#endif
