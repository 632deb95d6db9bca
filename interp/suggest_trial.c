#include "interp/suggest_trial.h"

typedef struct Awaited {
  const Unit *term;     // as last seen; NULL once it is known
  const Equation *link; // what then holds; NULL for a goal
  uint32_t open;        // at least this many of its unknowns are still free
} Awaited;

typedef struct Watch {
  Atom unknown;
  uint32_t awaited;
  uint32_t previous; // of the same unknown, as in `latest_watch`
} Watch;

typedef struct Revision {
  uint32_t awaited;
  Awaited before;
} Revision;

static bool is_open(const Unit *term) {
  return term != NULL && unit_has(term, 1U << ATOM_UNKNOWN);
}

static uint32_t *latest_watch(Trial *trial, Unknown unknown) {
  while (trial->latest_watch.count <= unknown) {
    VECTOR_PUSH(trial->arena, &trial->latest_watch, 0);
  }
  return &trial->latest_watch.items[unknown];
}

// Takes a new normal form, and watches the unknowns that the old one did not have.
static void update(Trial *trial, uint32_t index, const Unit *term) {
  Awaited *awaited = &trial->awaited.items[index];
  const Unit *old = awaited->term;
  awaited->term = term;
  awaited->open = 0;
  size_t count = term_unknown_count(term);
  for (size_t i = 0; i < count; i++) {
    awaited->open += atom_kind(term->powers[i].atom) == ATOM_UNKNOWN;
    if (unit_exponent(old, term->powers[i].atom) == 0) {
      uint32_t *latest = latest_watch(trial, term_unknown_at(term, i));
      VECTOR_PUSH(trial->arena, &trial->watches, (Watch){term->powers[i].atom, index, *latest});
      *latest = (uint32_t)trial->watches.count;
    }
  }
}

static void await(Trial *trial, const Unit *term, const Equation *link) {
  term = solver_normalise(trial->solver, term);
  if (is_open(term)) {
    VECTOR_PUSH(trial->arena, &trial->awaited, (Awaited){.term = unit_one(), .link = link});
    update(trial, (uint32_t)trial->awaited.count - 1, term);
  }
}

Trial trial_create(const Fixpoint *fixpoint, const Unit *const *goals, size_t count) {
  const System *system = fixpoint->system;
  Trial trial = {.arena = system->arena, .solver = system->solver};
  for (size_t i = 0; i < count; i++) {
    await(&trial, goals[i], NULL);
  }
  for (size_t i = 0; i < fixpoint->ordered.count; i++) {
    const Equation *equation = system_equation(system, fixpoint->ordered.items[i]);
    if (equation->is_removed || equation->is_ignorable) {
      continue;
    }
    if (equation->role == ROLE_LINK || equation->role == ROLE_CONVERSION) {
      await(&trial, equation->expected.term, equation);
    }
    if (equation->role == ROLE_CONVERSION) {
      await(&trial, equation->actual.term, equation);
    }
  }
  return trial;
}

// With their known parts left out, two terms can always be made equal.
static void equate_open_parts(Trial *trial, const Unit *left, const Unit *right) {
  const Unit *residue = solver_normalise(trial->solver, unit_divide(trial->arena, left, right));
  if (residue != NULL) {
    trial->work += 1 + residue->count;
    solver_unify(trial->solver, unit_select(trial->arena, residue, ATOMS_UNKNOWN), unit_one(), 0);
  }
}

// While its unknowns merely become known one by one, a long product is not worked out again.
static void revisit(Trial *trial, uint32_t index, bool is_settled) {
  Awaited *awaited = &trial->awaited.items[index];
  trial->work++;
  if (awaited->term == NULL) {
    return;
  }
  VECTOR_PUSH(trial->arena, &trial->revisions, (Revision){index, *awaited});
  if (is_settled && --awaited->open > 0) {
    return;
  }
  trial->work += awaited->term->count;
  const Unit *term = solver_normalise(trial->solver, awaited->term);
  if (is_open(term)) {
    update(trial, index, term);
    return;
  }
  awaited->term = NULL;
  if (awaited->link != NULL) {
    equate_open_parts(trial, awaited->link->expected.term, awaited->link->actual.term);
  } else {
    VECTOR_PUSH(trial->arena, &trial->reached, index);
  }
}

static void wake(Trial *trial, Unknown bound) {
  uint32_t next = *latest_watch(trial, bound);
  if (next == 0) {
    return;
  }
  const Unit *term = unit_of_atom(trial->arena, trial->watches.items[next - 1].unknown);
  bool is_settled = !is_open(solver_normalise(trial->solver, term));
  while (next != 0) {
    Watch woken = trial->watches.items[next - 1];
    revisit(trial, woken.awaited, is_settled);
    next = woken.previous;
  }
}

void trial_annotate(Trial *trial, Goal goal) {
  size_t seen = solver_binding_count(trial->solver);
  equate_open_parts(trial, trial->awaited.items[goal].term, unit_one());
  for (; seen < solver_binding_count(trial->solver); seen++) {
    wake(trial, solver_binding_at(trial->solver, seen));
  }
}

bool trial_is_reached(const Trial *trial, Goal goal) {
  return trial->awaited.items[goal].term == NULL;
}

TrialMark trial_mark(const Trial *trial) {
  return (TrialMark){solver_mark(trial->solver), trial->watches.count, trial->revisions.count,
                     trial->reached.count};
}

void trial_undo(Trial *trial, TrialMark mark) {
  while (trial->watches.count > mark.watches) {
    Watch undone = trial->watches.items[--trial->watches.count];
    trial->latest_watch.items[atom_index(undone.unknown)] = undone.previous;
  }
  while (trial->revisions.count > mark.revisions) {
    Revision undone = trial->revisions.items[--trial->revisions.count];
    trial->awaited.items[undone.awaited] = undone.before;
  }
  trial->reached.count = mark.reached;
  solver_undo(trial->solver, mark.solver);
}
