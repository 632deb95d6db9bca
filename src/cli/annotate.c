// `annotate`: decides which file gets the pragmas, and writes it.
#include "src/base/file.h"
#include "src/base/path.h"
#include "src/cli/model.h"
#include "src/cli/output.h"
#include "src/emit/choice.h"
#include "src/report/text.h"

#include <string.h>

static AnalysisOptions annotate_options(const Invocation *invocation) {
  AnalysisOptions options = model_first(invocation, (ResultRequest){.wants_declarations = true});
  options.skips_generated = true;
  return options;
}

static bool encode(Arena *arena, const Source *original, Bytes text, Bytes *saved) {
  Encoding encoding = original != NULL ? original->encoding : (Encoding){.kind = ENCODING_UTF8};
  if (encoding_encode(arena, encoding, text, saved)) {
    return true;
  }
  command_fail("a unit has a letter that the file's encoding lacks: save it as UTF-8 first");
  return false;
}

// Without its own generated pragmas, a file can still clash with stale ones in the other.
static void report_stale(const Analysis *baseline) {
  Printer printer = output_error_printer();
  text_findings(&printer, baseline, false);
  command_fail("nothing was written: remove the stale inferred_unit pragmas of the other file");
}

// Annotates `sidecar` or, for NULL, the model. On failure, says why.
static bool choose(const Invocation *invocation, const Analysis *analysis, const char *sidecar,
                   Annotated *annotated) {
  ChoiceRequest request = {invocation->library, model_first(invocation, (ResultRequest){0}),
                           analysis, sidecar};
  Analysis *baseline = choice_try(&request, choice_unannotated(&request));
  if (baseline == NULL) {
    command_fail("out of memory");
    return false;
  }
  bool is_clean = analysis_exit_status(baseline, false) == STATUS_CLEAN;
  size_t withheld = 0;
  if (is_clean) {
    *annotated = choice_annotate(&request, baseline, &withheld);
  } else {
    report_stale(baseline);
  }
  if (withheld > 0) {
    command_note("left out: %zu that would change the result if stated", withheld);
  }
  analysis_destroy(baseline);
  return is_clean;
}

// An unchanged file keeps its time stamp too.
static int update(Arena *arena, const char *path, const Source *original, Annotated annotated,
                  Bytes saved) {
  bool is_same = strcmp(original != NULL ? original->text : "", annotated.text.data) == 0;
  if (!is_same && !output_write(arena, path, saved)) {
    return STATUS_FAILED;
  }
  command_note("%s: %zu inferred %s%s", path, annotated.written,
               annotated.written == 1 ? "unit" : "units", is_same ? ", no change" : " written");
  return STATUS_CLEAN;
}

static int write_model(const Invocation *invocation, const Analysis *analysis) {
  Arena *arena = invocation->arena;
  const Source *model = analysis->tree->files.items[0];
  Annotated annotated;
  Bytes saved;
  if (!choose(invocation, analysis, NULL, &annotated) ||
      !encode(arena, model, annotated.text, &saved)) {
    return STATUS_FAILED;
  }
  if (annotated.left_out > 0) {
    command_note("left out: %zu not written in this file, which --sidecar can reach by name",
                 annotated.left_out);
  }
  if (invocation->arguments.writes_in_place) {
    return update(arena, model->path, model, annotated, saved);
  }
  return output_write(arena, invocation->arguments.output, saved) ? STATUS_CLEAN : STATUS_FAILED;
}

// In the tree of `--units DIR`, or else beside the model.
static const char *new_sidecar_path(Arena *arena, const char *tree, const char *model) {
  if (tree == NULL) {
    return path_with_extension(arena, model, ".units");
  }
  const char *tail = path_normalise(arena, model);
  if (tail[0] == '/' || strncmp(tail, "../", strlen("../")) == 0) {
    tail = path_name(tail);
  }
  return path_with_extension(arena, path_join(arena, tree, tail), ".units");
}

static int write_sidecar(const Invocation *invocation, const Analysis *analysis) {
  Arena *arena = invocation->arena;
  const Source *sidecar = analysis->tree->sidecar;
  const char *path = sidecar != NULL
                         ? sidecar->path
                         : new_sidecar_path(arena, invocation->arguments.units, analysis->path);
  Annotated annotated;
  Bytes saved;
  if (!choose(invocation, analysis, path, &annotated) ||
      !encode(arena, sidecar, annotated.text, &saved) ||
      (annotated.written > 0 && !output_make_folder(arena, path_folder(arena, path)))) {
    return STATUS_FAILED;
  }
  if (annotated.left_out > 0) {
    command_note("left out: %zu that no name singles out, which --in-place can reach",
                 annotated.left_out);
  }
  return update(arena, path, sidecar, annotated, saved);
}

int annotate_command(const Invocation *invocation) {
  const Arguments *arguments = &invocation->arguments;
  AnalysisOptions options = annotate_options(invocation);
  bool is_stream = strcmp(options.path, "-") == 0 || file_status(options.path).kind == FILE_SPECIAL;
  if (is_stream && arguments->writes_in_place) {
    return command_fail("--in-place needs a model in a file");
  }
  if (is_stream && arguments->writes_sidecar && options.sidecar == NULL) {
    return command_fail("--sidecar needs a model in a file, or --units FILE");
  }
  return model_transform(invocation, &options,
                         arguments->writes_sidecar ? write_sidecar : write_model);
}
