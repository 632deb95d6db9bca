// Findings as a SARIF 2.1.0 log of one run, which code-scanning services show on a pull request.
// A file under the working folder has a relative path, as those services need.
#ifndef REPORT_SARIF_H
#define REPORT_SARIF_H

#include "src/report/suite.h"

typedef struct Sarif Sarif;

// Starts a log with no results.
Sarif *sarif_begin(Arena *arena);

// Adds a model's new findings.
void sarif_add(Sarif *sarif, const Suite *suite, const SuiteModel *model);

// Writes the log and frees it. Returns false if memory ran out at any point.
bool sarif_end(Sarif *sarif, const Suite *suite);

#endif
