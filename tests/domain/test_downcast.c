#include "domain/downcast.h"
#include "domain/magnitude.h"
#include "domain/spelling.h"
#include "tests/domain/world.h"
#include "tests/support/random.h"

static const char declarations[] = "unit type cargo; unit cargo: can; unit cargo: pack = 2@can;"
                                   "unit cargo: tray = 6@pack; unit cargo: box = 10@pack;"
                                   "unit cargo: dozens = 24@can; unit cargo: heap = 2.5@can;"
                                   "unit cargo: sack; unit volume: crate = 27@(dm^3);"
                                   "unit velocity: pace = km/minute;";

static const char *meet(World *world, const char *left, const char *right) {
  const Unit *met =
      downcast_meet(world->registry, world_written(world, left), world_written(world, right));
  return met ? spelling_product(world->registry, met) : "none";
}

static void operands_meet_at_their_nearest_common_ancestor(void **state) {
  static const char *const cases[][3] = {
      {"kg", "g", "g"},
      {"week", "min", "min"},
      {"tray", "box", "pack"},
      {"tray", "dozens", "can"},
      {"heap", "pack", "can"},
      {"km", "mile", "centimetre"},
      {"km^2/s", "m^2/h", "m^2/h"},
      {"km/minute", "m/hour", "m/hour"},
      {"km/hour", "m/s", "metre/hour"},
      {"pace", "m/hour", "m/hour"},
      {"euro/tray", "euro/box", "euro/box"},
      {"m^3", "litre", "litre"},
      {"crate", "litre", "litre"},
      {"kW*h", "J", "J"},
      {"kWh", "MJ", "joule"},
      {"km*m", "m^2", "m^2"},
      {"15*minute", "hour", "minute"},
      {"m/1000", "km", "m/1000"},
      {"radian", "degree", "degree"},
      {"percent*kg", "percent*g", "g*percent"},
      {"kg", "m", "none"},
      {"can", "sack", "none"},
      {"month", "day", "none"},
      {"time", "s", "none"},
      {"celsius", "kelvin", "none"},
      {"percent", "1", "none"},
      {"euro*percent", "euro", "none"},
      {"km/m", "1", "none"},
  };
  World *world = *state;
  world_declare(world, declarations);
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    assert_string_equal(meet(world, cases[i][0], cases[i][1]), cases[i][2]);
    assert_string_equal(meet(world, cases[i][1], cases[i][0]), cases[i][2]);
  }
  assert_string_equal(meet(world, "km*mm", "m^2"), "km*mm");
}

static void a_value_is_stored_only_in_a_smaller_unit(void **state) {
  static const struct {
    const char *from;
    const char *to;
    bool is_possible;
  } cases[] = {
      {"kg", "g", true},         {"g", "kg", false},           {"heap", "can", true},
      {"can", "heap", false},    {"box", "tray", false},       {"dozens", "tray", true},
      {"m^3", "litre", true},    {"mile", "km", true},         {"km", "mile", false},
      {"m/s", "m/h", true},      {"m/h", "m/s", false},        {"mile/can", "km/can", true},
      {"1", "percent", false},   {"percent", "percent", true}, {"kelvin", "fahrenheit", false},
      {"dollar", "euro", false},
  };
  World *world = *state;
  world_declare(world, declarations);
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    if (downcast_is_possible(world->registry, world_written(world, cases[i].from),
                             world_written(world, cases[i].to)) != cases[i].is_possible) {
      fail_msg("%s to %s", cases[i].from, cases[i].to);
    }
  }
}

static const char *pick(Random *random, const char *const names[4]) {
  return names[random_below(random, 4)];
}

static void whole_edges_give_whole_factors(void **state) {
  static const char *const cargoes[] = {"can", "tray", "box", "dozens"};
  static const char *const lengths[] = {"mm", "dm", "m", "km"};
  static const char *const times[] = {"s", "minute", "h", "week"};
  World *world = *state;
  world_declare(world, declarations);
  Random random = {8};
  for (int round = 0; round < 500; round++) {
    int cargo = random_between(&random, 0, 2);
    int length = random_between(&random, -2, 2);
    int time = random_between(&random, -2, 2);
    const Unit *sides[2];
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
      const char *text = arena_format(world->arena, "%s^%d", pick(&random, cargoes), cargo);
      text = arena_format(world->arena, "%s*%s^%d", text, pick(&random, lengths), length);
      text = arena_format(world->arena, "%s*%s^%d", text, pick(&random, times), time);
      sides[i] = world_written(world, text);
    }
    const Unit *met = downcast_meet(world->registry, sides[0], sides[1]);
    assert_non_null(met);
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
      const Unit *factor =
          registry_value(world->registry, unit_divide(world->arena, sides[i], met));
      assert_true(magnitude_is_pure(factor) && magnitude_is_whole(factor));
    }
  }
}

static void two_scales_in_a_product_are_found(void **state) {
  World *world = *state;
  world_declare(world, declarations);
  Registry *registry = world->registry;
  const Unit *pair[2];
  assert_true(downcast_keeps_two_scales(registry, world_written(world, "can*tray/s"), pair));
  assert_string_equal(spelling_product(registry, unit_multiply(world->arena, pair[0], pair[1])),
                      "can*tray");
  assert_true(downcast_keeps_two_scales(registry, world_written(world, "pace*hour"), pair));
  assert_true(downcast_keeps_two_scales(registry, world_written(world, "can/sack"), pair));
  assert_false(downcast_keeps_two_scales(registry, world_written(world, "pace*min"), pair));
  assert_false(downcast_keeps_two_scales(registry, world_written(world, "m*metre*litre"), pair));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WORLD_TEST(operands_meet_at_their_nearest_common_ancestor),
      WORLD_TEST(a_value_is_stored_only_in_a_smaller_unit),
      WORLD_TEST(whole_edges_give_whole_factors),
      WORLD_TEST(two_scales_in_a_product_are_found),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
