#include "interp/fixpoint.h"

#include "interp/judge.h"
#include "interp/schedule.h"

static bool takes_part(const Fixpoint *fixpoint, const Equation *equation) {
  return !equation->is_removed && !(equation->is_objective && fixpoint->skips_objective);
}

// The equation at a place in the run, if it has not been dealt with. Else NULL.
static const Equation *pending(const Fixpoint *fixpoint, EquationId id) {
  const Equation *equation = system_equation(fixpoint->system, id);
  bool is_idle = fixpoint->states[id].progress == PROGRESS_IDLE;
  return is_idle && takes_part(fixpoint, equation) ? equation : NULL;
}

static void end_iteration(Fixpoint *fixpoint) {
  VECTOR_PUSH(fixpoint->system->arena, &fixpoint->iteration_ends,
              solver_binding_count(fixpoint->system->solver));
  fixpoint->iteration++;
}

static void enqueue(Fixpoint *fixpoint, EquationIds *queue, EquationId id) {
  if (!fixpoint->states[id].is_queued) {
    fixpoint->states[id].is_queued = true;
    VECTOR_PUSH(fixpoint->system->arena, queue, id);
  }
}

// ---- One equation ----

static void fail(Fixpoint *fixpoint, EquationId id, FindingCode code) {
  const Equation *equation = system_equation(fixpoint->system, id);
  EquationState *state = &fixpoint->states[id];
  bool is_guess = equation->role == ROLE_CONSTANT || equation->role == ROLE_DEFAULT;
  bool rests_on_guess = equation->role == ROLE_LINK && fixpoint->stage == STAGE_GUESSES;
  bool is_weighed = equation->is_weight || equation->role == ROLE_OBJECTIVE_TERM ||
                    equation->role == ROLE_OBJECTIVE_WEIGHTED_TERM;
  fixpoint->objective_differs |= is_weighed;
  if (is_guess || rests_on_guess || (is_weighed && equation->role != ROLE_OBJECTIVE_TERM)) {
    state->progress = PROGRESS_DROPPED;
    return;
  }
  bool rests_on_assumption = fixpoint->stage != STAGE_FACTS && !state->was_decided;
  if (is_weighed || (equation->purpose == PURPOSE_LITERALS && rests_on_assumption)) {
    code = FINDING_IMPLICIT_FACTOR;
  }
  state->progress = PROGRESS_FAILED;
  VECTOR_PUSH(fixpoint->system->arena, &fixpoint->conflicts,
              (Conflict){id, code, rests_on_assumption});
}

static void judge(Fixpoint *fixpoint, EquationId id, Progress if_fine) {
  FindingCode code;
  fixpoint->states[id].progress = if_fine;
  if (judge_equation(fixpoint->system, system_equation(fixpoint->system, id), &code)) {
    fail(fixpoint, id, code);
  }
}

static void unify(Fixpoint *fixpoint, EquationId id, const Unit *left, const Unit *right) {
  EquationState *state = &fixpoint->states[id];
  SolverOutcome outcome = solver_unify(fixpoint->system->solver, left, right, id);
  bool is_propagated = state->is_queued && fixpoint->stage == STAGE_FACTS;
  state->iteration = (uint32_t)fixpoint->iteration;
  if (outcome == SOLVER_BOUND || outcome == SOLVER_REDUNDANT) {
    state->progress = outcome == SOLVER_BOUND ? PROGRESS_BOUND : PROGRESS_REDUNDANT;
  } else if (outcome == SOLVER_OVERFLOW && !is_propagated) {
    // Powers of unknowns can be too large in a model that is right: they may all be 1.
    state->progress = PROGRESS_DROPPED;
  } else {
    judge(fixpoint, id, PROGRESS_DROPPED);
  }
}

static void apply(Fixpoint *fixpoint, EquationId id) {
  const Equation *equation = system_equation(fixpoint->system, id);
  unify(fixpoint, id, equation->expected.term, equation->actual.term);
}

// ---- Facts ----

static void wake_facts(Fixpoint *fixpoint) {
  const System *system = fixpoint->system;
  while (fixpoint->bindings_seen < solver_binding_count(system->solver)) {
    Unknown unknown = solver_binding_at(system->solver, fixpoint->bindings_seen++);
    if (unknown >= system->quantities.count) {
      continue;
    }
    for (size_t i = system->first_mention[unknown]; i < system->first_mention[unknown + 1]; i++) {
      EquationState *state = &fixpoint->states[system->mentions[i]];
      if (state->progress == PROGRESS_WAITING && --state->open <= 1) {
        enqueue(fixpoint, &fixpoint->queue, system->mentions[i]);
      }
    }
  }
}

