// What is counted of one model, and summed over many.
#ifndef REPORT_TALLY_H
#define REPORT_TALLY_H

#include "interp/analysis.h"

// In the order of the exit statuses.
typedef enum {
  OUTCOME_OK,
  OUTCOME_ERRORS,
  OUTCOME_FAILED,
} Outcome;

typedef struct {
  size_t outcomes[OUTCOME_FAILED + 1]; // how many models had each
  size_t unanalysed;                   // how many could not be read or parsed
  size_t lines;                        // with those of included files
  size_t stated;
  size_t inferred;
  size_t unknown;
  size_t errors;
  size_t warnings;
  double milliseconds;
} Tally;

// Counts one model.
Tally tally_model(const Analysis *analysis, bool warnings_are_errors);

// Adds `part` to `sum`.
void tally_add(Tally *sum, const Tally *part);

// How many models were counted.
size_t tally_models(const Tally *tally);

// How many declarations were counted.
size_t tally_declarations(const Tally *tally);

// The worst outcome among the models.
Outcome tally_outcome(const Tally *tally);

// "ok", "errors" or "failed".
const char *tally_outcome_name(Outcome outcome);

// "No errors", or "1 error, 2 warnings".
const char *tally_verdict(Arena *arena, const Tally *tally);

#endif
