#include "src/base/workspace.h"

Workspace *workspace_create(Arena *arena, const Workspace *parent) {
  Workspace *workspace = ARENA_NEW(arena, Workspace);
  workspace->arena = arena;
  workspace->symbols = symbol_table_create(arena, parent ? parent->symbols : NULL);
  workspace->sources = source_set_create(arena, parent ? parent->sources : NULL);
  workspace->findings = ARENA_NEW(arena, Findings);
  workspace->findings->arena = arena;
  return workspace;
}
