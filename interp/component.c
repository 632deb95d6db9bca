#include "interp/component.h"

// Union-find over the equations.
static EquationId find_root(EquationId *parent, EquationId id) {
  while (parent[id] != id) {
    parent[id] = parent[parent[id]];
    id = parent[id];
  }
  return id;
}

// `user` holds, by unknown, the first equation to mention it, plus 1.
static void join_through(Solver *solver, EquationId *parent, EquationId *user, EquationId id,
                         const Unit *term) {
  const Unit *open = solver_normalise(solver, term);
  for (size_t i = open != NULL ? term_unknown_count(open) : 0; i-- > 0;) {
    EquationId *first = &user[term_unknown_at(open, i)];
    if (*first == 0) {
      *first = id + 1;
    }
    parent[find_root(parent, id)] = find_root(parent, *first - 1);
  }
}

Components components_in_conflict(Fixpoint *fixpoint) {
  System *system = fixpoint->system;
  Arena *arena = system->arena;
  solver_undo(system->solver, fixpoint->baseline);
  EquationId *parent = ARENA_ARRAY(arena, EquationId, system->equations.count);
  EquationId *user = ARENA_ARRAY(arena, EquationId, solver_unknown_count(system->solver));
  for (size_t i = 0; i < fixpoint->ordered.count; i++) {
    EquationId id = fixpoint->ordered.items[i];
    const Equation *equation = system_equation(system, id);
    parent[id] = id;
    join_through(system->solver, parent, user, id, equation->expected.term);
    join_through(system->solver, parent, user, id, equation->actual.term);
  }
  Components components = {ARENA_ARRAY(arena, EquationIds, fixpoint->conflicts.count), 0};
  uint32_t *number = ARENA_ARRAY(arena, uint32_t, system->equations.count); // by root, from 1
  for (size_t i = 0; i < fixpoint->conflicts.count; i++) {
    EquationId root = find_root(parent, fixpoint->conflicts.items[i].equation);
    if (number[root] == 0) {
      number[root] = (uint32_t)++components.count;
    }
  }
  for (size_t i = 0; i < fixpoint->ordered.count; i++) {
    EquationId id = fixpoint->ordered.items[i];
    uint32_t own = number[find_root(parent, id)];
    if (own != 0) {
      VECTOR_PUSH(arena, &components.items[own - 1], id);
    }
  }
  return components;
}
