#include "interp/suggest.h"

#include "interp/suggest_guess.h"
#include "interp/suggest_trial.h"

#include <stdlib.h>

// Of a trial's work, for choosing and again for pruning. Past it the suggestions still leave
// nothing unknown, but a shorter list may exist.
enum {
  WORK_BUDGET = 2 * 1000 * 1000
};

// A declaration whose unit is unknown. Its place in the list is its goal in the trial.
typedef struct {
  const ResultDeclaration *declaration;
  const char *guess;
  size_t gain;  // how many it made known when it was last tried, itself included
  size_t round; // the last in which it was tried, or followed from one that was
} Candidate;

typedef struct {
  Arena *arena;
  Trial trial;
  VECTOR(Candidate) candidates;
  VECTOR(Goal) chosen;
} Search;

static const Unit *term_of(const Interpreter *interpreter, const ResultDeclaration *declaration) {
  const Value *value = &interpreter_state(interpreter, declaration->declaration)->value;
  return value->kind == VALUE_TERM ? value->term : NULL;
}

// ---- Inferred units that nothing cross-checks ----

typedef struct {
  const System *system;
  bool *is_confirmed; // by unknown
  VECTOR(Unknown) pending;
} Confirmation;

static void confirm(Confirmation *confirmation, Unknown unknown) {
  if (unknown != UNKNOWN_NONE && !confirmation->is_confirmed[unknown]) {
    confirmation->is_confirmed[unknown] = true;
    VECTOR_PUSH(confirmation->system->arena, &confirmation->pending, unknown);
  }
}

// An unknown that stands on both sides alike could be anything.
static void confirm_equation(Confirmation *confirmation, const Equation *equation) {
  const Unit *residue =
      unit_divide(confirmation->system->arena, equation->expected.term, equation->actual.term);
  size_t count = residue != NULL ? term_unknown_count(residue) : 0;
  for (size_t i = 0; i < count; i++) {
    confirm(confirmation, term_unknown_at(residue, i));
  }
}

// An equation that taught nothing new would have failed, had any step that led to it been wrong.
static const bool *find_confirmed(const Fixpoint *fixpoint) {
  const System *system = fixpoint->system;
  Confirmation confirmation = {
      .system = system,
      .is_confirmed = ARENA_ARRAY(system->arena, bool, solver_unknown_count(system->solver)),
  };
  for (size_t i = 0; i < fixpoint->ordered.count; i++) {
    EquationId id = fixpoint->ordered.items[i];
    const Equation *equation = system_equation(system, id);
    if (fixpoint->states[id].progress == PROGRESS_REDUNDANT && !equation->is_removed &&
        equation->role != ROLE_DEFAULT) {
      confirm_equation(&confirmation, equation);
    }
  }
  while (confirmation.pending.count > 0) {
    Unknown unknown = confirmation.pending.items[--confirmation.pending.count];
    if (solver_is_bound(system->solver, unknown)) {
      confirm_equation(&confirmation,
                       system_equation(system, solver_cause(system->solver, unknown)));
      confirm(&confirmation, solver_successor(system->solver, unknown));
    }
  }
  return confirmation.is_confirmed;
}

// What lies in a function is checked at its calls.
static void mark_unconfirmed(Interpreter *interpreter) {
  const bool *is_confirmed = find_confirmed(interpreter->fixpoint);
  for (size_t i = 0; i < interpreter->result->declarations.count; i++) {
    ResultDeclaration *declaration = &interpreter->result->declarations.items[i];
    const Unit *term = term_of(interpreter, declaration);
    if (declaration->origin != ORIGIN_INFERRED || term == NULL ||
        declaration->declaration->function != NULL) {
      continue;
    }
    for (size_t j = 0; j < term_unknown_count(term); j++) {
      declaration->is_unconfirmed |= !is_confirmed[term_unknown_at(term, j)];
    }
  }
}

// ---- Candidates ----

// An annotation in a function would stop it from being generic.
static bool may_be_chosen(const Candidate *candidate) {
  return candidate->declaration->declaration->function == NULL;
}

// Among equals, ask for what the author knows best: what a sidecar can name, then what has a hint,
// then the data. Lower is better.
static unsigned reluctance(const Candidate *candidate) {
  const IrDeclaration *declaration = candidate->declaration->declaration;
  const bool drawbacks[] = {declaration->scope != IR_SCOPE_GLOBAL, candidate->guess == NULL,
                            declaration->type->is_var, declaration->definition != NULL};
  unsigned total = 0;
  for (size_t i = 0; i < COUNT_OF(drawbacks); i++) {
    total = 2 * total + drawbacks[i];
  }
  return total;
}

static int compare_places(const ResultDeclaration *left, const ResultDeclaration *right) {
  return (left > right) - (left < right);
}

static int compare_candidates(const void *left_candidate, const void *right_candidate) {
  const Candidate *left = left_candidate;
  const Candidate *right = right_candidate;
  int order = (int)reluctance(left) - (int)reluctance(right);
  return order != 0 ? order : compare_places(left->declaration, right->declaration);
}

static void find_candidates(Search *search, const Interpreter *interpreter) {
  for (size_t i = 0; i < interpreter->result->declarations.count; i++) {
    const ResultDeclaration *declaration = &interpreter->result->declarations.items[i];
    const Unit *term =
        solver_normalise(interpreter->system->solver, term_of(interpreter, declaration));
    if (declaration->origin == ORIGIN_UNKNOWN && term != NULL &&
        unit_has(term, 1U << ATOM_UNKNOWN)) {
      const char *guess =
          suggest_guess(interpreter->workspace, interpreter->model, declaration->declaration);
      VECTOR_PUSH(search->arena, &search->candidates,
                  (Candidate){.declaration = declaration, .guess = guess});
    }
  }
}

