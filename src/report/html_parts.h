// The pieces that a model's page and the index are both made of. page.css styles their classes.
#ifndef REPORT_HTML_PARTS_H
#define REPORT_HTML_PARTS_H

#include "src/report/markup.h"
#include "src/report/tally.h"

typedef struct {
  const char *heading;
  const char *class_name; // "number" sorts by value and aligns right; or NULL
} HtmlColumn;

// Writes the head, and opens the main content.
void html_begin_page(Markup *markup, const char *title);

// Closes the main content, and writes the footer and the script.
void html_end_page(Markup *markup);

// Writes a heading with the verdict beside it.
void html_title(Markup *markup, Arena *arena, const char *title, const Tally *tally);

// A count with its digits in groups: 12,345.
void html_count(Markup *markup, size_t count);

// Writes the totals as tiles, above their bar.
void html_figures(Markup *markup, const Tally *tally, bool counts_models);

// Writes a bar divided into stated, inferred and unknown.
void html_bar(Markup *markup, const Tally *tally);

// Opens a table that can be sorted and, with a `filter` prompt, filtered. Rows come next.
void html_begin_table(Markup *markup, const char *filter, const HtmlColumn *columns, size_t count);

// Closes a table.
void html_end_table(Markup *markup);

#endif
