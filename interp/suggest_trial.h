// What would be known if some declarations were annotated.
//
// Which unit an annotation gives does not matter for what follows from it, so a trial pretends that
// the open part of the term is 1. Each term that someone waits for watches its unknowns, which
// makes a trial cost as much as it changes, and no more.
#ifndef INTERP_SUGGEST_TRIAL_H
#define INTERP_SUGGEST_TRIAL_H

#include "interp/fixpoint.h"

// A term that the caller waits for. They are numbered from 0.
typedef uint32_t Goal;

typedef struct {
  Arena *arena;
  Solver *solver;
  VECTOR(struct Awaited) awaited; // the goals, then the sides that links wait for
  VECTOR(struct Watch) watches;
  VECTOR(struct Revision) revisions;
  VECTOR(uint32_t) latest_watch; // by unknown: an index into `watches` plus 1, or 0
  VECTOR(Goal) reached;          // in the order in which they became known
  size_t work;                   // in powers of terms visited
} Trial;

typedef struct {
  SolverMark solver;
  size_t watches;
  size_t revisions;
  size_t reached;
} TrialMark;

// Starts from the fixpoint's last run. Each goal is a term with an open dimension.
Trial trial_create(const Fixpoint *fixpoint, const Unit *const *goals, size_t count);

// Pretends that a goal is annotated, and follows that through equations, domains and conversions.
void trial_annotate(Trial *trial, Goal goal);

bool trial_is_reached(const Trial *trial, Goal goal);

TrialMark trial_mark(const Trial *trial);

// Takes back all that followed a mark.
void trial_undo(Trial *trial, TrialMark mark);

#endif
