// Parses a model, attaches its pragmas, and says in one line what came of them:
//
//   weight: kg; as euro {3 * late}; ignore coordinate {a <= b}; 2:9 bad-pragma
//
// Declarations and marks come in the order of the tree, then what is ignored, then the findings.
#ifndef TESTS_PRAGMAS_ATTACHED_H
#define TESTS_PRAGMAS_ATTACHED_H

#include "pragmas/pragmas.h"
#include "tests/support/testing.h"

typedef struct {
  Workspace *workspace;
  SyntaxModel *model;
} Attached;

// `sidecar` may be NULL.
Attached attached_text(Arena *arena, const char *model, const char *sidecar, bool skips_generated);

const char *attached_summary(Attached attached);

typedef struct {
  const char *text;
  const char *expected;
} Example;

// Each model has the expected summary, also with CRLF or CR for its line ends.
void assert_summaries(Arena *arena, const Example *examples, size_t count);

// Each sidecar gives the model the expected summary.
void assert_sidecar_summaries(Arena *arena, const char *model, const Example *examples,
                              size_t count);

// Each model has one finding, a `bad-pragma` whose message holds the expected words.
void assert_refusals(Arena *arena, const Example *examples, size_t count);

#endif
