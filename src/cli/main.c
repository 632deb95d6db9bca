// The program: read the command line, load the library, and hand over to one command.
#include "config.h"
#include "src/cli/help.h"
#include "src/cli/output.h"
#include "src/cli/usage.h"

#include <signal.h>

static int fail_usage(const Command *command, const char *problem) {
  command_fail("%s", problem);
  if (command == NULL) {
    fputs("Try `mzn-units --help`.\n", stderr);
    return STATUS_FAILED;
  }
  if (command->operands == OPERANDS_MODEL_AND_DATA) {
    fputs("Flags for minizinc go after `--`. ", stderr);
  }
  fprintf(stderr, "Try `mzn-units %s --help`.\n", command->name);
  return STATUS_FAILED;
}

static int describe_program(Arena *arena, const Command *command, Choices given) {
  Output output;
  if (!output_open(&output, arena, NULL)) {
    return STATUS_FAILED;
  }
  if ((given & CHOICE(FLAG_HELP)) == 0) {
    fputs("mzn-units " PACKAGE_VERSION "\n", output.stream);
  } else if (command == NULL) {
    help_overview(output.stream);
  } else {
    help_command(output.stream, arena, command);
  }
  return output_close(&output) ? STATUS_CLEAN : STATUS_FAILED;
}

static int invoke(Arena *arena, const Command *command, const Arguments *arguments) {
  Library *library = library_load();
  if (library == NULL) {
    return command_fail("out of memory");
  }
  int status = command->run(&(Invocation){arena, library, *arguments});
  library_destroy(library);
  return status;
}

static int dispatch(Arena *arena, const char *const *words, size_t count) {
  Arguments arguments;
  const char *problem = arguments_parse(arena, words, count, &arguments);
  const Command *command = usage_take_command(&arguments);
  if (problem == NULL && command == NULL) {
    problem = usage_check_default(arena, &arguments);
  }
  if (problem != NULL) {
    return fail_usage(command, problem);
  }
  if ((arguments.given & (CHOICE(FLAG_HELP) | CHOICE(FLAG_VERSION))) != 0) {
    return describe_program(arena, command, arguments.given);
  }
  if (command == NULL) {
    command = command_at(0);
  }
  problem = usage_check(arena, command, &arguments);
  return problem != NULL ? fail_usage(command, problem) : invoke(arena, command, &arguments);
}

int main(int count, char **words) {
  if (count < 2) {
    help_overview(stderr);
    return STATUS_FAILED;
  }
  // Past `ulimit -f`, let the write fail: it is then reported, and its temporary file removed.
  signal(SIGXFSZ, SIG_IGN);
  // Unbuffered, a page of findings would cost a system call for each character.
  setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
  Arena *arena = arena_create();
  if (arena == NULL) {
    return command_fail("out of memory");
  }
  int status = dispatch(arena, (const char *const *)words + 1, (size_t)count - 1);
  arena_destroy(arena);
  return status;
}
