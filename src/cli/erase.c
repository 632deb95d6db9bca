// `erase`: the model as plain MiniZinc, alone or in a folder with its includes.
#include "src/base/file.h"
#include "src/base/path.h"
#include "src/cli/copy.h"
#include "src/cli/model.h"
#include "src/cli/output.h"

static bool names_folder(const char *path) {
  if (path == NULL) {
    return false;
  }
  FileKind kind = file_status(path).kind;
  return kind == FILE_FOLDER || (kind != FILE_SPECIAL && !path_has_extension(path, ".mzn"));
}

static int write_erased(const Invocation *invocation, const Analysis *analysis) {
  const char *path = invocation->arguments.output;
  if (names_folder(path)) {
    Layout layout = layout_plan(analysis, NULL);
    return copy_write(analysis, &layout, path, ERASE_AS_SAVED) ? STATUS_CLEAN : STATUS_FAILED;
  }
  const Source *changed = erase_changed_include(analysis);
  if (changed != NULL) {
    command_note("the included \"%s\" needs erasing too: -o DIR writes all of the files",
                 changed->path);
  }
  Bytes erased = erase_file(analysis, analysis->tree->files.items[0], NULL, ERASE_AS_SAVED);
  return output_write(invocation->arena, path, erased) ? STATUS_CLEAN : STATUS_FAILED;
}

int erase_command(const Invocation *invocation) {
  AnalysisOptions options = model_first(invocation, (ResultRequest){0});
  return model_transform(invocation, &options, write_erased);
}
