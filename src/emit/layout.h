// Where a model's files go when they are written into one folder.
//
// The model is at the top, and an included file is where its `include` will look for it, also if it
// was found through `-I`. No file leaves the folder: one that is included from outside, as with
// "../common.mzn", goes under `included/`, and the `include` is given its new name.
#ifndef EMIT_LAYOUT_H
#define EMIT_LAYOUT_H

#include "interp/analysis.h"
#include "src/base/map.h"

typedef struct {
  Workspace *workspace;
  const char *absolute_folder; // of a temporary copy, whose files go by full paths; or NULL
  Map places;                  // by source
  Map taken;                   // by the symbol of a place
} Layout;

// Gives each file of the model a place.
Layout layout_plan(const Analysis *analysis, const char *absolute_folder);

// A file's path from the top of the folder.
const char *layout_place(const Layout *layout, const Source *source);

// The name by which an `include` of a file of the model must ask for it, or NULL if its own will
// do.
const char *layout_include_name(const Layout *layout, const SyntaxInclude *include);

#endif
