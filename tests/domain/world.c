#include "tests/domain/world.h"

#include "src/syntax/parse.h"

#include <string.h>

static const SyntaxModel *parse(World *world, const char *text) {
  Workspace *workspace = world->workspace;
  return syntax_parse_source(
      workspace, source_add(workspace->sources, "test.mzn", text, strlen(text), SOURCE_MODEL));
}

static void assert_no_finding(const World *world, const char *text) {
  const Findings *findings = world->workspace->findings;
  if (findings->list.count > 0) {
    fail_msg("%s: %s", text, findings->list.items[0]->message);
  }
}

void world_declare(World *world, const char *declarations) {
  world->workspace = workspace_create(world->arena, library_workspace(world->library));
  IrModel *model = ARENA_NEW(world->arena, IrModel);
  world->units = units_create(world->workspace, world->library, model, parse(world, declarations),
                              (UnitCountables){0});
  world->registry = model->registry;
}

int world_set_up(void **state) {
  Arena *arena = arena_create();
  World *world = ARENA_NEW(arena, World);
  *world = (World){.arena = arena, .library = library_load()};
  world_declare(world, "");
  *state = world;
  return 0;
}

int world_tear_down(void **state) {
  World *world = *state;
  library_destroy(world->library);
  arena_destroy(world->arena);
  return 0;
}

static const IrStated *resolve(World *world, const char *text, UnitScope scope) {
  const SyntaxModel *tree = parse(world, arena_format(world->arena, "int@(%s): x;", text));
  if (tree->has_errors) {
    assert_no_finding(world, text);
  }
  return units_resolve(world->units, tree->items.items[0].declaration->unit, &scope);
}

const IrStated *world_state(World *world, const char *text) {
  return resolve(world, text, (UnitScope){0});
}

const Unit *world_written(World *world, const char *text) {
  const IrStated *stated = world_state(world, text);
  assert_no_finding(world, text);
  return stated->written;
}

const Unit *world_value(World *world, const char *text) {
  const IrStated *stated = resolve(world, text, (UnitScope){.is_library = true});
  assert_no_finding(world, text);
  return stated->unit;
}
