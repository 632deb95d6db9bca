#include "tests/ir/describe.h"
#include "tests/ir/lowered.h"
#include "tests/support/testing.h"

static void domains_give_the_base_type_and_the_members(void **state) {
  static const Example EXAMPLES[] = {
      {"var 0..n: it;", "var int"},
      {"0.0..n: it;", "float"},
      {"var opt E: it;", "var opt enum:E"},
      {"array[E, S, int] of var set of S: it;", "array[E,S,int] of var set of int:S"},
      {"var Missing: it;", "var ?"},
      {"array[E] of array[S] of bool: it;", "array[E,S] of bool"},
      {"array[int] of int: it = [1 | e in E];", "array[E] of int"},
      {"var record(int: z, E: y): it;", "var (y: var enum:E, z: var int)"},
      {"any: it; it = [n];", "array[int] of int"},
      {"type Row = array[S] of float; array[E] of Row: it;", "array[E,S] of float"},
      {"type T = S; set of T: part; var T: it;", "var int:S"},
      {"type L = record(int: z); type R = record(bool: y); L ++ R: it;", "(y: bool, z: int)"},
      {"tuple(int) ++ tuple(E, bool): it;", "(int, enum:E, bool)"},
      {"type T = U; type U = T; T: it;", "?"},
      {"any: it = it;", "?"},
  };
  assert_types(*state, "enum E; int: n; set of int: S = 1..n;", EXAMPLES, COUNT_OF(EXAMPLES));
}

static void a_set_counts_its_own_members_unless_it_is_an_alias_or_a_part(void **state) {
  static const Example EXAMPLES[] = {
      {"set of int: it = 1..3;", "set of int:it"},
      {"any: it = 1..3;", "set of int:it"},
      {"set of int: it = S;", "set of int:S"},
      {"set of int: it = index_set(a);", "set of int:S"},
      {"set of E: it;", "set of enum:E"},
      {"var set of 1..3: it;", "var set of int"},
      {"set of int: it = S; constraint 1@it > 0;", "set of int:it"},
      {"set of E: it; int@(kg/it): w;", "set of enum:it"},
  };
  assert_types(*state, "enum E; set of int: S = 1..3; array[S] of int: a;", EXAMPLES,
               COUNT_OF(EXAMPLES));
}

static void indicators_are_found_however_they_are_spelt(void **state) {
  static const struct {
    const char *text;
    bool is_indicator;
  } EXAMPLES[] = {
      {"var 0..1: it;", true},
      {"array[1..2] of var {1, 0}: it;", true},
      {"var 0..<2: it;", true},
      {"var 0..top: it; int: top = 2 - 1;", true},
      {"var BIT: it; set of int: BIT = FLAG; set of int: FLAG; FLAG = {0, 1};", true},
      {"type Bit = 0..1; var Bit: it;", true},
      {"var 0..2: it;", false},
      {"var 0.0..1.0: it;", false},
      {"var set of 0..1: it;", false},
      {"var 0..top: it; int: top;", false},
      {"var 0..top: it; int@kg: top = 1;", false},
      {"var LOAD: it; set of int@kg: LOAD = 0..1;", false},
  };
  for (size_t i = 0; i < COUNT_OF(EXAMPLES); i++) {
    if (lowered_declaration(lowered_text(*state, EXAMPLES[i].text), "it")->is_indicator !=
        EXAMPLES[i].is_indicator) {
      fail_msg("%s", EXAMPLES[i].text);
    }
  }
}

