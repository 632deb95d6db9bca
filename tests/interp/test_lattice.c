#include "domain/lattice.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"

enum {
  ROUNDS = 5000
};

static const Lattice bottom = {LATTICE_UNKNOWN, NULL};
static const Lattice top = {LATTICE_CONFLICT, NULL};

static const Unit *times(Arena *arena, const Unit *unit, AtomKind kind, uint64_t index,
                         int64_t exponent) {
  return unit_multiply_power(arena, unit, unit_of_atom(arena, atom_make(kind, index)), exponent);
}

// From few enough that two are often related.
static Lattice random_element(Arena *arena, Random *random) {
  if (random_one_in(random, 10)) {
    return top;
  }
  const Unit *term = times(arena, unit_one(), ATOM_DIMENSION, 0, random_between(random, 0, 1));
  term = times(arena, term, ATOM_PRIME, 2, random_between(random, 0, 1));
  term = times(arena, term, ATOM_UNKNOWN_SCALE, 0, random_between(random, 0, 1));
  term = times(arena, term, ATOM_UNKNOWN, 1, random_one_in(random, 6));
  return lattice_of_term(arena, term);
}

static void test_join_obeys_the_laws(void **state) {
  Arena *arena = *state;
  Random random = {1};
  for (size_t round = 0; round < ROUNDS; round++) {
    Lattice first = random_element(arena, &random);
    Lattice second = random_element(arena, &random);
    Lattice third = random_element(arena, &random);
    Lattice both = lattice_join(arena, first, second);
    assert_true(lattice_equal(both, lattice_join(arena, second, first)));
    assert_true(lattice_equal(lattice_join(arena, both, third),
                              lattice_join(arena, first, lattice_join(arena, second, third))));
    assert_true(lattice_equal(lattice_join(arena, first, first), first));
    assert_true(lattice_equal(lattice_join(arena, first, bottom), first));
    assert_true(lattice_equal(lattice_join(arena, first, top), top));
    assert_true(both.level >= first.level && both.level >= second.level);
  }
}

static void test_a_unit_refines_its_own_dimension_only(void **state) {
  Arena *arena = *state;
  const Unit *time = times(arena, unit_one(), ATOM_DIMENSION, 0, 1);
  const Unit *mass = times(arena, unit_one(), ATOM_DIMENSION, 1, 1);
  Lattice second = lattice_of_term(arena, times(arena, time, ATOM_ROOT, 2, 1));
  Lattice longer = lattice_of_term(arena, times(arena, second.unit, ATOM_PRIME, 5, 1));
  Lattice some_time = lattice_of_term(arena, times(arena, time, ATOM_UNKNOWN_SCALE, 0, 1));
  Lattice some_mass = lattice_of_term(arena, times(arena, mass, ATOM_UNKNOWN_SCALE, 0, 1));
  assert_int_equal(second.level, LATTICE_UNIT);
  assert_int_equal(some_time.level, LATTICE_ABSTRACT);
  assert_false(lattice_equal(second, longer));
  assert_false(lattice_equal(some_time, some_mass));
  assert_true(lattice_equal(lattice_join(arena, some_time, second), second));
  assert_true(lattice_equal(lattice_join(arena, second, longer), top));
  assert_true(lattice_equal(lattice_join(arena, some_mass, second), top));
  assert_true(lattice_equal(lattice_join(arena, some_mass, some_time), top));
}

static void test_an_open_or_overflowed_term_says_nothing(void **state) {
  Arena *arena = *state;
  const Unit *time = times(arena, unit_one(), ATOM_DIMENSION, 0, 1);
  assert_true(
      lattice_equal(lattice_of_term(arena, times(arena, time, ATOM_UNKNOWN, 0, 2)), bottom));
  assert_true(lattice_equal(lattice_of_term(arena, NULL), bottom));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(test_join_obeys_the_laws),
      ARENA_TEST(test_a_unit_refines_its_own_dimension_only),
      ARENA_TEST(test_an_open_or_overflowed_term_says_nothing),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
