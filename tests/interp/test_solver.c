#include "domain/lattice.h"
#include "domain/solver.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"

enum {
  ROUNDS = 1500,
  UNKNOWNS = 6,
  EQUATIONS = 6,
};

// Equations `left = right`, and an assignment of units to their unknowns.
typedef struct {
  Arena *arena;
  Solver *solver;
  const Unit *unknowns[UNKNOWNS];
  const Unit *values[UNKNOWNS];
  const Unit *left[EQUATIONS];
  const Unit *right[EQUATIONS];
} Problem;

static const Unit *atom(Arena *arena, AtomKind kind, uint64_t index) {
  return unit_of_atom(arena, atom_make(kind, index));
}

static const Unit *random_unit(Arena *arena, Random *random, bool has_dimension) {
  const Unit *unit = unit_power(arena, atom(arena, ATOM_PRIME, 2), random_between(random, -2, 2));
  for (uint64_t i = 0; has_dimension && i < 2; i++) {
    unit = unit_multiply_power(arena, unit, atom(arena, ATOM_DIMENSION, i),
                               random_between(random, -2, 2));
  }
  return unit;
}

// Unless it is solvable, some of the equations have a stray factor.
static Problem random_problem(Arena *arena, Random *random, bool is_solvable) {
  Problem problem = {.arena = arena, .solver = solver_create(arena)};
  for (Unknown i = 0; i < UNKNOWNS; i++) {
    bool is_scale = random_one_in(random, 4);
    problem.unknowns[i] =
        solver_fresh(problem.solver, is_scale ? ATOM_UNKNOWN_SCALE : ATOM_UNKNOWN);
    problem.values[i] = random_unit(arena, random, !is_scale);
    solver_add_weight(problem.solver, i, (uint32_t)random_below(random, 3));
  }
  for (size_t i = 0; i < EQUATIONS; i++) {
    const Unit *left = unit_one();
    const Unit *right =
        is_solvable ? unit_one() : random_unit(arena, random, random_one_in(random, 2));
    for (int factors = random_between(random, 1, 3); factors > 0; factors--) {
      size_t which = random_below(random, UNKNOWNS);
      int exponent = random_between(random, -3, 3);
      left = unit_multiply_power(arena, left, problem.unknowns[which], exponent);
      right = unit_multiply_power(arena, right, problem.values[which], exponent);
    }
    problem.left[i] = left;
    problem.right[i] = right;
  }
  return problem;
}

static bool holds(SolverOutcome outcome) {
  return outcome == SOLVER_BOUND || outcome == SOLVER_REDUNDANT;
}

static bool solve(Problem *problem, size_t equation) {
  return holds(solver_unify(problem->solver, problem->left[equation], problem->right[equation],
                            (Cause)equation));
}

static const Unit *normal(const Problem *problem, size_t unknown) {
  return solver_normalise(problem->solver, problem->unknowns[unknown]);
}

static Lattice known(const Problem *problem, size_t unknown) {
  return lattice_of_term(problem->arena, normal(problem, unknown));
}

static void test_the_solution_is_the_most_general(void **state) {
  Random random = {1};
  for (size_t round = 0; round < ROUNDS; round++) {
    Problem problem = random_problem(*state, &random, true);
    for (size_t i = 0; i < EQUATIONS; i++) {
      assert_true(solve(&problem, i));
    }
    for (size_t i = 0; i < EQUATIONS; i++) {
      assert_true(unit_equal(solver_normalise(problem.solver, problem.left[i]), problem.right[i]));
    }
    for (size_t i = 0; i < UNKNOWNS; i++) {
      assert_true(holds(solver_unify(problem.solver, problem.unknowns[i], problem.values[i], 0)));
    }
  }
}

// Solves them all in a random order, then takes that back.
static bool solve_shuffled(Problem *problem, Random *random, Lattice *results) {
  size_t order[EQUATIONS] = {0};
  for (size_t i = 0; i < EQUATIONS; i++) {
    size_t other = random_below(random, i + 1);
    order[i] = order[other];
    order[other] = i;
  }
  SolverMark mark = solver_mark(problem->solver);
  bool all_hold = true;
  for (size_t i = 0; i < EQUATIONS; i++) {
    all_hold = solve(problem, order[i]) && all_hold;
  }
  for (size_t i = 0; i < UNKNOWNS; i++) {
    results[i] = known(problem, i);
  }
  solver_undo(problem->solver, mark);
  return all_hold;
}

