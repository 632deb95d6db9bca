// Units as a free abelian group.
//
// A unit is a product of powers of atoms, kept as a sorted, sparse vector of exponents. Equal units
// have equal vectors, and multiplying adds them. One vector holds all that a unit is:
//
//     km  =  distance * root(nm) * 2^12 * 5^12
//            dimension  ---------scale--------
//
// A magnitude is a product of primes and pi, so it is exact and never wraps. An abstract unit is a
// dimension with no scale. The same vectors serve twice more: over unknowns they are the terms of
// equations, and over names they are units as their author wrote them.
#ifndef DOMAIN_UNIT_H
#define DOMAIN_UNIT_H

#include "src/base/arena.h"

#include <stdbool.h>
#include <stdint.h>

// Vectors sort by kind first, in this order.
typedef enum {
  ATOM_UNKNOWN,       // any unit, yet to be found
  ATOM_UNKNOWN_SCALE, // the same, but known to have no dimension
  ATOM_VARIABLE,      // `$u` inside its function: a dimension that agrees only with itself
  ATOM_DIMENSION,
  ATOM_ROOT,   // tells apart the unrelated units of one dimension: `euro`, `dollar`
  ATOM_ORIGIN, // tells apart scales with another zero: `celsius`, `kelvin`
  ATOM_PI,
  ATOM_PRIME, // its index is the prime
  ATOM_NAME,  // a named unit or dimension of the registry
} AtomKind;

typedef uint64_t Atom;

enum {
  ATOM_INDEX_BITS = 60
};

static inline Atom atom_make(AtomKind kind, uint64_t index) {
  return (uint64_t)kind << ATOM_INDEX_BITS | index;
}

static inline AtomKind atom_kind(Atom atom) {
  return (AtomKind)(atom >> ATOM_INDEX_BITS);
}

static inline uint64_t atom_index(Atom atom) {
  return atom & ((UINT64_C(1) << ATOM_INDEX_BITS) - 1);
}

typedef struct {
  Atom atom;
  int64_t exponent; // never 0, and at most UNIT_EXPONENT_MAX either way
} UnitPower;

// Immutable. An operation whose exponents would pass the maximum returns NULL, and every operation
// that returns a unit returns NULL when given it, so a caller checks once, at the end.
typedef struct {
  size_t count;
  UnitPower powers[];
} Unit;

enum {
  UNIT_EXPONENT_MAX = 1000 * 1000 * 1000
};

// A set of atom kinds, for `unit_select` and `unit_has`.
typedef unsigned AtomKinds;

enum {
  ATOMS_UNKNOWN = 1U << ATOM_UNKNOWN | 1U << ATOM_UNKNOWN_SCALE,
  ATOMS_DIMENSION = 1U << ATOM_VARIABLE | 1U << ATOM_DIMENSION,
  ATOMS_MAGNITUDE = 1U << ATOM_PI | 1U << ATOM_PRIME,
  ATOMS_SCALE = 1U << ATOM_ROOT | 1U << ATOM_ORIGIN | ATOMS_MAGNITUDE,
};

// The identity: dimensionless, with magnitude 1.
const Unit *unit_one(void);

// One atom to the first power.
const Unit *unit_of_atom(Arena *arena, Atom atom);

// The product of powers in any order, with repeats and zeros. Reorders `powers`.
const Unit *unit_of_powers(Arena *arena, UnitPower *powers, size_t count);

// left * right^exponent. Returns an operand itself where the other is the identity.
const Unit *unit_multiply_power(Arena *arena, const Unit *left, const Unit *right,
                                int64_t exponent);

const Unit *unit_multiply(Arena *arena, const Unit *left, const Unit *right);
const Unit *unit_divide(Arena *arena, const Unit *left, const Unit *right);
const Unit *unit_power(Arena *arena, const Unit *base, int64_t exponent);

// The unit whose `degree`th power this is, or NULL if an exponent does not divide.
const Unit *unit_root(Arena *arena, const Unit *unit, int64_t degree);

// The part of a unit made of these kinds of atom.
const Unit *unit_select(Arena *arena, const Unit *unit, AtomKinds kinds);

// Whether any atom is of one of these kinds.
bool unit_has(const Unit *unit, AtomKinds kinds);

// The exponent of an atom, 0 if it is absent.
int64_t unit_exponent(const Unit *unit, Atom atom);

bool unit_is_one(const Unit *unit);
bool unit_equal(const Unit *left, const Unit *right);

// A hash that equal units share. Never 0, so it serves as a map key.
uint64_t unit_hash(const Unit *unit);

#endif
