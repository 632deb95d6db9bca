#include "domain/lattice.h"

Lattice lattice_of_term(Arena *arena, const Unit *term) {
  if (term == NULL || unit_has(term, 1U << ATOM_UNKNOWN)) {
    return (Lattice){LATTICE_UNKNOWN, NULL};
  }
  if (unit_has(term, 1U << ATOM_UNKNOWN_SCALE)) {
    return (Lattice){LATTICE_ABSTRACT, unit_select(arena, term, ATOMS_DIMENSION)};
  }
  return (Lattice){LATTICE_UNIT, term};
}

Lattice lattice_join(Arena *arena, Lattice left, Lattice right) {
  Lattice lower = left.level <= right.level ? left : right;
  Lattice upper = left.level <= right.level ? right : left;
  if (lower.level == LATTICE_UNKNOWN || upper.level == LATTICE_CONFLICT) {
    return upper;
  }
  const Unit *comparable =
      lower.level == upper.level ? upper.unit : unit_select(arena, upper.unit, ATOMS_DIMENSION);
  return unit_equal(lower.unit, comparable) ? upper : (Lattice){LATTICE_CONFLICT, NULL};
}

bool lattice_equal(Lattice left, Lattice right) {
  return left.level == right.level && (left.unit == NULL || unit_equal(left.unit, right.unit));
}
