#include "tests/ir/describe.h"
#include "tests/ir/lowered.h"
#include "tests/support/testing.h"

static const char PRELUDE[] = "int: a; int: b; float: f; var int: x; var bool: p; opt int: o;"
                              "enum E = {A, B}; set of int: S = 1..a; var set of E: chosen;"
                              "array[E] of int: w; array[E, S] of var float: grid;"
                              "record(int: z, float: y): r;";

static void operators_are_sorted_by_how_they_treat_units(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = a - b + x;", "(sum a -b x)"},
      {"any: it = a - (b + x);", "(sum a -(sum b x))"},
      {"any: it = -a;", "(sum -a)"},
      {"any: it = -2;", "-2"},
      {"any: it = a * b div x;", "(product a b div x)"},
      {"any: it = f / (f * f);", "(product f /(product f f))"},
      {"any: it = o ~- a;", "(sum o -a)"},
      {"any: it = a mod b;", "(mod a b)"},
      {"any: it = a ^ 2;", "(power a 2)"},
      {"any: it = pow(a, 2);", "(power a 2)"},
      {"any: it = a = b;", "(equation a b)"},
      {"any: it = a in S;", "(comparison a S)"},
      {"any: it = a <..< b;", "(range <a <b)"},
      {"any: it = S union S;", "(join S S)"},
      {"any: it = o default a;", "(join o a)"},
      {"any: it = w ++ w;", "(concatenation w w)"},
      {"any: it = p /\\ not p;", "(logic p p)"},
      {"any: it = p -> (not p \\/ (p <-> p));", "(logic p p p p)"},
      {"any: it = \"a\" ++ \"\\(x)\";", "(display bare (display x))"},
      {"any: it = -infinity;", "_"},
      {"any: it = w + 1;", "(unconstrained w 1)"},
  };
  assert_definitions(*state, PRELUDE, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void collections_keep_their_parts(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = [1, 2, 3];", "bare"},
      {"any: it = [];", "bare"},
      {"any: it = [a, <>];", "(literal a _)"},
      {"any: it = [A: a, B: b];", "(annotated (literal a b) (display bare bare))"},
      {"any: it = grid[A, ..];", "(subscript grid bare (range _ _))"},
      {"any: it = w[A, 1];", "(unconstrained w bare 1)"},
      {"any: it = data[a];", "(unconstrained unconstrained a)"},
      {"any: it = [i | i, j in S where i < j, k = j];",
       "(comprehension i=S j=S (comparison i j) k=j i)"},
      {"any: it = [j | i, j in a..b];", "(comprehension i=(range a b) j=(literal i) j)"},
      {"any: it = (z: a, y: f);", "(tuple f a)"},
      {"any: it = r.z;", "(field1 r)"},
      {"any: it = r.missing;", "(unconstrained r)"},
      {"any: it = (a, f).2;", "(field1 (tuple a f))"},
      {"any: it = r ++ (n: b);", "(tuple b (field0 r) (field1 r))"},
      {"any: it = if p then a else b endif;", "(choice p a b)"},
      {"any: it = let { int: t = a; constraint t > 0 } in t;", "(let t=a (comparison t 0) t)"},
      {"any: it = a :: hint;", "(annotated a (display unconstrained))"},
  };
  assert_definitions(*state, PRELUDE, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void both_syntaxes_give_the_same_nodes(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = 2@kg;", "(@kg 2)"},
      {"any: it = /*@ unit kg */ 2;", "(@kg 2)"},
      {"any: it = /*@ as kg */ (a);", "(as:kg a)"},
      {"any: it = /*@ conversion */ (60 * a);", "(conversion (product 60 a))"},
      {"any: it = ceil(hour, 5@minute);", "(up:hour (@minute 5))"},
      {"any: it = floor(km / h, 5@(m/s));", "(down:km / h (@m/s 5))"},
      {"any: it = round(kg, 5@g);", "(nearest:kg (@g 5))"},
  };
  assert_definitions(*state, PRELUDE, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void base_types_follow_the_operands(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = a + x;", "var int"},
      {"any: it = a * f;", "float"},
      {"any: it = a / b;", "float"},
      {"any: it = p + A;", "var int"},
      {"any: it = a < b;", "bool"},
      {"any: it = o ~+ a;", "opt int"},
      {"any: it = o default 0;", "int"},
      {"any: it = if p then 1 else 2.0 endif;", "var float"},
      {"any: it = if true then A else <> endif;", "opt enum:E"},
      {"any: it = [|1, 2|3, 4|];", "array[int,int] of int"},
      {"any: it = [{1, 2}, 3..4];", "array[int] of set of int"},
      {"any: it = {};", "set of ?:it"},
      {"enum K = Of(1..2) ++ {Other}; any: it = min(Of());", "enum:K"},
      {"any: it = A..B;", "set of enum:E"},
      {"any: it = (z: a, y: x);", "(y: var int, z: int)"},
      {"any: it = nobody;", "?"},
  };
  assert_types(*state, PRELUDE, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void index_sets_and_members_are_followed(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = w[A];", "int"},
      {"any: it = [A, B][x];", "var enum:E"},
      {"any: it = grid[A, ..];", "array[S] of var float"},
      {"any: it = grid[E, 1];", "array[E] of var float"},
      {"any: it = [i | i in S where i > 1];", "array[S] of int:S"},
      {"any: it = [v | v in w];", "array[E] of int"},
      {"any: it = [1 | i in S, e in E];", "array[int] of int"},
      {"any: it = [k | e in E, k = e];", "array[E] of enum:E"},
      {"any: it = [e | e in chosen];", "array[E] of var opt enum:E"},
      {"any: it = [(e, i): 0 | e in E, i in S];", "array[E,S] of int"},
      {"any: it = [i | i in index_set(w)];", "array[E] of enum:E"},
      {"any: it = [i | i in index_set_2of2(grid)];", "array[S] of int:S"},
      {"any: it = w ++ w;", "array[int] of int"},
      {"any: it = [w, w][1];", "array[E] of int"},
      {"any: it = chosen diff {};", "var set of enum:E"},
  };
  assert_types(*state, PRELUDE, EXAMPLES, COUNT_OF(EXAMPLES));
}

static void names_mean_their_innermost_binding(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = let { int: n = 1 } in n;", "int"},
      {"any: it = let { any: n = [n] } in n;", "array[int] of float"},
      {"any: it = (let { int: n = 1 } in n, n);", "(int, float)"},
      {"any: it = [n | n in [n > 0]];", "array[int] of bool"},
      {"any: it = let { bool: later = true } in (later, other); any: other = later; float: later;",
       "(bool, float)"},
      {"any: it = let { bool: n = true } in far; any: far = (n, [1 | it in 1..2, k = it][1]);",
       "(float, int)"},
      {"any: it = f(true); function bool: f(bool: n) = n;", "bool"},
      {"int: show; any: it = show(show);", "string"},
  };
  assert_types(*state, "float: n;", EXAMPLES, COUNT_OF(EXAMPLES));
}

static void enum_constructors_make_members(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = None;", "enum:F"},
      {"any: it = Some(e);", "var enum:F"},
      {"any: it = [Some(E)];", "array[int] of set of enum:F"},
      {"any: it = E(1);", "enum:E"},
      {"any: it = Some^-1(None);", "?"},
  };
  assert_types(*state, "enum E = {A, B}; enum F = {None} ++ Some(E) ++ _(1..2); var E: e;",
               EXAMPLES, COUNT_OF(EXAMPLES));
}

static bool constant_of(Arena *arena, const char *text, double *value) {
  return ir_constant(lowered_declaration(lowered_text(arena, text), "it")->definition, value);
}

static void constants_are_evaluated(void **state) {
  static const struct {
    const char *text;
    double value;
  } CONSTANTS[] = {
      {"int: it = -(2 + 3) * 4;", -20},
      {"int: it = -7 div 2;", -3},
      {"int: it = 7 mod 4 + pow(2, 3);", 11},
      {"float: it = 1.0 / n; int: n; n = 2 * m; int: m = 2;", 0.25},
      {"enum E = {A} ++ {B, C}; any: it = C;", 3},
  };
  for (size_t i = 0; i < COUNT_OF(CONSTANTS); i++) {
    double value = 0;
    assert_true(constant_of(*state, CONSTANTS[i].text, &value));
    assert_true(value == CONSTANTS[i].value);
  }
}

static void other_expressions_are_no_constants(void **state) {
  static const char *const TEXTS[] = {
      "int: n; int: it = n + 1;",
      "var int: n = 2; any: it = n;",
      "int: it = 1 div 0;",
      "int: it = n; int: n = it + 1;",
      "enum E = F(1..2) ++ {A}; any: it = A;",
  };
  for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
    double value;
    assert_false(constant_of(*state, TEXTS[i], &value));
  }
}

