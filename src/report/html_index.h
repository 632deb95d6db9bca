// The index of a suite: its totals, its top folders, and a row for each model that links to its
// page.
#ifndef REPORT_HTML_INDEX_H
#define REPORT_HTML_INDEX_H

#include "src/report/markup.h"
#include "src/report/suite.h"

// Begins the page and writes its content.
void html_index(Markup *markup, const Suite *suite);

#endif
