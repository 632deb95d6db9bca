// Which comments are pragmas, and what their words mean.
#include "tests/pragmas/attached.h"

#include <string.h>

static void a_pragma_is_found_in_either_kind_of_comment(void **state) {
  static const Example EXAMPLES[] = {
      {"int: a; %@ unit kg", "a: kg"},
      {"int: a; %@unit kg\n", "a: kg"},
      {"int: a; /*@ unit kg*/", "a: kg"},
      {"int: a; %@\tunit\tkg;  ", "a: kg"},
      {"int: a; %@\u00A0unit\u00A0km\u202F/\u00A0h\u00A0\n", "a: km / h"},
      {"int: a; % 5% more %@ unit kg % or so", "a: kg"},
      {"int: a; %@ author me %@ unit kg", "a: kg"},
      {"int: a; /*@ unit kg % net */", "a: kg"},
      {"/*@ unit\n  km / h */\nint: a;", "a: km / h"},
      {"%@ unit kg %@ strict\nint: a;", "a: kg; strict"},
      {"/* old */ %@ unit kg\nint: a;", "a: kg"},
      {"int: a; %@ inferred_unit kg", "a: kg (generated)"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void other_comments_are_silent(void **state) {
  static const Example EXAMPLES[] = {
      {"% int: old; %@ unit kg\nint: a;", ""},
      {"%%@ unit kg\nint: a;", ""},
      {"/* %@ unit kg */ int: a;", ""},
      {"int: a; % /*@ unit kg */", ""},
      {"int: a; % @param a: unit kg", ""},
      {"int: a; %@ author somebody", ""},
      {"int: a; %@", ""},
      {"int: a; % me@unit.example", ""},
      {"int: a; %@ unit-tested", ""},
      {"/** @group units */ int: a; /*@*/ /**/", ""},
      {"string: a = \"%@ unit kg\";", ""},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_near_miss_names_the_pragma(void **state) {
  static const Example EXAMPLES[] = {
      {"int: a; %@ unti kg", "did you mean \"unit\""},
      {"int: a; %@ units kg", "did you mean \"unit\""},
      {"int: a; %@ UNIT kg", "did you mean \"unit\""},
      {"int: a; /*@ uni kg */", "did you mean \"unit\""},
      {"%@ new-unit crate", "did you mean \"new_unit\""},
      {"%@ infered_unit kg", "did you mean \"inferred_unit\""},
      {"%@ stirct", "did you mean \"strict\""},
      {"%@ ingore", "did you mean \"ignore\""},
      {"int: a; % @unit kg", "did you mean \"%@ unit\""},
      {"int: a; % mass % @ unit kg", "did you mean \"%@ unit\""},
      {"/* @unit kg */ int: a;", "did you mean \"/*@ unit\""},
      {"/** @unit kg */ int: a;", "did you mean \"/*@ unit\""},
      {"constraint true; %@ ignore unit_mismatch", "did you mean \"unit-mismatch\""},
  };
  assert_refusals(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_unit_has_several_forms(void **state) {
  static const Example EXAMPLES[] = {
      {"int: a; %@ unit any", "a: <any>"},
      {"int: a; %@ unit anything", "a: anything"},
      {"int: a; %@ unit 10**3 * m", "a: 10**3 * m"},
      {"int: a; %@ unit formula", "a: formula"},
      {"array[A, B] of int: a; %@ unit [i, _] kg/i", "a: [i] [] kg/i"},
      {"array[A, B] of int: a; %@ unit columns(coord(s), any, kg/(m*s))",
       "a: |coord(s)|<any>|kg/(m*s)"},
      {"array[A, B] of int: a; %@ unit [i,_]columns( kg/i , 1 )", "a: [i] [] |kg/i|1"},
      {"int: a; %@ unit columns", "a: columns"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void units_are_declared(void **state) {
  static const Example EXAMPLES[] = {
      {"%@ unit type effort\n%@ unit effort: point;", "declare effort; declare point"},
      {"/*@ unit type pace = time / distance; */", "declare pace = time / distance"},
      {"%@ unit time: shift = 8@hour % a working day", "declare shift = hour"},
      {"%@ new_unit yard\n%@ new_unit €", "declare yard; declare €"},
      {"%@ unit_alias mps m * s**-1", "declare mps = m * s**-1"},
      {"%@ unit_alias mps = m/s;", "declare mps = m/s"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_malformed_pragma_says_what_was_expected(void **state) {
  static const Example EXAMPLES[] = {
      {"int: a; %@ unit", "expected a unit"},
      {"int: a; %@ unit %", "expected a unit"},
      {"int: a; %@ unit kg *", ""},
      {"int: a; %@ unit kg of flour", ""},
      {"int: a; %@ unit: kg", ""},
      {"int: a; %@ unit for a", "expected a unit"},
      {"int: a; %@ unit kg for", "a name or a /pattern/"},
      {"int: a; %@ unit kg for a,", "a name or a /pattern/"},
      {"int: a; %@ unit kg for a b", "but got \"b\""},
      {"int: a; %@ unit kg for a.", "expected a name"},
      {"int: a; %@ unit kg for /a", "closes the pattern"},
      {"int: a; %@ unit kg for /a/i", "a space after the pattern"},
      {"int: a; %@ unit kg for //", "empty"},
      {"int: a; %@ unit kg for /(a/", "not valid"},
      {"int: a; %@ unit kg for /[a/", "not valid"},
      {"int: a; %@ unit kg matching /a/", "expected \"for\""},
      {"int: a; %@ as kg for a", "expected \"matching\""},
      {"int: a; %@ unit [i kg", "\",\" or \"]\""},
      {"int: a; %@ unit [] kg", "a name for the index"},
      {"int: a; %@ unit [i, i] kg", "two indices"},
      {"int: a; %@ unit [kg]", "a unit after"},
      {"int: a; %@ unit columns(kg,)", "expected a unit"},
      {"int: a; %@ unit columns(kg", "\",\" or \")\""},
      {"int: a; %@ unit columns(kg) / s", "nothing after the columns"},
      {"%@ new_unit", "a name for the unit"},
      {"%@ new_unit 3", "a name for the unit"},
      {"%@ new_unit a b", "one name only"},
      {"%@ unit_alias mps", "expected a unit"},
      {"%@ unit time:", ""},
      {"%@ unit type", ""},
      {"%@ strict please", "nothing after \"strict\""},
      {"%@ ignore matching a", "between slashes"},
  };
  assert_refusals(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static const char MODEL[] = "int: a; int: b; constraint a <= b;";

static void a_sidecar_has_a_pragma_a_line(void **state) {
  static const Example EXAMPLES[] = {
      {"", ""},
      {"unit kg for a\n\n  %@ unit m for b", "a: kg; b: m"},
      {"% unit m for a\nunit kg for a  % net, 5% off\n", "a: kg"},
      {"/* unit m for a\n   unit m for b */\n/*@ unit kg for a */", "a: kg"},
      {"\u00A0unit\u00A0kg\u00A0for\u00A0a,\u00A0b", "a: kg; b: kg"},
      {"new_unit crate\nunit time: shift = 8@hour;\nstrict",
       "declare crate; declare shift = hour; strict"},
      {"%@ author somebody", ""},
      {"ignore unit-mismatch matching /a <= b/ a kg costs a euro",
       "ignore unit-mismatch {constraint a <= b;}"},
      {"ignore known, see notes matching /a <= b/ % why", "ignore {constraint a <= b;}"},
  };
  assert_sidecar_summaries(*state, MODEL, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_sidecar_refuses_what_is_no_pragma_or_needs_a_place(void **state) {
  static const Example EXAMPLES[] = {
      {"unit kg for a\nb: kg", "a: kg; 2:1 bad-pragma"},
      {"# a note", "1:1 bad-pragma"},
      {"unti kg for a", "1:1 bad-pragma"},
      {"% @unit kg for a", "1:1 bad-pragma"},
      {"unit kg", "1:1 bad-pragma"},
      {"\n%@ conversion", "2:1 bad-pragma"},
      {"as kg", "1:1 bad-pragma"},
      {"ignore all of it", "1:1 bad-pragma"},
      {"/* unit kg for a", "1:1 bad-pragma"},
      {"unit kg for a, c", "a: kg; 1:16 bad-pragma"},
  };
  assert_sidecar_summaries(*state, MODEL, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void generated_pragmas_can_be_skipped_and_are_still_listed(void **state) {
  Attached attached =
      attached_text(*state, "int: a; % net %@ inferred_unit kg % or so\n/*@ unit m */ int: b;",
                    "%@ inferred_unit s for gone  % stale", true);
  assert_string_equal(attached_summary(attached), "b: m");
  static const char *const TEXTS[] = {"%@ inferred_unit kg", "/*@ unit m */",
                                      "%@ inferred_unit s for gone"};
  assert_int_equal(attached.model->pragmas.count, COUNT_OF(TEXTS));
  for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
    SyntaxPragma pragma = attached.model->pragmas.items[i];
    assert_int_equal(span_length(pragma.span), strlen(TEXTS[i]));
    assert_memory_equal(source_text(attached.workspace->sources, pragma.span), TEXTS[i],
                        strlen(TEXTS[i]));
    assert_int_equal(pragma.is_generated, i != 1);
  }
}

static void in_a_broken_model_pragmas_are_only_read(void **state) {
  static const Example EXAMPLES[] = {
      {"int: a = ; %@ unit kg\n%@ unit kg for b\n%@ unti kg", "1:10 syntax; 3:4 bad-pragma"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_pragma_is_found_in_either_kind_of_comment),
      ARENA_TEST(other_comments_are_silent),
      ARENA_TEST(a_near_miss_names_the_pragma),
      ARENA_TEST(a_unit_has_several_forms),
      ARENA_TEST(units_are_declared),
      ARENA_TEST(a_malformed_pragma_says_what_was_expected),
      ARENA_TEST(a_sidecar_has_a_pragma_a_line),
      ARENA_TEST(a_sidecar_refuses_what_is_no_pragma_or_needs_a_place),
      ARENA_TEST(generated_pragmas_can_be_skipped_and_are_still_listed),
      ARENA_TEST(in_a_broken_model_pragmas_are_only_read),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
