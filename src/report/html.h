// One self-contained page, for a reviewer who has installed nothing: each model's findings, source
// and declarations or, for a suite, an index of the models' own pages.
//
// All of it can be read with no script and by keyboard; page.js only adds sorting and filtering.
#ifndef REPORT_HTML_H
#define REPORT_HTML_H

#include "src/report/markup.h"
#include "src/report/suite.h"

// Writes a model with all its findings. An index is written only at the end.
void html_add(Markup *markup, const Suite *suite, const SuiteModel *added);

// Ends the page.
void html_end(Markup *markup, const Suite *suite);

#endif