static void test_order_changes_nothing(void **state) {
  Random random = {2};
  for (size_t round = 0; round < ROUNDS; round++) {
    Problem problem = random_problem(*state, &random, round % 2 == 0);
    Lattice first[UNKNOWNS];
    Lattice second[UNKNOWNS];
    bool all_hold = solve_shuffled(&problem, &random, first);
    assert_int_equal(all_hold, solve_shuffled(&problem, &random, second));
    for (size_t i = 0; all_hold && i < UNKNOWNS; i++) {
      assert_true(lattice_equal(first[i], second[i]));
    }
  }
}

static void test_knowledge_only_rises_and_a_failure_leaves_no_trace(void **state) {
  Random random = {3};
  size_t failures = 0;
  for (size_t round = 0; round < ROUNDS; round++) {
    Problem problem = random_problem(*state, &random, false);
    for (size_t i = 0; i < EQUATIONS; i++) {
      size_t watched = random_below(&random, UNKNOWNS);
      const Unit *before = normal(&problem, watched);
      size_t bindings = solver_binding_count(problem.solver);
      SolverOutcome foretold = solver_test(problem.solver, problem.left[i], problem.right[i]);
      assert_int_equal(foretold,
                       solver_unify(problem.solver, problem.left[i], problem.right[i], 0));
      Lattice after = known(&problem, watched);
      assert_true(
          lattice_equal(lattice_join(*state, lattice_of_term(*state, before), after), after));
      assert_int_equal(foretold == SOLVER_BOUND, solver_binding_count(problem.solver) > bindings);
      assert_true(foretold == SOLVER_BOUND || unit_equal(before, normal(&problem, watched)));
      failures += !holds(foretold);
    }
  }
  assert_true(failures > ROUNDS);
}

static void test_a_scale_takes_no_dimension(void **state) {
  Random random = {4};
  for (size_t round = 0; round < ROUNDS; round++) {
    Problem problem = random_problem(*state, &random, false);
    for (size_t i = 0; i < EQUATIONS; i++) {
      solve(&problem, i);
    }
    for (size_t i = 0; i < UNKNOWNS; i++) {
      if (unit_has(problem.unknowns[i], 1U << ATOM_UNKNOWN_SCALE)) {
        assert_false(unit_has(normal(&problem, i), ATOMS_DIMENSION | 1U << ATOM_UNKNOWN));
      }
    }
  }
}

static void test_undo_restores_every_term(void **state) {
  Random random = {5};
  for (size_t round = 0; round < ROUNDS; round++) {
    Problem problem = random_problem(*state, &random, true);
    assert_true(solve(&problem, 0) && solve(&problem, 1));
    SolverMark mark = solver_mark(problem.solver);
    const Unit *before[UNKNOWNS];
    for (size_t i = 0; i < UNKNOWNS; i++) {
      before[i] = normal(&problem, i);
    }
    for (size_t i = 2; i < EQUATIONS; i++) {
      solve(&problem, i);
      normal(&problem, i);
    }
    solver_undo(problem.solver, mark);
    assert_int_equal(solver_unknown_count(problem.solver), mark.unknowns);
    for (size_t i = 0; i < UNKNOWNS; i++) {
      assert_true(unit_equal(before[i], normal(&problem, i)));
    }
  }
}

static void test_nothing_below_the_floor_is_bound(void **state) {
  Random random = {6};
  for (size_t round = 0; round < ROUNDS; round++) {
    Problem problem = random_problem(*state, &random, true);
    Unknown floor = (Unknown)random_below(&random, UNKNOWNS);
    solver_set_floor(problem.solver, floor);
    for (size_t i = 0; i < EQUATIONS; i++) {
      if (solve(&problem, i)) {
        assert_int_equal(solver_test(problem.solver, problem.left[i], problem.right[i]),
                         SOLVER_REDUNDANT);
      }
    }
    for (Unknown i = 0; i < floor; i++) {
      assert_false(solver_is_bound(problem.solver, i));
    }
  }
}

