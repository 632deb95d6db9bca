#include "tests/ir/lowered.h"
#include "tests/support/testing.h"

static const char PRELUDE[] = "int: a; int: b; float: f; var int: x; var bool: p; opt int: o;"
                              "enum E = {A, B}; set of int: S = 1..a; var set of E: chosen;"
                              "array[E] of int: w; array[E, S] of var float: grid;"
                              "record(int: z, float: y): r;";

// Each overload has a result type of its own, which tells which one was chosen.
static const char OVERLOADS[] =
    "enum E = {A}; enum F = {B}; var int: x; opt int: o;"
    "function bool: g(int: v); function int: g(var int: v); function float: g(float: v);"
    "function string: g(array[int] of int: v); function ann: g(set of int: v);"
    "function E: g(E: v); function F: g(F: v); function set of bool: g(opt int: v);"
    "function array[int] of bool: g(array[int, int] of int: v);"
    "function set of float: g(tuple(int, float): v);";

static void the_most_specific_overload_wins(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = g(1);", "bool"},
      {"any: it = g(true);", "bool"},
      {"any: it = g(x);", "int"},
      {"any: it = g(1.0);", "float"},
      {"any: it = g([1, 2]);", "string"},
      {"any: it = g(1..2);", "ann"},
      {"any: it = g(A);", "enum:E"},
      {"any: it = g(B);", "enum:F"},
      {"any: it = g(o);", "set of bool:it"},
      {"any: it = g([|1|2|]);", "array[int] of bool"},
      {"any: it = g((1, 2));", "set of float:it"},
  };
  assert_types(*state, OVERLOADS, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_default_argument_only_breaks_a_tie(void **state) {
  static const Example EXAMPLES[] = {
      {"function bool: h(opt int: v); function int: h(int: v, int: w = 0); any: it = h(1);", "int"},
      {"function bool: h(int: v); function int: h(int: v, int: w = 0); any: it = h(1);", "bool"},
  };
  assert_types(*state, "", EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_guess_is_unconstrained(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = g(from_data);", "(unconstrained unconstrained)"},
      {"any: it = g(\"text\");", "(unconstrained bare)"},
      {"any: it = g(1, 2);", "(unconstrained 1 2)"},
      {"any: it = nobody(x);", "(unconstrained x)"},
      {"any: it = abs(from_data);", "(library.abs unconstrained)"},
      {"function int: h(int: v) = v; any: it = h(from_data);", "(own.h unconstrained)"},
      {"function int: h(int: v) = v; function int: h(float: v) = 1; any: it = h(from_data);",
       "(unconstrained unconstrained)"},
      {"function int: h(int: v) = v; function int: h(var int: v) = 1; any: it = h(from_data);",
       "(unconstrained unconstrained)"},
  };
  assert_definitions(*state, OVERLOADS, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void what_minizinc_would_refuse_still_has_a_callee(void **state) {
  static const Example EXAMPLES[] = {
      {"function int: h(int: v) = v; any: it = h(x);", "(own.h x)"},
      {"function int: h(int: v) = v; any: it = h(o);", "(own.h o)"},
      {"function int: h(E: v) = v; any: it = h(a);", "(own.h a)"},
  };
  assert_definitions(*state, PRELUDE, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void own_functions_come_before_the_library(void **state) {
  static const Example EXAMPLES[] = {
      {"function var int: abs(var int: v) = v; any: it = abs(a);", "(own.abs a)"},
      {"function var float: abs(var float: v) = v; any: it = abs(a);", "(library.abs a)"},
      {"function int: abs(int: v) = v; any: it = abs(x);", "(library.abs x)"},
      {"function int: max(int: u, int: v, int: t) = u; any: it = max(a, b);", "(library.max a b)"},
      {"function int: pow(int: u, int: v) = u; any: it = pow(a, 2);", "(own.pow a 2)"},
      {"int@kg: m; function int: round(int: u, int: v) = u; any: it = round(a, b);",
       "(own.round a b)"},
  };
  assert_definitions(*state, PRELUDE, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void own_operators_serve_what_the_builtin_ones_do_not(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = u + v + u;", "(own.+ (own.+ u v) u)"},
      {"any: it = -u;", "(own.- u)"},
      {"any: it = a + a + a;", "(sum a a a)"},
      {"any: it = -a;", "(sum -a)"},
      {"any: it = o * o;", "(own.* o o)"},
      {"any: it = a * a;", "(product a a)"},
      {"any: it = u - v;", "(unconstrained u /v)"},
  };
  assert_definitions(*state,
                     "type P = tuple(int, int); P: u; P: v; int: a; opt int: o;"
                     "function P: '+'(P: l, P: r) = l; function P: '-'(P: l) = l;"
                     "function int: '*'(opt int: l, opt int: r) = 0;",
                     EXAMPLES, COUNT_OF(EXAMPLES));
}

static void arguments_are_put_in_the_order_of_the_parameters(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = h(v: a, u: b);", "(own.h b a)"},
      {"any: it = h(a, v: b);", "(own.h a b)"},
      {"any: it = h(a);", "(own.h a _)"},
      {"any: it = h(v: a);", "(unconstrained a)"},
      {"any: it = h(a, u: b);", "(unconstrained a b)"},
  };
  assert_definitions(*state, "int: a; int: b; function int: h(int: u, int: v = 2) = u;", EXAMPLES,
                     COUNT_OF(EXAMPLES));
}

static void results_follow_the_arguments(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = sum(w);", "int"},
      {"any: it = sum(grid);", "var float"},
      {"any: it = sum(i in S)(i > a);", "int"},
      {"any: it = max(a, f);", "float"},
      {"any: it = max(E);", "enum:E"},
      {"any: it = [max([S, S])];", "array[int] of set of int:S"},
      {"any: it = fix(x);", "int"},
      {"any: it = fix(grid);", "array[E,S] of float"},
      {"any: it = deopt(o);", "int"},
      {"any: it = length(grid);", "int"},
      {"any: it = arg_max(w);", "enum:E"},
      {"any: it = card(chosen);", "var int"},
      {"any: it = array2d(S, E, [a]);", "array[S,E] of int"},
      {"any: it = forall([a > b]);", "bool"},
      {"any: it = forall([p]);", "var bool"},
      {"any: it = sum(S);", "int"},
      {"function $T: first(array[int] of $T: v) = v[1]; any: it = first([f]);", "float"},
      {"function any $T: same(any $T: v) = v; any: it = same(x);", "var int"},
      {"function array[$$I] of int: like(set of $$I: v); any: it = like(E);", "array[E] of int"},
  };
  assert_types(*state, PRELUDE, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_definition_wins_over_its_prototype(void **state) {
  Lowered lowered = lowered_text(*state, "test t(int: v); test t(int: v) = v > 0; test t(int: v);"
                                         "any: it = t(1);");
  assert_non_null(lowered_declaration(lowered, "it")->definition->function->result->definition);
}

static void only_the_signatures_that_are_called_enter_the_model(void **state) {
  const IrModel *model = lowered_text(*state, "array[1..2] of int: d; any: it = sum(d) + sum(d);"
                                              "constraint disjunctive(d, d);")
                             .model;
  assert_int_equal(model->functions.count, 2);
  assert_int_equal(model->functions.items[0]->traits, IR_TRAIT_ADDS_UP);
  assert_false(model->functions.items[0]->is_global_constraint);
  assert_true(model->functions.items[1]->is_global_constraint);
  assert_true(model->functions.items[1]->parameters[0]->stated->is_coordinate);
  assert_false(model->states_units);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(the_most_specific_overload_wins),
      ARENA_TEST(a_default_argument_only_breaks_a_tie),
      ARENA_TEST(a_guess_is_unconstrained),
      ARENA_TEST(what_minizinc_would_refuse_still_has_a_callee),
      ARENA_TEST(own_functions_come_before_the_library),
      ARENA_TEST(own_operators_serve_what_the_builtin_ones_do_not),
      ARENA_TEST(arguments_are_put_in_the_order_of_the_parameters),
      ARENA_TEST(results_follow_the_arguments),
      ARENA_TEST(a_definition_wins_over_its_prototype),
      ARENA_TEST(only_the_signatures_that_are_called_enter_the_model),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
