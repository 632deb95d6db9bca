// Why a term has its unit. The solver records with each binding the equation that caused it, and
// these links lead back to annotations.
#ifndef INTERP_EVIDENCE_H
#define INTERP_EVIDENCE_H

#include "interp/interpreter.h"

// An unknown, and the equation that bound it.
typedef struct {
  Unknown unknown;
  EquationId cause;
  uint32_t parent; // the step that led here, plus 1; or 0
} EvidenceStep;

// Valid until the next question.
typedef struct {
  const EvidenceStep *steps; // the nearest first
  size_t count;
  bool is_cut_short;
} EvidenceTrail;

// The bindings behind one or two terms, up to a limit. `second` may be NULL.
EvidenceTrail evidence_trail(Interpreter *interpreter, const Unit *first, const Unit *second,
                             size_t limit);

// Appends the places that give a term its unit, in words: at most `limit`, or a few if that is 0.
// A place that is in `chain` already is not repeated.
void evidence_chain(Interpreter *interpreter, const Unit *term, size_t limit, Remarks *chain);

// Appends what a declaration's unknown lacks for it to have a unit.
void evidence_missing(Interpreter *interpreter, const Unit *term, Remarks *chain);

#endif
