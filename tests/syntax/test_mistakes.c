#include "src/base/limits.h"
#include "src/base/text.h"
#include "src/syntax/highlight.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"
#include "tests/syntax/parsed.h"

// The text has this one finding, and the item after it is still read.
static void assert_mistake(Arena *arena, const char *text, const char *finding) {
  Parsed parsed = parsed_text(arena, arena_format(arena, "%s\nint: after;", text));
  assert_contains(parsed_findings(parsed), finding);
  assert_int_equal(parsed.workspace->findings->list.count, 1);
  assert_true(parsed.model->has_errors);
  assert_true(parsed_is_well_formed(parsed));
  const SyntaxItem *last = &parsed.model->items.items[parsed.model->items.count - 1];
  assert_string_equal(parsed_span(parsed, last->span), "int: after;");
}

static void a_mistake_is_named_at_its_place(void **state) {
  assert_mistake(*state, "int: a = 3 +;", "1:13 syntax: expected an expression, but found `;`");
  assert_mistake(*state, "int a;", "1:5 syntax: expected `:` and a name after the type");
  assert_mistake(*state, "x = f(1;", "1:8 syntax: expected `,` or `)`, but found `;`");
  assert_mistake(*state, "x = if a then b else c;", "1:23 syntax: expected `endif`");
  assert_mistake(*state, "x = 1 < 2 < 3;", "1:11 syntax: comparisons cannot be chained");
  assert_mistake(*state, "x = [|1, 2|3|];", "1:12 syntax: this row has length 1");
  assert_mistake(*state, "x = (a: 1, 2);", "1:12 syntax: either every field has a name");
  assert_mistake(*state, "x = sum(i in S, j)(i);", "1:17 syntax: expected a generator");
  assert_mistake(*state, "x = sum(i in S where c);", "1:24 syntax: expected `(` after");
  assert_mistake(*state, "x = 1e999;", "1:5 syntax: this number is too large");
  assert_mistake(*state, "x =\u00A01;", "1:4 syntax: expected an expression, but found a special");
  assert_mistake(*state, "int@m/s: v;", "1:6 syntax: `@` takes one name");
  assert_mistake(*state, "unit volume: c = 27@dm^3;", "1:23 syntax: `@` takes one name");
  assert_mistake(*state, "int@: v;", "1:5 syntax: expected a unit, but found `:`");
}

