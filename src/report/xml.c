#include "config.h"

#include "src/report/xml.h"

#include "src/report/overhead.h"
#include "src/report/words.h"

// As in report.xsd. The second number grows with an addition, the first with any other change.
#define SCHEMA_VERSION "1.0"

static void write_count(Markup *markup, const char *name, size_t count) {
  markup_attribute_format(markup, name, "%zu", count);
}

static void write_flag(Markup *markup, const char *name, bool value) {
  markup_attribute(markup, name, value ? "true" : "false");
}

static void write_span(Markup *markup, const SourceSet *sources, Span span) {
  if (span_is_nowhere(span)) {
    return;
  }
  Position start = source_position(sources, span.start);
  Position end = source_position(sources, span.end);
  markup_attribute(markup, "file", start.source->path);
  write_count(markup, "line", start.line);
  write_count(markup, "column", start.column);
  write_count(markup, "end-line", end.line);
  write_count(markup, "end-column", end.column);
}

static void write_remarks(Markup *markup, const SourceSet *sources, const char *name,
                          const Remarks *remarks) {
  for (size_t i = 0; i < remarks->count; i++) {
    Remark remark = remarks->items[i];
    markup_start(markup, span_is_nowhere(remark.span) ? "hint" : name);
    write_span(markup, sources, remark.span);
    markup_text(markup, remark.text);
    markup_end(markup);
  }
}

static void write_files(Markup *markup, const SourceSet *sources) {
  markup_start(markup, "sources");
  for (size_t i = 0; i < sources->files.count; i++) {
    const Source *source = sources->files.items[i];
    if (source->role != SOURCE_LIBRARY) {
      markup_start(markup, "source");
      markup_attribute(markup, "file", source->path);
      markup_attribute(markup, "role", source->role == SOURCE_SIDECAR ? "sidecar" : "model");
      write_count(markup, "lines", source_line_count(sources, source));
      markup_end(markup);
    }
  }
  markup_end(markup);
}

static void write_finding(Markup *markup, const Analysis *analysis, const Finding *finding,
                          bool warnings_are_errors) {
  const SourceSet *sources = analysis->workspace->sources;
  markup_start(markup, "finding");
  markup_attribute(markup, "code", finding_code_name(finding->code));
  markup_attribute(markup, "severity", words_severity(finding, warnings_are_errors));
  if (span_is_nowhere(finding->span)) {
    markup_attribute(markup, "file", words_file(analysis, finding));
  }
  write_span(markup, sources, finding->span);
  markup_attribute(markup, "expected", finding->expected);
  markup_attribute(markup, "actual", finding->actual);
  markup_element(markup, "message", NULL, finding->message);
  write_remarks(markup, sources, "operand", &finding->labels);
  write_remarks(markup, sources, "evidence", &finding->notes);
  markup_end(markup);
}

static void write_findings(Markup *markup, const Suite *suite, const SuiteModel *model) {
  markup_start(markup, "findings");
  size_t repeated = model->analysis->workspace->findings->list.count - model->findings.count;
  if (repeated > 0) {
    write_count(markup, "reported-earlier", repeated);
  }
  for (size_t i = 0; i < model->findings.count; i++) {
    write_finding(markup, model->analysis, model->findings.items[i],
                  suite->options->warnings_are_errors);
  }
  markup_end(markup);
}

static void write_declarations(Markup *markup, const Analysis *analysis) {
  const SourceSet *sources = analysis->workspace->sources;
  markup_start(markup, "declarations");
  for (size_t i = 0; i < analysis->result.declarations.count; i++) {
    const ResultDeclaration *declaration = &analysis->result.declarations.items[i];
    markup_start(markup, "declaration");
    markup_attribute(markup, "name", declaration->declaration->name);
    markup_attribute(markup, "kind", words_scope(declaration->declaration));
    markup_attribute(markup, "unit", declaration->unit);
    markup_attribute(markup, "origin", words_origin(declaration->origin));
    markup_attribute(markup, "remark", declaration->remark);
    write_span(markup, sources, declaration->declaration->span);
    write_remarks(markup, sources, "evidence", &declaration->chain);
    markup_end(markup);
  }
  markup_end(markup);
}

