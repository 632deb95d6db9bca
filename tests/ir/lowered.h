// From a model's text to its IR, for tests.
#ifndef TESTS_IR_LOWERED_H
#define TESTS_IR_LOWERED_H

#include "src/ir/lower.h"

typedef struct {
  Workspace *workspace;
  const IrModel *model;
} Lowered;

// A model, and what is expected of its declaration `it`.
typedef struct {
  const char *text;
  const char *expected;
} Example;

// Lowers a file and what it includes.
Lowered lowered_file(Arena *arena, const char *path, IrOptions options);

// Lowers text with its bodies, whatever the findings.
Lowered lowered_with_findings(Arena *arena, const char *text);

// As `lowered_with_findings`. Fails if there is one, or the IR breaks a promise.
Lowered lowered_text(Arena *arena, const char *text);

// The first declaration with this name. Fails if there is none.
const IrDeclaration *lowered_declaration(Lowered lowered, const char *name);

// Checks the type of `it` in each example, after `prelude`.
void assert_types(Arena *arena, const char *prelude, const Example *examples, size_t count);

// Checks the definition of `it` likewise.
void assert_definitions(Arena *arena, const char *prelude, const Example *examples, size_t count);

#endif
