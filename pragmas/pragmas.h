// Units stated in comments and sidecars. Each pragma is read, and then attached to the tree as the
// annotation that `@` would have given, so no later stage asks how a unit was stated. A pragma that
// is malformed, attaches to nothing or matches nothing is a `bad-pragma` finding.
#ifndef PRAGMAS_PRAGMAS_H
#define PRAGMAS_PRAGMAS_H

#include "src/syntax/tree.h"

typedef struct {
  const Source *sidecar; // or NULL. Read it after parsing the model, so that its offsets come last
  bool skips_generated;  // as if the `inferred_unit` pragmas were not there
} PragmaOptions;

// Attaches the pragmas of all the model's files, and of its sidecar. In a model that has errors,
// they are only read: what they are meant for may be missing.
void pragmas_attach(Workspace *workspace, SyntaxModel *model, const PragmaOptions *options);

#endif
