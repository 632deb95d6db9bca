// The library of units, and the lookup of names.
#include "domain/magnitude.h"
#include "src/ir/units_catalogue.h"
#include "src/syntax/parse.h"
#include "tests/domain/world.h"

static void every_spelling_names_its_own_unit(void **state) {
  World *world = *state;
  Catalogue catalogue = catalogue_list(world->workspace, world->library);
  const SyntaxModel *parsed = syntax_parse_source(world->workspace, library_units(world->library));
  assert_int_equal(catalogue.count, parsed->unit_declarations.count);
  for (size_t i = 0; i < catalogue.count; i++) {
    const CatalogueEntry *entry = &catalogue.items[i];
    const Unit *value = world_value(world, entry->name);
    assert_int_equal(units_find(world->units, entry->name)->library_rank, i + 1);
    for (size_t j = 0; j < entry->spellings.count; j++) {
      const char *spelling = entry->spellings.items[j];
      assert_true(unit_equal(world_value(world, spelling), value));
      assert_int_equal(units_find(world->units, spelling)->library_rank, i + 1);
    }
    if (entry->definition && !entry->origin) {
      assert_true(unit_equal(world_value(world, entry->definition), value));
    }
  }
}

// Each right side is the standard's value in SI units, and not the library's own definition.
static void factors_are_exact(void **state) {
  static const char *const cases[][2] = {
      {"km*mm", "m^2"},
      {"µm", "1e-6*m"},
      {"inch", "0.0254*m"},
      {"mile", "1609.344*m"},
      {"acre", "4046.8564224*m^2"},
      {"ha", "km^2/100"},
      {"litre", "dm^3"},
      {"gallon", "4.54609e-3*m^3"},
      {"us_gallon", "231*inch^3"},
      {"bbl", "0.158987294928*m^3"},
      {"degree", "pi*rad/180"},
      {"rev", "2*pi*rad"},
      {"week", "604800*s"},
      {"year", "12*month"},
      {"knot", "1852*m/(3600*s)"},
      {"mph", "0.44704*m/s"},
      {"tonne", "1e6*g"},
      {"lb", "0.45359237*kg"},
      {"long_ton", "1016.0469088*kg"},
      {"N", "kg*m/s^2"},
      {"lbf", "lb*standard_gravity"},
      {"bar", "1e5*kg/(m*s^2)"},
      {"J", "kg*m^2/s^2"},
      {"kWh", "3.6e6*J"},
      {"MWh", "MW*h"},
      {"kcal", "4184*J"},
      {"W", "J/s"},
      {"hp", "745.69987158227022*W"},
      {"GHz", "1/ns"},
      {"C", "A*s"},
      {"mAh", "mA*h"},
      {"V", "kg*m^2/(s^3*A)"},
      {"ohm*S", "1"},
      {"F", "s/ohm"},
      {"H", "ohm*s"},
      {"T", "kg/(s^2*A)"},
      {"Wb", "T*m^2"},
      {"lx", "cd*sr/m^2"},
      {"Gy", "m^2/s^2"},
      {"Sv", "m^2/s^2"},
      {"GB", "8e9*bit"},
      {"GiB", "2^30*byte"},
      {"dollar", "100*cent"},
      {"percent", "0.01"},
  };
  World *world = *state;
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    if (!unit_equal(world_value(world, cases[i][0]), world_value(world, cases[i][1]))) {
      fail_msg("%s is not %s", cases[i][0], cases[i][1]);
    }
  }
}

static void some_units_have_no_factor(void **state) {
  static const char *const ratios[] = {"month/day",      "dollar/euro",       "euro/pound_sterling",
                                       "celsius/kelvin", "fahrenheit/kelvin", "celsius/fahrenheit"};
  for (size_t i = 0; i < COUNT_OF(ratios); i++) {
    const Unit *ratio = world_value(*state, ratios[i]);
    assert_false(unit_has(ratio, ATOMS_DIMENSION));
    assert_false(magnitude_is_pure(ratio));
  }
}

static void only_what_is_named_is_loaded(void **state) {
  World *world = *state;
  assert_int_equal(world->registry->names.count, 0);
  world_written(world, "month");
  assert_int_equal(world->registry->names.count, 2); // with its dimension
}

static void an_unknown_name_gets_the_likely_one(void **state) {
  static const char *const cases[][2] = {
      {"KG", "unknown unit \"KG\"; did you mean \"kg\"?"},
      {"Kwh", "unknown unit \"Kwh\"; did you mean \"kWh\"?"},
      {"Mm", "unknown unit \"Mm\"; did you mean \"mm\"?"},
      {"mw", "unknown unit \"mw\"; did you mean \"mW\" or \"MW\"?"},
      {"kilogrem", "unknown unit \"kilogrem\"; did you mean \"kilogram\"?"},
      {"huor", "unknown unit \"huor\"; did you mean \"hour\"?"},
      {"shifts", "unknown unit \"shifts\"; did you mean \"shift\"?"},
      {"m3", "unknown unit \"m3\"; did you mean \"m^3\"?"},
      {"ton", "unknown unit \"ton\"; did you mean \"tonne\"?"},
      {"q", "unknown unit \"q\""},
      {"widget", "unknown unit \"widget\""},
  };
  World *world = *state;
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    world_declare(world, "unit time: shift = 8@hour;");
    assert_int_equal(world_state(world, cases[i][0])->kind, IR_STATED_ANY);
    assert_int_equal(world->workspace->findings->list.count, 1);
    assert_string_equal(world->workspace->findings->list.items[0]->message, cases[i][1]);
  }
}

static void a_long_chain_of_declarations_needs_no_stack(void **state) {
  World *world = *state;
  Text model = {.arena = world->arena};
  for (int i = 50000; i > 0; i--) {
    text_format(&model, "unit time: u%d = 2@u%d;\n", i, i - 1);
  }
  text_append(&model, "unit time: u0;");
  world_declare(world, text_string(&model));
  const Unit *ratio = world_state(world, "u50000/u0")->unit;
  assert_string_equal(magnitude_text(world->arena, ratio), "2^50000");
}

static void a_unit_is_described_with_its_factors(void **state) {
  World *world = *state;
  const char *problem = NULL;
  const CatalogueEntry *inch =
      catalogue_describe(world->workspace, world->library, "inches", &problem);
  assert_string_equal(inch->name, "inch");
  assert_string_equal(inch->dimension, "distance");
  assert_string_equal(inch->definition, "2.54*centimetre");
  assert_string_equal(inch->factors.items[1].unit, "mile");
  assert_string_equal(inch->factors.items[1].factor, "1/63360");
  assert_string_equal(catalogue_describe(world->workspace, world->library, "°C", &problem)->origin,
                      "0 celsius is 273.15 kelvin");
  assert_null(catalogue_describe(world->workspace, world->library, "KG", &problem));
  assert_contains(problem, "did you mean \"kg\"");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WORLD_TEST(every_spelling_names_its_own_unit),
      WORLD_TEST(factors_are_exact),
      WORLD_TEST(some_units_have_no_factor),
      WORLD_TEST(only_what_is_named_is_loaded),
      WORLD_TEST(an_unknown_name_gets_the_likely_one),
      WORLD_TEST(a_long_chain_of_declarations_needs_no_stack),
      WORLD_TEST(a_unit_is_described_with_its_factors),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
