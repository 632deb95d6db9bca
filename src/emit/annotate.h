// Writes what was inferred as `inferred_unit` pragmas.
//
// The analysis must have skipped the pragmas written before. They are all deleted, and then the
// present ones are inserted, so stale ones go and a second run changes nothing. Each deletion takes
// exactly what the insertion added.
#ifndef EMIT_ANNOTATE_H
#define EMIT_ANNOTATE_H

#include "interp/analysis.h"

typedef struct {
  Bytes text;      // UTF-8
  size_t written;  // how many declarations have a pragma
  size_t left_out; // and how many more have an inferred unit that this form cannot state
} Annotated;

// Whether a declaration's unit is one to write down.
bool annotate_wants(const ResultDeclaration *result);

// The model's own file with its pragmas. Included files may serve other models, and get none.
// `is_chosen` says, for each declaration of the result, whether it may have one.
Annotated annotate_model(const Analysis *analysis, const bool *is_chosen);

// The model's sidecar, or a new one, with a `for` pragma for each declaration.
Annotated annotate_sidecar(const Analysis *analysis, const bool *is_chosen);

#endif
