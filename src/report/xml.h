// The whole result as XML, for other programs. report.xsd defines it.
#ifndef REPORT_XML_H
#define REPORT_XML_H

#include "src/report/markup.h"
#include "src/report/suite.h"

// Opens the root element.
void xml_begin(Markup *markup);

// Writes a model: its files, new findings, declarations, functions and conflicts.
void xml_add(Markup *markup, const Suite *suite, const SuiteModel *model);

// Writes the totals, and closes the root element.
void xml_end(Markup *markup, const Suite *suite);

#endif
