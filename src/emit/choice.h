// Chooses the inferred units that are safe to write down.
//
// A stated unit outranks an inferred one, so stating one can turn a warning into an error or stop a
// downcast; and a pragma can come between the words that a `matching` pattern looks for. Rather
// than foresee each such case, the annotated model is analysed again. Nearly always it gives the
// same result. If not, halving finds the pragmas to withhold.
#ifndef EMIT_CHOICE_H
#define EMIT_CHOICE_H

#include "src/emit/annotate.h"

typedef struct {
  const Library *library;
  AnalysisOptions options;  // as for checking the model
  const Analysis *analysis; // with the pragmas written before skipped
  const char *sidecar;      // the sidecar to annotate, or NULL for the model itself
} ChoiceRequest;

// Analyses the model as it would be with this text in the annotated file. The caller destroys the
// analysis; it is NULL if memory ran out.
Analysis *choice_try(const ChoiceRequest *request, Bytes text);

// The annotated file with each pragma that leaves the result as it is in `baseline`, the analysis
// with none. Sets `withheld` to the number of the others.
Annotated choice_annotate(const ChoiceRequest *request, const Analysis *baseline, size_t *withheld);

// The annotated file with no generated pragma at all.
Bytes choice_unannotated(const ChoiceRequest *request);

#endif
