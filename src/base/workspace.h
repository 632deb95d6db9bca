// What every stage of one analysis shares. No stage keeps state anywhere else, so analyses with
// workspaces of their own can run on any threads.
#ifndef BASE_WORKSPACE_H
#define BASE_WORKSPACE_H

#include "src/base/finding.h"
#include "src/base/symbol.h"

typedef struct {
  Arena *arena;
  SymbolTable *symbols;
  SourceSet *sources;
  Findings *findings;
} Workspace;

// Returns a workspace that extends the names and files of `parent`, which may be NULL.
Workspace *workspace_create(Arena *arena, const Workspace *parent);

#endif
