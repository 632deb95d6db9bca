#include "interp/suggest.h"

#include "interp/suggest_guess.h"
#include "interp/suggest_trial.h"
#include "interp/suggest_unconfirmed.h"

#include <stdlib.h>
#include <string.h>

// Of a trial's work, for choosing and again for pruning. Past it the suggestions still leave
// nothing unknown, but a shorter list may exist.
enum {
  WORK_BUDGET = 2 * 1000 * 1000
};

// From the most worth annotating to the least.
typedef enum {
  WORTH_QUANTITY,
  WORTH_IDENTIFIER, // it indexes arrays
  WORTH_ALONE,      // no equation mentions it
  WORTH_LOCAL,      // it lies in a function, where it is chosen only if nothing else reaches it
} Worth;

// A declaration whose unit is unknown. Its place in the list is its goal in the trial.
typedef struct {
  const ResultDeclaration *declaration;
  const char *guess;
  VECTOR(Goal) copies; // of a type synonym: its uses, which an annotation of it reaches too
  Worth worth;
  size_t mentions; // in equations
  size_t gain;     // how many it made known when it was last tried, itself included
  size_t round;    // the last in which it was tried, or followed from one that was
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

// ---- Candidates ----

// Among equals, ask for what the author knows best: what a sidecar can name, then what has a hint,
// then the data. Lower is better; after that, what the model uses most.
static unsigned reluctance(const Candidate *candidate) {
  const IrDeclaration *declaration = candidate->declaration->declaration;
  const bool drawbacks[] = {declaration->function != NULL, declaration->scope == IR_SCOPE_LOCAL,
                            !declaration->has_own_text,    candidate->guess == NULL,
                            declaration->type->is_var,     declaration->definition != NULL};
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
  if (order == 0) {
    order = (left->mentions < right->mentions) - (left->mentions > right->mentions);
  }
  return order != 0 ? order : compare_places(left->declaration, right->declaration);
}

static size_t count_mentions(const System *system, const Unit *term) {
  size_t count = 0;
  for (size_t i = 0; i < term_unknown_count(term); i++) {
    Unknown unknown = term_unknown_at(term, i);
    count += system->first_mention[unknown + 1] - system->first_mention[unknown];
  }
  return count;
}

static void note_index(const Interpreter *interpreter, Map *indices, const Unit *term) {
  term = solver_normalise(interpreter->system->solver, term);
  if (term != NULL) {
    map_put(interpreter->arena, indices, unit_hash(term), indices);
  }
}

// The terms of index sets and subscripts, by their hashes.
static Map find_indices(const Interpreter *interpreter) {
  Map indices = {0};
  for (size_t id = 0; id < interpreter->model->declarations.count; id++) {
    const Value *sets = interpreter->declarations[id].indices;
    for (size_t i = 0; sets != NULL && i < interpreter->model->declarations.items[id]->type->rank;
         i++) {
      note_index(interpreter, &indices, sets[i].kind == VALUE_TERM ? sets[i].term : NULL);
    }
  }
  for (EquationId id = 0; id < interpreter->system->equations.count; id++) {
    const Equation *equation = system_equation(interpreter->system, id);
    if (equation->purpose == PURPOSE_SUBSCRIPT) {
      note_index(interpreter, &indices, equation->actual.term);
    }
  }
  return indices;
}

// A hint of a unit shows a quantity, though it may index arrays too, as times do.
static Worth worth_of(const Candidate *candidate, bool is_index) {
  if (candidate->declaration->declaration->function != NULL) {
    return WORTH_LOCAL;
  }
  if (is_index && candidate->guess == NULL) {
    return WORTH_IDENTIFIER;
  }
  bool is_synonym = candidate->declaration->declaration->scope == IR_SCOPE_SYNONYM;
  return candidate->mentions == 0 && !is_synonym ? WORTH_ALONE : WORTH_QUANTITY;
}

static void find_candidates(Search *search, const Interpreter *interpreter) {
  Map indices = find_indices(interpreter);
  for (size_t i = 0; i < interpreter->result->declarations.count; i++) {
    const ResultDeclaration *declaration = &interpreter->result->declarations.items[i];
    const Unit *term =
        solver_normalise(interpreter->system->solver, term_of(interpreter, declaration));
    if (declaration->origin == ORIGIN_UNKNOWN && term != NULL &&
        unit_has(term, 1U << ATOM_UNKNOWN)) {
      Candidate candidate = {
          .declaration = declaration,
          .guess =
              suggest_guess(interpreter->workspace, interpreter->model, declaration->declaration),
          .mentions = count_mentions(interpreter->system, term_of(interpreter, declaration)),
      };
      candidate.worth = worth_of(&candidate, map_get(&indices, unit_hash(term)) != NULL);
      VECTOR_PUSH(search->arena, &search->candidates, candidate);
    }
  }
}

static void find_copies(Search *search) {
  Map by_declaration = {0};
  for (Goal goal = 0; goal < search->candidates.count; goal++) {
    Candidate *candidate = &search->candidates.items[goal];
    map_put(search->arena, &by_declaration, map_key(candidate->declaration->declaration),
            candidate);
  }
  for (Goal goal = 0; goal < search->candidates.count; goal++) {
    const IrDeclaration *declaration = search->candidates.items[goal].declaration->declaration;
    for (const IrDeclaration *synonym = declaration->synonym; synonym != NULL;
         synonym = synonym->synonym) {
      Candidate *original = map_get(&by_declaration, map_key(synonym));
      if (original != NULL) {
        VECTOR_PUSH(search->arena, &original->copies, goal);
      }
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
  return search->candidates.items[goal].worth != WORTH_LOCAL &&
         !trial_is_reached(&search->trial, goal);
}

static void annotate(Search *search, Goal goal) {
  const Candidate *candidate = &search->candidates.items[goal];
  trial_annotate(&search->trial, goal);
  for (size_t i = 0; i < candidate->copies.count; i++) {
    trial_annotate(&search->trial, candidate->copies.items[i]);
  }
}

static void choose(Search *search, Goal goal) {
  VECTOR_PUSH(search->arena, &search->chosen, goal);
  annotate(search, goal);
}

// What follows from this one cannot do better, and is not tried in this round.
static size_t try_out(Search *search, Goal goal, size_t round) {
  Trial *trial = &search->trial;
  TrialMark mark = trial_mark(trial);
  annotate(search, goal);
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
    if (is_wanted(search, goal) && (candidate->round != round || candidate->copies.count > 0)) {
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

// With no more trials: first those that seemed to unlock others, then whatever is still unknown.
static void choose_rest(Search *search) {
  for (Goal goal = 0; goal < search->candidates.count; goal++) {
    if (is_wanted(search, goal) && search->candidates.items[goal].gain > 1) {
      choose(search, goal);
    }
  }
  for (Goal goal = 0; goal < search->candidates.count; goal++) {
    if (!trial_is_reached(&search->trial, goal)) {
      choose(search, goal);
    }
  }
}

static bool follows_from_others(Search *search, size_t position) {
  TrialMark mark = trial_mark(&search->trial);
  for (size_t i = 0; i < search->chosen.count; i++) {
    if (i != position) {
      annotate(search, search->chosen.items[i]);
    }
  }
  bool follows = search->trial.reached.count == search->candidates.count;
  trial_undo(&search->trial, mark);
  return follows;
}

// One pass from the last choice to the first, which needs no budget.
static void drop_what_later_ones_imply(Search *search) {
  TrialMark mark = trial_mark(&search->trial);
  Goal *chosen = search->chosen.items;
  size_t first_kept = search->chosen.count;
  for (size_t i = search->chosen.count; i-- > 0;) {
    size_t reached = search->trial.reached.count;
    annotate(search, chosen[i]);
    if (search->trial.reached.count > reached) {
      chosen[--first_kept] = chosen[i];
    }
  }
  search->chosen.count -= first_kept;
  memmove(chosen, chosen + first_kept, search->chosen.count * sizeof *chosen);
  trial_undo(&search->trial, mark);
}

// Domains teach in one direction, so a later choice can make an earlier one needless.
static void prune(Search *search) {
  drop_what_later_ones_imply(search);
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
  annotate(search, goal);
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

static void list_choices(Search *search, Result *result) {
  for (Worth worth = WORTH_QUANTITY; worth <= WORTH_LOCAL; worth++) {
    for (size_t i = 0; i < search->chosen.count; i++) {
      Goal goal = search->chosen.items[i];
      const Candidate *candidate = &search->candidates.items[goal];
      bool adds = !trial_is_reached(&search->trial, goal) || candidate->copies.count > 0;
      if (candidate->worth == worth && adds) {
        ResultSuggestion suggestion = describe_choice(search, goal);
        VECTOR_PUSH(search->arena, &result->suggestions, suggestion);
      }
    }
  }
}

void suggest_annotations(Interpreter *interpreter) {
  suggest_mark_unconfirmed(interpreter);
  Search search = {.arena = interpreter->arena};
  find_candidates(&search, interpreter);
  if (search.candidates.count == 0) {
    return;
  }
  qsort(search.candidates.items, search.candidates.count, sizeof *search.candidates.items,
        compare_candidates);
  find_copies(&search);
  start_trial(&search, interpreter);
  TrialMark start = trial_mark(&search.trial);
  size_t round = 1;
  while (choose_best(&search, round)) {
    round++;
  }
  choose_rest(&search);
  trial_undo(&search.trial, start);
  prune(&search);
  list_choices(&search, interpreter->result);
  trial_undo(&search.trial, start);
}
