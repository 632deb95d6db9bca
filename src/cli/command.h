// The commands, one file each. `main` parses the command line and loads the library; a command does
// its work and returns the exit status.
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "interp/analysis.h"
#include "src/cli/arguments.h"

enum {
  STATUS_CLEAN = 0,
  STATUS_UNIT_ERRORS = 1,
  STATUS_FAILED = 2, // a model could not be analysed, a write failed, or the command line is wrong
};

typedef struct {
  Arena *arena; // lives as long as the command; for the main thread only
  const Library *library;
  Arguments arguments;
} Invocation;

// Reports each model's findings.
int check_command(const Invocation *invocation);

// Lists a model's declarations with their units.
int infer_command(const Invocation *invocation);

// Shows where one declaration's unit comes from.
int explain_command(const Invocation *invocation);

// Names the declarations worth annotating.
int suggest_command(const Invocation *invocation);

// Writes what was inferred as pragmas.
int annotate_command(const Invocation *invocation);

// Writes a model as plain MiniZinc.
int erase_command(const Invocation *invocation);

// Checks a model, erases it and runs `minizinc` on it.
int run_command(const Invocation *invocation);

// Checks every model under some folders. It has at least one operand, or `--files-from`.
int batch_command(const Invocation *invocation);

// Lists the library's units, or describes one.
int units_command(const Invocation *invocation);

// Prints `mzn-units: error: ...` on standard error, with control characters made harmless, and
// returns STATUS_FAILED.
int command_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Likewise, prints `mzn-units: note: ...`.
void command_note(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
