#include "domain/spelling.h"
#include "tests/domain/world.h"
#include "tests/support/random.h"

#include <string.h>

static void state_all(World *world, const char *texts) {
  for (const char *next = texts; *next; next += strspn(next, " ")) {
    size_t length = strcspn(next, " ");
    world_written(world, arena_copy_text(world->arena, next, length));
    next += length;
  }
}

static const char *spell(World *world, const Unit *value) {
  return spelling_product(world->registry, spelling_find(world->registry, value));
}

static void products_are_spelt_as_people_write_them(void **state) {
  static const char *const cases[][2] = {
      {"1", "1"},
      {"h^-1*km", "km/h"},
      {"euro/km/kg", "euro/(kg*km)"},
      {"m*m", "m^2"},
      {"1/m", "m^-1"},
      {"minute*15", "15*minute"},
      {"litre/100/km", "litre/(100*km)"},
      {"60/hour", "60/hour"},
      {"0.5/s", "1/(2*s)"},
      {"pi*m", "pi*m"},
  };
  World *world = *state;
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    assert_string_equal(spelling_product(world->registry, world_written(world, cases[i][0])),
                        cases[i][1]);
  }
}

static void only_shorthands_are_normalised(void **state) {
  World *world = *state;
  world_declare(world, "unit volume/time: flow = litre/s; unit time: shift = 8@h;");
  Registry *registry = world->registry;
  assert_string_equal(spelling_normalised(registry, world_written(world, "flow/s")), "litre*s^-2");
  assert_string_equal(spelling_normalised(registry, world_written(world, "kmh")),
                      "kilometre*hour^-1");
  assert_null(spelling_normalised(registry, world_written(world, "km/shift")));
}

static void a_value_is_spelt_with_the_models_names(void **state) {
  static const struct {
    const char *stated;
    const char *value;
    const char *spelling;
  } cases[] = {
      {"km h", "kilometre/hour", "km/h"},
      {"km 1000*m", "kilometre", "km"},
      {"N*m", "joule", "N*m"},
      {"kg m s", "newton", "kg*m/s^2"},
      {"kW h", "kWh", "h*kW"},
      {"euro/kWh kWh", "euro", "euro"},
      {"km m", "1000*m^2", "km*m"},
      {"minute hour", "1/60", "minute/hour"},
      {"euro/hour minute", "euro/60", "euro*minute/hour"},
      {"euro percent", "euro/100", "euro*percent"},
      {"m/m", "1", "1"},
      {"celsius/h", "celsius", "celsius"},
      {"day", "hour", "hour"},
      {"minute hour", "s", "second"},
      {"kg km m", "g", "gram"},
      {"kg km m h", "g/h", "gram/h"},
      {"litre m", "mm", "litre/m^2"},
      {"litre km hour", "mm^2", "litre/km"},
      {"litre km", "mm^-2", "km/litre"},
      {"litre km euro", "euro*mm^2", "euro*litre/km"},
      {"power worth", "worth/power", "worth/power"},
      {"energy area time", "energy/area/time", "energy/(area*time)"},
      {"pressure/minute", "pressure/time", "pressure/minute"},
      {"V A", "W", "A*V"},
      {"kWh kW", "h", "hour"},
      {"minute hour", "15*minute", "15*minute"},
      {"euro", "euro/7", "euro/7"},
      {"length euro", "euro/distance^2", "euro/length^2"},
      {"euro", "euro/time", "euro/time"},
  };
  World *world = *state;
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    world_declare(world, "");
    state_all(world, cases[i].stated);
    assert_string_equal(spell(world, world_value(world, cases[i].value)), cases[i].spelling);
  }
}

static void a_shadowed_name_is_never_used(void **state) {
  World *world = *state;
  world_declare(world, "unit mass: hour;");
  world_written(world, "day");
  const Unit *value = world_value(world, "hour");
  const char *text = spell(world, value);
  assert_true(unit_equal(world_state(world, text)->unit, value));
}

static void many_roots_are_spelt_too(void **state) {
  World *world = *state;
  const char *text = "A*K*bit*cd*euro*kg*m*mol*month*rad*s*yen";
  state_all(world, "A K bit cd euro kg m mol month rad s yen");
  assert_string_equal(spell(world, world_value(world, text)), text);
}

static const char *const names[] = {"km",   "m",    "mile", "h",       "minute",  "s",   "kg",
                                    "euro", "kWh",  "kW",   "litre",   "percent", "kph", "degree",
                                    "N",    "time", "mass", "celsius", "radian",  "cent"};

static const char *random_product(Arena *arena, Random *random) {
  const char *text = random_one_in(random, 6) ? "12" : "1";
  for (int count = random_between(random, 1, 4); count > 0; count--) {
    const char *name = names[random_below(random, COUNT_OF(names))];
    text = arena_format(arena, "%s*%s^%d", text, name, random_between(random, -2, 3));
  }
  return text;
}

static void spellings_read_back_and_ignore_the_order_of_items(void **state) {
  World *world = *state;
  Random random = {7};
  for (int round = 0; round < 150; round++) {
    const char *stated[4];
    const char *asked[8];
    const char *spelt[COUNT_OF(asked)];
    for (size_t i = 0; i < COUNT_OF(stated); i++) {
      stated[i] = random_product(world->arena, &random);
    }
    for (size_t i = 0; i < COUNT_OF(asked); i++) {
      asked[i] = random_product(world->arena, &random);
    }

    world_declare(world, "");
    for (size_t i = 0; i < COUNT_OF(stated); i++) {
      world_written(world, stated[i]);
    }
    for (size_t i = 0; i < COUNT_OF(asked); i++) {
      const Unit *value = world_value(world, asked[i]);
      spelt[i] = spell(world, value);
      const Unit *read = world_value(world, spelt[i]);
      if (!unit_has(value, ~(1U << ATOM_DIMENSION))) {
        read = unit_select(world->arena, read, 1U << ATOM_DIMENSION);
      }
      assert_true(unit_equal(read, value));
      assert_ptr_equal(spelling_find(world->registry, value),
                       spelling_find(world->registry, world_value(world, asked[i])));
    }

    world_declare(world, "");
    for (size_t i = COUNT_OF(stated); i-- > 0;) {
      world_written(world, stated[i]);
    }
    for (size_t i = COUNT_OF(asked); i-- > 0;) {
      assert_string_equal(spell(world, world_value(world, asked[i])), spelt[i]);
    }
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WORLD_TEST(products_are_spelt_as_people_write_them),
      WORLD_TEST(only_shorthands_are_normalised),
      WORLD_TEST(a_value_is_spelt_with_the_models_names),
      WORLD_TEST(a_shadowed_name_is_never_used),
      WORLD_TEST(many_roots_are_spelt_too),
      WORLD_TEST(spellings_read_back_and_ignore_the_order_of_items),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
