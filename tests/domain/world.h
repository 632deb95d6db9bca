// A model's units without the rest of an analysis: the real library and some declarations, so that
// tests can write units as text.
#ifndef TESTS_DOMAIN_WORLD_H
#define TESTS_DOMAIN_WORLD_H

#include "src/ir/units.h"
#include "tests/support/testing.h"

typedef struct {
  Arena *arena;
  Library *library;
  Workspace *workspace;
  Units *units;
  Registry *registry;
} World;

// Lists a test whose `*state` is a `World *` with no declarations.
#define WORLD_TEST(test) cmocka_unit_test_setup_teardown(test, world_set_up, world_tear_down)

// The fixture of WORLD_TEST.
int world_set_up(void **state);
int world_tear_down(void **state);

// Starts afresh, with these `unit` items.
void world_declare(World *world, const char *declarations);

// What the model means when it states this unit. It may have a mistake.
const IrStated *world_state(World *world, const char *text);

// The written vector of a unit that the model states. Fails the test on a finding.
const Unit *world_written(World *world, const char *text);

// The value of a product of the library's units, which the model does not come to use.
const Unit *world_value(World *world, const char *text);

#endif
