// One model, from its path to its result: read, parse, attach pragmas, lower, interpret. This is
// the one entry point that the commands, the tests and the fuzzers share.
#ifndef INTERP_ANALYSIS_H
#define INTERP_ANALYSIS_H

#include "interp/result.h"
#include "src/ir/library.h"
#include "src/syntax/tree.h"

typedef struct {
  const char *path;  // `-` for standard input
  const char *bytes; // if not NULL, the content of `path`, which is then not read
  size_t byte_count;
  const char *sidecar;       // a file that must exist; NULL for the one beside the model, if any
  const char *sidecar_bytes; // if not NULL, the content of `sidecar`, which need not exist then
  size_t sidecar_byte_count;
  const char *const *include_folders;
  size_t include_folder_count;
  bool is_strict;
  bool skips_generated; // as if the `inferred_unit` pragmas were not there
  ResultRequest request;
} AnalysisOptions;

typedef struct {
  const char *path;
  Workspace *workspace;    // its findings are sorted
  const SyntaxModel *tree; // NULL if the model could not be read
  const IrModel *model;    // NULL if it could not be parsed
  Result result;           // empty without a model
} Analysis;

// Analyses a model. Whatever goes wrong is a finding, running out of memory too; NULL only if
// there is no memory to say even that.
Analysis *analysis_run(const Library *library, const AnalysisOptions *options);

// Frees an analysis and all that it holds. NULL is allowed.
void analysis_destroy(Analysis *analysis);

// 0 with no error, 1 with unit errors, 2 if the model could not be analysed as its author meant.
int analysis_exit_status(const Analysis *analysis, bool warnings_are_errors);

#endif
