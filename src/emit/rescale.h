// Where the arithmetic of a downcast or an upcast goes in the text. formula.h says what it is.
#ifndef EMIT_RESCALE_H
#define EMIT_RESCALE_H

#include "interp/result.h"
#include "src/emit/edit.h"

// Adds the edits for some rescalings of one file, which must be given inner ones first. An upcast's
// operand is wrapped like any other; deleting the call around it is left to the caller.
void rescale_insert(Edits *edits, const IrModel *model, const ResultRescale *const *rescales,
                    size_t count);

#endif
