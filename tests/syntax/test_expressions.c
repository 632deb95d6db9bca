#include "tests/support/testing.h"
#include "tests/syntax/parsed.h"

static void assert_tree(Arena *arena, const char *expression, const char *tree) {
  Parsed parsed = parsed_text(arena, arena_format(arena, "constraint %s;", expression));
  assert_string_equal(parsed_findings(parsed), "");
  assert_true(parsed_is_well_formed(parsed));
  const SyntaxNode *node = parsed.model->items.items[0].expression;
  assert_string_equal(describe_node(arena, node), tree);
  assert_string_equal(parsed_span(parsed, node->span), expression);
}

static void operators_bind_as_in_minizinc(void **state) {
  assert_tree(*state, "a <-> b -> c \\/ d /\\ e = f in g union h intersect i..j + k * l ^ m ++ n",
              "(a <-> (b -> (c \\/ (d /\\ (e = (f in (g union (h intersect (i .. (j + (k * (l ^ (m "
              "++ n)))))))))))))");
  assert_tree(*state, "a ^ b ^ c", "((a ^ b) ^ c)");
  assert_tree(*state, "a default b ^ c", "((a default b) ^ c)");
  assert_tree(*state, "a `max` b * c `min` d `f` e", "(max(a, b) * f(min(c, d), e))");
  assert_tree(*state, "not a = b", "(not(a) = b)");
  assert_tree(*state, "(a + b) * c", "((a + b) * c)");
  assert_tree(*state, "a + b :: c :: d(1)", "(a + annotated(b, c, d(1)))");
}

static void signs_are_looser_than_powers(void **state) {
  assert_tree(*state, "-2^2", "-((2 ^ 2))");
  assert_tree(*state, "-2 * -x", "(-2 * -(x))");
  assert_tree(*state, "-(2)", "-(2)");
  assert_tree(*state, "x^-1^2", "((x ^ -1) ^ 2)");
  assert_tree(*state, "x^-10 * y^-1.5", "((x ^ -10) * (y ^ -1.5f))");
  assert_tree(*state, "x⁻¹", "(x ^ -1)");
}

static void a_run_of_one_kind_of_operator_is_one_node(void **state) {
  assert_tree(*state, "a + b - c ~+ d", "(a + b - c ~+ d)");
  assert_tree(*state, "a * b div c mod d mod e / f", "((((a * b div c) mod d) mod e) / f)");
  assert_tree(*state, "a union b union c diff d", "((a union b union c) diff d)");
  assert_tree(*state, "(a + b) + c", "((a + b) + c)");
}

static void operators_have_other_spellings(void **state) {
  assert_tree(*state, "¬a ∧ b ≤ ∞ → c ∈ d ∪ e",
              "((not(a) /\\ (b <= infinity)) -> (c in (d union e)))");
  assert_tree(*state, "'+'(a, '-'(b)) == 'div'(c, d)", "((a + -(b)) = (c div d))");
  assert_tree(*state, "'a name' + 'f'(_x)", "(a name + f(_x))");
}

static void a_name_ends_just_past_the_letters_and_digits(void **state) {
  assert_tree(*state, "az_AZ09/z`f`a[Z]", "(az_AZ09 / f(z, at(a, Z)))");
  assert_tree(*state, "a9::b + Z@m", "(annotated(a9, b) + <m>(Z))");
}

static void numbers_come_in_three_bases(void **state) {
  assert_tree(*state, "f(0x1F, 0o17, 017, 1e3, 2.5E-1, 0x1.8p1)",
              "f(31, 15, 17, 1000f, 0.25f, 3f)");
  assert_tree(*state, "0xA..0xF", "(10 .. 15)");
  assert_tree(*state, "1..2.5", "(1 .. 2.5f)");
  assert_tree(*state, "t.1.2 + t . 3", "(.2(.1(t)) + .3(t))");
}

static void ranges_may_be_open(void **state) {
  assert_tree(*state, "a[2.., ..-3, ..]", "at(a, (2 .. _), (_ .. -3), (_ .. _))");
  assert_tree(*state, "a[<..<, 1<..n, 1..<n]", "at(a, (_ <..< _), (1 <.. n), (1 ..< n))");
}

static void strings_nest(void **state) {
  assert_tree(*state, "\"a\\\"% \\\\(\"", "string");
  assert_tree(*state, "\"\\(f(\")\\((x))\")) % \\(a, b)\"", "string(f(string(x)), a, b)");
}

