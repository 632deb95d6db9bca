#include "src/base/text.h"
#include "src/syntax/highlight.h"
#include "tests/support/testing.h"
#include "tests/syntax/parsed.h"

static Parsed parsed_cleanly(Arena *arena, const char *text) {
  Parsed parsed = parsed_text(arena, text);
  assert_string_equal(parsed_findings(parsed), "");
  assert_true(parsed_is_well_formed(parsed));
  return parsed;
}

static void assert_declares(Arena *arena, const char *text, SyntaxItemKind kind, const char *tree) {
  Parsed parsed = parsed_cleanly(arena, text);
  const SyntaxItem *item = &parsed.model->items.items[0];
  assert_int_equal(item->kind, kind);
  const SyntaxDeclaration *declaration =
      kind == SYNTAX_ITEM_FUNCTION ? item->function->result : item->declaration;
  assert_string_equal(describe_declaration(arena, declaration), tree);
  assert_string_equal(parsed_span(parsed, declaration->span), text);
}

static void assert_type(Arena *arena, const char *type, const char *tree) {
  assert_declares(arena, arena_format(arena, "%s: x", type), SYNTAX_ITEM_DECLARATION,
                  arena_format(arena, "%s: x", tree));
}

static void types_have_every_form(void **state) {
  assert_type(*state, "par opt bool", "opt bool");
  assert_type(*state, "var set(1..2) of 0..", "var set(1 .. 2) of (0 .. _)");
  assert_type(*state, "list of list of any", "array[int] of array[int] of any");
  assert_type(*state, "array[$$E, _,] of any $T", "array[$$E, _] of any $T");
  assert_type(*state, "var tuple(int, record(string: s,))", "var tuple[int, record[string: s]]");
  assert_type(*state, "A ++ B ++ record(ann: a) ++ C", "join[(A ++ B), record[ann: a], C]");
}

static void a_types_unit_goes_to_the_declaration(void **state) {
  assert_type(*state, "array[S] of var (0..1)@ITEM", "array[S] of var (0 .. 1)@<ITEM>");
  assert_type(*state, "var 0..1@kg", "var (0 .. <kg>(1))");
  assert_type(*state, "set of int@coord(minute)", "set of int@coord<minute>");
  assert_type(*state, "record(int@kg: w, bool: b)", "record[int@<kg>: w, bool: b]");
  assert_type(*state, "array[i of E, j in F] of int@(i/j)", "array[E: i, F: j] of int@<i j^-1>");
}

static void items_declare(void **state) {
  assert_declares(*state, "int: x :: output :: a = 1", SYNTAX_ITEM_DECLARATION,
                  "int: x ::(output, a) = 1");
  assert_declares(*state, "'x' = 1 = y", SYNTAX_ITEM_ASSIGNMENT, ": x = (1 = y)");
  assert_declares(*state, "enum E = {a} ++ C(F)", SYNTAX_ITEM_ENUM,
                  "set of int: E = (set(a) ++ C(F))");
  assert_declares(*state, "type T = int@kg", SYNTAX_ITEM_SYNONYM, "int@<kg>: T");
  assert_declares(*state, "function int@($u^2): f(int@$u: x) :: a = x", SYNTAX_ITEM_FUNCTION,
                  "int@<$u^2>: f ::(a) = x");
  assert_declares(*state, "int: f()", SYNTAX_ITEM_FUNCTION, "int: f");
  assert_declares(*state, "test '=='(T: a, T: b)", SYNTAX_ITEM_FUNCTION, "bool: =");
  assert_declares(*state, "annotation a", SYNTAX_ITEM_FUNCTION, "ann: a");
}

static void parameters_may_lack_names_or_have_defaults(void **state) {
  Parsed parsed = parsed_cleanly(*state, "predicate p(var int, int: by :: a = 1,) ann: k;");
  const SyntaxFunction *function = parsed.model->items.items[0].function;
  assert_int_equal(function->parameter_count, 2);
  assert_string_equal(parsed_span(parsed, function->parameters[0]->name_span), "var int");
  assert_string_equal(describe_declaration(*state, function->parameters[1]), "int: by ::(a) = 1");
  assert_string_equal(describe_declaration(*state, function->captured), "ann: k");
}

static void an_items_annotation_ends_before_its_expression(void **state) {
  Parsed parsed = parsed_cleanly(
      *state, "output :: \"raw\" [a]; output :: json(b) (c); solve :: s[1] maximize -d");
  const char *const expected[] = {"::(string) array1d/0(a)", "::(json(b)) c", "::(at(s, 1)) -(d)"};
  assert_int_equal(parsed.model->items.count, COUNT_OF(expected));
  for (size_t i = 0; i < COUNT_OF(expected); i++) {
    const SyntaxItem *item = &parsed.model->items.items[i];
    assert_string_equal(arena_format(*state, "%s %s", describe_node(*state, item->annotations),
                                     describe_node(*state, item->expression)),
                        expected[i]);
  }
}

