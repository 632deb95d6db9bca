// How much larger a model's annotations make it, measured as in Table 1 of "Unit Types for
// MiniZinc". Annotations are pragmas, the `@` syntax and the sidecar.
#ifndef REPORT_OVERHEAD_H
#define REPORT_OVERHEAD_H

#include "src/syntax/tree.h"

// Percentages of the model, with its includes, as it would be with no annotation.
typedef struct {
  double characters; // leaving out white space and ordinary comments
  double bytes;      // of UTF-8, with all of the sidecar
} Overhead;

// Measures a model. Both are 0 for NULL, and where the model is nothing but annotations.
Overhead overhead_measure(const SourceSet *sources, const SyntaxModel *model);

#endif
