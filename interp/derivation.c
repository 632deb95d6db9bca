#include "interp/derivation.h"

// Entries are valid for the run whose number they bear, so a run over a few equations costs little.
typedef struct {
  size_t run;
  uint32_t value;
} Entry;

struct Derivation {
  const Fixpoint *fixpoint;
  size_t run;
  Entry *causes;      // by unknown
  Entry *open_counts; // by equation: how many of its unknowns are unexplained
  EquationIds queue;
};

Derivation *derivation_create(const Fixpoint *fixpoint) {
  const System *system = fixpoint->system;
  Derivation *derivation = ARENA_NEW(system->arena, Derivation);
  derivation->fixpoint = fixpoint;
  derivation->causes = ARENA_ARRAY(system->arena, Entry, system->quantities.count);
  derivation->open_counts = ARENA_ARRAY(system->arena, Entry, system->equations.count);
  return derivation;
}

static bool is_explained(const Derivation *derivation, Unknown unknown) {
  const System *system = derivation->fixpoint->system;
  return derivation->causes[unknown].run == derivation->run ||
         (solver_is_bound(system->solver, unknown) &&
          system_equation(system, solver_cause(system->solver, unknown))->role == ROLE_STATED);
}

static void explain_with(Derivation *derivation, EquationId id) {
  const System *system = derivation->fixpoint->system;
  const Equation *equation = system_equation(system, id);
  size_t first = equation->role == ROLE_LINK ? term_unknown_count(equation->expected.term) : 0;
  for (size_t i = equation_unknown_count(equation); i-- > first;) {
    Unknown unknown = equation_unknown_at(equation, i);
    if (is_explained(derivation, unknown)) {
      continue;
    }
    derivation->causes[unknown] = (Entry){derivation->run, id};
    for (size_t j = system->first_mention[unknown]; j < system->first_mention[unknown + 1]; j++) {
      Entry *open = &derivation->open_counts[system->mentions[j]];
      if (open->run == derivation->run && --open->value == 1) {
        VECTOR_PUSH(system->arena, &derivation->queue, system->mentions[j]);
      }
    }
  }
}

static void admit(Derivation *derivation, EquationId id) {
  const System *system = derivation->fixpoint->system;
  const Equation *equation = system_equation(system, id);
  Entry open = {derivation->run, 0};
  for (size_t i = equation_unknown_count(equation); i-- > 0;) {
    open.value += !is_explained(derivation, equation_unknown_at(equation, i));
  }
  derivation->open_counts[id] = open;
  if (open.value == 1) {
    VECTOR_PUSH(system->arena, &derivation->queue, id);
  }
}

static void derive(Derivation *derivation) {
  const Fixpoint *fixpoint = derivation->fixpoint;
  FixpointRun run = fixpoint->run;
  derivation->run = fixpoint->run_count;
  for (size_t start = 0, end = 0; start < run.count; start = end) {
    Role role = system_equation(fixpoint->system, run.ids[start])->role;
    for (; end < run.count && system_equation(fixpoint->system, run.ids[end])->role == role;
         end++) {
      Progress progress = fixpoint->states[run.ids[end]].progress;
      if (progress == PROGRESS_BOUND || progress == PROGRESS_REDUNDANT) {
        admit(derivation, run.ids[end]);
      }
    }
    for (size_t next = 0; next < derivation->queue.count; next++) {
      explain_with(derivation, derivation->queue.items[next]);
    }
    derivation->queue.count = 0;
  }
}

EquationId derivation_cause(Derivation *derivation, Unknown unknown) {
  const System *system = derivation->fixpoint->system;
  if (derivation->run != derivation->fixpoint->run_count) {
    derive(derivation);
  }
  bool is_derived =
      unknown < system->quantities.count && derivation->causes[unknown].run == derivation->run;
  return is_derived ? derivation->causes[unknown].value : solver_cause(system->solver, unknown);
}
