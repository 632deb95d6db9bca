#include "src/report/report.h"

#include "src/report/csv.h"
#include "src/report/html.h"
#include "src/report/sarif.h"
#include "src/report/text.h"
#include "src/report/xml.h"

struct Report {
  ReportOptions options;
  Suite suite;
  Markup *markup; // XML and HTML
  Sarif *sarif;
};

ResultRequest report_request(Format format) {
  bool shows_units = format == FORMAT_XML || format == FORMAT_HTML;
  return (ResultRequest){.wants_declarations = shows_units,
                         .wants_chains = shows_units,
                         .wants_expressions = shows_units};
}

Report *report_open(Arena *arena, const ReportOptions *options, const char **failure) {
  Report *report = ARENA_NEW(arena, Report);
  report->options = *options;
  report->suite = suite_create(arena, &report->options);
  switch (options->format) {
  case FORMAT_XML:
    report->markup = markup_open(arena, options->printer.stream, MARKUP_XML, failure);
    if (!report->markup) {
      return NULL;
    }
    xml_begin(report->markup);
    break;
  case FORMAT_HTML:
    report->markup = markup_open(arena, options->printer.stream, MARKUP_HTML, failure);
    return report->markup ? report : NULL;
  case FORMAT_SARIF:
    report->sarif = sarif_begin(arena);
    break;
  case FORMAT_CSV:
    csv_begin(&report->suite);
    break;
  case FORMAT_TEXT:
  case FORMAT_SHORT:
  case FORMAT_UNITS:
    break;
  }
  return report;
}

void report_add(Report *report, const ReportEntry *entry) {
  const Suite *suite = &report->suite;
  SuiteModel model = suite_add(&report->suite, entry);
  switch (report->options.format) {
  case FORMAT_TEXT:
  case FORMAT_SHORT:
    text_add(suite, &model);
    break;
  case FORMAT_XML:
    xml_add(report->markup, suite, &model);
    break;
  case FORMAT_HTML:
    html_add(report->markup, suite, &model);
    break;
  case FORMAT_SARIF:
    sarif_add(report->sarif, suite, &model);
    break;
  case FORMAT_CSV:
    csv_add(suite, &model);
    break;
  case FORMAT_UNITS:
    break;
  }
}

bool report_close(Report *report) {
  const Suite *suite = &report->suite;
  switch (report->options.format) {
  case FORMAT_TEXT:
    text_end(suite);
    break;
  case FORMAT_XML:
    xml_end(report->markup, suite);
    return markup_close(report->markup);
  case FORMAT_HTML:
    html_end(report->markup, suite);
    return markup_close(report->markup);
  case FORMAT_SARIF:
    return sarif_end(report->sarif, suite);
  case FORMAT_SHORT:
  case FORMAT_CSV:
  case FORMAT_UNITS:
    break;
  }
  return true;
}
