// The text that `ignore` pragmas cover, ready for many questions.
#ifndef INTERP_IGNORES_H
#define INTERP_IGNORES_H

#include "src/ir/ir.h"

typedef struct Ignores Ignores;

// A set of finding codes.
typedef unsigned IgnoredCodes;

enum {
  IGNORED_ALL = (1U << FINDING_CODE_COUNT) - 1
};

// Sorts the model's ignored spans.
Ignores *ignores_create(Arena *arena, const IrModel *model);

// The codes that are silenced where a span starts.
IgnoredCodes ignores_at(const Ignores *ignores, Span span);

#endif
