// What is known of one quantity's unit:
//
//     unknown  <  abstract unit  <  unit  <  conflict
//        ⊥            time          minute      ⊤
//
// The solver holds more than this, since it also remembers how unknown units relate to each other.
// The lattice is the view of one quantity on its own.
#ifndef DOMAIN_LATTICE_H
#define DOMAIN_LATTICE_H

#include "domain/unit.h"

typedef enum {
  LATTICE_UNKNOWN,
  LATTICE_ABSTRACT,
  LATTICE_UNIT,
  LATTICE_CONFLICT,
} LatticeLevel;

typedef struct {
  LatticeLevel level;
  const Unit *unit; // the unit, or the dimension of an abstract one; else NULL
} Lattice;

// What a term in normal form says of its quantity. An overflowed term, NULL, says nothing.
Lattice lattice_of_term(Arena *arena, const Unit *term);

// The least element that is at or above both.
Lattice lattice_join(Arena *arena, Lattice left, Lattice right);

bool lattice_equal(Lattice left, Lattice right);

#endif
