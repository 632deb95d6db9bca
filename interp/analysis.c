#include "interp/analysis.h"

#include "interp/interpreter.h"
#include "pragmas/pragmas.h"
#include "src/base/file.h"
#include "src/base/path.h"
#include "src/ir/lower.h"
#include "src/syntax/parse.h"

#include <string.h>

static const Source *read_model(Workspace *workspace, const AnalysisOptions *options) {
  if (options->bytes != NULL) {
    return file_decode(workspace, options->path, (Bytes){options->bytes, options->byte_count},
                       SOURCE_MODEL);
  }
  return file_read(workspace, options->path, SOURCE_MODEL, (Span){0});
}

static const Source *read_sidecar(Workspace *workspace, const AnalysisOptions *options) {
  const char *path = options->sidecar;
  if (options->sidecar_bytes != NULL) {
    return file_decode(workspace, path,
                       (Bytes){options->sidecar_bytes, options->sidecar_byte_count},
                       SOURCE_SIDECAR);
  }
  if (path == NULL) {
    path = path_with_extension(workspace->arena, options->path, ".units");
    if (options->bytes != NULL || strcmp(options->path, "-") == 0 ||
        strcmp(path, options->path) == 0 || file_status(path).kind == FILE_MISSING) {
      return NULL;
    }
  }
  return file_read(workspace, path, SOURCE_SIDECAR, (Span){0});
}

// With items missing, whatever the units seemed to say would be a guess.
static bool is_whole(const Findings *findings) {
  for (size_t i = 0; i < findings->list.count; i++) {
    FindingCode code = findings->list.items[i]->code;
    if (code == FINDING_SYNTAX || code == FINDING_ENCODING || code == FINDING_IO ||
        code == FINDING_LIMIT) {
      return false;
    }
  }
  return true;
}

static void analyse(Analysis *analysis, const Library *library, const AnalysisOptions *options) {
  Workspace *workspace = analysis->workspace;
  const Source *source = read_model(workspace, options);
  if (source == NULL) {
    return;
  }
  IncludePath path = {library_include_names(library), options->include_folders,
                      options->include_folder_count};
  SyntaxModel *tree = syntax_parse_model(workspace, source, &path);
  analysis->tree = tree;
  pragmas_attach(workspace, tree,
                 &(PragmaOptions){read_sidecar(workspace, options), options->skips_generated});
  if (!is_whole(workspace->findings)) {
    return;
  }
  ResultRequest request = options->request;
  request.wants_declarations |=
      request.wants_chains || request.wants_expressions || request.wants_suggestions;
  const IrModel *model =
      ir_lower(workspace, library, tree,
               (IrOptions){options->is_strict, request.wants_declarations || request.wants_trace});
  if (is_whole(workspace->findings)) {
    analysis->result = interpreter_run(workspace, model, &request);
    analysis->model = model;
  }
}

static Analysis *start(Arena *arena, const Library *library, const char *path) {
  Analysis *analysis = ARENA_NEW(arena, Analysis);
  analysis->path = arena_copy_text(arena, path, strlen(path));
  analysis->workspace = workspace_create(arena, library_workspace(library));
  return analysis;
}

// Either analyses the model or, on the second attempt, says that there was no memory for that.
static Analysis *attempt(const Library *library, const AnalysisOptions *options, bool has_run_out) {
  Arena *arena = arena_create();
  jmp_buf recovery;
  if (arena == NULL) {
    return NULL;
  }
  if (setjmp(recovery) != 0) {
    arena_destroy(arena);
    return NULL;
  }
  arena_on_exhaustion(arena, &recovery);
  Analysis *analysis = start(arena, library, options->path);
  Findings *findings = analysis->workspace->findings;
  if (has_run_out) {
    finding_add(findings, FINDING_LIMIT, (Span){0}, "out of memory while analysing this model")
        ->path = analysis->path;
  } else {
    analyse(analysis, library, options);
  }
  findings_sort(findings);
  arena_on_exhaustion(arena, NULL);
  return analysis;
}

Analysis *analysis_run(const Library *library, const AnalysisOptions *options) {
  Analysis *analysis = attempt(library, options, false);
  return analysis != NULL ? analysis : attempt(library, options, true);
}

void analysis_destroy(Analysis *analysis) {
  if (analysis != NULL) {
    arena_destroy(analysis->workspace->arena);
  }
}

int analysis_exit_status(const Analysis *analysis, bool warnings_are_errors) {
  const Findings *findings = analysis->workspace->findings;
  if (findings_count(findings, SEVERITY_FAILURE) > 0) {
    return 2;
  }
  return findings_count(findings, SEVERITY_ERROR) > 0 ||
         (warnings_are_errors && findings_count(findings, SEVERITY_WARNING) > 0);
}
