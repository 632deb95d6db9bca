// `matching /pattern/`.
#include "tests/pragmas/attached.h"

static const char MODEL[] =
    "int: late; % 3 * late\n"
    "constraint 3 * late * n + f(late) <= (n / 60) /\\ (a < b /\\ b < c); % end\n"
    "int: total = sum(i in A)(w[i]\n  + 1); string: s = \"word\";";

static void a_mark_goes_around_the_smallest_expression(void **state) {
  static const Example EXAMPLES[] = {
      {"as euro matching /late/", "as euro {late}; as euro {late}"},
      {"as euro matching /3 \\* late/", "as euro {3 * late}"},
      {"as euro matching /3 \\*/", "as euro {3 * late}"},
      {"as euro matching /late \\* n/", "as euro {3 * late * n}"},
      {"as euro matching / f\\(/", "as euro {f(late)}"},
      {"as euro matching /3\u00A0\\*\u00A0late/", "as euro {3 * late}"},
      {"conversion matching /n \\/ 60/", "conversion {(n / 60)}"},
      {"conversion matching /n / 60/ % hours", "conversion {(n / 60)}"},
      {"conversion matching /\\(n|60\\)/", "conversion {(n / 60)}"},
      {"as kg matching /w\\[i\\]\\s+\\+/", "as kg {w[i]  + 1}"},
      {"as kg matching /sum/", "as kg {sum(i in A)(w[i]  + 1)}"},
      {"as m matching /3 \\* late \\* n/\nas s matching /3 \\* l/\nconversion matching /3 \\* "
       "/\nas kg matching /(?<=late \\* )n/",
       "as m {3 * late * n}; as s {3 * late}; conversion {3 * late}; as kg {n}"},
      {"as m matching /sum/\nas s matching /sum/", "as m {sum(i in A)(w[i]  + 1)}; 2:1 bad-pragma"},
  };
  assert_sidecar_summaries(*state, MODEL, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void ignore_covers_the_conjunct_or_the_item(void **state) {
  static const Example EXAMPLES[] = {
      {"ignore matching /f\\(/", "ignore {3 * late * n + f(late) <= (n / 60)}"},
      {"ignore exponent matching /b < c/", "ignore exponent {b < c}"},
      {"ignore matching /b ... b|b .. b/", "ignore {(a < b /\\ b < c)}"},
      {"ignore matching /^int: late.*/", "ignore {int: late;}"},
      {"ignore matching /w\\[i/", "ignore {int: total = sum(i in A)(w[i]  + 1);}"},
  };
  assert_sidecar_summaries(*state, MODEL, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_pattern_with_nothing_around_its_matches_is_refused(void **state) {
  static const Example EXAMPLES[] = {
      {"as m matching /early/", "1:15 bad-pragma"},
      {"as m matching /total/", "1:15 bad-pragma"},
      {"as m matching /word/", "1:15 bad-pragma"},
      {"as m matching /z*/", "1:15 bad-pragma"},
      {"ignore matching /end/", "1:17 bad-pragma"},
      {"ignore matching /; string/", "1:17 bad-pragma"},
  };
  assert_sidecar_summaries(*state, MODEL, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_pragma_does_not_match_itself(void **state) {
  static const Example EXAMPLES[] = {
      {"int: b = 2 * a; %@ as m matching /2 . a/", "as m {2 * a}"},
      {"int: b; %@ ignore matching /ignore/", "1:28 bad-pragma"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_mark_goes_around_the_smallest_expression),
      ARENA_TEST(ignore_covers_the_conjunct_or_the_item),
      ARENA_TEST(a_pattern_with_nothing_around_its_matches_is_refused),
      ARENA_TEST(a_pragma_does_not_match_itself),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
