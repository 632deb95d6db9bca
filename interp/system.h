// The equations of one model.
//
// Evaluating the model does not decide any unit. It writes down what each place demands, as an
// equation between two terms, with the role that says how much that demand counts as evidence.
// fixpoint.h then solves them in the order of their roles, and blame.h solves them again without
// the ones that it suspects. Annotations are equations too, so every chain of evidence ends at one.
#ifndef INTERP_SYSTEM_H
#define INTERP_SYSTEM_H

#include "domain/conversion.h"
#include "domain/solver.h"
#include "interp/ignores.h"

// From the strongest evidence to the weakest.
typedef enum {
  ROLE_STATED,
  ROLE_DEFINITION, // a definition, or an agreement within one
  ROLE_USE,
  ROLE_LINK,       // a domain or an index set: holds once the expected side is known
  ROLE_CONVERSION, // the pragma: holds once either side is known
  ROLE_FACTOR,     // assumes that the literals of a product are dimensionless
  ROLE_OBJECTIVE_TERM,
  ROLE_OBJECTIVE_WEIGHTED_TERM,
  ROLE_SCALE_FACTOR, // as ROLE_FACTOR, for literals that look like a conversion
  ROLE_OBJECTIVE_VALUE,
  ROLE_OBJECTIVE_WEIGHT, // as ROLE_FACTOR, in the objective
  ROLE_CONSTANT,         // assumes that a named factor is dimensionless
  ROLE_DEFAULT,          // fills in what is still open, and may fail in silence
  ROLE_CHECK,            // teaches nothing: it is tested at the end
} Role;

// What the equation is about, for its test and for the words of a finding.
typedef enum {
  PURPOSE_ANNOTATION,
  PURPOSE_DEFINITION,
  PURPOSE_OPERAND,
  PURPOSE_ARGUMENT,
  PURPOSE_DOMAIN,
  PURPOSE_SUBSCRIPT,
  PURPOSE_QUANTITY, // the `e` of `e@u`
  PURPOSE_EXPONENT,
  PURPOSE_BASE,       // of a power whose exponent is not constant
  PURPOSE_HUGE_POWER, // the same, where the exponent is past the limit
  PURPOSE_ROOT,
  PURPOSE_LITERALS,
  PURPOSE_CONVERSION,
  PURPOSE_NAMED_FACTOR,
  PURPOSE_MODULUS,
  PURPOSE_OR_DIMENSIONLESS,
  PURPOSE_ESCAPE, // a unit variable meets a unit from outside its function
} Purpose;

// Why a model that is erased got no downcast here.
typedef enum {
  OBSTACLE_NONE,
  OBSTACLE_UNSTATED,
  OBSTACLE_UPCAST,
  OBSTACLE_SET,
  OBSTACLE_FIELD,
  OBSTACLE_FRACTION,
  OBSTACLE_OVERFLOW,
} Obstacle;

// The literals of one product.
typedef struct {
  Span span; // the product
  Span item; // the item around it, whose text breaks ties
  size_t count;
  const Literal *literals;
} Factor;

typedef struct {
  const Unit *term;
  Span span; // nowhere, if the side is no expression
} Side;

typedef uint32_t EquationId;
typedef VECTOR(EquationId) EquationIds;

// The equations of one operator or one call. A group has one finding at most.
typedef uint32_t Group;

typedef struct {
  Side expected;
  Side actual;
  Span place; // where its finding goes
  union {
    const IrDeclaration *declaration;    // the one that it is about, or NULL
    const Factor *factor;                // LITERALS
    const WrittenConversion *conversion; // CONVERSION
  };
  Group group;
  Role role;
  Purpose purpose : 5;
  Obstacle obstacle : 3;
  bool is_removed : 1;     // ignored, blamed, or dependent on a conflict
  bool is_preferred : 1;   // applied straight after the definitions, whatever its role
  bool is_ignorable : 1;   // under `ignore CODE`: it teaches nothing, but is still tested
  bool is_objective : 1;   // void if the objective's terms differ
  bool is_weight : 1;      // the literals of one of the objective's terms
  bool is_stated_side : 1; // annotations alone give the expected side
} Equation;

// What an unknown stands for.
typedef struct {
  const IrDeclaration *declaration; // or NULL for an intermediate result
  Group group;                      // the one whose result it is, or 0
  bool is_factor;                   // the unit that the literals of a product stand for
  bool is_conflict;
} Quantity;

typedef struct {
  Arena *arena;
  const IrModel *model;
  const SourceSet *sources;
  Solver *solver;
  VECTOR(Equation) equations;
  VECTOR(Quantity) quantities; // by unknown; the solver's own come after these
  Group group_count;
  bool has_objective_sum; // with terms that may differ
  Map callees;            // by group: the model's own function that it calls
  const Ignores *ignores;
  // From `system_index`: the equations that mention unknown u are at first[u] to first[u + 1].
  uint32_t *first_mention;
  EquationId *mentions;
} System;

// Returns a system with no equations.
System *system_create(Arena *arena, const IrModel *model, const SourceSet *sources);

// A new unknown of either kind, as a term.
const Unit *system_fresh(System *system, AtomKind kind, Quantity quantity);

// A group that no equation has yet.
Group system_new_group(System *system);

// Adds an equation, unless it says nothing or an `ignore` covers it. A place that is nowhere
// becomes the actual side's, and group 0 becomes a new one.
void system_add(System *system, Equation equation);

// Ends the writing of equations, and finds where each unknown is mentioned.
void system_index(System *system);

static inline Equation *system_equation(const System *system, EquationId id) {
  return &system->equations.items[id];
}

// A group's equations are written one after the other.
static inline bool system_starts_group(const System *system, EquationId id) {
  return id == 0 || system_equation(system, id - 1)->group != system_equation(system, id)->group;
}

static inline bool system_ends_group(const System *system, EquationId id) {
  return id + 1 == system->equations.count || system_starts_group(system, id + 1);
}

// Whether an unknown is the result of the operator or call that an equation belongs to.
static inline bool system_is_result(const System *system, const Equation *equation,
                                    Unknown unknown) {
  return system->quantities.items[unknown].group == equation->group;
}

// The unknowns of both sides, counted and numbered together. One may come twice.
static inline size_t equation_unknown_count(const Equation *equation) {
  return term_unknown_count(equation->expected.term) + term_unknown_count(equation->actual.term);
}

static inline Unknown equation_unknown_at(const Equation *equation, size_t position) {
  const Unit *expected = equation->expected.term;
  if (position < expected->count && atom_is_unknown(expected->powers[position].atom)) {
    return term_unknown_at(expected, position);
  }
  return term_unknown_at(equation->actual.term, position - term_unknown_count(expected));
}

// The quantity of a term that is one of the system's unknowns and nothing else. Else NULL.
Quantity *system_quantity(const System *system, const Unit *term);

// Whether an equation is a fact, as opposed to an annotation, a link or an assumption.
static inline bool equation_is_fact(const Equation *equation) {
  return equation->role == ROLE_DEFINITION || equation->role == ROLE_USE;
}

// Whether a term mentions an unknown whose quantity is in conflict.
bool system_is_conflict(const System *system, const Unit *term);

#endif