static void a_literal_has_its_digits(void **state) {
  static const Example EXAMPLES[] = {
      {"any: it = 2.50;", "2.50"},
      {"any: it = ((-1.5e-3));", "1.5e-3"},
      {"any: it = ( /* 1 */ % 2\n 0x1F );", "0x1F"},
  };
  for (size_t i = 0; i < COUNT_OF(EXAMPLES); i++) {
    Lowered lowered = lowered_text(*state, EXAMPLES[i].text);
    const SourceSet *sources = lowered.workspace->sources;
    Span digits = ir_literal_text(sources, lowered_declaration(lowered, "it")->definition);
    assert_string_equal(arena_copy_text(*state, source_text(sources, digits), span_length(digits)),
                        EXAMPLES[i].expected);
  }
}

static void items_go_to_their_lists(void **state) {
  const IrModel *model = lowered_text(*state, "var int: x; int: n = 1; n = 2; constraint x > n;"
                                              "solve :: hint minimize x; output [show(x)];")
                             .model;
  assert_int_equal(model->constraints.count, 2);
  assert_string_equal(describe_node(*state, model->constraints.items[0]), "(equation n 2)");
  assert_string_equal(describe_node(*state, model->objective), "x");
  assert_int_equal(model->displays.count, 2);
  assert_string_equal(describe_node(*state, model->displays.items[1]),
                      "(display (literal (library.show x)))");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(operators_are_sorted_by_how_they_treat_units),
      ARENA_TEST(collections_keep_their_parts),
      ARENA_TEST(both_syntaxes_give_the_same_nodes),
      ARENA_TEST(base_types_follow_the_operands),
      ARENA_TEST(index_sets_and_members_are_followed),
      ARENA_TEST(names_mean_their_innermost_binding),
      ARENA_TEST(enum_constructors_make_members),
      ARENA_TEST(constants_are_evaluated),
      ARENA_TEST(other_expressions_are_no_constants),
      ARENA_TEST(a_literal_has_its_digits),
      ARENA_TEST(items_go_to_their_lists),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
