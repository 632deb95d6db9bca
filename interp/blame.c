#include "interp/blame.h"

#include "interp/component.h"
#include "interp/evidence.h"
#include "interp/judge.h"
#include "interp/poison.h"
#include "interp/verdict.h"

enum {
  SUSPECTS_MAX = 24,
  TRAIL_STEPS = 256,
  ERROR_WEIGHT = 2, // a warning weighs 1
  MANY_USES = 4,
  // Solving again is for large components a matter of budget, counted in equations. When it runs
  // out, the equations that fail are reported as they are.
  SMALL_COMPONENT = 64,
  BUDGET = 2 * 1000 * 1000,
};

typedef struct {
  Interpreter *interpreter;
  Fixpoint *fixpoint;
  System *system;
  EquationIds component;
  size_t work;
  bool *was_preferred; // by equation: whether that has been tried
  Verdicts *verdicts;
} Inquiry;

typedef struct {
  EquationId equation;
  size_t trouble; // that is left without it
} Suspect;

typedef struct {
  Suspect items[SUSPECTS_MAX];
  size_t count;
} Suspects;

static Equation *equation_at(const Inquiry *inquiry, EquationId id) {
  return system_equation(inquiry->system, id);
}

// Returns how much trouble is left.
static size_t solve_component(Inquiry *inquiry) {
  Fixpoint *fixpoint = inquiry->fixpoint;
  fixpoint_run(fixpoint, inquiry->component.items, inquiry->component.count);
  inquiry->work += inquiry->component.count > SMALL_COMPONENT ? inquiry->component.count : 0;
  size_t trouble = 0;
  for (size_t i = 0; i < fixpoint->conflicts.count; i++) {
    trouble +=
        finding_severity(fixpoint->conflicts.items[i].code) == SEVERITY_WARNING ? 1 : ERROR_WEIGHT;
  }
  return trouble;
}

static size_t solve_without(Inquiry *inquiry, EquationId id) {
  equation_at(inquiry, id)->is_removed = true;
  size_t trouble = solve_component(inquiry);
  equation_at(inquiry, id)->is_removed = false;
  return trouble;
}

static bool can_afford(const Inquiry *inquiry) {
  return inquiry->component.count <= SMALL_COMPONENT ||
         inquiry->work + inquiry->component.count * SUSPECTS_MAX <= BUDGET;
}

// ---- Another order ----

// A link or a check that fails only after an assumption is stronger evidence than that assumption.
static bool outranks_assumption(const Inquiry *inquiry, Conflict conflict) {
  const Equation *equation = equation_at(inquiry, conflict.equation);
  return conflict.rests_on_assumption && !equation->is_preferred &&
         equation->purpose != PURPOSE_ESCAPE &&
         (equation->role == ROLE_LINK || equation->role == ROLE_CHECK);
}

// A use that came late may be in the majority.
static bool deserves_preference(const Inquiry *inquiry, Conflict conflict) {
  return !inquiry->was_preferred[conflict.equation] &&
         (equation_at(inquiry, conflict.equation)->role == ROLE_USE ||
          outranks_assumption(inquiry, conflict));
}

static void try_preferring(Inquiry *inquiry, EquationId id, size_t trouble) {
  Equation *equation = equation_at(inquiry, id);
  inquiry->was_preferred[id] = true;
  equation->is_preferred = true;
  size_t new_trouble = solve_component(inquiry);
  // A bound that fails because of a wrong conversion factor is better reported as that.
  bool has_moved = false;
  for (size_t i = 0; i < inquiry->fixpoint->conflicts.count; i++) {
    has_moved |= inquiry->fixpoint->conflicts.items[i].code == FINDING_CONVERSION;
  }
  has_moved &= inquiry->fixpoint->states[id].progress != PROGRESS_FAILED;
  equation->is_preferred =
      new_trouble < trouble || (new_trouble == trouble && equation->role == ROLE_LINK && has_moved);
}

