// The grammar of pragmas.
#ifndef PRAGMAS_READ_H
#define PRAGMAS_READ_H

#include "pragmas/pragma.h"
#include "pragmas/scan.h"

// A pragma's first word.
typedef enum {
  KEYWORD_UNIT,
  KEYWORD_INFERRED_UNIT,
  KEYWORD_NEW_UNIT,
  KEYWORD_UNIT_ALIAS,
  KEYWORD_CONVERSION,
  KEYWORD_AS,
  KEYWORD_IGNORE,
  KEYWORD_STRICT,
} Keyword;

typedef struct {
  Workspace *workspace;
  SyntaxModel *model;
  Matcher *matcher;
  bool skips_generated;
  Pragmas pragmas; // those that are well formed, in the order of their offsets
} Reader;

// Reads one pragma. `words` holds it from its keyword to its last word, and `span` with its marks.
void read_pragma(Reader *reader, Keyword keyword, Scanner words, Span span, PragmaPlace place);

// Reads all of `text` as a unit in any of its forms. Reports a mistake, and returns NULL.
SyntaxUnit *read_unit(Workspace *workspace, Scanner text, bool is_generated);

// Reads all of `text` as a product of units. Reports a mistake, and returns NULL.
SyntaxUnit *read_product(Workspace *workspace, Scanner text);

// Reports that the next token is not `what`.
Finding *read_expected(Workspace *workspace, Scanner scanner, const char *what);

#endif
