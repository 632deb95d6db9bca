#include "domain/tally.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"

enum {
  ROUNDS = 2000,
  BITS = 6,
  RULES = 5,
  TERMS = 3,
};

typedef struct {
  TallyTerm terms[TERMS];
  double total;
} Sum;

static Tally *tally_with_bits(Arena *arena) {
  Tally *tally = tally_create(arena);
  for (size_t i = 0; i < BITS; i++) {
    tally_new_bit(tally);
  }
  return tally;
}

static RuleId demand(Tally *tally, Sum sum, Rank rank) {
  Form left = {.count = TERMS, .terms = sum.terms};
  Form right = {.offset = {sum.total, sum.total}};
  return tally_demand(tally, left, right, rank, tally_new_group(tally));
}

static RuleId demand_bit(Tally *tally, Bit bit, bool value, Rank rank) {
  return demand(tally, (Sum){{{bit, 1}}, value}, rank);
}

static RuleId define(Tally *tally, Bit bit, Sum sum) {
  Form value = {.offset = {sum.total, sum.total}, .count = TERMS, .terms = sum.terms};
  Form subject = {.count = 1, .terms = &(TallyTerm){bit, 1}};
  return tally_demand(tally, value, subject, RANK_DEFINITION, tally_new_group(tally));
}

static double evaluate(const Sum *sum, size_t assignment) {
  double total = 0;
  for (size_t i = 0; i < TERMS; i++) {
    total += sum->terms[i].coefficient * (double)(assignment >> sum->terms[i].bit & 1U);
  }
  return total;
}

static void plant_sums(Sum *sums, Random *random) {
  size_t planted = random_below(random, 1U << BITS);
  for (size_t i = 0; i < RULES; i++) {
    for (size_t j = 0; j < TERMS; j++) {
      sums[i].terms[j] =
          (TallyTerm){(Bit)random_below(random, BITS), random_between(random, -2, 2)};
    }
    sums[i].total = evaluate(&sums[i], planted);
  }
}

static Tally *solve_from(Arena *arena, const Sum *sums, size_t first) {
  Tally *tally = tally_with_bits(arena);
  for (size_t i = 0; i < RULES; i++) {
    demand(tally, sums[(first + i) % RULES], RANK_USE);
  }
  assert_int_equal(tally_solve(tally).count, 0);
  return tally;
}

static bool satisfies(const Sum *sums, size_t assignment) {
  for (size_t i = 0; i < RULES; i++) {
    if (evaluate(&sums[i], assignment) != sums[i].total) {
      return false;
    }
  }
  return true;
}

static void test_a_settled_bit_is_the_same_in_every_solution_and_order(void **state) {
  Random random = {1};
  size_t settled = 0;
  for (size_t round = 0; round < ROUNDS; round++) {
    Sum sums[RULES];
    plant_sums(sums, &random);
    const Tally *tally = solve_from(*state, sums, 0);
    const Tally *rotated = solve_from(*state, sums, random_below(&random, RULES));
    for (Bit bit = 0; bit < BITS; bit++) {
      Interval range = tally_bit_range(tally, bit);
      Interval other = tally_bit_range(rotated, bit);
      assert_true(range.low == other.low && range.high == other.high);
      settled += range.low == range.high;
      for (size_t assignment = 0; assignment < 1U << BITS; assignment++) {
        double value = (double)(assignment >> bit & 1U);
        assert_true(!satisfies(sums, assignment) || (range.low <= value && value <= range.high));
      }
    }
  }
  assert_true(settled > ROUNDS * BITS / 2);
}

static void assert_only_failure(Tally *tally, RuleId rule) {
  RuleIds failures = tally_solve(tally);
  assert_int_equal(failures.count, 1);
  assert_int_equal(failures.items[0], rule);
}

static void test_the_odd_one_out_is_blamed(void **state) {
  Tally *tally = tally_with_bits(*state);
  RuleId odd = demand_bit(tally, 0, false, RANK_USE);
  demand_bit(tally, 0, true, RANK_USE);
  demand_bit(tally, 0, true, RANK_USE);
  assert_only_failure(tally, odd);
}

static void test_a_tie_goes_against_the_later(void **state) {
  Tally *tally = tally_with_bits(*state);
  demand_bit(tally, 0, false, RANK_USE);
  assert_only_failure(tally, demand_bit(tally, 0, true, RANK_USE));
}

static void test_a_definition_outranks_a_use(void **state) {
  Tally *tally = tally_with_bits(*state);
  RuleId use = demand_bit(tally, 0, false, RANK_USE);
  define(tally, 0, (Sum){.total = 1});
  assert_only_failure(tally, use);
}

static void test_a_definition_is_one_use_of_its_operands(void **state) {
  Tally *tally = tally_with_bits(*state);
  RuleId definition = define(tally, 0, (Sum){{{1, 1}}, 1});
  demand_bit(tally, 1, true, RANK_USE);
  demand_bit(tally, 1, true, RANK_USE);
  assert_only_failure(tally, definition);
}

static void test_tests_teach_nothing_and_guesses_wait(void **state) {
  Tally *tally = tally_with_bits(*state);
  demand_bit(tally, 0, true, RANK_TEST);
  demand_bit(tally, 1, true, RANK_GUESS);
  demand_bit(tally, 2, true, RANK_GUESS);
  demand_bit(tally, 2, false, RANK_USE);
  assert_int_equal(tally_solve(tally).count, 0);
  assert_false(interval_is(tally_bit_range(tally, 1), 1));
  tally_guess(tally);
  assert_false(interval_is(tally_bit_range(tally, 0), 1));
  assert_true(interval_is(tally_bit_range(tally, 1), 1));
  assert_true(interval_is(tally_bit_range(tally, 2), 0));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(test_a_settled_bit_is_the_same_in_every_solution_and_order),
      ARENA_TEST(test_the_odd_one_out_is_blamed),
      ARENA_TEST(test_a_tie_goes_against_the_later),
      ARENA_TEST(test_a_definition_outranks_a_use),
      ARENA_TEST(test_a_definition_is_one_use_of_its_operands),
      ARENA_TEST(test_tests_teach_nothing_and_guesses_wait),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