static void propagate(Fixpoint *fixpoint) {
  wake_facts(fixpoint);
  for (size_t next = 0; next < fixpoint->queue.count; end_iteration(fixpoint)) {
    for (size_t end = fixpoint->queue.count; next < end; next++) {
      apply(fixpoint, fixpoint->queue.items[next]);
    }
    wake_facts(fixpoint);
  }
  fixpoint->queue.count = 0;
}

static void start_facts(Fixpoint *fixpoint, FixpointRun run, Role role) {
  wake_facts(fixpoint);
  for (size_t i = 0; i < run.count; i++) {
    const Equation *equation = pending(fixpoint, run.ids[i]);
    if (equation == NULL || equation->role != role) {
      continue;
    }
    EquationState *state = &fixpoint->states[run.ids[i]];
    for (size_t j = equation_unknown_count(equation); j-- > 0;) {
      state->open += !solver_is_bound(fixpoint->system->solver, equation_unknown_at(equation, j));
    }
    state->progress = PROGRESS_WAITING;
    state->was_deferred = state->open > 1;
    if (!state->was_deferred) {
      enqueue(fixpoint, &fixpoint->queue, run.ids[i]);
    }
  }
  propagate(fixpoint);
}

static void solve_facts(Fixpoint *fixpoint, FixpointRun run) {
  start_facts(fixpoint, run, ROLE_DEFINITION);
  for (size_t i = 0; i < run.count; i++) {
    const Equation *equation = pending(fixpoint, run.ids[i]);
    if (equation != NULL && equation->is_preferred) {
      apply(fixpoint, run.ids[i]);
    }
  }
  start_facts(fixpoint, run, ROLE_USE);
  for (size_t i = 0; i < run.count; i++) {
    if (fixpoint->states[run.ids[i]].progress == PROGRESS_WAITING) {
      apply(fixpoint, run.ids[i]);
    }
  }
  fixpoint->bindings_seen = solver_binding_count(fixpoint->system->solver);
}

// ---- Links and conversions, which wait until a side is known ----

// Any of a term's unknowns may be the one that cancels the others.
static void watch(Fixpoint *fixpoint, EquationId id, const Unit *term) {
  Arena *arena = fixpoint->system->arena;
  for (size_t i = term_unknown_count(term); i-- > 0;) {
    Unknown unknown = term_unknown_at(term, i);
    while (fixpoint->first_watcher.count <= unknown) {
      VECTOR_PUSH(arena, &fixpoint->first_watcher, 0);
    }
    uint32_t *first = &fixpoint->first_watcher.items[unknown];
    VECTOR_PUSH(arena, &fixpoint->watchers, (struct Watcher){id, unknown, *first});
    *first = (uint32_t)fixpoint->watchers.count;
  }
}

static void enqueue_waiting(Fixpoint *fixpoint, EquationId id) {
  bool is_link = system_equation(fixpoint->system, id)->role == ROLE_LINK;
  if (fixpoint->states[id].progress == PROGRESS_IDLE) {
    enqueue(fixpoint, is_link ? &fixpoint->queue : &fixpoint->ready_conversions, id);
  }
}

static void wake_watchers(Fixpoint *fixpoint) {
  const Solver *solver = fixpoint->system->solver;
  while (fixpoint->bindings_seen < solver_binding_count(solver)) {
    Unknown unknown = solver_binding_at(solver, fixpoint->bindings_seen++);
    uint32_t next =
        unknown < fixpoint->first_watcher.count ? fixpoint->first_watcher.items[unknown] : 0;
    for (; next != 0; next = fixpoint->watchers.items[next - 1].next) {
      enqueue_waiting(fixpoint, fixpoint->watchers.items[next - 1].equation);
    }
  }
}

// Some bounds may fill in a unit that stays open, but are no evidence against another: one that
// merely came out as dimensionless, and so is a plain number, and one that is a worst case.
static bool is_weak(const Fixpoint *fixpoint, const Equation *link, const Unit *known) {
  // The objective outranks its own domain, but comes later.
  if (link->is_objective && link->purpose == PURPOSE_DOMAIN &&
      fixpoint->system->has_objective_sum && !fixpoint->is_past_objective) {
    return true;
  }
  if (unit_is_one(known)) {
    return !link->is_stated_side;
  }
  return link->purpose == PURPOSE_DOMAIN && judge_is_worst_case(fixpoint->system, link);
}

