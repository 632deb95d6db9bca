// `unit U for ...`.
#include "tests/pragmas/attached.h"

static void a_name_reaches_its_declaration_from_anywhere(void **state) {
  static const Example EXAMPLES[] = {
      {"%@ unit kg for b, a\nint: a; int: b; int: c; %@ unit m for 'odd % one'\nint: 'odd % one';",
       "a: kg; b: kg; odd % one: m"},
      {"int: a; a = 3; %@ unit kg for a, a", "a: kg"},
      {"type Load = int; %@ unit kg for Load", "Load: kg"},
      {"function int: f(int: x) = let { int: y = x } in y;\n%@ unit kg for f\n%@ unit m for f.x, "
       "f.y",
       "f: kg; y: m; x: m"},
      {"function int: f(int: x); function float: f(float: x); predicate f(bool: x);\n%@ unit kg "
       "for f, f.x",
       "f: kg; x: kg; f: kg; x: kg"},
      {"constraint let { var int: a } in a > 0; %@ unit kg for a", "a: kg"},
      {"constraint let { var int: a } in a > 0; int: a; %@ unit kg for a", "a: kg"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_path_reaches_a_field(void **state) {
  static const Example EXAMPLES[] = {
      {"type P = record(int: a, int: b); %@ unit kg for P.b", "b: kg"},
      {"array[A] of record(tuple(int, int): at): ps; %@ unit m for ps.at.2", "_: m"},
      {"function record(int: a): f(record(int: b): x); %@ unit m for f.a, f.x.b", "a: m; b: m"},
      {"type P = record(int: a); array[A] of P: ps; P: p;\n%@ unit kg for ps.a\n%@ unit m for p.a",
       "ps.a: kg; p.a: m"},
      {"any: both = (1, (2, 3)); %@ unit kg for both.2.1", "both.2.1: kg"},
      {"any: both = (1, 2);\n%@ unit kg for both.2\n%@ unit m for both.2",
       "both.2: kg; 3:15 bad-pragma"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_name_that_reaches_nothing_is_refused(void **state) {
  static const Example EXAMPLES[] = {
      {"int: weight; %@ unit kg for wieght", "did you mean \"weight\""},
      {"int: n; %@ unit kg for N", "did you mean \"n\""},
      {"int: a; %@ unit kg for a.b", "no such field"},
      {"record(int: a): p; %@ unit kg for p.b", "no such field"},
      {"tuple(int, int): p; %@ unit kg for p.3", "no such field"},
      {"tuple(int, int): p; %@ unit kg for p.0", "no such field"},
      {"function int: f(int: x); %@ unit kg for x", "nothing is named \"x\""},
      {"function int: f(int: x); %@ unit kg for f.y", "nothing is named \"f.y\""},
      {"constraint forall(i in A)(i > 0); %@ unit kg for i", "nothing is named \"i\""},
      {"predicate p(int: x); %@ unit kg for p", "holds no numbers"},
      {"type A = B; type B = A; A: a; %@ unit kg for a.b", "no such field"},
  };
  assert_refusals(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_pattern_matches_top_level_numbers(void **state) {
  static const Example EXAMPLES[] = {
      {"%@ unit s for /_t$/\nint: a_t; set of int: b_t; int: c_t2; bool: d_t; enum E; E: "
       "e_t;\nfunction int: f_t(int: x_t); record(int: y_t): g_t;",
       "a_t: s; b_t: s"},
      {"%@ unit s for /^a{1,2}$/, /[/%]/, c % why\nint: aa; int: aaa; int: 'b%'; int: c;",
       "aa: s; b%: s; c: s"},
      {"%@ unit s for /(?i)^t/\nint: Tick;", "Tick: s"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_pattern_yields_to_a_direct_annotation(void **state) {
  static const Example EXAMPLES[] = {
      {"%@ unit s for /a/\nint: a1; int: a2; %@ unit m\nint@kg: a3; int: a4; %@ unit any for a4",
       "a1: s; a2: m; a3: kg; a4: <any>"},
      {"%@ unit s for /a/\ntype L = int@kg; L: a;", "L: kg"},
      {"%@ unit s for /a/, /b/\nint: ab;", "ab: s"},
      {"%@ unit s for /a/\n%@ unit m for /b/\nint: ab;", "ab: s; 2:15 bad-pragma"},
      {"%@ unit s for /a/\nbool: a;", "1:15 bad-pragma"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_name_reaches_its_declaration_from_anywhere),
      ARENA_TEST(a_path_reaches_a_field),
      ARENA_TEST(a_name_that_reaches_nothing_is_refused),
      ARENA_TEST(a_pattern_matches_top_level_numbers),
      ARENA_TEST(a_pattern_yields_to_a_direct_annotation),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
