#include "interp/suggest_unconfirmed.h"

#include <string.h>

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

// What lies in a function is checked at its calls, and a `1` is no claim that anyone would check.
void suggest_mark_unconfirmed(Interpreter *interpreter) {
  const bool *is_confirmed = find_confirmed(interpreter->fixpoint);
  for (size_t i = 0; i < interpreter->result->declarations.count; i++) {
    ResultDeclaration *declaration = &interpreter->result->declarations.items[i];
    const Value *value = &interpreter_state(interpreter, declaration->declaration)->value;
    const Unit *term = value->term;
    if (declaration->origin != ORIGIN_INFERRED || value->kind != VALUE_TERM ||
        declaration->declaration->function != NULL || strcmp(declaration->unit, "1") == 0) {
      continue;
    }
    for (size_t j = 0; j < term_unknown_count(term); j++) {
      declaration->is_unconfirmed |= !is_confirmed[term_unknown_at(term, j)];
    }
  }
}
