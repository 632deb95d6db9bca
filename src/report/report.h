// A report on one model or on many, in any format.
//
// Models are added one at a time and none is kept, so a suite of any size needs the memory of one
// analysis. A finding that several models share, because they include one file, is reported with
// the first of them only.
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "interp/analysis.h"
#include "src/report/format.h"
#include "src/report/printer.h"

typedef struct {
  Format format;
  Printer printer;
  bool warnings_are_errors;
  bool is_suite;   // `batch`: text ends with a table of the models, and HTML is their index
  bool has_timing; // a suite's rows say how long each model took
  const char *suite_folder; // HTML: the folder that holds all of a suite, which titles its index
  const char *index_page;   // HTML: the relative path of an index to link back to, or NULL
} ReportOptions;

typedef struct {
  const Analysis *analysis;
  // The rest is for a suite.
  const char *folder; // the top folder whose totals it counts toward
  const char *page;   // HTML: the path of its own page, from the index
  double milliseconds;
} ReportEntry;

typedef struct Report Report;

// What an analysis must be asked for, to be reported in this format.
ResultRequest report_request(Format format);

// Starts a report. Returns NULL, with the reason in `failure`, if the format's library is missing.
Report *report_open(Arena *arena, const ReportOptions *options, const char **failure);

// Adds a model. Its analysis may be destroyed afterwards.
void report_add(Report *report, const ReportEntry *entry);

// Ends the report; text gets its summary line. Returns false if memory ran out on the way, which
// leaves it incomplete. A failed write shows on the stream.
bool report_close(Report *report);

#endif