static bool search_finds_exponents(int first, int second, int total) {
  for (int x = -20; x <= 20; x++) {
    for (int y = -20; y <= 20; y++) {
      if (first * x + second * y == total) {
        return true;
      }
    }
  }
  return false;
}

static void test_one_equation_holds_exactly_if_a_search_solves_it(void **state) {
  Arena *arena = *state;
  Random random = {7};
  for (size_t round = 0; round < ROUNDS; round++) {
    int first = random_between(&random, -6, 6);
    int second = random_between(&random, -6, 6);
    int total = random_between(&random, -6, 6);
    Solver *solver = solver_create(arena);
    const Unit *left = unit_power(arena, solver_fresh(solver, ATOM_UNKNOWN), first);
    left = unit_multiply_power(arena, left, solver_fresh(solver, ATOM_UNKNOWN), second);
    const Unit *right = unit_power(arena, atom(arena, ATOM_DIMENSION, 0), total);
    assert_int_equal(holds(solver_unify(solver, left, right, 0)),
                     search_finds_exponents(first, second, total));
  }
}

static void test_a_failure_says_what_differs(void **state) {
  Arena *arena = *state;
  Solver *solver = solver_create(arena);
  const Unit *open = solver_fresh(solver, ATOM_UNKNOWN);
  const Unit *scale = solver_fresh(solver, ATOM_UNKNOWN_SCALE);
  const Unit *time = atom(arena, ATOM_DIMENSION, 0);
  const Unit *doubled = unit_multiply(arena, time, atom(arena, ATOM_PRIME, 2));
  assert_int_equal(solver_test(solver, scale, time), SOLVER_DIMENSIONS_DIFFER);
  assert_int_equal(solver_test(solver, doubled, time), SOLVER_SCALES_DIFFER);
  assert_int_equal(solver_test(solver, unit_power(arena, open, 2), time), SOLVER_INDIVISIBLE);
  solver_set_floor(solver, 1);
  assert_int_equal(solver_test(solver, open, time), SOLVER_BELOW_FLOOR);
}

// Each link binds the older unknown to a power of the newer, and the last is settled last.
static const Unit *solve_chain(Arena *arena, size_t length, int64_t exponent, const Unit *end) {
  Solver *solver = solver_create(arena);
  const Unit *first = solver_fresh(solver, ATOM_UNKNOWN);
  const Unit *last = first;
  for (Unknown i = 1; i < length; i++) {
    const Unit *next = solver_fresh(solver, ATOM_UNKNOWN);
    solver_add_weight(solver, i, i);
    assert_int_equal(solver_unify(solver, last, unit_power(arena, next, exponent), i),
                     SOLVER_BOUND);
    last = next;
  }
  assert_int_equal(solver_unify(solver, last, end, 0), SOLVER_BOUND);
  assert_int_equal(solver_cause(solver, 0), 1);
  const Unit *result = solver_normalise(solver, first);
  assert_ptr_equal(solver_normalise(solver, first), result); // now that the chain is compressed
  return result;
}

static void test_a_long_chain_costs_no_stack_and_never_wraps(void **state) {
  const Unit *time = atom(*state, ATOM_DIMENSION, 0);
  assert_true(unit_equal(solve_chain(*state, 200000, 1, time), time));
  assert_true(unit_equal(solve_chain(*state, 11, 2, time), unit_power(*state, time, 1024)));
  assert_null(solve_chain(*state, 100, 2, time));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(test_the_solution_is_the_most_general),
      ARENA_TEST(test_order_changes_nothing),
      ARENA_TEST(test_knowledge_only_rises_and_a_failure_leaves_no_trace),
      ARENA_TEST(test_a_scale_takes_no_dimension),
      ARENA_TEST(test_undo_restores_every_term),
      ARENA_TEST(test_nothing_below_the_floor_is_bound),
      ARENA_TEST(test_one_equation_holds_exactly_if_a_search_solves_it),
      ARENA_TEST(test_a_failure_says_what_differs),
      ARENA_TEST(test_a_long_chain_costs_no_stack_and_never_wraps),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
