// Solves equations in the order of their evidence.
//
// The annotations come first, and stay. A run then takes any part of the other equations:
//
// 1. Propagation. An equation with one open unknown settles it, which wakes the equations that
//    mention it. One with more is deferred. This is a worklist, so it is linear in any order.
// 2. Elimination solves what is still deferred.
// 3. The assumptions follow one at a time, weakest last. After each, the domains, index sets and
//    conversions that have become known take effect.
//
// An equation that fails is left out, and listed. The run does not say which one is wrong.
#ifndef INTERP_FIXPOINT_H
#define INTERP_FIXPOINT_H

#include "interp/system.h"

typedef enum {
  PROGRESS_IDLE,
  PROGRESS_WAITING,
  PROGRESS_BOUND,     // it taught something
  PROGRESS_REDUNDANT, // it confirmed what was known
  PROGRESS_FAILED,
  PROGRESS_DROPPED, // it did not hold, and did not have to
} Progress;

typedef struct {
  uint32_t open;      // how many of its unknowns are free
  uint32_t iteration; // in which it was applied
  Progress progress : 8;
  bool is_queued : 1;
  bool was_deferred : 1;
  bool was_decided : 1; // its outcome was certain before any assumption
} EquationState;

typedef struct {
  EquationId equation;
  FindingCode code;
  bool rests_on_assumption;
} Conflict;

typedef VECTOR(Conflict) Conflicts;

// How far the present run has come.
typedef enum {
  STAGE_FACTS,
  STAGE_ASSUMPTIONS,
  STAGE_GUESSES,
} Stage;

// The equations of one run.
typedef struct {
  const EquationId *ids;
  size_t count;
} FixpointRun;

typedef struct {
  System *system;
  SolverMark baseline;   // after the annotations
  EquationIds ordered;   // every other equation, in the order that a run needs
  EquationIds ignorable; // but for these
  EquationState *states; // by equation
  // The outcome of the last run.
  FixpointRun run;
  size_t run_count;
  Conflicts conflicts;
  bool objective_differs;
  VECTOR(size_t) iteration_ends; // the solver's number of bindings after each iteration
  // Its working state.
  Stage stage;
  bool skips_objective;
  bool is_past_objective;
  size_t iteration;
  size_t bindings_seen;
  EquationIds queue;
  EquationIds weak_links; // those that only fill in what stays open
  EquationIds ready_conversions;
  EquationIds backward_conversions; // only their result is known
  VECTOR(uint32_t) first_watcher;   // by unknown: an index into `watchers` plus 1, or 0
  VECTOR(struct Watcher {
    EquationId equation;
    Unknown unknown;
    uint32_t next;
  })
  watchers;
} Fixpoint;

// Applies the annotations of an indexed system.
Fixpoint *fixpoint_create(System *system);

// Goes back to the annotations, and solves these equations: `ordered`, or a part of it in the same
// order. Those marked as removed are passed over.
void fixpoint_run(Fixpoint *fixpoint, const EquationId *ids, size_t count);

// Goes on from the last run with the equations under `ignore CODE`, to see which of them fail.
// They are to teach nothing, so the caller undoes the solver afterwards.
void fixpoint_try_ignorable(Fixpoint *fixpoint);

#endif
