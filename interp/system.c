#include "interp/system.h"

System *system_create(Arena *arena, const IrModel *model, const SourceSet *sources) {
  System *system = ARENA_NEW(arena, System);
  *system = (System){
      .arena = arena,
      .model = model,
      .sources = sources,
      .solver = solver_create(arena),
      .ignores = ignores_create(arena, model),
  };
  return system;
}

const Unit *system_fresh(System *system, AtomKind kind, Quantity quantity) {
  VECTOR_PUSH(system->arena, &system->quantities, quantity);
  return solver_fresh(system->solver, kind);
}

Group system_new_group(System *system) {
  return ++system->group_count;
}

Quantity *system_quantity(const System *system, const Unit *term) {
  if (term->count != 1 || !atom_is_unknown(term->powers[0].atom) || term->powers[0].exponent != 1 ||
      term_unknown_at(term, 0) >= system->quantities.count) {
    return NULL;
  }
  return &system->quantities.items[term_unknown_at(term, 0)];
}

// The result of an operator has no text of its own: its span is borrowed from another operand.
static IgnoredCodes ignored_codes(const System *system, const Equation *equation) {
  if (system->model->ignored.count == 0 || equation->role == ROLE_STATED) {
    return 0;
  }
  IgnoredCodes codes = ignores_at(system->ignores, equation->place);
  const Quantity *expected = system_quantity(system, equation->expected.term);
  bool is_result = expected != NULL && expected->group == equation->group;
  if (equation_is_fact(equation) && equation->purpose != PURPOSE_ARGUMENT && !is_result) {
    codes |= ignores_at(system->ignores, equation->expected.span);
  }
  return codes;
}

void system_add(System *system, Equation equation) {
  if (equation.expected.term == NULL || equation.actual.term == NULL ||
      (equation.role != ROLE_CONVERSION &&
       unit_equal(equation.expected.term, equation.actual.term))) {
    return;
  }
  equation.place = span_is_nowhere(equation.place) ? equation.actual.span : equation.place;
  equation.group = equation.group != 0 ? equation.group : system_new_group(system);
  IgnoredCodes ignored = ignored_codes(system, &equation);
  if (ignored == IGNORED_ALL) {
    return;
  }
  equation.is_ignorable = ignored != 0;
  size_t count = equation_unknown_count(&equation);
  for (size_t i = 0; i < count; i++) {
    solver_add_weight(system->solver, equation_unknown_at(&equation, i), 1);
  }
  VECTOR_PUSH(system->arena, &system->equations, equation);
}

void system_index(System *system) {
  size_t unknowns = system->quantities.count;
  uint32_t *first = ARENA_ARRAY(system->arena, uint32_t, unknowns + 1);
  for (size_t id = 0; id < system->equations.count; id++) {
    const Equation *equation = &system->equations.items[id];
    for (size_t i = equation_unknown_count(equation); i-- > 0;) {
      first[equation_unknown_at(equation, i)]++;
    }
  }
  for (size_t unknown = 0; unknown < unknowns; unknown++) {
    first[unknown + 1] += first[unknown];
  }
  // Filling from the back turns each list's end into its start.
  system->mentions = ARENA_ARRAY(system->arena, EquationId, first[unknowns]);
  for (size_t id = system->equations.count; id-- > 0;) {
    const Equation *equation = &system->equations.items[id];
    for (size_t i = equation_unknown_count(equation); i-- > 0;) {
      system->mentions[--first[equation_unknown_at(equation, i)]] = (EquationId)id;
    }
  }
  system->first_mention = first;
}

bool system_is_conflict(const System *system, const Unit *term) {
  for (size_t i = term_unknown_count(term); i-- > 0;) {
    Unknown unknown = term_unknown_at(term, i);
    if (unknown < system->quantities.count && system->quantities.items[unknown].is_conflict) {
      return true;
    }
  }
  return false;
}
