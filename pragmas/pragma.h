// One pragma, as it was read. find.c picks pragmas out of comments and sidecars, read.c parses
// each, and the other files attach them: by place, by name or by a pattern over the source.
#ifndef PRAGMAS_PRAGMA_H
#define PRAGMAS_PRAGMA_H

#include "pragmas/pattern.h"
#include "src/syntax/tree.h"

// In the order in which they nest around one expression, innermost first.
typedef enum {
  PRAGMA_UNIT,
  PRAGMA_CONVERSION,
  PRAGMA_CAST,
  PRAGMA_IGNORE,
} PragmaKind;

// One name of `parcels.fee`. A tuple's field has its position as its name.
typedef struct PragmaPath {
  Symbol name;
  Span span;
  const struct PragmaPath *next;
} PragmaPath;

// An entry of the list after `for`: a path or a pattern.
typedef struct PragmaTarget {
  Span span;
  const PragmaPath *path;
  const Pattern *pattern;
  const struct PragmaTarget *next;
} PragmaTarget;

// Where a pragma's comment stands among the code.
typedef struct {
  Span line;     // the lines that the comment is on, without the last line end
  uint32_t next; // where the next token starts
  bool trails_code;
  bool is_block;
} PragmaPlace;

// A pragma that has something to attach. Unit declarations and `strict` go straight to the model.
typedef struct {
  PragmaKind kind;
  Span span;
  PragmaPlace place;           // zeroed in a sidecar
  const SyntaxUnit *unit;      // of `unit` and `as`
  const PragmaTarget *targets; // after `for`, or NULL
  const Pattern *pattern;      // after `matching`, or NULL
  bool has_code;               // of `ignore`
  FindingCode code;
} Pragma;

typedef VECTOR(Pragma) Pragmas;

#endif
