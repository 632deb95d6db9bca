// One row a model, for a spreadsheet or a script.
#ifndef REPORT_CSV_H
#define REPORT_CSV_H

#include "src/report/suite.h"

// Writes the header.
void csv_begin(const Suite *suite);

// Writes a model's row. Without timing, its `ms` cell is empty.
void csv_add(const Suite *suite, const SuiteModel *model);

#endif