static void try_link(Fixpoint *fixpoint, EquationId id) {
  const Equation *link = system_equation(fixpoint->system, id);
  const Unit *known = solver_normalise(fixpoint->system->solver, link->expected.term);
  if (known == NULL) {
    fixpoint->states[id].progress = PROGRESS_DROPPED;
  } else if (unit_has(known, 1U << ATOM_UNKNOWN)) {
    watch(fixpoint, id, known);
  } else if (fixpoint->stage != STAGE_GUESSES && is_weak(fixpoint, link, known)) {
    VECTOR_PUSH(fixpoint->system->arena, &fixpoint->weak_links, id);
  } else {
    apply(fixpoint, id);
  }
}

static void try_conversion(Fixpoint *fixpoint, EquationId id, bool may_go_backward) {
  System *system = fixpoint->system;
  const Equation *equation = system_equation(system, id);
  const Unit *from = solver_normalise(system->solver, equation->actual.term);
  const Unit *to = solver_normalise(system->solver, equation->expected.term);
  if (from == NULL || to == NULL) {
    return;
  }
  bool knows_from = !unit_has(from, ATOMS_UNKNOWN);
  bool knows_to = !unit_has(to, ATOMS_UNKNOWN);
  if (!knows_from && !knows_to) {
    watch(fixpoint, id, from);
    watch(fixpoint, id, to);
    return;
  }
  if (!knows_from && !may_go_backward) {
    watch(fixpoint, id, from);
    VECTOR_PUSH(system->arena, &fixpoint->backward_conversions, id);
    return;
  }
  Registry *registry = system->model->registry;
  const Unit *found = NULL;
  if (knows_from != knows_to) {
    found = knows_from ? conversion_find_target(registry, from, equation->conversion)
                       : conversion_find_source(registry, to, equation->conversion);
  }
  if (found != NULL) {
    unify(fixpoint, id, knows_from ? to : from, found);
  } else {
    judge(fixpoint, id, PROGRESS_REDUNDANT);
  }
}

// A conversion infers its result only when the links have nothing more to say, and its source only
// when no other conversion leads there.
static void follow_links(Fixpoint *fixpoint) {
  size_t next_link = 0;
  size_t sorted_end = 0;
  size_t next_conversion = 0;
  size_t next_backward = 0;
  for (wake_watchers(fixpoint);; wake_watchers(fixpoint)) {
    if (next_link < fixpoint->queue.count) {
      // Among guesses the first link wins in silence, so their order must not be the items'.
      if (fixpoint->stage == STAGE_GUESSES && next_link == sorted_end) {
        sorted_end = fixpoint->queue.count;
        schedule_by_text(fixpoint->system, &fixpoint->queue.items[next_link],
                         sorted_end - next_link);
      }
      EquationId id = fixpoint->queue.items[next_link++];
      fixpoint->states[id].is_queued = false;
      try_link(fixpoint, id);
    } else if (next_conversion < fixpoint->ready_conversions.count) {
      EquationId id = fixpoint->ready_conversions.items[next_conversion++];
      fixpoint->states[id].is_queued = false;
      try_conversion(fixpoint, id, false);
    } else if (next_backward < fixpoint->backward_conversions.count) {
      EquationId id = fixpoint->backward_conversions.items[next_backward++];
      if (fixpoint->states[id].progress == PROGRESS_IDLE) {
        try_conversion(fixpoint, id, true);
      }
    } else {
      break;
    }
  }
  fixpoint->queue.count = 0;
  fixpoint->ready_conversions.count = 0;
  fixpoint->backward_conversions.count = 0;
}

static void start_links(Fixpoint *fixpoint, FixpointRun run) {
  for (size_t i = 0; i < run.count; i++) {
    const Equation *equation = pending(fixpoint, run.ids[i]);
    if (equation != NULL && equation->role <= ROLE_CONVERSION) {
      enqueue_waiting(fixpoint, run.ids[i]);
    }
  }
  follow_links(fixpoint);
}

// ---- Assumptions ----

static void end_iteration_if_fruitful(Fixpoint *fixpoint) {
  size_t before = fixpoint->iteration_ends.items[fixpoint->iteration_ends.count - 1];
  if (solver_binding_count(fixpoint->system->solver) > before) {
    end_iteration(fixpoint);
  }
}

static void note_what_is_decided(Fixpoint *fixpoint, FixpointRun run) {
  for (size_t i = 0; i < run.count; i++) {
    const Equation *equation = pending(fixpoint, run.ids[i]);
    if (equation != NULL && equation->role > ROLE_CONVERSION) {
      SolverOutcome outcome =
          solver_test(fixpoint->system->solver, equation->expected.term, equation->actual.term);
      fixpoint->states[run.ids[i]].was_decided = outcome != SOLVER_BOUND;
    }
  }
}

static void retry_weak_links(Fixpoint *fixpoint) {
  for (size_t i = 0; i < fixpoint->weak_links.count; i++) {
    enqueue_waiting(fixpoint, fixpoint->weak_links.items[i]);
  }
  fixpoint->weak_links.count = 0;
  follow_links(fixpoint);
}

