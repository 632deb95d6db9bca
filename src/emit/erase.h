// Erasure: from a model with units to the plain MiniZinc that means the same.
//
// The text that MiniZinc would refuse is deleted, and the factors that the analysis asked for are
// inserted. No line end and no comment is touched, so MiniZinc's messages about the result point at
// the right lines of the original.
#ifndef EMIT_ERASE_H
#define EMIT_ERASE_H

#include "src/emit/layout.h"

typedef enum {
  ERASE_AS_SAVED, // a model with nothing to erase comes out byte for byte; any other, as below
  ERASE_RUNNABLE, // UTF-16, a byte-order mark and CR line ends give way to what MiniZinc reads
} EraseForm;

// The bytes of one file of a model that has no errors. With a layout, its includes lead to the
// other files' places there; with NULL they stay as they are.
Bytes erase_file(const Analysis *analysis, const Source *source, const Layout *layout,
                 EraseForm form);

// Whether MiniZinc can read all of the model's files as they are.
bool erase_is_needless(const Analysis *analysis);

// An included file that erasure changes, or NULL if there is none.
const Source *erase_changed_include(const Analysis *analysis);

#endif
