#include "src/cli/help.h"

#include "src/base/text.h"

#include <string.h>

static const char *const SYNOPSES[] = {
    [OPERANDS_MODELS] = "MODEL...",
    [OPERANDS_MODEL] = "MODEL",
    [OPERANDS_MODEL_AND_NAME] = "MODEL NAME",
    [OPERANDS_MODEL_AND_DATA] = "MODEL [DATA...] [-- MINIZINC-FLAGS]",
    [OPERANDS_PATHS] = "PATH...",
    [OPERANDS_OPTIONAL_NAME] = "[NAME]",
};

void help_overview(FILE *stream) {
  fputs("Usage: mzn-units COMMAND [FLAGS] ...\n"
        "       mzn-units [FLAGS] MODEL...\n"
        "\n"
        "Finds unit mistakes in MiniZinc models. State a few units, in comments or with @,\n"
        "and the rest are inferred:\n"
        "\n"
        "  int: payload;  %@ unit kg\n"
        "\n"
        "Commands:\n",
        stream);
  for (size_t index = 0; command_at(index) != NULL; index++) {
    fprintf(stream, "  %-9s %s\n", command_at(index)->name, command_at(index)->summary);
  }
  fputs("\n"
        "With no command, a model is checked. `mzn-units COMMAND --help` lists a command's\n"
        "flags, and `mzn-units --version` shows the version.\n"
        "\n"
        "Exit status: 0 with no error, 1 with unit errors, 2 if a model could not be\n"
        "analysed or the command line is wrong.\n"
        "\n"
        "Example:\n"
        "  mzn-units check van.mzn\n",
        stream);
}

static void print_flag(FILE *stream, Arena *arena, const Command *command, Flag flag) {
  const FlagDescription *description = arguments_flag(flag);
  Text spelling = {.arena = arena};
  if (description->brief != NULL) {
    text_format(&spelling, "%s, ", description->brief);
  }
  text_append(&spelling, description->name);
  if (description->value != NULL) {
    text_format(&spelling, " %s", description->value);
  }
  fprintf(stream, "  %-22s %s", text_string(&spelling), description->help);
  if (flag == FLAG_FORMAT) {
    fprintf(stream, " %s", arguments_format_names(arena, command->formats));
  }
  fputc('\n', stream);
}

static void print_examples(FILE *stream, const char *examples) {
  fputs(strchr(examples, '\n') != NULL ? "\nExamples:\n" : "\nExample:\n", stream);
  while (*examples != '\0') {
    size_t length = strcspn(examples, "\n");
    fprintf(stream, "  mzn-units %.*s\n", (int)length, examples);
    examples += length + (examples[length] == '\n');
  }
}

void help_command(FILE *stream, Arena *arena, const Command *command) {
  fprintf(stream, "Usage: mzn-units %s [FLAGS] %s\n\n%s\n\nFlags:\n", command->name,
          SYNOPSES[command->operands], command->details);
  for (unsigned flag = 0; flag < FLAG_COUNT; flag++) {
    if ((command->flags & CHOICE(flag)) != 0 || flag == FLAG_HELP) {
      print_flag(stream, arena, command, (Flag)flag);
    }
  }
  print_examples(stream, command->examples);
}
