// The command line, parsed. One table describes every flag, and each command says which of them it
// takes, so parsing, usage errors and `--help` cannot disagree.
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "src/base/vector.h"

#include <stdbool.h>

typedef enum {
  FORMAT_TEXT,
  FORMAT_SHORT,
  FORMAT_XML,
  FORMAT_HTML,
  FORMAT_SARIF,
  FORMAT_CSV,
  FORMAT_UNITS,
} Format;

typedef VECTOR(const char *) Words;

typedef struct {
  Words operands;         // models, data files, folders and names, in order
  Words solver_flags;     // what follows `--`, for `run`
  Words include_folders;  // -I
  const char *units;      // --units: a file or folder that exists; or NULL
  const char *output;     // -o, or NULL for standard output
  const char *files_from; // --files-from: a path or `-`; or NULL
  Format format;          // one that the command takes
  size_t jobs;            // -j, or 0 if not given
  bool is_strict;
  bool warnings_are_errors;
  bool wants_trace;
  bool omits_timing;
  bool writes_in_place;
  bool writes_sidecar;
} Arguments;

#endif
