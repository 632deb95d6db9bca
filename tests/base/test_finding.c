#include "src/base/finding.h"
#include "tests/support/testing.h"

#include <string.h>

static void sorting_orders_by_place_and_keeps_the_first_repeat(void **state) {
  Findings findings = {.arena = *state};
  Finding *late = finding_add(&findings, FINDING_UNIT_MISMATCH, (Span){9, 10}, "a");
  Finding *warning = finding_add(&findings, FINDING_INCLUDE, (Span){2, 3}, "a");
  Finding *second = finding_add(&findings, FINDING_EXPONENT, (Span){2, 3}, "b");
  Finding *first = finding_add(&findings, FINDING_EXPONENT, (Span){2, 3}, "a");
  finding_add(&findings, FINDING_UNIT_MISMATCH, (Span){9, 12}, "a");
  findings_sort(&findings);
  const Finding *expected[] = {first, second, warning, late};
  assert_int_equal(findings.list.count, COUNT_OF(expected));
  assert_memory_equal(findings.list.items, expected, sizeof expected);
  assert_int_equal(findings_count(&findings, SEVERITY_ERROR), 3);
  assert_int_equal(findings_count(&findings, SEVERITY_WARNING), 1);
  assert_int_equal(findings_count(&findings, SEVERITY_FAILURE), 0);
}

static void findings_about_different_files_are_no_repeats(void **state) {
  Findings findings = {.arena = *state};
  finding_add(&findings, FINDING_IO, (Span){0}, "unreadable")->path = "b.mzn";
  finding_add(&findings, FINDING_IO, (Span){0}, "unreadable")->path = "a.mzn";
  findings_sort(&findings);
  assert_int_equal(findings.list.count, 2);
  assert_string_equal(findings.list.items[0]->path, "a.mzn");
}

static void every_code_is_found_by_its_whole_name(void **state) {
  (void)state;
  for (int code = 0; code < FINDING_CODE_COUNT; code++) {
    const char *name = finding_code_name((FindingCode)code);
    FindingCode found;
    assert_true(finding_code_parse(name, strlen(name), &found));
    assert_int_equal(found, code);
    assert_false(finding_code_parse(name, strlen(name) - 1, &found));
    assert_non_null(finding_code_summary((FindingCode)code));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(sorting_orders_by_place_and_keeps_the_first_repeat),
      ARENA_TEST(findings_about_different_files_are_no_repeats),
      ARENA_TEST(every_code_is_found_by_its_whole_name),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
