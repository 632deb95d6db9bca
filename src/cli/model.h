// From a command line and a model's path to the analysis of that model.
#ifndef CLI_MODEL_H
#define CLI_MODEL_H

#include "src/cli/command.h"

// The options for one model, with an empty request. `--units DIR` mirrors the models' tree: the
// sidecar is the one at the model's path below `root`, the folder in which it was found. Where
// `root` is NULL or that gives none, it is the one at the longest tail of the model's path. A model
// with none in DIR uses the one beside it. Safe on any thread that has its own arena.
AnalysisOptions model_options(Arena *arena, const Arguments *arguments, const char *path,
                              const char *root);

#endif
