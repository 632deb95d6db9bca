// The named units and dimensions of one analysis.
//
// A unit is kept in two forms. Its *written* vector is over names (ATOM_NAME) and numbers, as the
// author put it: `km/h`, `15 * minute`. Its *value* is over dimensions, roots, origins and
// magnitudes, and decides whether two units are the same. The registry leads from the first to the
// second; spelling.h leads back.
//
//     basic unit      euro    = worth * root(euro)
//     derived unit    km      = 1000 * value(m)
//     with an offset  celsius = value(kelvin) * origin(celsius)
//     dimension       time    = time, with no root: any unit of time. If strict, time * root(time)
//
// A name is added after those that define it, so definitions have no cycles. Looking names up is
// the caller's job: two entries may have one name, when the model shadows the library.
#ifndef DOMAIN_REGISTRY_H
#define DOMAIN_REGISTRY_H

#include "domain/unit.h"
#include "src/base/map.h"
#include "src/base/vector.h"

typedef enum {
  NAMED_DIMENSION, // `unit type effort`
  NAMED_BASIC,     // `unit effort: point`, and a counting unit
  NAMED_DERIVED,   // `shift = 8@hour`, `crate = 27@(dm^3)`: an edge of the graph
  NAMED_SHORTHAND, // `split = minute/km`, `unit type pace = time/distance`
  NAMED_ALIAS,     // another spelling of one name: `h`
} NamedKind;

typedef struct {
  const char *name;
  NamedKind kind;
  const Unit *written;    // its own ATOM_NAME
  const Unit *value;      // what it means
  const Unit *definition; // written, with its factor; NULL for a dimension or a basic unit
  size_t depth;           // greater than that of every name in its definition
  size_t library_rank;    // its place in the library, from 1; 0 for the model's own
  double zero;            // with an offset: where its zero lies, in the unit of magnitude 1
  bool has_offset;
  bool is_dimension; // a dimension, or a shorthand or alias for dimensions
  bool is_used;      // the model writes or declares it
  bool is_shadowed;  // the library's, and in the model this name means something else
} Named;

typedef struct {
  Arena *arena;
  bool is_strict;
  VECTOR(Named *) names;       // by the index of their atoms
  VECTOR(const Unit *) stated; // the whole units that the model states: written, each once
  // The library's units arrive as they are named. This adds all the rest; it may be NULL.
  void (*load_library)(void *context);
  void *library_context;
  Map stated_by_hash;
  // Caches, built by the first question: ask only once the model's units are all in.
  struct Factors *factors;
  struct Speller *speller;
} Registry;

// Returns a registry with no names.
Registry *registry_create(Arena *arena, bool is_strict);

// Adds a dimension.
Named *registry_add_dimension(Registry *registry, const char *name);

// Adds a basic unit of a dimension, given over ATOM_DIMENSION. With NULL, the unit has a new
// dimension to itself, as a counting unit has.
Named *registry_add_basic(Registry *registry, const char *name, const Unit *dimension);

// Adds a derived unit, a shorthand or an alias. NULL if its exponents are too large.
Named *registry_add_defined(Registry *registry, const char *name, NamedKind kind,
                            const Unit *definition);

// Moves the zero of a derived unit just added: 0 of it is `offset` of it above the zero of the
// unit that defines it.
void registry_set_offset(Registry *registry, Named *named, double offset);

// Records that the model uses the names in this written unit.
void registry_note_used(Registry *registry, const Unit *written);

// Records that the model states this written unit, and so uses its names.
void registry_note_stated(Registry *registry, const Unit *written);

// Brings in the library's units that no one has named yet.
void registry_load_library(Registry *registry);

// The entry behind an ATOM_NAME, ATOM_DIMENSION, ATOM_ROOT or ATOM_ORIGIN.
const Named *registry_named(const Registry *registry, Atom atom);

// The value of a written vector. Atoms other than names stay as they are. NULL for NULL, and if
// the exponents are too large.
const Unit *registry_value(const Registry *registry, const Unit *written);

// The dimension, over ATOM_DIMENSION, of the basic unit behind an ATOM_ROOT.
const Unit *registry_root_dimension(const Registry *registry, Atom root);

// The part of a value's dimension that no root accounts for: `time^-1` for `euro/time`.
const Unit *registry_open_dimension(const Registry *registry, const Unit *value);

// Where the zero of a value lies, in the unit of magnitude 1. It is 0 without an origin, and in a
// product such as `celsius/hour`, which holds a difference.
double registry_zero(const Registry *registry, const Unit *value);

// A written vector with one of its powers of a name replaced by the same power of `replacement`.
const Unit *registry_substitute(const Registry *registry, const Unit *written, UnitPower power,
                                const Unit *replacement);

// A written vector with its shorthands replaced by what they stand for, and its aliases too if
// asked. NULL if the exponents are too large.
const Unit *registry_expand(const Registry *registry, const Unit *written, bool expands_aliases);

// The name in a written vector that has the greatest depth, or NULL if it has no name.
const UnitPower *registry_deepest(const Registry *registry, const Unit *written);

// Whether a number, give or take `tolerance`, is the factor (either way) between two different
// units that the model uses. Allocates nothing after its first call.
bool registry_has_factor(Registry *registry, double number, double tolerance);

#endif
