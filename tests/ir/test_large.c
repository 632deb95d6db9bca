#include "src/base/text.h"
#include "tests/ir/lowered.h"
#include "tests/support/testing.h"

// Long enough to overflow the stack if any stage recursed along it.
enum {
  LENGTH = 30000
};

// Defines each `n(i)` by `n(i+1)`, so that every item needs the one after it.
static const char *chain(Arena *arena, size_t length, const char *keyword, const char *before,
                         const char *after, const char *last) {
  Text text = {.arena = arena};
  for (size_t i = 0; i < length; i++) {
    text_format(&text, "%s n%zu = %sn%zu%s;\n", keyword, i, before, i + 1, after);
  }
  text_format(&text, "%s n%zu = %s;\n", keyword, length, last);
  return text_string(&text);
}

static void assert_limit(Arena *arena, const char *text) {
  const Findings *findings = lowered_with_findings(arena, text).workspace->findings;
  assert_int_equal(findings->list.count, 1);
  assert_int_equal(findings->list.items[0]->code, FINDING_LIMIT);
}

static void a_chain_of_any_is_typed_and_evaluated(void **state) {
  Lowered lowered = lowered_text(*state, chain(*state, LENGTH, "any:", "", " + 1", "0.5"));
  const IrDeclaration *first = lowered_declaration(lowered, "n0");
  assert_int_equal(first->type->base, IR_BASE_FLOAT);
  assert_true(first->has_value && first->value == LENGTH + 0.5);
}

static void a_long_circle_has_no_value(void **state) {
  Lowered lowered = lowered_text(*state, chain(*state, LENGTH, "any:", "", " + 1", "n0"));
  assert_false(lowered_declaration(lowered, "n0")->has_value);
}

static void a_chain_of_synonyms_keeps_its_unit(void **state) {
  Lowered lowered = lowered_text(*state, chain(*state, LENGTH, "type", "", "", "int@kg"));
  assert_string_equal(lowered_declaration(lowered, "n0")->stated->text, "kg");
}

static void types_cannot_grow_without_bound(void **state) {
  assert_limit(*state, chain(*state, 200, "any:", "(1, ", ")", "1"));
  assert_limit(*state, chain(*state, 200, "any:", "[", "]", "1"));
  Text text = {.arena = *state};
  for (int i = 0; i < 16; i++) {
    text_format(&text, "type T%d = tuple(T%d, T%d);", i, i + 1, i + 1);
  }
  assert_limit(*state, text_string(&text));
}

static void nested_generators_are_lowered_once(void **state) {
  const char *set = "1..2";
  for (int i = 0; i < 50; i++) {
    set = arena_format(*state, "{i | i, j in %s}", set);
  }
  Lowered lowered = lowered_text(*state, arena_format(*state, "any: it = %s;", set));
  assert_int_equal(lowered.model->declarations.count, 1 + 2 * 50);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_chain_of_any_is_typed_and_evaluated),
      ARENA_TEST(a_long_circle_has_no_value),
      ARENA_TEST(a_chain_of_synonyms_keeps_its_unit),
      ARENA_TEST(types_cannot_grow_without_bound),
      ARENA_TEST(nested_generators_are_lowered_once),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
