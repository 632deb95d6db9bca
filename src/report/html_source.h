// A model's files on its page: highlighted, with each declaration's unit beside its name, each
// expression's unit to be had by pointing at it, and each finding under its line.
//
// A browser slows down with the number of elements. So past a budget, a line with no finding is
// plain text, and a very long file is laid out only where it is scrolled into view.
#ifndef REPORT_HTML_SOURCE_H
#define REPORT_HTML_SOURCE_H

#include "src/report/html_anchor.h"

// Writes the model, its includes and its sidecar.
void html_sources(const HtmlModel *model);

#endif
