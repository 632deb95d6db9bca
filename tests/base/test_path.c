#include "src/base/path.h"
#include "tests/support/testing.h"

static void splits_and_joins(void **state) {
  assert_string_equal(path_name("a/b.mzn"), "b.mzn");
  assert_string_equal(path_folder(*state, "a//b.mzn"), "a");
  assert_string_equal(path_folder(*state, "/b.mzn"), "/");
  assert_string_equal(path_folder(*state, "b.mzn"), ".");
  assert_string_equal(path_join(*state, "a", "b"), "a/b");
  assert_string_equal(path_join(*state, "a/", "b"), "a/b");
  assert_string_equal(path_join(*state, "a", "/b"), "/b");
  assert_string_equal(path_join(*state, ".", "b"), "b");
}

static void only_the_name_has_an_extension(void **state) {
  assert_true(path_has_extension("a/B.MZN", ".mzn"));
  assert_false(path_has_extension("a.mzn/b", ".mzn"));
  assert_false(path_has_extension("a/.mzn", ".mzn"));
  assert_string_equal(path_with_extension(*state, "a/b.c.mzn", ".units"), "a/b.c.units");
  assert_string_equal(path_with_extension(*state, "a.d/b", ".units"), "a.d/b.units");
}

static void normalises(void **state) {
  assert_string_equal(path_normalise(*state, "./a//b/./"), "a/b");
  assert_string_equal(path_normalise(*state, "a/b/../c"), "a/c");
  assert_string_equal(path_normalise(*state, "a/.."), ".");
  assert_string_equal(path_normalise(*state, "a/../../../b"), "../../b");
  assert_string_equal(path_normalise(*state, "../a/.."), "..");
  assert_string_equal(path_normalise(*state, "/../a/.."), "/");
  assert_string_equal(path_normalise(*state, ""), ".");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(splits_and_joins),
      ARENA_TEST(only_the_name_has_an_extension),
      ARENA_TEST(normalises),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
