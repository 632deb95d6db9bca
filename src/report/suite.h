// What a report remembers of its models once their analyses are gone: a row for each, the totals,
// and which findings it has reported.
#ifndef REPORT_SUITE_H
#define REPORT_SUITE_H

#include "src/base/map.h"
#include "src/report/report.h"
#include "src/report/tally.h"

// A model, or a top folder.
typedef struct {
  const char *path;
  const char *page; // a model's own HTML page, or NULL
  Tally tally;
} SuiteRow;

typedef VECTOR(SuiteRow) SuiteRows;

typedef struct {
  Arena *arena;
  const ReportOptions *options;
  SuiteRows models;  // each counts all its findings
  SuiteRows folders; // these and the total count a shared finding once
  Tally total;
  SymbolTable *finding_keys;
  Map reported; // by key
} Suite;

// A model that has just been added, while its analysis lives.
typedef struct {
  const Analysis *analysis;
  Tally tally;
  VECTOR(const Finding *) findings; // those that no earlier model had
} SuiteModel;

// Returns a suite of no models.
Suite suite_create(Arena *arena, const ReportOptions *options);

// Counts a model in.
SuiteModel suite_add(Suite *suite, const ReportEntry *entry);

#endif
