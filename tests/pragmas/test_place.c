// Pragmas that attach by where they stand.
#include "tests/pragmas/attached.h"

static void a_unit_trails_or_precedes_its_declaration(void **state) {
  static const Example EXAMPLES[] = {
      {"int: a; int: b; %@ unit kg\nint: c;", "b: kg"},
      {"int: a;\n%@ unit kg\n\n% note\nint: b; int: c;", "b: kg"},
      {"int: a; /*@ unit kg */ int: b;", "b: kg"},
      {"int: a; /*@ unit kg */\nint: b;", "a: kg"},
      {"int: a /*@ unit kg */ = b;", "a: kg"},
      {"int: a = 1 %@ unit kg\n;", "a: kg"},
      {"/*@ unit kg */ 0..9: a;", "a: kg"},
      {"int: a; array[A] of /*@ unit kg */ int: b;", "b: kg"},
      {"array[A] of int: a = [ %@ unit kg\n1,\n2];", "a: kg"},
      {"array[A] of int: a = [\n1,\n2]; %@ unit kg", "a: kg"},
      {"array[A]\nof int: a = %@ unit kg\n[1];", "a: kg"},
      {"var int: a :: add_to_output; %@ unit kg", "a: kg"},
      {"type Load = 0..9; %@ unit kg", "Load: kg"},
      {"any: a = b; %@ unit kg", "a: kg"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_unit_reaches_declarations_within_others(void **state) {
  static const Example EXAMPLES[] = {
      {"function int: f(int: x) = x; %@ unit kg", "f: kg"},
      {"%@ unit kg\nfunction int: f(int: x) = x;", "f: kg"},
      {"function /*@ unit kg */ int: f(/*@ unit m */ int: x, int: y /*@ unit s */);",
       "f: kg; x: m; y: s"},
      {"function int: f( %@ unit kg\nint: x, %@ unit m\nint: y) = %@ unit s\nx;",
       "f: kg; x: m; y: s"},
      {"predicate p(int: x,\nint: y); %@ unit s", "y: s"},
      {"int: a = let { %@ unit kg\nint: b = 1; %@ unit m\n%@ unit s\nint: c = 2 } in b;",
       "a: kg; b: m; c: s"},
      {"int: a = let { int: b = 1 } in b; %@ unit kg", "a: kg"},
      {"constraint let { var int: b } in %@ unit kg\nb > 0;", "b: kg"},
      {"type P = record(int: a, %@ unit kg\nint: b); %@ unit m", "a: kg; b: m"},
      {"tuple(int, /*@ unit m */ int): a;", "_: m"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_block_unit_marks_the_literal_after_it(void **state) {
  static const Example EXAMPLES[] = {
      {"constraint a < /*@ unit kg */ 3 * b;", "unit kg {3}"},
      {"int: a = /*@ unit kg */ -3;", "unit kg {-3}"},
      {"int: a = b + /*@ unit kg */ (3);", "unit kg {(3)}"},
      {"var 0../*@ unit kg */ 9: a;", "unit kg {9}"},
      {"array[A] of int: a = [1, /*@ unit kg */ 2, 3];", "unit kg {2}"},
      {"array[A] of int: a = /*@ unit kg */ [1, 2, 3];", "unit kg {[1, 2, 3]}"},
      {"int: a = /*@ unit kg */ b;", "a: kg"},
      {"int: a = /*@ unit kg */\n3;", "a: kg"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_unit_that_has_no_declaration_is_refused(void **state) {
  static const Example EXAMPLES[] = {
      {"constraint a > 0; %@ unit kg\nint: a;", "attaches to nothing"},
      {"int: a;\n%@ unit kg", "attaches to nothing"},
      {"%@ unit kg\nconstraint a > 0;\nint: a;", "attaches to nothing"},
      {"int: a;\na = 3; %@ unit kg", "attaches to nothing"},
      {"constraint /*@ unit kg */ a > 0;", "attaches to nothing"},
      {"array[A] of int: a = [\n1, %@ unit kg\n2];", "attaches to nothing"},
      {"%@ unit kg", "attaches to nothing"},
      {"string: a; %@ unit kg", "holds no numbers"},
      {"type B = bool; array[A] of B: a; %@ unit kg", "holds no numbers"},
      {"predicate p(int: x) = x > 0; %@ unit kg", "holds no numbers"},
      {"enum A; %@ unit kg", "is an enum"},
      {"record(int: b): a; %@ unit kg", "for a.FIELD"},
      {"int: a; %@ unit columns(kg, m)", "no array"},
  };
  assert_refusals(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_second_unit_must_say_the_same(void **state) {
  static const Example EXAMPLES[] = {
      {"%@ unit m/s\nint: a; %@ unit s^-1 * m", "a: m/s"},
      {"int@kg: a; %@ unit kg", "a: kg"},
      {"int: a; %@ inferred_unit kg\n%@ unit kg for a", "a: kg"},
      {"%@ unit kg\nint: a; %@ unit m", "a: kg; 2:9 bad-pragma"},
      {"int@kg: a; %@ unit gram", "a: kg; 1:12 bad-pragma"},
      {"int: a; %@ unit s %@ unit coord(s)", "a: s; 1:19 bad-pragma"},
      {"int: a; %@ unit 1 %@ unit any", "a: 1; 1:19 bad-pragma"},
      {"int: a = 1 + /*@ unit m */ /*@ unit s */ 3;", "unit m {3}; 1:28 bad-pragma"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_cast_or_conversion_marks_the_operand_after_it(void **state) {
  static const Example EXAMPLES[] = {
      {"constraint /*@ as euro */ (a + 5) * 2 <= b;", "as euro {(a + 5)}"},
      {"constraint b <= c + /*@ conversion */ (60 * a);", "conversion {(60 * a)}"},
      {"constraint b <= %@ conversion\n(60 * a);", "conversion {(60 * a)}"},
      {"constraint /*@ as euro */ ((a) + 5) <= b;", "as euro {((a) + 5)}"},
      {"constraint (/*@ as euro */ (a) + 5) <= b;", "as euro {(a)}"},
      {"constraint /*@ as euro */ a[i].fee <= b;", "as euro {a[i].fee}"},
      {"int: b = /*@ as euro */ sum(i in A)(a[i]);", "as euro {sum(i in A)(a[i])}"},
      {"int: b = sum(i in A)(/*@ as euro */ (a[i]));", "as euro {(a[i])}"},
      {"int: b = /*@ as s */ /*@ conversion */ (60 * a);",
       "as s {(60 * a)}; conversion {(60 * a)}"},
      {"int: b = /*@ as s */ (/*@ unit m */ 2 * a);", "as s {(/*@ unit m */ 2 * a)}; unit m {2}"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_cast_or_conversion_of_unclear_extent_is_refused(void **state) {
  static const Example EXAMPLES[] = {
      {"int: b = /*@ conversion */ 60 * a;", "in parentheses"},
      {"int: b = a * /*@ conversion */ 60;", "in parentheses"},
      {"int: b = /*@ as euro */ a + 5;", "in parentheses"},
      {"int: b = (60 * a); %@ conversion\nint: c;", "in parentheses"},
      {"int: b = f(60 * a, %@ conversion\nc);", "in parentheses"},
      {"int: b = (a /*@ as m */);", "in parentheses"},
      {"/*@ as m */ int: a;", "in parentheses"},
      {"%@ conversion", "in parentheses"},
  };
  assert_refusals(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void ignore_covers_its_line_or_what_follows(void **state) {
  static const Example EXAMPLES[] = {
      {"int: a;\nconstraint a < b; %@ ignore\nint: b;", "ignore {constraint a < b; %@ ignore}"},
      {"%@ ignore coordinate: it's fine\nconstraint a\n < b; int: b;",
       "ignore coordinate {constraint a < b;}"},
      {"/*@ ignore [scale-mismatch] */ int: a; int: b;", "ignore scale-mismatch {int: a;}"},
      {"%@ ignore coordinates differ\nint: a;", "ignore {int: a;}"},
      {"%@ ignore limit is in lb\nint: a;", "ignore {int: a;}"},
      {"constraint a < b /\\\n%@ ignore\nb < c /\\ c < d;", "ignore {b < c}"},
      {"constraint\n%@ ignore\na < b /\\ b < c;", "ignore {a < b}"},
      {"constraint a < b\n%@ ignore\n/\\ b < c;", "ignore {b < c}"},
      {"constraint let {\n%@ ignore\nint: a = b } in true;", "ignore {int: a = b}"},
      {"int: a;\n%@ ignore", "2:1 bad-pragma"},
  };
  assert_summaries(*state, EXAMPLES, COUNT_OF(EXAMPLES));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_unit_trails_or_precedes_its_declaration),
      ARENA_TEST(a_unit_reaches_declarations_within_others),
      ARENA_TEST(a_block_unit_marks_the_literal_after_it),
      ARENA_TEST(a_unit_that_has_no_declaration_is_refused),
      ARENA_TEST(a_second_unit_must_say_the_same),
      ARENA_TEST(a_cast_or_conversion_marks_the_operand_after_it),
      ARENA_TEST(a_cast_or_conversion_of_unclear_extent_is_refused),
      ARENA_TEST(ignore_covers_its_line_or_what_follows),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
