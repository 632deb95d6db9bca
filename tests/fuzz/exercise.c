#include "tests/fuzz/exercise.h"

#include "interp/analysis.h"
#include "src/emit/annotate.h"
#include "src/emit/erase.h"
#include "src/report/listing.h"
#include "src/report/report.h"

#include <stdlib.h>

// Coprime with each other and with the number of formats, so that all combinations come up.
enum {
  STRICT_ONE_IN = 7,
  LISTED_ONE_IN = 3,
};

static const Format FORMATS[] = {FORMAT_TEXT, FORMAT_XML, FORMAT_HTML, FORMAT_SARIF};

static void require(bool holds, const char *promise) {
  if (!holds) {
    fprintf(stderr, "broken promise: %s\n", promise);
    abort();
  }
}

static Analysis *analyse(Disk disk, AnalysisOptions options) {
  static Library *library;
  if (library == NULL) {
    library = library_load();
  }
  disk_mount(disk);
  options.path = DISK_MODEL;
  Analysis *analysis = analysis_run(library, &options);
  require(analysis != NULL, "there is always an analysis");
  return analysis;
}

static Printer discarding_printer(void) {
  static FILE *stream;
  if (stream == NULL) {
    stream = fopen("/dev/null", "w");
  }
  return (Printer){.stream = stream};
}

static void check_places(const Analysis *analysis) {
  const Workspace *workspace = analysis->workspace;
  for (size_t i = 0; i < workspace->findings->list.count; i++) {
    const Finding *finding = workspace->findings->list.items[i];
    if (span_is_nowhere(finding->span)) {
      require(finding->path != NULL, "a finding with no place names its file");
      continue;
    }
    const Source *source = source_at(workspace->sources, finding->span.start);
    require(source != NULL && source->role != SOURCE_LIBRARY, "a finding is in the user's files");
    require(finding->span.start <= finding->span.end &&
                source_at(workspace->sources, finding->span.end) == source,
            "a finding ends in the file where it starts");
  }
}

static void report_on(const Analysis *analysis, Format format) {
  ReportOptions options = {.format = format, .printer = discarding_printer()};
  const char *failure = NULL;
  Report *report = report_open(analysis->workspace->arena, &options, &failure);
  require(report != NULL, "a report opens");
  report_add(report, &(ReportEntry){.analysis = analysis});
  require(report_close(report), "a report is complete");
}

static void list(const Analysis *analysis) {
  Printer printer = discarding_printer();
  listing_declarations(&printer, analysis);
  listing_suggestions(&printer, analysis);
  listing_sidecar(&printer, analysis);
  listing_trace(&printer, analysis);
  for (size_t i = 0; i < analysis->result.declarations.count; i++) {
    listing_explanation(&printer, analysis, &analysis->result.declarations.items[i]);
  }
}

static void require_parses(Bytes model, const char *promise) {
  Analysis *analysis = analyse((Disk){.model = model}, (AnalysisOptions){0});
  const Findings *findings = analysis->workspace->findings;
  for (size_t i = 0; i < findings->list.count; i++) {
    require(findings->list.items[i]->code != FINDING_SYNTAX, promise);
  }
  analysis_destroy(analysis);
}

static void annotate(const Analysis *analysis) {
  size_t count = analysis->result.declarations.count;
  bool *is_chosen = ARENA_ARRAY(analysis->workspace->arena, bool, count);
  for (size_t i = 0; i < count; i++) {
    is_chosen[i] = annotate_wants(&analysis->result.declarations.items[i]);
  }
  annotate_sidecar(analysis, is_chosen);
  require_parses(annotate_model(analysis, is_chosen).text, "an annotated model parses");
}

static void erase(const Analysis *analysis) {
  const Source *model = analysis->tree->files.items[0];
  require_parses(erase_file(analysis, model, NULL, ERASE_RUNNABLE), "an erased model parses");
}

void exercise(Disk disk, size_t variant) {
  Format format = FORMATS[variant % COUNT_OF(FORMATS)];
  bool is_listed = variant % LISTED_ONE_IN == 0;
  AnalysisOptions options = {
      .is_strict = variant % STRICT_ONE_IN == 0,
      .skips_generated = is_listed,
      .request = report_request(format),
  };
  if (is_listed) {
    options.request = (ResultRequest){.wants_declarations = true,
                                      .wants_chains = true,
                                      .wants_expressions = true,
                                      .wants_suggestions = true,
                                      .wants_trace = true};
  }
  Analysis *analysis = analyse(disk, options);
  check_places(analysis);
  report_on(analysis, format);
  if (is_listed && analysis->model != NULL) {
    list(analysis);
  }
  if (analysis_exit_status(analysis, false) == 0) {
    erase(analysis);
    if (is_listed) {
      annotate(analysis);
    }
  }
  analysis_destroy(analysis);
}
