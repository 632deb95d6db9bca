#include "domain/magnitude.h"
#include "domain/prime.h"
#include "src/base/vector.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"

#include <math.h>
#include <string.h>

static const Unit *number(Arena *arena, const char *text) {
  return magnitude_of_text(arena, text, strlen(text));
}

static bool is_prime_by_trial(uint64_t candidate) {
  for (uint64_t divisor = 2; divisor * divisor <= candidate; divisor++) {
    if (candidate % divisor == 0) {
      return false;
    }
  }
  return candidate > 1;
}

static void assert_factored(uint64_t product) {
  uint64_t factors[PRIME_FACTORS_MAX];
  size_t count = prime_factors(product, factors);
  for (size_t i = 0; i < count; i++) {
    assert_true(is_prime_by_trial(factors[i]));
    assert_int_equal(product % factors[i], 0);
    product /= factors[i];
  }
  assert_int_equal(product, 1);
}

static void integers_split_into_primes(void **state) {
  (void)state;
  for (uint64_t small = 1; small < 20000; small++) {
    assert_factored(small);
  }
  assert_factored(UINT64_C(999999937) * 999999929);
  assert_factored(UINT64_C(4294967291) * 4294967291);
  assert_factored(UINT64_C(3825123056546413051)); // passes Miller-Rabin for the first nine primes
  assert_factored(UINT64_C(1) << 63);
  Random random = {5};
  for (int round = 0; round < 200; round++) {
    uint64_t left = (random_next(&random) >> 34) + 1;
    assert_factored(left * ((random_next(&random) >> 34) + 1));
  }
}

static void every_form_of_number_is_read_exactly(void **state) {
  static const struct {
    const char *text;
    const char *exact;
    double value;
  } cases[] = {
      {"60", "60", 60},
      {"0x3c", "60", 60},
      {"0o74", "60", 60},
      {"0b11", "3", 3},
      {"060", "60", 60},
      {"2.54", "127/50", 2.54},
      {"1e-3", "1/1000", 0.001},
      {"1.5E+2", "150", 150},
      {"0x1.8p3", "12", 12},
      {"1000000000000000000000000", "10^24", 1e24},
      {"0.50000000000000000000000000", "1/2", 0.5},
      {"0x3p70", "3*2^70", 0x3p70},
      {"2.5e-30", "1/(4*10^29)", 2.5e-30},
      {"999999999999999989", "999999999999999989", 999999999999999989.0},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Numeral numeral;
    assert_true(numeral_read(cases[i].text, strlen(cases[i].text), &numeral));
    assert_true(numeral_to_double(&numeral) == cases[i].value);
    const Unit *magnitude = magnitude_of_numeral(*state, &numeral);
    assert_string_equal(magnitude_text(*state, magnitude), cases[i].exact);
    assert_true(fabs(magnitude_to_double(magnitude) / cases[i].value - 1) < 1e-15);
  }
}

static void other_text_has_no_magnitude(void **state) {
  static const char *const texts[] = {"",
                                      "0",
                                      "0.0",
                                      "-1",
                                      "1e",
                                      "0x",
                                      "0o8",
                                      "1.2.3",
                                      "12kg",
                                      ".",
                                      "1e99999999999999999999",
                                      "3.14159265358979323846264338",
                                      "18446744073709551557"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    assert_null(number(*state, texts[i]));
  }
}

static void fractions_come_back_in_lowest_terms(void **state) {
  Arena *arena = *state;
  Random random = {6};
  for (int round = 0; round < 2000; round++) {
    int64_t above = random_between(&random, 1, 5000);
    int64_t below = random_between(&random, 1, 60);
    const Unit *ratio = unit_divide(arena, magnitude_of_integer(arena, (uint64_t)above),
                                    magnitude_of_integer(arena, (uint64_t)below));
    int64_t numerator = 0;
    int64_t denominator = 0;
    assert_true(magnitude_to_fraction(ratio, &numerator, &denominator));
    assert_int_equal(numerator * below, above * denominator);
    assert_int_equal(magnitude_is_whole(ratio), above % below == 0);
    assert_int_equal(denominator == 1, above % below == 0);
  }
}

static void huge_magnitudes_stay_exact(void **state) {
  Arena *arena = *state;
  const Unit *huge = number(arena, "1e9000");
  int64_t numerator = 0;
  int64_t denominator = 0;
  assert_false(magnitude_to_fraction(huge, &numerator, &denominator));
  assert_true(magnitude_is_whole(huge));
  assert_true(isinf(magnitude_to_double(huge)));
  assert_true(fabs(magnitude_logarithm(huge) - 9000 * log(10)) < 1e-6);
  assert_true(unit_equal(unit_divide(arena, huge, number(arena, "1e8999")), number(arena, "10")));
}

static void pi_is_a_symbol(void **state) {
  Arena *arena = *state;
  const Unit *pi = unit_of_atom(arena, atom_make(ATOM_PI, 0));
  const Unit *degree = unit_divide(arena, pi, number(arena, "180"));
  int64_t numerator = 0;
  int64_t denominator = 0;
  assert_string_equal(magnitude_text(arena, degree), "pi/180");
  assert_string_equal(magnitude_text(arena, unit_power(arena, degree, -2)), "32400/pi^2");
  assert_false(magnitude_to_fraction(degree, &numerator, &denominator));
  assert_false(magnitude_is_whole(pi));
  assert_true(fabs(magnitude_to_double(degree) - 0.0174532925199433) < 1e-15);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(integers_split_into_primes),
      ARENA_TEST(every_form_of_number_is_read_exactly),
      ARENA_TEST(other_text_has_no_magnitude),
      ARENA_TEST(fractions_come_back_in_lowest_terms),
      ARENA_TEST(huge_magnitudes_stay_exact),
      ARENA_TEST(pi_is_a_symbol),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
