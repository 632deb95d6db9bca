// Which models a batch checks, in which order, and where each one's results belong.
#ifndef CLI_BATCH_MODELS_H
#define CLI_BATCH_MODELS_H

#include "src/cli/arguments.h"

typedef struct {
  const char *path;
  const char *root;   // the operand under which it was found, or NULL if it was named itself
  const char *folder; // the top folder whose totals it counts toward
  const char *page;   // with HTML, its page, from the index; never outside the index's folder
} BatchModel;

typedef struct {
  VECTOR(BatchModel) list;
  const char *folder; // the deepest that holds them all, as their paths spell it
  bool has_gaps;      // something could not be searched, and standard error says what
} BatchModels;

// Finds the `.mzn` files under each operand and each line of `--files-from`, sorted by path within
// each. Hidden entries are passed over. Symbolic links are followed, but no folder is entered
// twice. A path that is no folder counts as a model, whatever it is, so that its row can say what
// is wrong.
BatchModels batch_find_models(Arena *arena, const Arguments *arguments);

#endif