static void habits_from_other_languages_get_a_hint(void **state) {
  const char *const cases[][2] = {
      {"x = a && b;", "/\\"},  {"x = a || b;", "\\/"}, {"x = a ** 2;", "`^`"},
      {"x = a =< b;", "`<=`"}, {"// note", "`%`"},     {"int: list;", "'list'"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    const Finding *finding = parsed_text(*state, cases[i][0]).workspace->findings->list.items[0];
    assert_true(finding->notes.count > 0);
    assert_contains(finding->notes.items[0].text, cases[i][1]);
  }
}

static void parsing_resumes_at_the_next_item(void **state) {
  assert_mistake(*state, "int: a", "2:1 syntax: expected `;`, but found `int`");
  assert_mistake(*state, "x = let { int: a = ; int: b; } in a;", "1:20");
  assert_mistake(*state, "x = let {\nint: a;\nint: b = +;\nconstraint c;\n} in a;", "3:11");
  assert_mistake(*state, "x = let { int: a; in a;", "1:19");
  assert_mistake(*state, "x = * \"; \\(f(\";\")); \" /* ; */ ';' 1@kg;", "1:5");
  assert_mistake(*state, "x = \"open;", "1:5 syntax: this string is not closed");
  assert_mistake(*state, "x = \"\\(a\";", "1:9 syntax: expected the `)`");
  assert_mistake(*state, "x = 'open;", "1:5 syntax: this quote is not closed");
  assert_mistake(*state, "x = f(1\nconstraint a;", "2:1");
  assert_mistake(*state, "x = {1, 2;", "1:10");
}

static void the_end_of_the_file_is_blamed_on_the_last_token(void **state) {
  assert_string_equal(parsed_findings(parsed_text(*state, "x = [1,\n\n% end\n")),
                      "1:8 syntax: expected an expression, but found the end of the file");
  assert_string_equal(parsed_findings(parsed_text(*state, "int: x; /*@ unit kg")),
                      "1:9 syntax: this pragma is not closed by `*/`");
}

static const char *repeated(Arena *arena, const char *piece, size_t count) {
  Text text = {.arena = arena};
  for (size_t i = 0; i < count; i++) {
    text_append(&text, piece);
  }
  return text_string(&text);
}

static void nesting_has_a_limit(void **state) {
  // What comes first, what opens a level, the core, what closes a level, and what comes last.
  const char *const forms[][5] = {
      {"x = ", "(", "1", ")", ";"},       {"x = ", "[", "a", "]", ";"},
      {"x = ", "- ", "a", "", ";"},       {"x = ", "sum(i in ", "a", ")(i)", ";"},
      {"x = ", "\"\\(", "a", ")\"", ";"}, {"x = ", "", "a", " mod a", ";"},
      {"x = ", "", "a", "[1]", ";"},      {"x = ", "let {any: a = ", "1", "} in a", ";"},
      {"", "tuple(", "int", ")", ": x;"}, {"", "list of ", "int", "", ": x;"},
      {"int@", "(", "m", ")", ": x;"},    {"x = ", "a :: (", "a", ")", ";"},
  };
  for (size_t i = 0; i < COUNT_OF(forms); i++) {
    for (size_t depth = LIMIT_NESTING / 4; depth < 50000; depth *= 100) {
      const char *text =
          arena_format(*state, "%s%s%s%s%s", forms[i][0], repeated(*state, forms[i][1], depth),
                       forms[i][2], repeated(*state, forms[i][3], depth), forms[i][4]);
      if (depth > LIMIT_NESTING) {
        assert_mistake(*state, text, "limit: this is nested too deeply");
      } else {
        assert_string_equal(parsed_findings(parsed_text(*state, text)), "");
      }
    }
  }
}

static void a_long_chain_is_one_level(void **state) {
  const char *const links[] = {" + a - a", " ++ a ++ a", " /\\ a /\\ a", " * a div a"};
  for (size_t i = 0; i < COUNT_OF(links); i++) {
    Parsed parsed = parsed_text(
        *state, arena_format(*state, "constraint a%s;", repeated(*state, links[i], 50000)));
    assert_string_equal(parsed_findings(parsed), "");
    assert_int_equal(parsed.model->items.items[0].expression->count, 100001);
    assert_int_equal(parsed.model->items.items[0].expression->height, 2);
  }
}

static void any_run_of_tokens_gives_a_sound_tree(void **state) {
  static const char *const PIECES[] = {
      "x = ", "int", ": ", "a",      " ",   "1",       "(",     ")",   "[",      "]",     "{",
      "}",    "|",   ",",  ";",      "\n",  "@",       "\"",    "\\(", "'",      "..",    "-",
      "^-1",  "²",   "::", " in ",   "let", "%",       "/*",    "*/",  "unit ",  "type ", ".",
      " of ", "if ", "é",  "array[", "$",   " where ", "coord", "`f`", "\u00A0", "0x",    "\\",
  };
  Random random = {1};
  (void)state;
  for (int round = 0; round < 20000; round++) {
    Arena *arena = arena_create();
    Text text = {.arena = arena};
    for (int length = random_between(&random, 1, 16); length > 0; length--) {
      text_append(&text, PIECES[random_below(&random, COUNT_OF(PIECES))]);
    }
    Parsed parsed = parsed_text(arena, text_string(&text));
    bool is_sound = parsed_is_well_formed(parsed) &&
                    parsed.model->has_errors == (parsed.workspace->findings->list.count > 0);
    Highlights pieces = highlight_source(arena, parsed.source);
    for (size_t i = 1; i < pieces.count; i++) {
      is_sound &= pieces.items[i - 1].span.end <= pieces.items[i].span.start;
    }
    if (!is_sound) {
      fail_msg("%s", text_string(&text));
    }
    arena_destroy(arena);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_mistake_is_named_at_its_place),
      ARENA_TEST(habits_from_other_languages_get_a_hint),
      ARENA_TEST(parsing_resumes_at_the_next_item),
      ARENA_TEST(the_end_of_the_file_is_blamed_on_the_last_token),
      ARENA_TEST(nesting_has_a_limit),
      ARENA_TEST(a_long_chain_is_one_level),
      ARENA_TEST(any_run_of_tokens_gives_a_sound_tree),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
