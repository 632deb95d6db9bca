// Equations over the group of units, solved one at a time.
//
// A term is a unit that may hold unknowns. Solving `left = right` binds an unknown to a term over
// the others, in the most general way that integer exponents allow, so the order of the equations
// does not change what they determine. This is Kennedy's unification, with one addition: a scale
// unknown takes no dimension, which makes `time * unknown scale` an abstract unit.
//
// An equation that cannot hold leaves no trace, and whatever follows a mark can be undone.
#ifndef DOMAIN_SOLVER_H
#define DOMAIN_SOLVER_H

#include "domain/unit.h"

// The index of an ATOM_UNKNOWN or ATOM_UNKNOWN_SCALE.
typedef uint32_t Unknown;

// The caller's name for an equation.
typedef uint32_t Cause;

#define UNKNOWN_NONE UINT32_MAX

typedef struct Solver Solver;

typedef enum {
  SOLVER_BOUND,
  SOLVER_REDUNDANT,
  SOLVER_DIMENSIONS_DIFFER,
  SOLVER_SCALES_DIFFER,
  SOLVER_INDIVISIBLE, // it would take a fractional exponent
  SOLVER_OVERFLOW,
  SOLVER_BELOW_FLOOR, // only an unknown below the floor could settle it
} SolverOutcome;

typedef struct {
  size_t changes;
  size_t bindings;
  size_t unknowns;
} SolverMark;

Solver *solver_create(Arena *arena);

// A new unknown of either kind, as a term. Unknowns are numbered from 0.
const Unit *solver_fresh(Solver *solver, AtomKind kind);

size_t solver_unknown_count(const Solver *solver);

// Makes an unknown less likely to be the one that is bound. Binding the least used keeps terms
// short.
void solver_add_weight(Solver *solver, Unknown unknown, uint32_t weight);

// From now on, binds no unknown below `floor`.
void solver_set_floor(Solver *solver, Unknown floor);

// The term with every bound unknown replaced. NULL if its exponents are too large.
const Unit *solver_normalise(Solver *solver, const Unit *term);

// Makes two terms equal, if they can be.
SolverOutcome solver_unify(Solver *solver, const Unit *left, const Unit *right, Cause cause);

// What `solver_unify` would answer.
SolverOutcome solver_test(Solver *solver, const Unit *left, const Unit *right);

bool solver_is_bound(const Solver *solver, Unknown unknown);

// The equation that bound an unknown.
Cause solver_cause(const Solver *solver, Unknown unknown);

// The unknown that the solver made up to bind this one, or UNKNOWN_NONE.
Unknown solver_successor(const Solver *solver, Unknown unknown);

// The bindings in force, in the order in which they were made.
size_t solver_binding_count(const Solver *solver);
Unknown solver_binding_at(const Solver *solver, size_t position);

// How many bindings it took for a term to reach its present value.
size_t solver_settled_after(Solver *solver, const Unit *term);

SolverMark solver_mark(const Solver *solver);

// Forgets the bindings and the unknowns made since a mark.
void solver_undo(Solver *solver, SolverMark mark);

static inline bool atom_is_unknown(Atom atom) {
  return atom_kind(atom) <= ATOM_UNKNOWN_SCALE;
}

// How many of a term's powers are of unknowns. They come first.
static inline size_t term_unknown_count(const Unit *term) {
  size_t count = 0;
  while (count < term->count && atom_is_unknown(term->powers[count].atom)) {
    count++;
  }
  return count;
}

static inline Unknown term_unknown_at(const Unit *term, size_t position) {
  return (Unknown)atom_index(term->powers[position].atom);
}

#endif
