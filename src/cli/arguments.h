// The command line, parsed. One table describes every flag, and each command says which of them it
// takes, so parsing, usage errors and `--help` cannot disagree.
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "src/base/vector.h"
#include "src/report/format.h"

#include <stdbool.h>

typedef enum {
  FLAG_STRICT,
  FLAG_WERROR,
  FLAG_UNITS,
  FLAG_INCLUDE,
  FLAG_FORMAT,
  FLAG_OUTPUT,
  FLAG_TRACE,
  FLAG_IN_PLACE,
  FLAG_SIDECAR,
  FLAG_JOBS,
  FLAG_FILES_FROM,
  FLAG_NO_TIMING,
  FLAG_HELP,
  FLAG_VERSION,
} Flag;

enum {
  FLAG_COUNT = FLAG_VERSION + 1,
  FORMAT_COUNT = FORMAT_UNITS + 1,
};

// A set of flags, or of formats.
typedef unsigned Choices;

#define CHOICE(member) (1U << (member))

typedef struct {
  const char *brief; // "-o", or NULL
  const char *name;  // "--output"
  const char *value; // what the help calls its value; NULL for a switch
  const char *help;
} FlagDescription;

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
  Choices given; // the flags that appeared
} Arguments;

// Reads the words after the program's name; the command is then still the first operand. Flags may
// stand anywhere, and what follows `--` is left in `solver_flags`. Returns NULL, or what is wrong
// with the first flag that is.
const char *arguments_parse(Arena *arena, const char *const *words, size_t count,
                            Arguments *arguments);

// How a flag is spelt, and what it does.
const FlagDescription *arguments_flag(Flag flag);

// The names of some formats, for a sentence: "text, xml or html".
const char *arguments_format_names(Arena *arena, Choices formats);

#endif
