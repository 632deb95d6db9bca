#include "domain/solver.h"

#include "src/base/vector.h"

#include <assert.h>
#include <stdlib.h>

typedef struct {
  const Unit *binding; // NULL while free
  uint32_t settled_after;
  uint32_t weight;
  Cause cause;
  Unknown successor;
} Entry;

typedef struct {
  const Unit *binding;
  uint32_t settled_after;
  Unknown unknown;
} Change;

struct Solver {
  Arena *arena;
  VECTOR(Entry) entries;
  VECTOR(Change) changes;
  VECTOR(Unknown) bindings;
  VECTOR(Unknown) stack;
  VECTOR(UnitPower) scratch;
  Unknown floor;
  const Unit *too_large; // its address stands for a binding whose exponents overflowed
};

Solver *solver_create(Arena *arena) {
  Solver *solver = ARENA_NEW(arena, Solver);
  solver->arena = arena;
  solver->too_large = ARENA_NEW(arena, Unit);
  return solver;
}

const Unit *solver_fresh(Solver *solver, AtomKind kind) {
  const Unit *term = unit_of_atom(solver->arena, atom_make(kind, solver->entries.count));
  VECTOR_PUSH(solver->arena, &solver->entries, (Entry){.successor = UNKNOWN_NONE});
  return term;
}

size_t solver_unknown_count(const Solver *solver) {
  return solver->entries.count;
}

void solver_add_weight(Solver *solver, Unknown unknown, uint32_t weight) {
  solver->entries.items[unknown].weight += weight;
}

void solver_set_floor(Solver *solver, Unknown floor) {
  solver->floor = floor;
}

// ---- Normal forms ----

static Entry *entry_at(const Solver *solver, const Unit *term, size_t position) {
  return &solver->entries.items[term_unknown_at(term, position)];
}

static bool is_normal(const Solver *solver, const Unit *term) {
  for (size_t i = 0; i < term->count && atom_is_unknown(term->powers[i].atom); i++) {
    if (entry_at(solver, term, i)->binding != NULL) {
      return false;
    }
  }
  return true;
}

static void rebind(Solver *solver, Unknown unknown, const Unit *binding, uint32_t settled_after) {
  Entry *entry = &solver->entries.items[unknown];
  VECTOR_PUSH(solver->arena, &solver->changes,
              (Change){entry->binding, entry->settled_after, unknown});
  entry->binding = binding;
  entry->settled_after = settled_after;
}

static uint32_t latest_binding(const Solver *solver, const Unit *term, uint32_t latest) {
  for (size_t i = 0; i < term->count && atom_is_unknown(term->powers[i].atom); i++) {
    const Entry *entry = entry_at(solver, term, i);
    if (entry->binding != NULL && entry->settled_after > latest) {
      latest = entry->settled_after;
    }
  }
  return latest;
}

// Replaces the bound unknowns of a term, whose bindings are in normal form already.
static const Unit *substitute(Solver *solver, const Unit *term) {
  solver->scratch.count = 0;
  for (size_t i = 0; i < term->count; i++) {
    UnitPower power = term->powers[i];
    const Unit *binding = atom_is_unknown(power.atom) ? entry_at(solver, term, i)->binding : NULL;
    if (binding == NULL) {
      VECTOR_PUSH(solver->arena, &solver->scratch, power);
      continue;
    }
    if (binding == solver->too_large) {
      return NULL;
    }
    if (term->count == 1 && power.exponent == 1) {
      return binding;
    }
    for (size_t j = 0; j < binding->count; j++) {
      int64_t exponent = binding->powers[j].exponent * power.exponent;
      if (llabs(exponent) > UNIT_EXPONENT_MAX) {
        return NULL;
      }
      VECTOR_PUSH(solver->arena, &solver->scratch, (UnitPower){binding->powers[j].atom, exponent});
    }
  }
  return unit_of_powers(solver->arena, solver->scratch.items, solver->scratch.count);
}

// Stacks the unknowns of a term whose bindings are out of date. Returns whether there were any.
static bool push_stale(Solver *solver, const Unit *term) {
  size_t before = solver->stack.count;
  for (size_t i = 0; i < term->count && atom_is_unknown(term->powers[i].atom); i++) {
    const Unit *binding = entry_at(solver, term, i)->binding;
    if (binding != NULL && !is_normal(solver, binding)) {
      VECTOR_PUSH(solver->arena, &solver->stack, term_unknown_at(term, i));
    }
  }
  return solver->stack.count > before;
}

