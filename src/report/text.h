// Findings as text. The first line of each is the one that editors and CI parse; the rest, for
// people, shows the source with both operands labelled, and the notes that lead to annotations.
#ifndef REPORT_TEXT_H
#define REPORT_TEXT_H

#include "interp/analysis.h"
#include "src/report/printer.h"

// Prints every finding of an analysis, and no summary: for a command whose result is something
// else.
void text_findings(const Printer *printer, const Analysis *analysis, bool warnings_are_errors);

#endif
