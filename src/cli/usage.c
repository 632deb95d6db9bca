#include "src/cli/usage.h"

#include "src/base/file.h"
#include "src/base/path.h"
#include "src/cli/nearest.h"

#include <string.h>

static void drop_first(Words *words) {
  words->count--;
  memmove((void *)words->items, (const void *)(words->items + 1),
          words->count * sizeof *words->items);
}

const Command *usage_take_command(Arguments *arguments) {
  Words *operands = &arguments->operands;
  if (operands->count > 0 && strcmp(operands->items[0], "help") == 0) {
    arguments->given |= CHOICE(FLAG_HELP);
    drop_first(operands);
  }
  const Command *command = operands->count > 0 ? command_named(operands->items[0]) : NULL;
  if (command != NULL) {
    drop_first(operands);
  }
  return command;
}

const char *usage_check_default(Arena *arena, const Arguments *arguments) {
  if (arguments->operands.count == 0) {
    return NULL;
  }
  const char *word = arguments->operands.items[0];
  if (strpbrk(word, "./") != NULL || strcmp(word, "-") == 0 ||
      file_status(word).kind != FILE_MISSING) {
    return NULL;
  }
  Nearest nearest = {.typed = word};
  for (size_t index = 0; command_at(index) != NULL; index++) {
    nearest_offer(&nearest, command_at(index)->name);
  }
  return arena_format(arena, "\"%s\" is neither a command nor a file%s", word,
                      nearest_hint(arena, &nearest));
}

static const char *check_flags(Arena *arena, const Command *command, const Arguments *arguments) {
  // Every command writes text, so a script may always ask for it.
  Choices harmless = arguments->format == FORMAT_TEXT ? CHOICE(FLAG_FORMAT) : 0;
  Choices refused = arguments->given & ~(command->flags | harmless);
  for (unsigned flag = 0; flag < FLAG_COUNT; flag++) {
    if ((refused & CHOICE(flag)) != 0) {
      return arena_format(arena, "%s does not take %s", command->name,
                          arguments_flag((Flag)flag)->name);
    }
  }
  if (harmless == 0 && (command->formats & CHOICE(arguments->format)) == 0) {
    return arena_format(arena, "%s writes %s, not %s", command->name,
                        arguments_format_names(arena, command->formats),
                        arguments_format_names(arena, CHOICE(arguments->format)));
  }
  if (arguments->writes_in_place + arguments->writes_sidecar + (arguments->output != NULL) > 1) {
    return "choose one of --in-place, --sidecar and -o";
  }
  return NULL;
}

static bool is_data(const char *path) {
  return path_has_extension(path, ".dzn") || path_has_extension(path, ".json");
}

// What `minizinc` reads beside a model: data, solution checkers and parameter files.
static bool is_for_minizinc(const char *path) {
  return is_data(path) || path_has_extension(path, ".mzc") ||
         path_has_extension(path, ".mzc.mzn") || path_has_extension(path, ".mpc");
}

static const char *check_models(Arena *arena, const Command *command, Words *operands) {
  bool keeps_data = command->operands == OPERANDS_MODEL_AND_DATA;
  Words models = {0};
  Words data = {0};
  for (size_t index = 0; index < operands->count; index++) {
    const char *path = operands->items[index];
    if (path_has_extension(path, ".units")) {
      return arena_format(arena, "\"%s\" is a sidecar: name its model, and give it with --units",
                          path);
    }
    Words *kind = (keeps_data ? is_for_minizinc(path) : is_data(path)) ? &data : &models;
    VECTOR_PUSH(arena, kind, path);
  }
  if (models.count == 0) {
    return arena_format(arena, "%s needs a model%s", command->name,
                        data.count > 0 ? ": data files have no units" : "");
  }
  if (models.count > 1 && command->operands != OPERANDS_MODELS) {
    return arena_format(arena, "%s takes one model, but got \"%s\" and \"%s\"", command->name,
                        models.items[0], models.items[1]);
  }
  for (size_t index = 0; keeps_data && index < data.count; index++) {
    VECTOR_PUSH(arena, &models, data.items[index]);
  }
  *operands = models;
  return NULL;
}

static const char *check_model_and_name(Arena *arena, const Command *command, Words *operands) {
  if (operands->count < 2) {
    return arena_format(arena, "%s needs a model, then a name or LINE:COL", command->name);
  }
  const char *name = operands->items[--operands->count];
  const char *problem = check_models(arena, command, operands);
  VECTOR_PUSH(arena, operands, name);
  return problem;
}

static const char *check_operands(Arena *arena, const Command *command, Arguments *arguments) {
  Words *operands = &arguments->operands;
  switch (command->operands) {
  case OPERANDS_MODELS:
  case OPERANDS_MODEL:
  case OPERANDS_MODEL_AND_DATA:
    return check_models(arena, command, operands);
  case OPERANDS_MODEL_AND_NAME:
    return check_model_and_name(arena, command, operands);
  case OPERANDS_PATHS:
    if (operands->count == 0 && arguments->files_from == NULL) {
      return arena_format(arena, "%s needs a folder, a model or --files-from", command->name);
    }
    break;
  case OPERANDS_OPTIONAL_NAME:
    if (operands->count > 1) {
      return arena_format(arena, "%s takes at most one name", command->name);
    }
    break;
  }
  return NULL;
}

static const char *check_output(Arena *arena, const Arguments *arguments) {
  if (arguments->output == NULL) {
    return NULL;
  }
  FileStatus output = file_status(arguments->output);
  for (size_t index = 0; output.kind == FILE_REGULAR && index < arguments->operands.count;
       index++) {
    if (file_is_same(output, file_status(arguments->operands.items[index]))) {
      return arena_format(arena, "-o would overwrite the source \"%s\"", arguments->output);
    }
  }
  return NULL;
}

const char *usage_check(Arena *arena, const Command *command, Arguments *arguments) {
  // Except for `run`, `--` only ends the flags, so that a file's name may start with a dash.
  if (command->operands != OPERANDS_MODEL_AND_DATA) {
    for (size_t index = 0; index < arguments->solver_flags.count; index++) {
      VECTOR_PUSH(arena, &arguments->operands, arguments->solver_flags.items[index]);
    }
    arguments->solver_flags.count = 0;
  }
  const char *problem = check_flags(arena, command, arguments);
  if (problem == NULL) {
    problem = check_output(arena, arguments);
  }
  return problem != NULL ? problem : check_operands(arena, command, arguments);
}
