// `run`: gives MiniZinc the model itself if it can read it, and else an erased copy that lasts as
// long as the run.
#include "src/base/file.h"
#include "src/base/path.h"
#include "src/cli/copy.h"
#include "src/cli/model.h"
#include "src/cli/process.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  Arena *arena;
  const Arguments *arguments;
  const Analysis *analysis;
  SignalHold hold;
} Run;

// ---- MiniZinc's command line ----

static bool has_solver_flag(const Run *run, const char *flag) {
  const Words *flags = &run->arguments->solver_flags;
  for (size_t index = 0; index < flags->count; index++) {
    if (strcmp(flags->items[index], flag) == 0) {
      return true;
    }
  }
  return false;
}

static void add_word(const Run *run, Words *words, const char *word) {
  VECTOR_PUSH(run->arena, words, word);
}

// MiniZinc writes what it compiles beside the model, and would lose it in the temporary folder.
static void redirect_compiled(const Run *run, Words *words) {
  if ((!has_solver_flag(run, "-c") && !has_solver_flag(run, "--compile")) ||
      has_solver_flag(run, "--output-base")) {
    return;
  }
  const char *model = run->arguments->operands.items[0];
  add_word(run, words, "--output-base");
  add_word(run, words,
           strcmp(model, "-") == 0 ? "stdin" : path_with_extension(run->arena, model, ""));
}

static const char *const *minizinc_words(const Run *run, const char *model, bool is_copy) {
  const Arguments *arguments = run->arguments;
  Words words = {0};
  add_word(run, &words, "minizinc");
  for (size_t index = 0; index < arguments->include_folders.count; index++) {
    add_word(run, &words, "-I");
    add_word(run, &words, arguments->include_folders.items[index]);
  }
  if (is_copy) {
    redirect_compiled(run, &words);
  }
  add_word(run, &words, model);
  for (size_t index = 1; index < arguments->operands.count; index++) {
    add_word(run, &words, arguments->operands.items[index]);
  }
  for (size_t index = 0; index < arguments->solver_flags.count; index++) {
    add_word(run, &words, arguments->solver_flags.items[index]);
  }
  add_word(run, &words, NULL);
  return words.items;
}

static int start_minizinc(const Run *run, const Process *process) {
  int status = STATUS_FAILED;
  int error = process_run(run->arena, process, &run->hold, &status);
  if (error == 0) {
    return status;
  }
  if (error != ENOENT) {
    return command_fail("cannot start minizinc: %s", file_error_text(run->arena, error));
  }
  command_fail("`run` needs the program minizinc, and there is none on the PATH");
  command_note("install it with `sudo apt install minizinc`, or from https://www.minizinc.org");
  command_note("`mzn-units erase` writes a plain model that any MiniZinc can run");
  return STATUS_FAILED;
}

// ---- Running a copy ----

// A path as it stands inside a JSON string.
static const char *json_escaped(Arena *arena, const char *path) {
  Text text = {.arena = arena};
  for (const char *next = path; *next != '\0'; next++) {
    if (iscntrl((unsigned char)*next)) {
      text_format(&text, "\\u%04x", (unsigned)*next);
    } else {
      text_format(&text, "%s%c", *next == '"' || *next == '\\' ? "\\" : "", *next);
    }
  }
  return text_string(&text);
}

static Relay renaming_relay(const Run *run, const Layout *layout, FILE *stream, bool is_json) {
  Relay relay = {.stream = stream, .held = {.arena = run->arena}};
  const SyntaxModel *tree = run->analysis->tree;
  for (size_t index = 0; index < tree->files.count; index++) {
    const Source *source = tree->files.items[index];
    Renaming renaming = {copy_path(layout, layout->absolute_folder, source), source->path};
    if (is_json) {
      renaming = (Renaming){json_escaped(run->arena, renaming.from),
                            json_escaped(run->arena, renaming.to)};
    }
    VECTOR_PUSH(run->arena, &relay.renamings, renaming);
  }
  return relay;
}

// Includes name their copies in full, or a folder given with -I could offer the originals first.
static int run_copy_in(const Run *run, const char *folder) {
  Layout layout = layout_plan(run->analysis, folder);
  if (!copy_write(run->analysis, &layout, folder, ERASE_RUNNABLE)) {
    return STATUS_FAILED;
  }
  const char *model = copy_path(&layout, folder, run->analysis->tree->files.items[0]);
  bool is_json = has_solver_flag(run, "--json-stream");
  Relay output = renaming_relay(run, &layout, stdout, is_json);
  Relay errors = renaming_relay(run, &layout, stderr, false);
  Process process = {minizinc_words(run, model, true), &output, &errors};
  int status = start_minizinc(run, &process);
  if (output.error != 0 && output.error != EPIPE) {
    return command_fail("cannot write to standard output: %s",
                        file_error_text(run->arena, output.error));
  }
  return status;
}

static int run_copy(const Run *run) {
  const char *parent = getenv("TMPDIR");
  if (parent == NULL || parent[0] == '\0') {
    parent = "/tmp";
  }
  // MiniZinc's messages have paths with their links resolved.
  char resolved[PATH_MAX];
  char *folder = realpath(parent, resolved) == NULL
                     ? NULL
                     : mkdtemp(arena_format(run->arena, "%s/mzn-units-XXXXXX", resolved));
  if (folder == NULL) {
    return command_fail("cannot create a temporary folder in \"%s\" (TMPDIR): %s", parent,
                        file_error_text(run->arena, errno));
  }
  int status = run_copy_in(run, folder);
  copy_remove(folder);
  return status;
}

// ---- The command ----

static bool can_run_original(const Analysis *analysis, const char *path) {
  const char *extension = strrchr(path, '.');
  return extension != NULL && strcmp(extension, ".mzn") == 0 &&
         file_status(path).kind == FILE_REGULAR && erase_is_needless(analysis);
}

static int solve(const Invocation *invocation, const Analysis *analysis) {
  Run run = {.arena = invocation->arena, .arguments = &invocation->arguments, .analysis = analysis};
  const char *model = run.arguments->operands.items[0];
  process_hold_signals(&run.hold);
  int status = can_run_original(analysis, model)
                   ? start_minizinc(&run, &(Process){.words = minizinc_words(&run, model, false)})
                   : run_copy(&run);
  process_release_signals(&run.hold);
  return status;
}

int run_command(const Invocation *invocation) {
  AnalysisOptions options = model_first(invocation, (ResultRequest){0});
  return model_transform(invocation, &options, solve);
}