static void start_trial(Search *search, const Interpreter *interpreter) {
  const Unit **goals = ARENA_ARRAY(search->arena, const Unit *, search->candidates.count);
  for (size_t i = 0; i < search->candidates.count; i++) {
    goals[i] = term_of(interpreter, search->candidates.items[i].declaration);
  }
  search->trial = trial_create(interpreter->fixpoint, goals, search->candidates.count);
}

// ---- The search ----

static bool is_wanted(const Search *search, Goal goal) {
  return may_be_chosen(&search->candidates.items[goal]) && !trial_is_reached(&search->trial, goal);
}

static void choose(Search *search, Goal goal) {
  VECTOR_PUSH(search->arena, &search->chosen, goal);
  trial_annotate(&search->trial, goal);
}

// What follows from this one cannot do better, and is not tried in this round.
static size_t try_out(Search *search, Goal goal, size_t round) {
  Trial *trial = &search->trial;
  TrialMark mark = trial_mark(trial);
  trial_annotate(trial, goal);
  for (size_t i = mark.reached; i < trial->reached.count; i++) {
    search->candidates.items[trial->reached.items[i]].round = round;
  }
  size_t gain = trial->reached.count - mark.reached;
  trial_undo(trial, mark);
  return gain;
}

// Chooses the one that makes the most others known. False if none is left, or no budget.
static bool choose_best(Search *search, size_t round) {
  Goal best = 0;
  size_t best_gain = 0;
  for (Goal goal = 0; goal < search->candidates.count; goal++) {
    if (++search->trial.work > WORK_BUDGET) {
      return false;
    }
    Candidate *candidate = &search->candidates.items[goal];
    if (is_wanted(search, goal) && candidate->round != round) {
      candidate->gain = try_out(search, goal, round);
      if (candidate->gain > best_gain) {
        best = goal;
        best_gain = candidate->gain;
      }
    }
  }
  if (best_gain > 0) {
    choose(search, best);
  }
  return best_gain > 0;
}

static void choose_rest(Search *search, size_t least_gain) {
  for (Goal goal = 0; goal < search->candidates.count; goal++) {
    if (is_wanted(search, goal) && search->candidates.items[goal].gain >= least_gain) {
      choose(search, goal);
    }
  }
}

static bool follows_from_others(Search *search, size_t position) {
  TrialMark mark = trial_mark(&search->trial);
  for (size_t i = 0; i < search->chosen.count; i++) {
    if (i != position) {
      trial_annotate(&search->trial, search->chosen.items[i]);
    }
  }
  bool follows = trial_is_reached(&search->trial, search->chosen.items[position]);
  trial_undo(&search->trial, mark);
  return follows;
}

// Domains teach in one direction, so a later choice can make an earlier one needless.
static void prune(Search *search) {
  search->trial.work = 0;
  for (size_t position = 0; position < search->chosen.count && search->trial.work < WORK_BUDGET;) {
    if (!follows_from_others(search, position)) {
      position++;
      continue;
    }
    search->chosen.count--;
    for (size_t i = position; i < search->chosen.count; i++) {
      search->chosen.items[i] = search->chosen.items[i + 1];
    }
  }
}

// ---- The result ----

static int compare_unlocked(const void *left, const void *right) {
  return compare_places(*(const ResultDeclaration *const *)left,
                        *(const ResultDeclaration *const *)right);
}

static ResultSuggestion describe_choice(Search *search, Goal goal) {
  const Candidate *candidates = search->candidates.items;
  ResultSuggestion suggestion = {.declaration = candidates[goal].declaration,
                                 .guess = candidates[goal].guess};
  Trial *trial = &search->trial;
  size_t first = trial->reached.count;
  trial_annotate(trial, goal);
  for (size_t i = first; i < trial->reached.count; i++) {
    if (trial->reached.items[i] != goal) {
      VECTOR_PUSH(search->arena, &suggestion.unlocks,
                  candidates[trial->reached.items[i]].declaration);
    }
  }
  if (suggestion.unlocks.count > 0) {
    qsort((void *)suggestion.unlocks.items, suggestion.unlocks.count,
          sizeof *suggestion.unlocks.items, compare_unlocked);
  }
  return suggestion;
}

void suggest_annotations(Interpreter *interpreter) {
  mark_unconfirmed(interpreter);
  Search search = {.arena = interpreter->arena};
  find_candidates(&search, interpreter);
  if (search.candidates.count == 0) {
    return;
  }
  qsort(search.candidates.items, search.candidates.count, sizeof *search.candidates.items,
        compare_candidates);
  start_trial(&search, interpreter);
  TrialMark start = trial_mark(&search.trial);
  size_t round = 1;
  while (choose_best(&search, round)) {
    round++;
  }
  choose_rest(&search, 2);
  choose_rest(&search, 0);
  trial_undo(&search.trial, start);
  prune(&search);
  for (size_t i = 0; i < search.chosen.count; i++) {
    ResultSuggestion suggestion = describe_choice(&search, search.chosen.items[i]);
    VECTOR_PUSH(search.arena, &interpreter->result->suggestions, suggestion);
  }
  trial_undo(&search.trial, start);
}
