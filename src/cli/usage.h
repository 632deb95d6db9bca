// Whether a command line makes sense: which command it names, and whether that command takes these
// flags and operands. Each problem is a message that says what to write instead.
#ifndef CLI_USAGE_H
#define CLI_USAGE_H

#include "src/cli/command_table.h"

// Takes the command off the front of the operands; `help COMMAND` reads as `COMMAND --help`. NULL
// if they start with no command.
const Command *usage_take_command(Arguments *arguments);

// With no command named: NULL if the operands look like models, else the problem.
const char *usage_check_default(Arena *arena, const Arguments *arguments);

// NULL, or the problem. Leaves the operands as the command expects them: models first, and no data
// files unless it reads them.
const char *usage_check(Arena *arena, const Command *command, Arguments *arguments);

#endif