static void declarations_are_named_as_pragmas_name_them(void **state) {
  Lowered lowered = lowered_text(
      *state, "array[1..2] of record(int: fee): parcels;"
              "any: both = (1, 2.0); function int: f(int: x) = let { int: y = x } in y;");
  static const struct {
    const char *name;
    IrScope scope;
    bool has_own_text;
  } EXPECTED[] = {
      {"parcels.fee", IR_SCOPE_GLOBAL, true}, {"both.2", IR_SCOPE_GLOBAL, false},
      {"f.x", IR_SCOPE_PARAMETER, true},      {"f.y", IR_SCOPE_LOCAL, true},
      {"f", IR_SCOPE_RESULT, true},
  };
  for (size_t i = 0; i < COUNT_OF(EXPECTED); i++) {
    const IrDeclaration *declaration = lowered_declaration(lowered, EXPECTED[i].name);
    assert_int_equal(declaration->scope, EXPECTED[i].scope);
    assert_int_equal(declaration->has_own_text, EXPECTED[i].has_own_text);
  }
}

static void each_use_of_a_synonym_is_a_copy(void **state) {
  Lowered lowered = lowered_text(*state, "int: n; type Box = record(int@kg: weight, 0..n: size,"
                                         " n..2 * n: price); Box: one; var Box: other;");
  const IrDeclaration *weight = lowered_declaration(lowered, "one.weight");
  assert_string_equal(weight->stated->text, "kg");
  assert_false(weight->has_own_text);
  assert_false(weight->type->is_var);
  assert_true(lowered_declaration(lowered, "other.weight")->type->is_var);
  assert_string_equal(describe_node(*state, lowered_declaration(lowered, "one.size")->domain),
                      "(range 0 n)");
  assert_string_equal(describe_node(*state, lowered_declaration(lowered, "one.price")->domain),
                      "Box.price");
}

static void a_unit_may_name_an_index(void **state) {
  static const char *const TEXTS[] = {
      "enum D; enum F; array[D, f of F] of int@(kg/f): it;",
      "enum D; enum F; array[D, F] of int: it; %@ unit [_, f] kg/f",
      "enum D; enum F; type Row = array[f of F] of int@(kg/f); array[D] of Row: it;",
      "enum D; enum F; array[D, m of F] of int@(kg/m): it;",
  };
  for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
    Lowered lowered = lowered_text(*state, TEXTS[i]);
    const IrStated *stated = lowered_declaration(lowered, "it")->stated;
    assert_int_equal(stated->part_count, 1);
    assert_int_equal(stated->parts[0].kind, IR_PART_INDEX);
    assert_int_equal(stated->parts[0].position, 1);
    assert_ptr_equal(stated->parts[0].counted, lowered_declaration(lowered, "F"));
  }
}

static size_t parts_of_element(Arena *arena, const char *text) {
  const IrNode *list = lowered_declaration(lowered_text(arena, text), "it")->definition;
  return list->operands[list->count - 1]->stated->part_count;
}

static void a_generator_hides_a_unit_only_where_there_are_fine_units(void **state) {
  assert_int_equal(parts_of_element(*state, "enum M; any: it = [5@j | j in M];"), 1);
  assert_int_equal(parts_of_element(*state, "enum M; any: it = [5@m | m in M];"), 0);
  assert_int_equal(parts_of_element(*state, "enum M; any: it = [5@m | m in M];"
                                            "array[k of M] of int@k: made;"),
                   1);
}

static void binders_must_suit_the_rank(void **state) {
  const Findings *findings =
      lowered_with_findings(*state, "enum D; array[D, D] of int: it; %@ unit [d] kg/d")
          .workspace->findings;
  assert_int_equal(findings->list.count, 1);
  assert_int_equal(findings->list.items[0]->code, FINDING_BAD_PRAGMA);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(domains_give_the_base_type_and_the_members),
      ARENA_TEST(a_set_counts_its_own_members_unless_it_is_an_alias_or_a_part),
      ARENA_TEST(indicators_are_found_however_they_are_spelt),
      ARENA_TEST(declarations_are_named_as_pragmas_name_them),
      ARENA_TEST(each_use_of_a_synonym_is_a_copy),
      ARENA_TEST(a_unit_may_name_an_index),
      ARENA_TEST(a_generator_hides_a_unit_only_where_there_are_fine_units),
      ARENA_TEST(binders_must_suit_the_rank),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