// Each binding on the way is brought up to date, as in path compression. The stack is explicit
// because bindings can chain as long as the model.
const Unit *solver_normalise(Solver *solver, const Unit *term) {
  if (term == NULL || is_normal(solver, term)) {
    return term;
  }
  push_stale(solver, term);
  while (solver->stack.count > 0) {
    Unknown unknown = solver->stack.items[solver->stack.count - 1];
    Entry entry = solver->entries.items[unknown];
    if (push_stale(solver, entry.binding)) {
      continue;
    }
    solver->stack.count--;
    if (!is_normal(solver, entry.binding)) {
      const Unit *normal = substitute(solver, entry.binding);
      rebind(solver, unknown, normal != NULL ? normal : solver->too_large,
             latest_binding(solver, entry.binding, entry.settled_after));
    }
  }
  return substitute(solver, term);
}

// ---- Solving `residue = 1` ----

static int64_t greatest_common_divisor(int64_t left, int64_t right) {
  while (right != 0) {
    int64_t rest = left % right;
    left = right;
    right = rest;
  }
  return llabs(left);
}

static bool divides(int64_t divisor, int64_t number) {
  return divisor != 0 && number % divisor == 0;
}

static bool is_bindable(const Solver *solver, Atom atom) {
  return atom_is_unknown(atom) && atom_index(atom) >= solver->floor;
}

// The unknowns can supply exactly the multiples of their exponents' common divisor: all of them
// for a scale, and only the general ones for a dimension.
static SolverOutcome classify(const Solver *solver, const Unit *residue) {
  int64_t general = 0;
  int64_t all = 0;
  for (size_t i = 0; i < residue->count; i++) {
    UnitPower power = residue->powers[i];
    if (is_bindable(solver, power.atom)) {
      all = greatest_common_divisor(all, power.exponent);
      general = atom_kind(power.atom) == ATOM_UNKNOWN ? all : general;
    }
  }
  for (size_t i = 0; i < residue->count; i++) {
    UnitPower power = residue->powers[i];
    AtomKind kind = atom_kind(power.atom);
    bool has_dimension = kind == ATOM_UNKNOWN || kind == ATOM_VARIABLE || kind == ATOM_DIMENSION;
    int64_t divisor = has_dimension ? general : all;
    if (divides(divisor, power.exponent)) {
      continue;
    }
    if (atom_is_unknown(power.atom)) {
      return SOLVER_BELOW_FLOOR;
    }
    if (divisor != 0) {
      return SOLVER_INDIVISIBLE;
    }
    return has_dimension ? SOLVER_DIMENSIONS_DIFFER : SOLVER_SCALES_DIFFER;
  }
  return SOLVER_BOUND;
}

// A general unknown before a scale, then the smallest exponent, then the least weight, then the
// newest.
static UnitPower choose_pivot(const Solver *solver, const Unit *residue) {
  UnitPower best = {0};
  uint32_t best_weight = 0;
  for (size_t i = 0; i < residue->count; i++) {
    UnitPower power = residue->powers[i];
    if (!is_bindable(solver, power.atom)) {
      continue;
    }
    if (best.exponent != 0 && atom_kind(power.atom) != atom_kind(best.atom)) {
      break;
    }
    uint32_t weight = entry_at(solver, residue, i)->weight;
    if (best.exponent == 0 || llabs(power.exponent) < llabs(best.exponent) ||
        (llabs(power.exponent) == llabs(best.exponent) && weight <= best_weight)) {
      best = power;
      best_weight = weight;
    }
  }
  return best;
}

static void record(Solver *solver, Unknown unknown, const Unit *binding, Cause cause,
                   Unknown successor) {
  VECTOR_PUSH(solver->arena, &solver->bindings, unknown);
  rebind(solver, unknown, binding, (uint32_t)solver->bindings.count);
  solver->entries.items[unknown].cause = cause;
  solver->entries.items[unknown].successor = successor;
}

