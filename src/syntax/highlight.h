// Splits a file into the pieces that a report colours. Any text will do: what the lexer refuses is
// left plain.
#ifndef SYNTAX_HIGHLIGHT_H
#define SYNTAX_HIGHLIGHT_H

#include "src/base/source.h"

typedef enum {
  HIGHLIGHT_KEYWORD,
  HIGHLIGHT_NUMBER,
  HIGHLIGHT_STRING,
  HIGHLIGHT_COMMENT,
  HIGHLIGHT_UNIT, // an `@` with its unit, or a comment from its `%@` or `/*@` on
} HighlightKind;

typedef struct {
  HighlightKind kind;
  Span span; // may cross lines
} Highlight;

typedef VECTOR(Highlight) Highlights;

// The pieces of a model's file or a sidecar, in order. None overlap; the text between is plain.
Highlights highlight_source(Arena *arena, const Source *source);

#endif
