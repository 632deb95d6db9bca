// `as`, `conversion` and `ignore` with `matching`: from each match in the source to what is
// around it.
#include "pragmas/attach.h"

#include "pragmas/scan.h"

#include <stdlib.h>

// ---- What is around a match ----

// A chain groups from the left, so `a * b` is an expression of `a * b * c`, and `b * c` is none.
static Span smallest_span(const SyntaxNode *node, Span match) {
  if (node->kind != SYNTAX_CHAIN || match.start < node->operands[0]->span.start) {
    return node->span;
  }
  uint32_t count = outline_operands_before(node, match.end);
  count += count < node->count && match.end > node->operands[count - 1]->span.end;
  return count < node->count ? span_join(node->operands[0]->span, node->operands[count - 1]->span)
                             : node->span;
}

// A match in a declaration's name or in a string's text is in no expression with a unit.
static bool mark_expression(Attacher *attacher, const Pragma *pragma, Span match) {
  const OutlinePart *part = outline_around(&attacher->outline, match);
  if (part == NULL || part->link == NULL || (*part->link)->kind == SYNTAX_STRING) {
    return false;
  }
  wrap_add(attacher, part->link, smallest_span(*part->link, match), pragma);
  return true;
}

static bool is_conjunction(const SyntaxNode *node) {
  return node->kind == SYNTAX_CHAIN && syntax_chain_operator(node) == OPERATOR_AND;
}

// The top-level conjunct that holds all of a match, or else the item.
static Span conjunct_around(const SyntaxItem *item, Span match) {
  Span span = item->span;
  const SyntaxNode *node = item->kind == SYNTAX_ITEM_CONSTRAINT ? item->expression : NULL;
  while (node != NULL && is_conjunction(node)) {
    uint32_t count = outline_operands_before(node, match.start + 1);
    if (count == 0 || node->operands[count - 1]->span.end < match.end) {
      break;
    }
    node = node->operands[count - 1];
    span = node->span;
  }
  return span;
}

static bool mark_ignored(Attacher *attacher, const Pragma *pragma, Span match) {
  const SyntaxItem *item = outline_item_at(attacher->model, match.start);
  if (item == NULL || item->span.end < match.end) {
    return false;
  }
  wrap_ignore(attacher, conjunct_around(item, match), pragma);
  return true;
}

// ---- Searching ----

typedef struct {
  bool has_attached;
  Span stray; // the first match in code that had nothing around it
} Outcome;

static int compare_offset_to_comment(const void *key, const void *element) {
  uint32_t offset = *(const uint32_t *)key;
  Span span = ((const SyntaxComment *)element)->span;
  return (offset >= span.end) - (offset < span.start);
}

static const SyntaxComment *comment_at(const SyntaxModel *model, uint32_t offset) {
  return model->comments.count == 0 ? NULL
                                    : bsearch(&offset, model->comments.items, model->comments.count,
                                              sizeof(SyntaxComment), compare_offset_to_comment);
}

// `/.*late.*/` takes the rest of the line along, and a comment there is not meant.
static Span without_last_comments(const SyntaxModel *model, const Source *source, Span match) {
  const SyntaxComment *comment = comment_at(model, match.end - 1);
  uint32_t end = comment != NULL && comment->before > match.start ? comment->before : match.end;
  return scan_trimmed((Scanner){source, match.start, end});
}

static void search_file(Attacher *attacher, const Pragma *pragma, const Source *source,
                        Outcome *outcome) {
  uint32_t from = source->base;
  Span match;
  while (pattern_find(attacher->matcher, pragma->pattern, source, from, &match)) {
    from = match.end;
    match = scan_trimmed((Scanner){source, match.start, match.end});
    if (span_length(match) == 0) {
      continue;
    }
    // Comments are not code, and one of them may be this very pragma.
    const SyntaxComment *comment = comment_at(attacher->model, match.start);
    if (comment != NULL) {
      from = comment->span.end;
      continue;
    }
    match = without_last_comments(attacher->model, source, match);
    if (pragma->kind == PRAGMA_IGNORE ? mark_ignored(attacher, pragma, match)
                                      : mark_expression(attacher, pragma, match)) {
      outcome->has_attached = true;
    } else if (span_is_nowhere(outcome->stray)) {
      outcome->stray = match;
    }
  }
}

void matching_attach(Attacher *attacher, const Pragma *pragma) {
  Outcome outcome = {0};
  for (size_t i = 0; i < attacher->model->files.count; i++) {
    search_file(attacher, pragma, attacher->model->files.items[i], &outcome);
  }
  if (outcome.has_attached || matcher_has_given_up(attacher->matcher)) {
    return;
  }
  Findings *findings = attacher->workspace->findings;
  const char *wanted = pragma->kind == PRAGMA_IGNORE ? "item" : "expression";
  Finding *finding =
      finding_add(findings, FINDING_BAD_PRAGMA, pattern_span(pragma->pattern),
                  "%s matches no %s of the model", pattern_text(pragma->pattern), wanted);
  if (span_is_nowhere(outcome.stray)) {
    finding_note(
        findings, finding, (Span){0},
        "spaces must be as in the model, and each of * + ( ) [ ] needs a \"\\\" before it");
  } else {
    finding_note(findings, finding, outcome.stray, "it matches here, but not within one %s",
                 wanted);
  }
}
