#include "src/cli/model.h"

#include "src/base/file.h"
#include "src/base/path.h"
#include "src/cli/output.h"
#include "src/report/listing.h"
#include "src/report/text.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

// ---- Sidecars in a tree of their own ----

static const char *mirrored(Arena *arena, const char *tree, const char *tail) {
  tail += strspn(tail, "/");
  if (strncmp(tail, "../", strlen("../")) == 0) {
    return NULL;
  }
  const char *path = path_with_extension(arena, path_join(arena, tree, tail), ".units");
  return file_status(path).kind == FILE_MISSING ? NULL : path;
}

static const char *mirrored_below(Arena *arena, const char *tree, const char *path,
                                  const char *root) {
  root = path_normalise(arena, root);
  path = path_normalise(arena, path);
  size_t length = strlen(root);
  if (strcmp(root, ".") == 0) {
    return mirrored(arena, tree, path);
  }
  if (strncmp(path, root, length) == 0 && path[length] == '/') {
    return mirrored(arena, tree, path + length);
  }
  return NULL;
}

static const char *absolute_path(Arena *arena, const char *path) {
  char folder[PATH_MAX];
  if (getcwd(folder, sizeof folder) != NULL) {
    path = path_join(arena, folder, path);
  }
  return path_normalise(arena, path);
}

// "a.units" at the top of the tree is for the "a.mzn" at the top, if there is one, and not for a
// namesake further down.
static bool leads_to_another(Arena *arena, const char *root, const char *tail, const char *path) {
  FileStatus other = file_status(path_join(arena, root, tail + strspn(tail, "/")));
  return other.kind == FILE_REGULAR && !file_is_same(other, file_status(path));
}

static const char *find_sidecar(Arena *arena, const char *tree, const char *path,
                                const char *root) {
  const char *found = root != NULL ? mirrored_below(arena, tree, path, root) : NULL;
  // The absolute path has the tails that a path typed in the model's own folder lacks.
  const char *tail = absolute_path(arena, path);
  for (; found == NULL && tail != NULL; tail = strchr(tail + 1, '/')) {
    found = mirrored(arena, tree, tail);
    if (found != NULL && leads_to_another(arena, root != NULL ? root : ".", tail, path)) {
      return NULL;
    }
  }
  return found;
}

AnalysisOptions model_options(Arena *arena, const Arguments *arguments, const char *path,
                              const char *root) {
  const char *sidecar = arguments->units;
  if (sidecar != NULL && file_status(sidecar).kind == FILE_FOLDER) {
    sidecar = find_sidecar(arena, sidecar, path, root);
  }
  return (AnalysisOptions){
      .path = path,
      .sidecar = sidecar,
      .include_folders = arguments->include_folders.items,
      .include_folder_count = arguments->include_folders.count,
      .is_strict = arguments->is_strict,
  };
}

// ---- Commands with one model ----

AnalysisOptions model_first(const Invocation *invocation, ResultRequest request) {
  const Arguments *arguments = &invocation->arguments;
  AnalysisOptions options =
      model_options(invocation->arena, arguments, arguments->operands.items[0], NULL);
  options.request = request;
  options.request.wants_trace = arguments->wants_trace;
  return options;
}

static int analyse_and_act(const Invocation *invocation, const AnalysisOptions *options,
                           ModelAction *action, bool tolerates_errors) {
  const Arguments *arguments = &invocation->arguments;
  Analysis *analysis = analysis_run(invocation->library, options);
  if (analysis == NULL) {
    return command_fail("out of memory");
  }
  Printer printer = output_error_printer();
  if (arguments->wants_trace) {
    listing_trace(&printer, analysis);
  }
  text_findings(&printer, analysis, arguments->warnings_are_errors);
  int status = analysis_exit_status(analysis, arguments->warnings_are_errors);
  if (analysis->model != NULL && (tolerates_errors || status == STATUS_CLEAN)) {
    int outcome =
        model_spares(analysis, arguments->output) ? action(invocation, analysis) : STATUS_FAILED;
    if (outcome != STATUS_CLEAN) {
      status = outcome;
    }
  }
  analysis_destroy(analysis);
  return status;
}

int model_inspect(const Invocation *invocation, const AnalysisOptions *options,
                  ModelAction *action) {
  return analyse_and_act(invocation, options, action, true);
}

int model_transform(const Invocation *invocation, const AnalysisOptions *options,
                    ModelAction *action) {
  return analyse_and_act(invocation, options, action, false);
}

int model_list(const Invocation *invocation, const Analysis *analysis,
               void (*listing)(const Printer *printer, const Analysis *analysis)) {
  Output output;
  if (!output_open(&output, invocation->arena, invocation->arguments.output)) {
    return STATUS_FAILED;
  }
  Printer printer = output_printer(&output);
  listing(&printer, analysis);
  return output_close(&output) ? STATUS_CLEAN : STATUS_FAILED;
}

bool model_spares(const Analysis *analysis, const char *path) {
  FileStatus target = path != NULL ? file_status(path) : (FileStatus){.kind = FILE_MISSING};
  const SourceSet *sources = analysis->workspace->sources;
  for (size_t index = 0; target.kind == FILE_REGULAR && index < sources->files.count; index++) {
    const Source *source = sources->files.items[index];
    if (source->role != SOURCE_LIBRARY && file_is_same(target, file_status(source->path))) {
      command_fail("refusing to overwrite the source \"%s\"", source->path);
      return false;
    }
  }
  return true;
}