// One step of Euclid's algorithm: the pivot absorbs all of the residue that its exponent divides.
// If something is left, a new unknown takes the pivot's place, and the smaller residue is returned.
static const Unit *eliminate(Solver *solver, const Unit *residue, Cause cause) {
  UnitPower pivot = choose_pivot(solver, residue);
  assert(pivot.exponent != 0); // `classify` has found an unknown to bind
  Unknown unknown = (Unknown)atom_index(pivot.atom);
  bool is_exact = true;
  AtomKind left_over = ATOM_UNKNOWN_SCALE;
  solver->scratch.count = 0;
  for (size_t i = 0; i < residue->count; i++) {
    UnitPower power = residue->powers[i];
    if (power.atom != pivot.atom) {
      VECTOR_PUSH(solver->arena, &solver->scratch,
                  (UnitPower){power.atom, -(power.exponent / pivot.exponent)});
    }
    if (power.exponent % pivot.exponent != 0) {
      is_exact = false;
      left_over = atom_kind(power.atom) == ATOM_UNKNOWN ? ATOM_UNKNOWN : left_over;
    }
  }
  const Unit *binding = unit_of_powers(solver->arena, solver->scratch.items, solver->scratch.count);
  Unknown successor = UNKNOWN_NONE;
  if (!is_exact) {
    const Unit *fresh = solver_fresh(solver, left_over);
    successor = term_unknown_at(fresh, 0);
    binding = unit_multiply(solver->arena, binding, fresh);
  }
  record(solver, unknown, binding, cause, successor);
  return is_exact ? unit_one() : substitute(solver, residue);
}

// Takes terms in normal form.
static SolverOutcome find_residue(Solver *solver, const Unit *left, const Unit *right,
                                  const Unit **residue) {
  if (left == NULL || right == NULL) {
    return SOLVER_OVERFLOW;
  }
  if (unit_equal(left, right)) {
    return SOLVER_REDUNDANT;
  }
  *residue = unit_divide(solver->arena, left, right);
  return *residue == NULL ? SOLVER_OVERFLOW : classify(solver, *residue);
}

// Most equations only hand a known unit on, and that takes no arithmetic.
static bool hands_on(const Solver *solver, const Unit *known, const Unit *open) {
  return known != NULL && open != NULL && open->count == 1 && open->powers[0].exponent == 1 &&
         atom_kind(open->powers[0].atom) == ATOM_UNKNOWN &&
         is_bindable(solver, open->powers[0].atom) && term_unknown_count(known) == 0;
}

SolverOutcome solver_unify(Solver *solver, const Unit *left, const Unit *right, Cause cause) {
  left = solver_normalise(solver, left);
  right = solver_normalise(solver, right);
  bool goes_right = hands_on(solver, left, right);
  if (goes_right || hands_on(solver, right, left)) {
    record(solver, term_unknown_at(goes_right ? right : left, 0), goes_right ? left : right, cause,
           UNKNOWN_NONE);
    return SOLVER_BOUND;
  }
  const Unit *residue = NULL;
  SolverOutcome outcome = find_residue(solver, left, right, &residue);
  while (outcome == SOLVER_BOUND && residue != NULL && !unit_is_one(residue)) {
    residue = eliminate(solver, residue, cause);
  }
  return outcome;
}

SolverOutcome solver_test(Solver *solver, const Unit *left, const Unit *right) {
  left = solver_normalise(solver, left);
  right = solver_normalise(solver, right);
  if (hands_on(solver, left, right) || hands_on(solver, right, left)) {
    return SOLVER_BOUND;
  }
  const Unit *residue = NULL;
  return find_residue(solver, left, right, &residue);
}

// ---- History ----

bool solver_is_bound(const Solver *solver, Unknown unknown) {
  return solver->entries.items[unknown].binding != NULL;
}

Cause solver_cause(const Solver *solver, Unknown unknown) {
  return solver->entries.items[unknown].cause;
}

Unknown solver_successor(const Solver *solver, Unknown unknown) {
  return solver->entries.items[unknown].successor;
}

size_t solver_binding_count(const Solver *solver) {
  return solver->bindings.count;
}

Unknown solver_binding_at(const Solver *solver, size_t position) {
  return solver->bindings.items[position];
}

size_t solver_settled_after(Solver *solver, const Unit *term) {
  solver_normalise(solver, term);
  return latest_binding(solver, term, 0);
}

SolverMark solver_mark(const Solver *solver) {
  return (SolverMark){solver->changes.count, solver->bindings.count, solver->entries.count};
}

void solver_undo(Solver *solver, SolverMark mark) {
  while (solver->changes.count > mark.changes) {
    Change change = solver->changes.items[--solver->changes.count];
    solver->entries.items[change.unknown].binding = change.binding;
    solver->entries.items[change.unknown].settled_after = change.settled_after;
  }
  solver->bindings.count = mark.bindings;
  solver->entries.count = mark.unknowns;
}
