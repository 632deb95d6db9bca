// The table of commands: what each is called, what it takes and what its help says.
#ifndef CLI_COMMAND_TABLE_H
#define CLI_COMMAND_TABLE_H

#include "src/cli/command.h"

// What a command takes beside its flags. Wherever there is a model, data files may stand too.
typedef enum {
  OPERANDS_MODELS,
  OPERANDS_MODEL,
  OPERANDS_MODEL_AND_NAME,
  OPERANDS_MODEL_AND_DATA, // the data is kept, and so is what follows `--`
  OPERANDS_PATHS,
  OPERANDS_OPTIONAL_NAME,
} Operands;

typedef struct {
  const char *name;
  int (*run)(const Invocation *invocation);
  Operands operands;
  Choices flags;
  Choices formats;
  const char *summary; // one line, for the list of commands
  const char *details;
  const char *examples; // one a line, without the program's name
} Command;

// The commands in the order of the help, and NULL after the last. The first is the default.
const Command *command_at(size_t index);

// The command of this name, or NULL.
const Command *command_named(const char *name);

#endif