// Bounds such as `0..60 * hours` are right, and a model may have thousands: they must not depend on
// the budget. So all are tried at once, and kept if that ends their trouble.
static void prefer_converting_bounds(Inquiry *inquiry) {
  const Conflicts *conflicts = &inquiry->fixpoint->conflicts;
  EquationIds chosen = {0};
  for (size_t i = 0; i < conflicts->count; i++) {
    Conflict conflict = conflicts->items[i];
    if (conflict.code == FINDING_SCALE_MISMATCH && outranks_assumption(inquiry, conflict)) {
      VECTOR_PUSH(inquiry->system->arena, &chosen, conflict.equation);
      equation_at(inquiry, conflict.equation)->is_preferred = true;
    }
  }
  if (chosen.count == 0) {
    return;
  }
  size_t others = conflicts->count - chosen.count;
  solve_component(inquiry);
  for (size_t i = 0; i < chosen.count && conflicts->count >= others + chosen.count; i++) {
    equation_at(inquiry, chosen.items[i])->is_preferred = false;
  }
}

// ---- Suspects ----

static bool can_be_blamed(const Equation *equation) {
  return equation_is_fact(equation) || equation->role == ROLE_LINK ||
         equation->role == ROLE_OBJECTIVE_VALUE;
}

// The one equation of `sqrt(a)` only gives the root its unit, as a product would. If that unit is
// wrong, the mistake is where it comes from or where it goes.
static bool only_gives_result(const Inquiry *inquiry, EquationId id) {
  const System *system = inquiry->system;
  const Equation *equation = equation_at(inquiry, id);
  bool is_alone = system_starts_group(system, id) && system_ends_group(system, id);
  if (!is_alone || (equation->purpose != PURPOSE_ARGUMENT && equation->purpose != PURPOSE_ROOT)) {
    return false;
  }
  for (size_t i = equation_unknown_count(equation); i-- > 0;) {
    if (system_is_result(system, equation, equation_unknown_at(equation, i))) {
      return true;
    }
  }
  return false;
}

static void add_suspect(Suspects *suspects, EquationId id) {
  for (size_t i = 0; i < suspects->count; i++) {
    if (suspects->items[i].equation == id) {
      return;
    }
  }
  suspects->items[suspects->count++] = (Suspect){.equation = id};
}

// The failed equation comes first. Another is a suspect only if the rest then contradict it.
static Suspects find_suspects(Inquiry *inquiry, EquationId failed) {
  const Equation *equation = equation_at(inquiry, failed);
  EvidenceTrail trail = evidence_trail(inquiry->interpreter, equation->expected.term,
                                       equation->actual.term, TRAIL_STEPS);
  Suspects near = {0};
  add_suspect(&near, failed);
  for (size_t i = 0; i < trail.count && near.count < SUSPECTS_MAX; i++) {
    EquationId cause = trail.steps[i].cause;
    if (can_be_blamed(equation_at(inquiry, cause)) && !only_gives_result(inquiry, cause)) {
      add_suspect(&near, cause);
    }
  }
  Suspects suspects = {0};
  for (size_t i = 0; i < near.count; i++) {
    Suspect suspect = near.items[i];
    suspect.trouble = solve_without(inquiry, suspect.equation);
    FindingCode code;
    if (i == 0 || judge_equation(inquiry->system, equation_at(inquiry, suspect.equation), &code)) {
      suspects.items[suspects.count++] = suspect;
    }
  }
  return suspects;
}

// The objective's value is applied late, but counts as a use does.
static Role strength_of(const Equation *equation) {
  return equation->role == ROLE_OBJECTIVE_VALUE ? ROLE_USE : equation->role;
}