static void a_call_is_a_generator_call_if_a_body_follows(void **state) {
  assert_tree(*state, "f(a, b in S)", "f(a, (b in S))");
  assert_tree(*state, "f(a, b in S where c, _ in T, k = a + 1,)(e)",
              "f(for(over(a, b, S), c, over(_, T), be(k, (a + 1)), e))");
  assert_tree(*state, "f(i: S)(e)", "f(for(over(i, S), e))");
  assert_tree(*state, "f(1, by: 2)", "f(1, by:(2))");
  assert_tree(*state, "C^-1(x) + C⁻¹(_(y))", "(C⁻¹(x) + C⁻¹(_(y)))");
}

static void collections_keep_their_shape(void **state) {
  assert_tree(*state, "[a, <>, _,]", "array1d/0(a, <>, _)");
  assert_tree(*state, "[| a, b, | c, d | |]", "array2d/2(a, b, c, d)");
  assert_tree(*state, "[| |a, b|c, d|, |e, f|g, h| |]", "array3d/2(a, b, c, d, e, f, g, h)");
  assert_tree(*state, "f([], {}, [||], [| | | |])", "f(array1d/0, set, array2d/0, array3d/0)");
  assert_tree(*state, "[i: a, (j, k): b]", "indexed(array1d/0(a, b), i, tuple(j, k))");
  assert_tree(*state, "[| A: B: | R: 1, 2 |]", "indexed(array2d/2(1, 2), A, B, R)");
  assert_tree(*state, "[i: x | i in S where c]", "for(over(i, S), c, indexed(x, i))");
  assert_tree(*state, "{k | i, j in S, k = i \\/ j,}",
              "for_set(over(i, j, S), be(k, (i \\/ j)), k)");
  assert_tree(*state, "((a,), (b: 1, 'c d': 2).b)", "tuple(tuple(a), .b(record(b:(1), c d:(2))))");
}

static void plain_literals_are_folded(void **state) {
  assert_tree(*state, "[1, -2, 3.5,]", "folded1d<3 float>");
  assert_tree(*state, "[| 0, 0 % none\n | 0, -0 |]", "folded2d<4 zero>");
  assert_tree(*state, "[{1, 2}, 3..5, {}]", "folded1d<3 sets>");
  assert_tree(*state, "[true, false]", "folded1d<2 booleans>");
  assert_tree(*state, "{1, 2, 3}", "folded0d<3>");
}

static void other_literals_are_not_folded(void **state) {
  assert_tree(*state, "{0, 1}", "set(0, 1)");
  assert_tree(*state, "[1, 2 * 3]", "array1d/0(1, (2 * 3))");
  assert_tree(*state, "[1, 2@kg]", "array1d/0(1, <kg>(2))");
  assert_tree(*state, "[1, /*@ unit kg */ 2]", "array1d/0(1, 2)");
  assert_tree(*state, "[1 | i in S]", "for(over(i, S), 1)");
}

static void let_and_if_list_their_parts(void **state) {
  assert_tree(*state, "if a then b elseif c then d else e endif + 1", "(if(a, b, c, d, e) + 1)");
  assert_tree(*state, "if a then b endif", "if(a, b)");
  assert_tree(*state, "let { var int: a = 1, constraint :: \"n\" a > 0; } in a + 1",
              "let(var int: a = 1, (a > 0), (a + 1))");
}

static void a_unit_binds_tighter_than_arithmetic(void **state) {
  assert_tree(*state, "5@m / s", "(<m>(5) / s)");
  assert_tree(*state, "5@m^2", "(<m>(5) ^ 2)");
  assert_tree(*state, "5@m^-1", "(<m>(5) ^ -1)");
  assert_tree(*state, "-x[i]@(m/s)", "-(<m s^-1>(at(x, i)))");
  assert_tree(*state, "0@minute..h@coord(minute)", "(<minute>(0) .. coord<minute>(h))");
  assert_tree(*state, "1@m²≤2@°C", "(<m^2>(1) <= <°C>(2))");
  assert_tree(*state, "\"\\(1@(kg))\\(2@kg)\"", "string(<kg>(1), <kg>(2))");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(operators_bind_as_in_minizinc),
      ARENA_TEST(signs_are_looser_than_powers),
      ARENA_TEST(a_run_of_one_kind_of_operator_is_one_node),
      ARENA_TEST(operators_have_other_spellings),
      ARENA_TEST(a_name_ends_just_past_the_letters_and_digits),
      ARENA_TEST(numbers_come_in_three_bases),
      ARENA_TEST(ranges_may_be_open),
      ARENA_TEST(strings_nest),
      ARENA_TEST(a_call_is_a_generator_call_if_a_body_follows),
      ARENA_TEST(collections_keep_their_shape),
      ARENA_TEST(plain_literals_are_folded),
      ARENA_TEST(other_literals_are_not_folded),
      ARENA_TEST(let_and_if_list_their_parts),
      ARENA_TEST(a_unit_binds_tighter_than_arithmetic),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
