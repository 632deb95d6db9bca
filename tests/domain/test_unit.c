#include "domain/unit.h"
#include "src/base/vector.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"

enum {
  ROUNDS = 1000,
  POWERS_MAX = 60, // past the length that is built on the stack
};

static Atom random_atom(Random *random) {
  AtomKind kind = (AtomKind)random_between(random, ATOM_UNKNOWN, ATOM_NAME);
  return atom_make(kind, random_below(random, 6));
}

static const Unit *random_unit(Arena *arena, Random *random) {
  UnitPower powers[POWERS_MAX];
  size_t count = random_below(random, random_one_in(random, 5) ? POWERS_MAX : 6);
  for (size_t i = 0; i < count; i++) {
    powers[i].atom = random_atom(random);
    powers[i].exponent = random_between(random, -3, 3);
  }
  return unit_of_powers(arena, powers, count);
}

static void assert_same(const Unit *left, const Unit *right) {
  assert_non_null(left);
  assert_true(unit_equal(left, right));
  assert_int_equal(unit_hash(left), unit_hash(right));
}

static void units_form_an_abelian_group(void **state) {
  Arena *arena = *state;
  Random random = {1};
  for (int round = 0; round < ROUNDS; round++) {
    const Unit *a = random_unit(arena, &random);
    const Unit *b = random_unit(arena, &random);
    const Unit *c = random_unit(arena, &random);
    assert_same(unit_multiply(arena, a, b), unit_multiply(arena, b, a));
    assert_same(unit_multiply(arena, unit_multiply(arena, a, b), c),
                unit_multiply(arena, a, unit_multiply(arena, b, c)));
    assert_same(unit_multiply(arena, a, unit_one()), a);
    assert_true(unit_is_one(unit_multiply(arena, a, unit_power(arena, a, -1))));
    assert_same(unit_divide(arena, unit_multiply(arena, a, b), b), a);
    assert_int_equal(unit_equal(a, b), unit_hash(a) == unit_hash(b));
  }
}

static void a_product_adds_exponents_and_stays_sorted(void **state) {
  Arena *arena = *state;
  Random random = {2};
  for (int round = 0; round < ROUNDS; round++) {
    const Unit *a = random_unit(arena, &random);
    const Unit *b = random_unit(arena, &random);
    int64_t k = random_between(&random, -4, 4);
    const Unit *product = unit_multiply_power(arena, a, b, k);
    Atom atom = random_atom(&random);
    assert_int_equal(unit_exponent(product, atom),
                     unit_exponent(a, atom) + k * unit_exponent(b, atom));
    for (size_t i = 0; i < product->count; i++) {
      assert_int_equal(unit_exponent(product, product->powers[i].atom),
                       product->powers[i].exponent);
      assert_int_not_equal(product->powers[i].exponent, 0);
      assert_true(i == 0 || product->powers[i - 1].atom < product->powers[i].atom);
    }
  }
}

static void a_root_undoes_a_power(void **state) {
  Arena *arena = *state;
  Random random = {3};
  for (int round = 0; round < ROUNDS; round++) {
    const Unit *a = random_unit(arena, &random);
    int64_t degree = random_between(&random, 2, 5);
    degree = random_one_in(&random, 2) ? degree : -degree;
    const Unit *power = unit_power(arena, a, degree);
    assert_same(unit_root(arena, power, degree), a);
    const Unit *spoilt = unit_multiply(arena, power, unit_of_atom(arena, random_atom(&random)));
    assert_null(unit_root(arena, spoilt, degree));
  }
}

static void selections_split_a_unit(void **state) {
  Arena *arena = *state;
  Random random = {4};
  for (int round = 0; round < ROUNDS; round++) {
    const Unit *a = random_unit(arena, &random);
    AtomKinds kinds = (AtomKinds)random_next(&random);
    const Unit *part = unit_select(arena, a, kinds);
    assert_same(unit_multiply(arena, part, unit_select(arena, a, ~kinds)), a);
    assert_false(unit_has(part, ~kinds));
    assert_int_equal(unit_has(a, kinds), !unit_is_one(part));
  }
}

static void exponents_never_wrap(void **state) {
  Arena *arena = *state;
  Atom atom = atom_make(ATOM_DIMENSION, 0);
  const Unit *base = unit_of_atom(arena, atom);
  const Unit *largest = unit_power(arena, base, UNIT_EXPONENT_MAX);
  assert_int_equal(unit_exponent(largest, atom), UNIT_EXPONENT_MAX);
  assert_null(unit_multiply(arena, largest, base));
  assert_null(unit_power(arena, largest, -UNIT_EXPONENT_MAX));
  assert_null(unit_power(arena, largest, INT64_MIN));
  UnitPower wrapping[] = {{atom, INT64_MAX}, {atom, INT64_MAX}, {atom, 3}};
  assert_null(unit_of_powers(arena, wrapping, COUNT_OF(wrapping)));
}

static void a_failure_passes_through(void **state) {
  assert_null(unit_multiply(*state, NULL, unit_one()));
  assert_null(unit_divide(*state, unit_one(), NULL));
  assert_null(unit_power(*state, NULL, 0));
  assert_null(unit_root(*state, NULL, 1));
  assert_null(unit_select(*state, NULL, ATOMS_SCALE));
  assert_false(unit_equal(NULL, unit_one()));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(units_form_an_abelian_group),
      ARENA_TEST(a_product_adds_exponents_and_stays_sorted),
      ARENA_TEST(a_root_undoes_a_power),
      ARENA_TEST(selections_split_a_unit),
      ARENA_TEST(exponents_never_wrap),
      ARENA_TEST(a_failure_passes_through),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
