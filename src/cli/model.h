// From a command line and a model's path to the analysis of that model.
#ifndef CLI_MODEL_H
#define CLI_MODEL_H

#include "src/cli/command.h"
#include "src/report/printer.h"

// The options for one model, with an empty request. `--units DIR` mirrors the models' tree: the
// sidecar is the one at the model's path below `root`, the folder in which it was found. Where
// `root` is NULL or that gives none, it is the one at the longest tail of the model's path. A model
// with none in DIR uses the one beside it. Safe on any thread that has its own arena.
AnalysisOptions model_options(Arena *arena, const Arguments *arguments, const char *path,
                              const char *root);

// The options for the command's first operand, with `request` and what `--trace` adds to it.
AnalysisOptions model_first(const Invocation *invocation, ResultRequest request);

// What a command does with the analysis of its one model. Returns an exit status.
typedef int ModelAction(const Invocation *invocation, const Analysis *analysis);

// For a command that lists what was found, mistakes or not. Analyses the model, shows its findings
// and its trace on standard error, and acts if it could be parsed. Returns the worse exit status.
int model_inspect(const Invocation *invocation, const AnalysisOptions *options,
                  ModelAction *action);

// Likewise, for a command that writes or runs the model: it acts only if there is no error.
int model_transform(const Invocation *invocation, const AnalysisOptions *options,
                    ModelAction *action);

// Prints one of the listings of an analysis to the command's output. Returns an exit status.
int model_list(const Invocation *invocation, const Analysis *analysis,
               void (*listing)(const Printer *printer, const Analysis *analysis));

// Whether `path`, which may be NULL, is none of the files that the analysis read. If it is one,
// says that it will not be overwritten.
bool model_spares(const Analysis *analysis, const char *path);

#endif