static void unit_and_coord_are_not_reserved(void **state) {
  Parsed parsed = parsed_cleanly(*state, "set of int: unit; unit: coord; unit = 1..coord(2); "
                                         "unit union {1}: a; unit..3: b; array[unit] of int: c");
  assert_false(parsed.model->has_unit_syntax);
}

static void all_that_minizinc_refuses_is_erased(void **state) {
  Parsed parsed = parsed_cleanly(
      *state, "unit mass: sack = 50@kg; array[i of E] of int@(kg/i): w = [0 @ d | d in E];");
  assert_string_equal(parsed_erasures(parsed), "<unit mass: sack = 50@kg;><i of><@(kg/i)><@ d>");
  assert_true(parsed.model->has_unit_syntax && parsed.model->states_units);
}

static void an_index_name_is_erased_if_only_a_unit_needs_it(void **state) {
  Parsed parsed = parsed_cleanly(*state, "array[i in E, j of F, k in G] of (0..n[k])@(i/j): a;"
                                         "array[i in E] of int: b;");
  assert_string_equal(parsed_erasures(parsed), "<i in><j of><@(i/j)>");
}

static void comments_know_their_neighbours(void **state) {
  Parsed parsed =
      parsed_cleanly(*state, "% a\r\fx = [1, /* b /* */ % c\r\n 2] ++ [3 /*d*/, y]; %e\n/* open");
  const char *const expected[] = {"^% ax", ",/* b /* */2", ",% c2", "3/*d*/,", ";%e"};
  assert_int_equal(parsed.model->comments.count, COUNT_OF(expected));
  for (size_t i = 0; i < COUNT_OF(expected); i++) {
    SyntaxComment comment = parsed.model->comments.items[i];
    const char *before =
        comment.before > 0 ? parsed_span(parsed, (Span){comment.before - 1, comment.before}) : "^";
    const char *after = parsed.source->text + (comment.after - parsed.source->base);
    assert_string_equal(
        arena_format(*state, "%s%s%.1s", before, parsed_span(parsed, comment.span), after),
        expected[i]);
  }
}

static void a_span_is_parsed_alone(void **state) {
  Parsed parsed = parsed_cleanly(*state, "int: a; int: bc; int: d;");
  Span span = parsed.model->items.items[1].span;
  span.end -= 2;
  const SyntaxModel *part = syntax_parse_span(parsed.workspace, span);
  assert_int_equal(part->items.count, 1);
  assert_string_equal(parsed_span(parsed, part->items.items[0].declaration->name_span), "b");
}

static void a_strings_escapes_are_read(void **state) {
  Parsed parsed = parsed_cleanly(*state, "include \"a\\\\\\\"\\n\\x411\\1012\";");
  assert_string_equal(parsed.model->items.items[0].include->name, "a\\\"\nA1A2");
}

static void assert_highlights(Arena *arena, const char *source, const char *expected) {
  Parsed parsed = parsed_text(arena, source);
  Highlights pieces = highlight_source(arena, parsed.source);
  Text text = {.arena = arena};
  for (size_t i = 0; i < pieces.count; i++) {
    text_format(&text, "%c<%s>", "KNSCU"[pieces.items[i].kind],
                parsed_span(parsed, pieces.items[i].span));
  }
  assert_string_equal(text_string(&text), expected);
}

static void highlighting_takes_any_text(void **state) {
  assert_highlights(*state, "int@(kg/m): x = 5@m² div y@coord(s) (z); % a %@ unit b",
                    "K<int>U<@(kg/m)>N<5>U<@m²>K<div>U<@coord(s)>C<% a >U<%@ unit b>");
  assert_highlights(*state, "\"a\\((1))%\" /*@ as m */ /* @ */",
                    "S<\"a\\(>N<1>S<)%\">U</*@ as m */>C</* @ */>");
  assert_highlights(*state, "unit type a; unit: b; # @(m; \"open\n@", "K<unit>K<type>U<@(m>U<@>");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(types_have_every_form),
      ARENA_TEST(a_types_unit_goes_to_the_declaration),
      ARENA_TEST(items_declare),
      ARENA_TEST(parameters_may_lack_names_or_have_defaults),
      ARENA_TEST(an_items_annotation_ends_before_its_expression),
      ARENA_TEST(unit_and_coord_are_not_reserved),
      ARENA_TEST(all_that_minizinc_refuses_is_erased),
      ARENA_TEST(an_index_name_is_erased_if_only_a_unit_needs_it),
      ARENA_TEST(comments_know_their_neighbours),
      ARENA_TEST(a_span_is_parsed_alone),
      ARENA_TEST(a_strings_escapes_are_read),
      ARENA_TEST(highlighting_takes_any_text),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
