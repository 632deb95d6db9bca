// Equations that share no open unknown, however indirectly, cannot affect each other. Blame solves
// many times over, so it keeps to the component of each conflict.
#ifndef INTERP_COMPONENT_H
#define INTERP_COMPONENT_H

#include "interp/fixpoint.h"

typedef struct {
  EquationIds *items;
  size_t count;
} Components;

// The components that hold the last run's conflicts, each in the order that a run needs. Takes the
// solver back to the annotations.
Components components_in_conflict(Fixpoint *fixpoint);

#endif
