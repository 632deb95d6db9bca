// Changes to a source file, gathered in any order and applied in one pass.
//
// Nothing is printed from a tree: what no edit touches is copied, so comments, layout and line ends
// stay as their author left them. Every edit names offsets of the original text.
#ifndef EMIT_EDIT_H
#define EMIT_EDIT_H

#include "src/base/source.h"

typedef struct Edit Edit;

// Start one as `Edits edits = {.arena = arena, .source = source};`.
typedef struct {
  Arena *arena;
  const Source *source;
  VECTOR(Edit) list;
} Edits;

// Deletes text. Deletions may overlap, and never join two words into one.
void edits_delete(Edits *edits, Span span);

// Inserts text, also where the text around it is deleted. At one offset, the earlier comes first.
void edits_insert(Edits *edits, uint32_t offset, const char *text);

// Puts text on both sides of a span. Wrappings nest as their spans do; of two with one span, the
// later is the outer.
void edits_wrap(Edits *edits, Span span, const char *before, const char *after);

// The edited text, in UTF-8 and followed by a NUL.
Bytes edits_apply(Edits *edits);

// Whether an offset lies in this file, or at its end.
static inline bool edits_reach(const Edits *edits, uint32_t offset) {
  return offset >= edits->source->base && offset - edits->source->base <= edits->source->length;
}

// The original text from an offset on.
static inline const char *edits_text(const Edits *edits, uint32_t offset) {
  return edits->source->text + (offset - edits->source->base);
}

#endif
