#include "domain/conversion.h"
#include "tests/domain/world.h"

#include <string.h>

typedef VECTOR(Literal) Literals;

// Reads `2*60/7`.
static Literals read_literals(Arena *arena, const char *text) {
  Literals literals = {0};
  for (const char *next = text; *next;) {
    int exponent = *next == '/' ? -1 : 1;
    next += strspn(next, "*/");
    size_t length = strcspn(next, "*/");
    VECTOR_PUSH(arena, &literals, literal_of_text(arena, next, length, exponent));
    next += length;
  }
  return literals;
}

static WrittenConversion read_conversion(Arena *arena, const char *slope, const char *offset) {
  Literals literals = read_literals(arena, slope);
  bool is_negative = offset[0] == '-';
  Literal shift = literal_of_text(arena, offset + is_negative, strlen(offset + is_negative), 1);
  return (WrittenConversion){literal_product(arena, literals.items, literals.count),
                             is_negative ? -shift.value : shift.value, shift.tolerance};
}

static void literals_make_a_factor_to_the_digits_written(void **state) {
  static const struct {
    const char *literals;
    const char *factor;
    const char *chosen; // NULL if they do not make it
  } cases[] = {
      {"60", "h/min", "+"},
      {"61", "h/min", NULL},
      {"/60", "h/min", NULL},
      {"/60", "min/h", "+"},
      {"2*60*60", "h/s", "-++"},
      {"6*10*60", "h/min", "--+"},
      {"0*60", "h/min", "-+"},
      {"1.609", "mile/km", "+"},
      {"1.61", "mile/km", "+"},
      {"1.62", "mile/km", NULL},
      {"1.600", "mile/km", NULL},
      {"2", "mile/km", NULL},
      {"0.04167", "h/day", "+"},
      {"/24.0", "h/day", "+"},
      {"1.0/25.0", "h/day", NULL},
      {"1e3", "km/m", "+"},
      {"1e3", "KiB/B", NULL},
      {"3.14159/180.0", "degree/radian", "++"},
      {"3.14159265358979323846264338/180", "degree/radian", "++"},
      {"3/180", "degree/radian", NULL},
      {"1000000000000001", "PB/B", NULL},
      {"7*7*7*7*7*7*7*7*7*7*7*7*7*60", "h/min", "-------------+"},
      {"2*2*2*2*2*2*2*2*2*2*2*2*2", "KiB/bit", "+++++++++++++"},
  };
  World *world = *state;
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Literals literals = read_literals(world->arena, cases[i].literals);
    bool *chosen = ARENA_ARRAY(world->arena, bool, literals.count);
    bool makes = literals_make(world->arena, literals.items, literals.count,
                               world_value(world, cases[i].factor), chosen);
    if (makes != (cases[i].chosen != NULL)) {
      fail_msg("%s for %s", cases[i].literals, cases[i].factor);
    }
    for (size_t j = 0; cases[i].chosen && j < literals.count; j++) {
      assert_int_equal(chosen[j], cases[i].chosen[j] == '+');
    }
  }
}

static const struct {
  const char *from;
  const char *slope;
  const char *offset;
  const char *to;
} conversions[] = {
    {"day", "24", "0", "hour"},
    {"mile", "1.609", "0", "km"},
    {"km/h", "/3.6", "0", "m/s"},
    {"15*minute", "15", "0", "minute"},
    {"1", "100", "0", "percent"},
    {"celsius", "1", "273.15", "kelvin"},
    {"kelvin", "1", "-273.15", "celsius"},
    {"celsius", "9.0/5.0", "32.0", "fahrenheit"},
    {"fahrenheit", "5/9", "-17.78", "celsius"},
    {"kelvin", "1.8", "-459.67", "fahrenheit"},
};

static bool converts(World *world, const char *from, const char *slope, const char *offset,
                     const char *to) {
  Conversion conversion;
  WrittenConversion written = read_conversion(world->arena, slope, offset);
  return conversion_between(world->registry, world_value(world, from), world_value(world, to),
                            &conversion) &&
         conversion_matches(&conversion, &written);
}

static void a_conversion_is_verified(void **state) {
  World *world = *state;
  for (size_t i = 0; i < COUNT_OF(conversions); i++) {
    const char *from = conversions[i].from;
    const char *to = conversions[i].to;
    assert_true(converts(world, from, conversions[i].slope, conversions[i].offset, to));
    assert_false(converts(world, to, conversions[i].slope, conversions[i].offset, from));
    assert_false(converts(world, from, conversions[i].slope, "30.0", to));
  }
  assert_false(converts(world, "celsius", "1", "273", "kelvin"));
  assert_false(converts(world, "euro", "1", "0", "dollar"));
  assert_true(converts(world, "celsius/h", "1.8", "0", "fahrenheit/h"));
}

static void either_end_follows_from_the_other(void **state) {
  World *world = *state;
  for (size_t i = 0; i < COUNT_OF(conversions); i++) {
    WrittenConversion written =
        read_conversion(world->arena, conversions[i].slope, conversions[i].offset);
    const Unit *from = world_value(world, conversions[i].from);
    const Unit *to = world_value(world, conversions[i].to);
    assert_true(unit_equal(conversion_find_target(world->registry, from, &written), to));
    assert_true(unit_equal(conversion_find_source(world->registry, to, &written), from));
  }
  WrittenConversion wrong = read_conversion(world->arena, "1.8", "30.0");
  assert_null(conversion_find_target(world->registry, world_value(world, "celsius"), &wrong));
}

static void an_offset_carries_over_to_derived_units(void **state) {
  World *world = *state;
  world_declare(world, "unit temperature: tenth = 0.1@celsius;"
                       "unit temperature: mark = 14@celsius :: offset(9);");
  const Unit *celsius = world_value(world, "celsius");
  WrittenConversion to_kelvin = read_conversion(world->arena, "/10", "273.15");
  WrittenConversion to_celsius = read_conversion(world->arena, "14", "126");
  const Unit *tenth = world_state(world, "tenth")->unit;
  const Unit *mark = world_state(world, "mark")->unit;
  assert_true(unit_equal(conversion_find_target(world->registry, tenth, &to_kelvin),
                         world_value(world, "kelvin")));
  assert_true(unit_equal(conversion_find_target(world->registry, mark, &to_celsius), celsius));
}

static void the_factors_between_the_models_units_are_known(void **state) {
  World *world = *state;
  world_declare(world, "unit time: shift = 8@hour;");
  static const char *const stated[] = {"euro/minute", "mile", "km", "kg", "percent", "h"};
  for (size_t i = 0; i < COUNT_OF(stated); i++) {
    world_written(world, stated[i]);
  }
  static const double factors[] = {60, 1.0 / 60, 8, 480, 100, 1.609344};
  for (size_t i = 0; i < COUNT_OF(factors); i++) {
    assert_true(registry_has_factor(world->registry, factors[i], 0));
  }
  static const double others[] = {0, 1, 2, 1000, 3600, 1.609};
  for (size_t i = 0; i < COUNT_OF(others); i++) {
    assert_false(registry_has_factor(world->registry, others[i], 0));
  }
  assert_true(registry_has_factor(world->registry, 0.62, 0.005));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WORLD_TEST(literals_make_a_factor_to_the_digits_written),
      WORLD_TEST(a_conversion_is_verified),
      WORLD_TEST(either_end_follows_from_the_other),
      WORLD_TEST(an_offset_carries_over_to_derived_units),
      WORLD_TEST(the_factors_between_the_models_units_are_known),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
