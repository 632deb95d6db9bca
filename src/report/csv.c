#include "src/report/csv.h"

#include "src/report/glyph.h"
#include "src/report/overhead.h"

#include <string.h>

static void write_text_cell(FILE *stream, Arena *arena, const char *content) {
  Text shown = {.arena = arena};
  // A spreadsheet would run such a cell as a formula. The apostrophe makes it text.
  text_append(&shown, strspn(content, "=+-@\t\n") > 0 ? "'" : "");
  glyph_append_text(&shown, content, strlen(content));
  const char *cell = text_string(&shown);
  if (!strpbrk(cell, ",;\"\t\n")) {
    fputs(cell, stream);
    return;
  }
  fputc('"', stream);
  for (; *cell; cell++) {
    if (*cell == '"') {
      fputc('"', stream);
    }
    fputc(*cell, stream);
  }
  fputc('"', stream);
}

void csv_begin(const Suite *suite) {
  fputs("model,status,lines,declarations,stated,inferred,unknown,errors,warnings,iterations,"
        "chars_added_percent,bytes_added_percent,counting,fine,coord,globals,ms\n",
        suite->options->printer.stream);
}

void csv_add(const Suite *suite, const SuiteModel *model) {
  FILE *stream = suite->options->printer.stream;
  const Analysis *analysis = model->analysis;
  const Tally *tally = &model->tally;
  const ResultTotals *totals = &analysis->result.totals;
  Overhead overhead = overhead_measure(analysis->workspace->sources, analysis->tree);

  write_text_cell(stream, analysis->workspace->arena, analysis->path);
  fprintf(stream, ",%s,%zu,%zu,%zu,%zu,%zu,%zu,%zu,%zu,%.2f,%.2f,%d,%d,%d,%d,",
          tally_outcome_name(tally_outcome(tally)), tally->lines, tally_declarations(tally),
          tally->stated, tally->inferred, tally->unknown, tally->errors, tally->warnings,
          totals->iterations, overhead.characters, overhead.bytes, totals->uses_counting,
          totals->uses_fine, totals->uses_coordinates, totals->uses_globals);
  if (suite->options->has_timing) {
    fprintf(stream, "%.2f", tally->milliseconds);
  }
  fputc('\n', stream);
}