static void write_functions(Markup *markup, const Analysis *analysis) {
  markup_start(markup, "functions");
  for (size_t i = 0; i < analysis->result.functions.count; i++) {
    const ResultFunction *function = &analysis->result.functions.items[i];
    markup_start(markup, "function");
    markup_attribute(markup, "name", function->function->name);
    markup_attribute(markup, "signature", function->signature);
    write_span(markup, analysis->workspace->sources, function->function->result->span);
    markup_end(markup);
  }
  markup_end(markup);
}

static void write_conflicts(Markup *markup, const Analysis *analysis) {
  markup_start(markup, "conflicts");
  for (size_t i = 0; i < analysis->result.conflicts.count; i++) {
    markup_start(markup, "conflict");
    write_span(markup, analysis->workspace->sources, analysis->result.conflicts.items[i]);
    markup_end(markup);
  }
  markup_end(markup);
}

static void write_tally(Markup *markup, const Suite *suite, const Tally *tally) {
  markup_attribute(markup, "status", tally_outcome_name(tally_outcome(tally)));
  write_count(markup, "lines", tally->lines);
  write_count(markup, "declarations", tally_declarations(tally));
  write_count(markup, "stated", tally->stated);
  write_count(markup, "inferred", tally->inferred);
  write_count(markup, "unknown", tally->unknown);
  write_count(markup, "errors", tally->errors);
  write_count(markup, "warnings", tally->warnings);
  if (suite->options->has_timing) {
    markup_attribute_format(markup, "ms", "%.2f", tally->milliseconds);
  }
}

static void write_statistics(Markup *markup, const Analysis *analysis) {
  const ResultTotals *totals = &analysis->result.totals;
  Overhead overhead = overhead_measure(analysis->workspace->sources, analysis->tree);
  markup_start(markup, "statistics");
  write_count(markup, "iterations", totals->iterations);
  markup_attribute_format(markup, "chars-added-percent", "%.2f", overhead.characters);
  markup_attribute_format(markup, "bytes-added-percent", "%.2f", overhead.bytes);
  write_flag(markup, "counting", totals->uses_counting);
  write_flag(markup, "fine", totals->uses_fine);
  write_flag(markup, "coord", totals->uses_coordinates);
  write_flag(markup, "globals", totals->uses_globals);
  markup_end(markup);
}

static void write_total(Markup *markup, const Suite *suite, const char *name, SuiteRow row) {
  markup_start(markup, name);
  markup_attribute(markup, "path", row.path);
  write_count(markup, "models", tally_models(&row.tally));
  write_tally(markup, suite, &row.tally);
  markup_end(markup);
}

void xml_begin(Markup *markup) {
  markup_start(markup, "report");
  markup_attribute(markup, "version", SCHEMA_VERSION);
  markup_attribute(markup, "generator", PACKAGE_STRING);
}

void xml_add(Markup *markup, const Suite *suite, const SuiteModel *model) {
  markup_start(markup, "model");
  markup_attribute(markup, "path", model->analysis->path);
  write_tally(markup, suite, &model->tally);
  write_statistics(markup, model->analysis);
  write_files(markup, model->analysis->workspace->sources);
  write_findings(markup, suite, model);
  write_declarations(markup, model->analysis);
  write_functions(markup, model->analysis);
  write_conflicts(markup, model->analysis);
  markup_end(markup);
}

void xml_end(Markup *markup, const Suite *suite) {
  for (size_t i = 0; i < suite->folders.count; i++) {
    write_total(markup, suite, "folder", suite->folders.items[i]);
  }
  write_total(markup, suite, "total", (SuiteRow){.tally = suite->total});
  markup_end(markup);
}
