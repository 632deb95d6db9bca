#include "src/report/table.h"

#include <string.h>

// Paths come last, so that a long one pushes nothing out of line.
static const char *const headings[] = {"lines",   "declarations", "stated",  "inferred",
                                       "unknown", "errors",       "warnings"};

enum {
  COLUMN_COUNT = COUNT_OF(headings),
  LEAST_WIDTH = 7,
  FIRST_WIDTH = 6,
};

static int column_width(size_t column) {
  size_t length = strlen(headings[column]);
  return length > LEAST_WIDTH ? (int)length : LEAST_WIDTH;
}

static void print_headings(const ReportOptions *options, const char *first, const char *last) {
  const Printer *printer = &options->printer;
  printer_format(printer, STYLE_STRONG, "%-*s", FIRST_WIDTH, first);
  for (size_t i = 0; i < COLUMN_COUNT; i++) {
    printer_format(printer, STYLE_STRONG, " %*s", column_width(i), headings[i]);
  }
  if (options->has_timing) {
    printer_format(printer, STYLE_STRONG, " %*s", LEAST_WIDTH, "ms");
  }
  printer_format(printer, STYLE_STRONG, "  %s", last);
  printer_end_line(printer);
}

// All of a row but its first cell.
static void print_cells(const ReportOptions *options, const Tally *tally, const char *path) {
  const Printer *printer = &options->printer;
  const size_t cells[COLUMN_COUNT] = {tally->lines,   tally_declarations(tally),
                                      tally->stated,  tally->inferred,
                                      tally->unknown, tally->errors,
                                      tally->warnings};
  for (size_t i = 0; i < COLUMN_COUNT; i++) {
    printer_format(printer, cells[i] ? STYLE_PLAIN : STYLE_FAINT, " %*zu", column_width(i),
                   cells[i]);
  }
  if (options->has_timing) {
    printer_format(printer, STYLE_PLAIN, " %*.1f", LEAST_WIDTH, tally->milliseconds);
  }
  printer_format(printer, STYLE_PLAIN, "  ");
  printer_text(printer, STYLE_PLAIN, path);
  printer_end_line(printer);
}

static void print_model(const ReportOptions *options, const SuiteRow *row) {
  Outcome outcome = tally_outcome(&row->tally);
  printer_format(&options->printer, outcome == OUTCOME_OK ? STYLE_SUCCESS : STYLE_ERROR, "%-*s",
                 FIRST_WIDTH, tally_outcome_name(outcome));
  print_cells(options, &row->tally, row->path);
}

static void print_total(const ReportOptions *options, const Tally *tally, const char *name) {
  printer_format(&options->printer, STYLE_PLAIN, "%*zu", FIRST_WIDTH, tally_models(tally));
  print_cells(options, tally, name);
}

void table_print(const Suite *suite) {
  const ReportOptions *options = suite->options;
  print_headings(options, "status", "model");
  for (size_t i = 0; i < suite->models.count; i++) {
    print_model(options, &suite->models.items[i]);
  }
  printer_end_line(&options->printer);

  print_headings(options, "models", "folder");
  for (size_t i = 0; i < suite->folders.count; i++) {
    print_total(options, &suite->folders.items[i].tally, suite->folders.items[i].path);
  }
  if (suite->folders.count > 1) {
    print_total(options, &suite->total, "total");
  }
  printer_end_line(&options->printer);
}
