#include "src/emit/erase.h"

#include "src/base/text.h"
#include "src/emit/rescale.h"

#include <stdlib.h>
#include <string.h>

// ---- Deleting ----

static void delete_keeping_lines(Edits *edits, Span span) {
  uint32_t start = span.start;
  for (uint32_t offset = span.start; offset < span.end; offset++) {
    char byte = *edits_text(edits, offset);
    if (byte == '\n' || byte == '\r') {
      edits_delete(edits, (Span){start, offset});
      start = offset + 1;
    }
  }
  edits_delete(edits, (Span){start, span.end});
}

static size_t first_comment_from(const SyntaxModel *tree, uint32_t offset) {
  size_t low = 0;
  size_t high = tree->comments.count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (tree->comments.items[middle].span.start < offset) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

// Deletes all of a span but its comments and line ends.
static void delete_code(Edits *edits, const SyntaxModel *tree, Span span) {
  size_t index = first_comment_from(tree, span.start);
  for (; index < tree->comments.count && tree->comments.items[index].span.end <= span.end;
       index++) {
    Span comment = tree->comments.items[index].span;
    delete_keeping_lines(edits, (Span){span.start, comment.start});
    span.start = comment.end;
  }
  delete_keeping_lines(edits, span);
}

static void delete_units(Edits *edits, const SyntaxModel *tree) {
  for (size_t index = 0; index < tree->erasures.count; index++) {
    Span span = tree->erasures.items[index];
    if (!edits_reach(edits, span.start)) {
      continue;
    }
    // An `@u` clings to what is before it. Words such as `i of` take their space with them.
    if (*edits_text(edits, span.start) != '@' && *edits_text(edits, span.end) == ' ') {
      span.end++;
    }
    delete_code(edits, tree, span);
  }
}

// ---- Rescaling ----

static Span rescaled_span(const ResultRescale *rescale) {
  return rescale->kind == RESCALE_UPCAST ? rescale->call->span : rescale->operand->span;
}

static int compare_inner_first(const void *first, const void *second) {
  const ResultRescale *left = *(const ResultRescale *const *)first;
  const ResultRescale *right = *(const ResultRescale *const *)second;
  uint32_t left_length = span_length(rescaled_span(left));
  uint32_t right_length = span_length(rescaled_span(right));
  if (left_length != right_length) {
    return left_length < right_length ? -1 : 1;
  }
  // An upcast's result may be downcast again, and both then have the call's span.
  if ((left->kind == RESCALE_UPCAST) != (right->kind == RESCALE_UPCAST)) {
    return left->kind == RESCALE_UPCAST ? -1 : 1;
  }
  return left < right ? -1 : 1;
}

static void insert_factors(Edits *edits, const Analysis *analysis) {
  VECTOR(const ResultRescale *) rescales = {0};
  for (size_t index = 0; index < analysis->result.rescales.count; index++) {
    const ResultRescale *rescale = &analysis->result.rescales.items[index];
    Span operand = rescale->operand->span;
    if (!edits_reach(edits, operand.start)) {
      continue;
    }
    VECTOR_PUSH(edits->arena, &rescales, rescale);
    Span whole = rescaled_span(rescale);
    delete_code(edits, analysis->tree, (Span){whole.start, operand.start});
    delete_code(edits, analysis->tree, (Span){operand.end, whole.end});
  }
  if (rescales.count == 0) {
    return;
  }
  qsort((void *)rescales.items, rescales.count, sizeof *rescales.items, compare_inner_first);
  rescale_insert(edits, analysis->model, rescales.items, rescales.count);
}

// ---- Includes ----

static const char *string_literal(Arena *arena, const char *value) {
  Text text = {.arena = arena};
  text_append(&text, "\"");
  for (const char *next = value; *next != '\0'; next++) {
    if (*next == '"' || *next == '\\' || *next == '\n') {
      text_append(&text, "\\");
    }
    text_append_bytes(&text, *next == '\n' ? "n" : next, 1);
  }
  text_append(&text, "\"");
  return text_string(&text);
}

static void redirect_includes(Edits *edits, const SyntaxModel *tree, const Layout *layout) {
  for (size_t index = 0; index < tree->items.count; index++) {
    const SyntaxItem *item = &tree->items.items[index];
    if (item->kind != SYNTAX_ITEM_INCLUDE || item->include->kind != SYNTAX_INCLUDE_FILE ||
        !edits_reach(edits, item->span.start)) {
      continue;
    }
    const char *name = layout_include_name(layout, item->include);
    if (name != NULL) {
      edits_delete(edits, item->include->name_span);
      edits_insert(edits, item->include->name_span.start, string_literal(edits->arena, name));
    }
  }
}

// ---- What MiniZinc can read ----

// To MiniZinc a CR alone ends no line, so the first `%` would comment out the rest of the file.
static const char *find_lone_return(const char *text) {
  const char *found = strchr(text, '\r');
  while (found != NULL && found[1] == '\n') {
    found = strchr(found + 1, '\r');
  }
  return found;
}

static void replace_lone_returns(Edits *edits) {
  const Source *source = edits->source;
  for (const char *found = find_lone_return(source->text); found != NULL;
       found = find_lone_return(found + 1)) {
    uint32_t offset = source->base + (uint32_t)(found - source->text);
    edits_delete(edits, (Span){offset, offset + 1});
    edits_insert(edits, offset, "\n");
  }
}

static bool is_readable(Encoding encoding) {
  return !encoding.has_mark && encoding.kind != ENCODING_UTF16_LITTLE &&
         encoding.kind != ENCODING_UTF16_BIG;
}

static bool has_units_to_erase(const Analysis *analysis) {
  return analysis->tree->erasures.count > 0 || analysis->result.rescales.count > 0;
}

bool erase_is_needless(const Analysis *analysis) {
  for (size_t index = 0; index < analysis->tree->files.count; index++) {
    const Source *source = analysis->tree->files.items[index];
    if (!is_readable(source->encoding) || find_lone_return(source->text) != NULL) {
      return false;
    }
  }
  return !has_units_to_erase(analysis);
}

const Source *erase_changed_include(const Analysis *analysis) {
  const SyntaxModel *tree = analysis->tree;
  uint32_t last =
      tree->erasures.count > 0 ? tree->erasures.items[tree->erasures.count - 1].start : 0;
  for (size_t index = 0; index < analysis->result.rescales.count; index++) {
    if (analysis->result.rescales.items[index].operand->span.start > last) {
      last = analysis->result.rescales.items[index].operand->span.start;
    }
  }
  const Source *source = source_at(analysis->workspace->sources, last);
  return source != tree->files.items[0] ? source : NULL;
}

Bytes erase_file(const Analysis *analysis, const Source *source, const Layout *layout,
                 EraseForm form) {
  Edits edits = {.arena = analysis->workspace->arena, .source = source};
  bool must_run = form == ERASE_RUNNABLE || has_units_to_erase(analysis);
  delete_units(&edits, analysis->tree);
  insert_factors(&edits, analysis);
  if (layout != NULL) {
    redirect_includes(&edits, analysis->tree, layout);
  }
  if (must_run) {
    replace_lone_returns(&edits);
  }
  Bytes text = edits_apply(&edits);
  Bytes saved;
  if (must_run && !is_readable(source->encoding)) {
    return text;
  }
  return encoding_encode(edits.arena, source->encoding, text, &saved) ? saved : text;
}
