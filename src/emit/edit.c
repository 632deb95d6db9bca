#include "src/emit/edit.h"

#include "src/base/text.h"
#include "src/syntax/spelling.h"

#include <stdlib.h>

// At one offset, edits apply in this order.
typedef enum {
  EDIT_CLOSE,
  EDIT_INSERT,
  EDIT_OPEN,
  EDIT_DELETE,
} EditKind;

struct Edit {
  EditKind kind;
  uint32_t offset;
  uint32_t length; // of what is deleted or wrapped
  size_t sequence;
  const char *text;
};

static void add(Edits *edits, EditKind kind, uint32_t offset, uint32_t length, const char *text) {
  Edit edit = {kind, offset, length, edits->list.count, text};
  VECTOR_PUSH(edits->arena, &edits->list, edit);
}

void edits_delete(Edits *edits, Span span) {
  if (span.start < span.end) {
    add(edits, EDIT_DELETE, span.start, span_length(span), "");
  }
}

void edits_insert(Edits *edits, uint32_t offset, const char *text) {
  add(edits, EDIT_INSERT, offset, 0, text);
}

void edits_wrap(Edits *edits, Span span, const char *before, const char *after) {
  add(edits, EDIT_OPEN, span.start, span_length(span), before);
  add(edits, EDIT_CLOSE, span.end, span_length(span), after);
}

static int compare_edits(const void *first, const void *second) {
  const Edit *left = first;
  const Edit *right = second;
  if (left->offset != right->offset) {
    return left->offset < right->offset ? -1 : 1;
  }
  if (left->kind != right->kind) {
    return left->kind < right->kind ? -1 : 1;
  }
  bool is_inner = left->length != right->length ? left->length < right->length
                                                : left->sequence < right->sequence;
  // The inner wrapping closes first, and opens last.
  return is_inner != (left->kind == EDIT_OPEN) ? -1 : 1;
}

// Without its unit, `x@(km)div 2` must not become `xdiv 2`.
static void append_piece(Text *text, const char *piece, size_t length, bool follows_deletion) {
  if (follows_deletion && length > 0 && text->length > 0 && spelling_is_in_word(piece[0]) &&
      spelling_is_in_word(text->bytes[text->length - 1])) {
    text_append(text, " ");
  }
  text_append_bytes(text, piece, length);
}

Bytes edits_apply(Edits *edits) {
  const Source *source = edits->source;
  if (edits->list.count == 0) {
    return (Bytes){source->text, source->length};
  }
  qsort(edits->list.items, edits->list.count, sizeof(Edit), compare_edits);
  Text text = {.arena = edits->arena};
  uint32_t next = source->base; // the first byte that is neither copied nor deleted
  bool follows_deletion = false;
  for (size_t index = 0; index < edits->list.count; index++) {
    const Edit *edit = &edits->list.items[index];
    if (edit->offset > next) {
      append_piece(&text, edits_text(edits, next), edit->offset - next, follows_deletion);
      next = edit->offset;
    }
    text_append(&text, edit->text);
    follows_deletion = edit->kind == EDIT_DELETE;
    if (follows_deletion && edit->offset + edit->length > next) {
      next = edit->offset + edit->length;
    }
  }
  append_piece(&text, edits_text(edits, next), source->base + source->length - next,
               follows_deletion);
  return (Bytes){text_string(&text), text.length};
}