// Of two that explain as much, the weaker evidence gives way, and then the later place.
static bool is_likelier(const Inquiry *inquiry, Suspect one, Suspect other) {
  const Equation *first = equation_at(inquiry, one.equation);
  const Equation *second = equation_at(inquiry, other.equation);
  bool first_defines = poison_defined_unknown(inquiry->interpreter, first) != UNKNOWN_NONE;
  bool second_defines = poison_defined_unknown(inquiry->interpreter, second) != UNKNOWN_NONE;
  bool first_calls = map_get(&inquiry->system->callees, first->group) != NULL;
  bool second_calls = map_get(&inquiry->system->callees, second->group) != NULL;
  if (one.trouble != other.trouble) {
    return one.trouble < other.trouble;
  }
  if (first_defines != second_defines) {
    return second_defines;
  }
  if (strength_of(first) != strength_of(second)) {
    return strength_of(first) > strength_of(second);
  }
  if (first_calls != second_calls) {
    return first_calls;
  }
  return first->place.start > second->place.start;
}

static bool mentions(const Equation *equation, Unknown unknown) {
  Atom atom = atom_make(ATOM_UNKNOWN, unknown);
  return unit_exponent(equation->expected.term, atom) != 0 ||
         unit_exponent(equation->actual.term, atom) != 0;
}

// With no majority, nothing says what the disputed declaration's unit is.
static void poison_disputed(Inquiry *inquiry, const Suspects *suspects, Suspect culprit) {
  const Equation *blamed = equation_at(inquiry, culprit.equation);
  for (size_t i = equation_unknown_count(blamed); i-- > 0;) {
    Unknown unknown = equation_unknown_at(blamed, i);
    const IrDeclaration *declaration = inquiry->system->quantities.items[unknown].declaration;
    if (declaration == NULL || interpreter_state(inquiry->interpreter, declaration)->is_stated) {
      continue;
    }
    for (size_t j = 0; j < suspects->count; j++) {
      const Equation *rival = equation_at(inquiry, suspects->items[j].equation);
      if (suspects->items[j].trouble == culprit.trouble && rival->group != blamed->group &&
          rival->role == blamed->role && mentions(rival, unknown)) {
        poison_unknown(inquiry->interpreter, unknown);
      }
    }
  }
}

// The failed equation, unless that is the definition itself and a use is a suspect too.
static Suspect first_use(const Inquiry *inquiry, const Suspects *suspects, Unknown defined) {
  for (size_t i = 0; i < suspects->count; i++) {
    const Equation *equation = equation_at(inquiry, suspects->items[i].equation);
    if (poison_defined_unknown(inquiry->interpreter, equation) != defined &&
        (i == 0 || mentions(equation, defined))) {
      return suspects->items[i];
    }
  }
  return suspects->items[0];
}

// A bound whose unit was inferred wrongly fails all the declarations and subscripts under it alike.
static void drop_echoes(Inquiry *inquiry, const Equation *link) {
  Solver *solver = inquiry->system->solver;
  const Conflicts *conflicts = &inquiry->fixpoint->conflicts;
  for (size_t i = 0; i < conflicts->count; i++) {
    Equation *other = equation_at(inquiry, conflicts->items[i].equation);
    if (other->role == ROLE_LINK && !other->is_stated_side &&
        solver_test(solver, other->expected.term, link->expected.term) == SOLVER_REDUNDANT &&
        solver_test(solver, other->actual.term, link->actual.term) == SOLVER_REDUNDANT) {
      other->is_removed = true;
    }
  }
}

// Leaves the solver where it shows what is wrong with the culprit, or else with the failed
// equation.
static Conflict contradict(Inquiry *inquiry, Conflict failed, EquationId culprit) {
  // A root that no unit has is a mistake whatever its result is compared with.
  if (culprit != failed.equation || failed.code != FINDING_EXPONENT) {
    solve_without(inquiry, culprit);
    FindingCode code;
    if (judge_equation(inquiry->system, equation_at(inquiry, culprit), &code)) {
      return (Conflict){.equation = culprit, .code = code};
    }
  }
  solve_component(inquiry);
  return failed;
}

