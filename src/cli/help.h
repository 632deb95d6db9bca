// The pages of `--help`, made from the tables of commands and flags.
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "src/cli/command_table.h"

#include <stdio.h>

// What the program is, and its commands.
void help_overview(FILE *stream);

// One command's usage, flags and examples.
void help_command(FILE *stream, Arena *arena, const Command *command);

#endif
