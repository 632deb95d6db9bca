#include "tests/support/testing.h"
#include "tests/syntax/parsed.h"

#include <string.h>

// Puts text in a comment, as a pragma has it.
static Parsed in_comment(Arena *arena, const char *text, Span *span) {
  Parsed parsed = parsed_text(arena, arena_format(arena, "/*%s*/", text));
  *span = (Span){parsed.source->base + 2, parsed.source->base + 2 + (uint32_t)strlen(text)};
  return parsed;
}

// The unit, or the finding.
static const char *read_unit(Arena *arena, const char *text) {
  Span span;
  Parsed parsed = in_comment(arena, text, &span);
  const SyntaxUnit *unit = syntax_parse_pragma_unit(parsed.workspace, span);
  assert_int_equal(parsed.workspace->findings->list.count, unit == NULL);
  return unit != NULL ? describe_unit(arena, unit) : parsed_findings(parsed);
}

static void a_unit_is_flattened(void **state) {
  assert_string_equal(read_unit(*state, "kg / (m * s^2)"), "<kg m^-1 s^-2>");
  assert_string_equal(read_unit(*state, "1/(a/b**-1)^(-2)^3"), "<a^6 b^6>");
  assert_string_equal(read_unit(*state, "10**3 * 2.5e-1 * $u / $$E"), "<10^3 2.5e-1 $u $$E^-1>");
  assert_string_equal(read_unit(*state, "coord (15 * minute)"), "coord<15 minute>");
  assert_string_equal(read_unit(*state, "1"), "<>");
}

static void units_are_read_as_people_type_them(void **state) {
  assert_string_equal(read_unit(*state, "kg·m²\u00A0/ µs⁻¹²"), "<kg m^2 µs^12>");
  assert_string_equal(read_unit(*state, "€ / in × °C / 'a b' * coord"),
                      "<€ in^-1 °C a b^-1 coord>");
}

static void a_units_text_has_single_spaces(void **state) {
  Span span;
  Parsed parsed = in_comment(*state, " km \n\t/\u00A0(h*h) ", &span);
  assert_string_equal(syntax_parse_pragma_unit(parsed.workspace, span)->text, "km / (h*h)");
}

static void a_malformed_unit_is_one_finding(void **state) {
  assert_string_equal(read_unit(*state, "kg /"),
                      "1:7 bad-pragma: expected a unit, but found the end of the pragma");
  assert_contains(read_unit(*state, ""), "1:3 bad-pragma: expected a unit");
  assert_contains(read_unit(*state, "kg m"), "1:6 bad-pragma: expected `*`");
  assert_contains(read_unit(*state, "m^0.5"), "a whole number as the exponent");
  assert_contains(read_unit(*state, "m²⁻"), "a whole number as the exponent");
  assert_contains(read_unit(*state, "coord(m)/s"), "bad-unit");
  assert_contains(read_unit(*state, "coord(coord(m))"), "bad-unit");
}

static void exponents_have_a_limit(void **state) {
  assert_string_equal(read_unit(*state, "(m^-10)^100"), "<m^-1000>");
  assert_contains(read_unit(*state, "(m^-10)^101"), "limit");
  assert_contains(read_unit(*state, "m^99999999999999999999"), "limit");
}

static const char *describe_part(Arena *arena, const SyntaxUnit *unit) {
  return unit != NULL ? describe_unit(arena, unit) : "-";
}

static void assert_declaration(Arena *arena, const char *text, const char *expected) {
  Span span;
  Parsed comment = in_comment(arena, text, &span);
  Parsed item = parsed_text(arena, arena_format(arena, "%s; int: x;", text));
  assert_string_equal(parsed_findings(item), "");
  assert_false(item.model->states_units);
  const SyntaxUnitDeclaration *both[] = {item.model->unit_declarations.items[0],
                                         syntax_parse_pragma_declaration(comment.workspace, span)};
  for (size_t i = 0; i < COUNT_OF(both); i++) {
    assert_non_null(both[i]);
    const char *found = arena_format(
        arena, "%s %s %s %s %s%s", both[i]->declares == SYNTAX_DECLARES_UNIT ? "unit" : "dimension",
        both[i]->name, describe_part(arena, both[i]->dimension),
        describe_part(arena, both[i]->scale), describe_part(arena, both[i]->definition),
        both[i]->annotations != NULL ? describe_node(arena, both[i]->annotations) : "");
    assert_string_equal(found, expected);
  }
}

static void items_and_pragmas_declare_alike(void **state) {
  assert_declaration(*state, "unit type effort", "dimension effort - - -");
  assert_declaration(*state, "unit type a :: b = t / d", "dimension a - - <t d^-1>::(b)");
  assert_declaration(*state, "unit effort: µp", "unit µp <effort> - -");
  assert_declaration(*state, "unit d/t: v = km / h", "unit v <d t^-1> - <km h^-1>");
  assert_declaration(*state, "unit v: crate = 27@(dm^3)", "unit crate <v> <27> <dm^3>");
  assert_declaration(*state, "unit v: knot = 1852@m/h", "unit knot <v> <1852> <m h^-1>");
  assert_declaration(*state, "unit t: f = (5/9)@k :: offset(-4)",
                     "unit f <t> <5 9^-1> <k>::(offset(-4))");
}

static const char *as_unit(Arena *arena, const char *expression) {
  Parsed parsed = parsed_text(arena, arena_format(arena, "constraint %s;", expression));
  const SyntaxUnit *unit =
      syntax_expression_as_unit(parsed.workspace, parsed.model->items.items[0].expression);
  return unit != NULL ? arena_format(arena, "%s %s", unit->text, describe_unit(arena, unit)) : "-";
}

static void an_expression_may_be_a_unit(void **state) {
  assert_string_equal(as_unit(*state, "1 /\n (km*h^-1)^2"), "1 / (km*h^-1)^2 <km^-2 h^2>");
  assert_string_equal(as_unit(*state, "coord(h)"), "coord(h) coord<h>");
  assert_string_equal(as_unit(*state, "2 * km"), "-");
  assert_string_equal(as_unit(*state, "km div h"), "-");
  assert_string_equal(as_unit(*state, "km ^ n"), "-");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_unit_is_flattened),
      ARENA_TEST(units_are_read_as_people_type_them),
      ARENA_TEST(a_units_text_has_single_spaces),
      ARENA_TEST(a_malformed_unit_is_one_finding),
      ARENA_TEST(exponents_have_a_limit),
      ARENA_TEST(items_and_pragmas_declare_alike),
      ARENA_TEST(an_expression_may_be_a_unit),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
