#include "interp/poison.h"

typedef VECTOR(Unknown) Unknowns;

Unknown poison_defined_unknown(const Interpreter *interpreter, const Equation *equation) {
  if (equation->purpose != PURPOSE_DEFINITION ||
      interpreter_state(interpreter, equation->declaration)->is_stated ||
      system_quantity(interpreter->system, equation->expected.term) == NULL) {
    return UNKNOWN_NONE;
  }
  return term_unknown_at(equation->expected.term, 0);
}

static void mark(System *system, Unknowns *work, Unknown unknown) {
  if (unknown != UNKNOWN_NONE && !system->quantities.items[unknown].is_conflict) {
    system->quantities.items[unknown].is_conflict = true;
    VECTOR_PUSH(system->arena, work, unknown);
  }
}

static void remove_equation(Interpreter *interpreter, Unknowns *work, Equation *equation) {
  System *system = interpreter->system;
  if (equation->is_removed || equation->role == ROLE_STATED) {
    return;
  }
  equation->is_removed = true;
  mark(system, work, poison_defined_unknown(interpreter, equation));
  for (size_t i = equation_unknown_count(equation); i-- > 0;) {
    Unknown unknown = equation_unknown_at(equation, i);
    if (system_is_result(system, equation, unknown)) {
      mark(system, work, unknown);
    }
  }
}

static void spread(Interpreter *interpreter, Unknowns *work) {
  System *system = interpreter->system;
  while (work->count > 0) {
    Unknown unknown = work->items[--work->count];
    for (size_t i = system->first_mention[unknown]; i < system->first_mention[unknown + 1]; i++) {
      remove_equation(interpreter, work, system_equation(system, system->mentions[i]));
    }
  }
}

void poison_group(Interpreter *interpreter, EquationId member) {
  System *system = interpreter->system;
  EquationId id = member;
  while (!system_starts_group(system, id)) {
    id--;
  }
  Unknowns work = {0};
  do {
    remove_equation(interpreter, &work, system_equation(system, id));
  } while (!system_ends_group(system, id++));
  spread(interpreter, &work);
}

void poison_unknown(Interpreter *interpreter, Unknown unknown) {
  Unknowns work = {0};
  mark(interpreter->system, &work, unknown);
  spread(interpreter, &work);
}
