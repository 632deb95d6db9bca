// The table that ends a batch in text: a row for each model, then the totals of each top folder.
#ifndef REPORT_TABLE_H
#define REPORT_TABLE_H

#include "src/report/suite.h"

// Prints both parts, each followed by an empty line.
void table_print(const Suite *suite);

#endif
