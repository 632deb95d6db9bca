#include "src/report/text.h"

#include "src/report/excerpt.h"
#include "src/report/table.h"
#include "src/report/words.h"

// How one finding is printed.
typedef struct {
  const Printer *printer;
  Style severity;
} Ink;

static void write_excerpt_part(const void *context, ExcerptPart part, const char *text) {
  const Ink *ink = context;
  switch (part) {
  case EXCERPT_MARGIN:
    printer_text(ink->printer, STYLE_MARGIN, text);
    break;
  case EXCERPT_SOURCE:
    printer_text(ink->printer, STYLE_PLAIN, text);
    break;
  case EXCERPT_CULPRIT:
    printer_text(ink->printer, ink->severity, text);
    break;
  case EXCERPT_OPERAND:
    printer_text(ink->printer, STYLE_NOTE, text);
    break;
  case EXCERPT_LINE_END:
    printer_end_line(ink->printer);
    break;
  }
}

static void print_first_line(const Ink *ink, const Analysis *analysis, const Finding *finding,
                             const char *severity) {
  const Printer *printer = ink->printer;
  if (span_is_nowhere(finding->span)) {
    // A finding about a whole file still has the form that tools parse.
    printer_text(printer, STYLE_STRONG, words_file(analysis, finding));
    printer_format(printer, STYLE_STRONG, ":1:1: ");
  }
  printer_place(printer, STYLE_STRONG, analysis->workspace->sources, finding->span);
  printer_format(printer, ink->severity, "%s: ", severity);
  printer_text(printer, STYLE_STRONG, finding->message);
  printer_format(printer, STYLE_FAINT, " [%s]", finding_code_name(finding->code));
  printer_end_line(printer);
}

static void print_findings(const ReportOptions *options, const Analysis *analysis,
                           const Finding *const *findings, size_t count) {
  Ink ink = {.printer = &options->printer};
  Excerpt excerpt = {
      .workspace = analysis->workspace, .write = write_excerpt_part, .context = &ink};
  for (size_t i = 0; i < count; i++) {
    const Finding *finding = findings[i];
    bool is_error = words_is_error(finding, options->warnings_are_errors);
    ink.severity = is_error ? STYLE_ERROR : STYLE_WARNING;
    print_first_line(&ink, analysis, finding,
                     words_severity(finding, options->warnings_are_errors));
    if (options->format == FORMAT_SHORT) {
      continue;
    }
    excerpt_write(&excerpt, finding);
    for (size_t j = 0; j < finding->notes.count; j++) {
      text_note(ink.printer, analysis->workspace->sources, finding->notes.items[j]);
    }
    if (i + 1 < count) {
      printer_end_line(ink.printer);
    }
  }
}

static void print_summary(const Suite *suite) {
  const Printer *printer = &suite->options->printer;
  const Tally *total = &suite->total;
  size_t models = tally_models(total);
  Style style = total->errors ? STYLE_ERROR : total->warnings ? STYLE_WARNING : STYLE_SUCCESS;
  printer_format(printer, style, "%s", tally_verdict(suite->arena, total));
  if (models != 1) {
    printer_format(printer, STYLE_PLAIN, " in %zu models", models);
  }
  if (models == 1 && total->unanalysed == 1) {
    printer_format(printer, STYLE_PLAIN, ". The model's units were not checked.\n");
    return;
  }
  if (models == 1 && total->lines == 0) {
    printer_format(printer, STYLE_PLAIN, ". The model is empty.\n");
    return;
  }
  if (total->unanalysed > 0) {
    printer_format(printer, STYLE_PLAIN, " (%zu not checked)", total->unanalysed);
  }
  size_t declarations = tally_declarations(total);
  printer_format(printer, STYLE_PLAIN,
                 ". %zu declaration%s: %zu stated, %zu inferred, %zu unknown.\n", declarations,
                 words_plural(declarations), total->stated, total->inferred, total->unknown);
}

void text_findings(const Printer *printer, const Analysis *analysis, bool warnings_are_errors) {
  const Findings *findings = analysis->workspace->findings;
  ReportOptions options = {
      .format = FORMAT_TEXT, .printer = *printer, .warnings_are_errors = warnings_are_errors};
  print_findings(&options, analysis, (const Finding *const *)findings->list.items,
                 findings->list.count);
}

void text_note(const Printer *printer, const SourceSet *sources, Remark note) {
  printer_place(printer, STYLE_PLAIN, sources, note.span);
  printer_format(printer, STYLE_NOTE, "%s: ", span_is_nowhere(note.span) ? "hint" : "note");
  printer_text(printer, STYLE_PLAIN, note.text);
  printer_end_line(printer);
}

void text_add(const Suite *suite, const SuiteModel *model) {
  size_t count = model->findings.count;
  bool follows_others = count > 0 && suite->total.errors + suite->total.warnings > count;
  if (follows_others && suite->options->format == FORMAT_TEXT) {
    printer_end_line(&suite->options->printer);
  }
  print_findings(suite->options, model->analysis, model->findings.items, count);
}

void text_end(const Suite *suite) {
  if (suite->options->is_suite) {
    if (suite->total.errors + suite->total.warnings > 0) {
      printer_end_line(&suite->options->printer);
    }
    table_print(suite);
  }
  print_summary(suite);
}
