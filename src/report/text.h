// Findings as text. The first line of each is the one that editors and CI parse; the rest, for
// people, shows the source with both operands labelled, and the notes that lead to annotations.
#ifndef REPORT_TEXT_H
#define REPORT_TEXT_H

#include "src/report/suite.h"

// Prints every finding of an analysis and no summary, for a command whose result is something else.
void text_findings(const Printer *printer, const Analysis *analysis, bool warnings_are_errors);

// Prints a step of evidence, or a hint.
void text_note(const Printer *printer, const SourceSet *sources, Remark note);

// Prints a model's new findings, in full or, for FORMAT_SHORT, their first lines.
void text_add(const Suite *suite, const SuiteModel *model);

// Prints the summary line, after the table of a batch.
void text_end(const Suite *suite);

#endif