static void convict(Inquiry *inquiry, Conflict conflict, size_t trouble) {
  Suspects suspects = find_suspects(inquiry, conflict.equation);
  Suspect culprit = suspects.items[0];
  for (size_t i = 1; i < suspects.count; i++) {
    culprit = is_likelier(inquiry, suspects.items[i], culprit) ? suspects.items[i] : culprit;
  }
  // A definition outranks the uses. But if many are against it, one finding speaks for them.
  Unknown defined =
      poison_defined_unknown(inquiry->interpreter, equation_at(inquiry, culprit.equation));
  if (defined != UNKNOWN_NONE &&
      equation_at(inquiry, culprit.equation)->declaration->scope != IR_SCOPE_GENERATOR) {
    bool are_many = trouble >= culprit.trouble + (size_t)MANY_USES * ERROR_WEIGHT;
    culprit = first_use(inquiry, &suspects, defined);
    defined = are_many ? defined : UNKNOWN_NONE;
  }
  conflict = contradict(inquiry, conflict, culprit.equation);
  verdicts_add(inquiry->verdicts, conflict);
  poison_group(inquiry->interpreter, conflict.equation);
  const Equation *blamed = equation_at(inquiry, conflict.equation);
  if (blamed->role == ROLE_LINK && !blamed->is_stated_side) {
    drop_echoes(inquiry, blamed);
  }
  if (defined != UNKNOWN_NONE) {
    poison_unknown(inquiry->interpreter, defined);
  } else {
    poison_disputed(inquiry, &suspects, culprit);
  }
}

// ---- Components ----

// The strongest evidence first: the other conflicts may follow from it.
static bool find_next(const Inquiry *inquiry, Conflict *next) {
  const Conflicts *conflicts = &inquiry->fixpoint->conflicts;
  const Equation *best = NULL;
  for (size_t i = 0; i < conflicts->count; i++) {
    Conflict conflict = conflicts->items[i];
    const Equation *equation = equation_at(inquiry, conflict.equation);
    if ((can_be_blamed(equation) || deserves_preference(inquiry, conflict)) &&
        (best == NULL || equation->role < best->role ||
         (equation->role == best->role && equation < best))) {
      best = equation;
      *next = conflict;
    }
  }
  return best != NULL;
}

static void investigate(Inquiry *inquiry) {
  solve_component(inquiry);
  prefer_converting_bounds(inquiry);
  while (can_afford(inquiry)) {
    size_t trouble = solve_component(inquiry);
    Conflict conflict = {0};
    if (!find_next(inquiry, &conflict)) {
      return;
    }
    if (deserves_preference(inquiry, conflict)) {
      try_preferring(inquiry, conflict.equation, trouble);
    } else {
      convict(inquiry, conflict, trouble);
    }
  }
}

static void report_remaining(Inquiry *inquiry) {
  const Conflicts *conflicts = &inquiry->fixpoint->conflicts;
  for (size_t i = 0; i < conflicts->count; i++) {
    verdicts_add(inquiry->verdicts, conflicts->items[i]);
  }
}

void blame_solve(Interpreter *interpreter) {
  Fixpoint *fixpoint = interpreter->fixpoint;
  System *system = interpreter->system;
  Inquiry inquiry = {
      .interpreter = interpreter,
      .fixpoint = fixpoint,
      .system = system,
      .was_preferred = ARENA_ARRAY(system->arena, bool, system->equations.count),
      .verdicts = verdicts_create(interpreter),
  };
  fixpoint_run(fixpoint, fixpoint->ordered.items, fixpoint->ordered.count);
  if (fixpoint->conflicts.count > 0) {
    Components components = components_in_conflict(fixpoint);
    for (size_t i = 0; i < components.count; i++) {
      inquiry.component = components.items[i];
      investigate(&inquiry);
    }
    fixpoint_run(fixpoint, fixpoint->ordered.items, fixpoint->ordered.count);
    report_remaining(&inquiry);
  }
  if (fixpoint->ignorable.count > 0) {
    SolverMark mark = solver_mark(system->solver);
    fixpoint_try_ignorable(fixpoint);
    report_remaining(&inquiry);
    solver_undo(system->solver, mark);
  }
  verdicts_review(inquiry.verdicts);
}