// A bound that only looked like a worst case while its declaration was open is judged first.
static void start_guessing(Fixpoint *fixpoint) {
  if (fixpoint->stage != STAGE_GUESSES) {
    fixpoint->is_past_objective = true;
    retry_weak_links(fixpoint);
    fixpoint->stage = STAGE_GUESSES;
    retry_weak_links(fixpoint);
  }
}

static void assume(Fixpoint *fixpoint, FixpointRun run) {
  Role present = ROLE_CONVERSION;
  for (size_t i = 0; i < run.count; i++) {
    const Equation *equation = pending(fixpoint, run.ids[i]);
    if (equation == NULL || equation->role <= ROLE_CONVERSION) {
      continue;
    }
    if (equation->role != present) {
      end_iteration_if_fruitful(fixpoint);
      present = equation->role;
      if (present >= ROLE_CONSTANT) {
        start_guessing(fixpoint);
      } else {
        fixpoint->stage = STAGE_ASSUMPTIONS;
      }
    }
    if (present == ROLE_CHECK) {
      judge(fixpoint, run.ids[i], PROGRESS_DROPPED);
    } else {
      apply(fixpoint, run.ids[i]);
      follow_links(fixpoint);
    }
  }
  start_guessing(fixpoint);
  end_iteration_if_fruitful(fixpoint);
}

// ---- Runs ----

static void solve(Fixpoint *fixpoint, FixpointRun run) {
  for (size_t i = 0; i < fixpoint->watchers.count; i++) {
    fixpoint->first_watcher.items[fixpoint->watchers.items[i].unknown] = 0;
  }
  for (size_t i = 0; i < run.count; i++) {
    fixpoint->states[run.ids[i]] = (EquationState){0};
  }
  fixpoint->watchers.count = 0;
  fixpoint->conflicts.count = 0;
  fixpoint->stage = STAGE_FACTS;
  fixpoint->is_past_objective = false;
  fixpoint->bindings_seen = solver_binding_count(fixpoint->system->solver);
  solve_facts(fixpoint, run);
  end_iteration_if_fruitful(fixpoint);
  start_links(fixpoint, run);
  note_what_is_decided(fixpoint, run);
  assume(fixpoint, run);
}

static void solve_from_baseline(Fixpoint *fixpoint, FixpointRun run, bool skips_objective) {
  solver_undo(fixpoint->system->solver, fixpoint->baseline);
  fixpoint->run = run;
  fixpoint->run_count++;
  fixpoint->skips_objective = skips_objective;
  fixpoint->iteration_ends.count = 0;
  fixpoint->iteration = 0;
  end_iteration(fixpoint);
  solve(fixpoint, run);
}

Fixpoint *fixpoint_create(System *system) {
  Fixpoint *fixpoint = ARENA_NEW(system->arena, Fixpoint);
  fixpoint->system = system;
  fixpoint->states = ARENA_ARRAY(system->arena, EquationState, system->equations.count);
  for (EquationId id = 0; id < system->equations.count; id++) {
    if (system_equation(system, id)->role == ROLE_STATED) {
      apply(fixpoint, id);
    }
  }
  fixpoint->baseline = solver_mark(system->solver);
  fixpoint->ordered = schedule_equations(system, false);
  if (system->model->ignored.count > 0) {
    fixpoint->ignorable = schedule_equations(system, true);
  }
  return fixpoint;
}

void fixpoint_run(Fixpoint *fixpoint, const EquationId *ids, size_t count) {
  fixpoint->objective_differs = false;
  solve_from_baseline(fixpoint, (FixpointRun){ids, count}, false);
  if (!fixpoint->objective_differs) {
    return;
  }
  // Terms that differ are unchecked, so what they seemed to teach is withdrawn. One warning stays.
  Conflict warning = {0};
  bool warns = false;
  for (size_t i = 0; i < fixpoint->conflicts.count && !warns; i++) {
    warning = fixpoint->conflicts.items[i];
    warns = system_equation(fixpoint->system, warning.equation)->role == ROLE_OBJECTIVE_TERM;
  }
  solve_from_baseline(fixpoint, (FixpointRun){ids, count}, true);
  if (warns) {
    VECTOR_PUSH(fixpoint->system->arena, &fixpoint->conflicts, warning);
  }
}

void fixpoint_try_ignorable(Fixpoint *fixpoint) {
  size_t iterations = fixpoint->iteration;
  solve(fixpoint, (FixpointRun){fixpoint->ignorable.items, fixpoint->ignorable.count});
  fixpoint->iteration = iterations;
  fixpoint->iteration_ends.count = iterations;
}
