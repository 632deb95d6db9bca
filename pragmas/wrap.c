// Putting quantities, conversions and casts around expressions.
#include "pragmas/attach.h"

#include <stdlib.h>
#include <string.h>

enum {
  // Each is a level more for the stages that recurse over the tree.
  MOST_NESTED_WRAPS = 100,
  LONGEST_QUOTE = 60,
};

void wrap_add(Attacher *attacher, SyntaxNode **link, Span span, const Pragma *pragma) {
  VECTOR_PUSH(attacher->workspace->arena, &attacher->wraps, (Wrap){link, span, pragma});
}

void wrap_ignore(Attacher *attacher, Span span, const Pragma *pragma) {
  VECTOR_PUSH(attacher->workspace->arena, &attacher->model->ignored,
              (SyntaxIgnored){span, pragma->has_code, pragma->code});
}

// ---- Choosing ----

// Each comes before those inside it.
static int compare_wraps(const void *left_wrap, const void *right_wrap) {
  const Wrap *left = left_wrap;
  const Wrap *right = right_wrap;
  if (left->span.start != right->span.start) {
    return left->span.start < right->span.start ? -1 : 1;
  }
  if (left->span.end != right->span.end) {
    return left->span.end > right->span.end ? -1 : 1;
  }
  if (left->pragma->kind != right->pragma->kind) {
    return left->pragma->kind > right->pragma->kind ? -1 : 1;
  }
  return (left->pragma > right->pragma) - (left->pragma < right->pragma);
}

static const char *quote(const Workspace *workspace, Span span) {
  const char *text = source_text(workspace->sources, span);
  bool fits = span_length(span) <= LONGEST_QUOTE && memchr(text, '\n', span_length(span)) == NULL;
  return fits ? arena_copy_text(workspace->arena, text, span_length(span)) : "(...)";
}

// Whether `wrap` adds nothing to the one before it. Two units for one expression are reported.
static bool is_repeat(Attacher *attacher, const Wrap *before, const Wrap *wrap) {
  if (before->span.start != wrap->span.start || before->span.end != wrap->span.end ||
      before->pragma->kind != wrap->pragma->kind) {
    return false;
  }
  const SyntaxUnit *unit = before->pragma->unit;
  if (unit != wrap->pragma->unit) {
    state_merge(attacher, &unit, wrap->pragma->unit, quote(attacher->workspace, wrap->span),
                wrap->pragma->span);
  }
  return true;
}

// Leaves the wraps that count, and returns how many they are: none if they pass the limit.
static size_t choose(Attacher *attacher) {
  Wrap *wraps = attacher->wraps.items;
  uint32_t open_ends[MOST_NESTED_WRAPS];
  size_t depth = 0;
  size_t count = 0;
  for (size_t i = 0; i < attacher->wraps.count; i++) {
    if (count > 0 && is_repeat(attacher, &wraps[count - 1], &wraps[i])) {
      continue;
    }
    while (depth > 0 && open_ends[depth - 1] <= wraps[i].span.start) {
      depth--;
    }
    if (depth == MOST_NESTED_WRAPS) {
      finding_add(attacher->workspace->findings, FINDING_LIMIT, wraps[i].pragma->span,
                  "pragmas mark more than %d expressions inside one another", MOST_NESTED_WRAPS);
      return 0;
    }
    open_ends[depth++] = wraps[i].span.end;
    wraps[count++] = wraps[i];
  }
  return count;
}

// ---- Changing the tree ----

static SyntaxNode *create_node(Arena *arena, SyntaxKind kind, Span span, uint32_t count) {
  SyntaxNode *node = arena_allocate(arena, sizeof *node + count * sizeof(SyntaxNode *));
  *node = (SyntaxNode){.kind = kind, .span = span, .count = count};
  return node;
}

// Makes one operand of a chain's first operands: `a * b * c` becomes `(a * b) * c`.
static SyntaxNode **group_first(Arena *arena, SyntaxNode *chain, Span span) {
  uint32_t count = outline_operands_before(chain, span.end);
  if (count > 1) {
    SyntaxNode *group = create_node(arena, SYNTAX_CHAIN, span, count);
    memcpy((void *)group->operands, (void *)chain->operands, count * sizeof(SyntaxNode *));
    memmove((void *)&chain->operands[1], (void *)&chain->operands[count],
            (chain->count - count) * sizeof(SyntaxNode *));
    chain->operands[0] = group;
    chain->count -= count - 1;
  }
  return &chain->operands[0];
}

static void apply(Arena *arena, const Wrap *wrap) {
  static const SyntaxKind KINDS[] = {
      [PRAGMA_UNIT] = SYNTAX_QUANTITY,
      [PRAGMA_CONVERSION] = SYNTAX_CONVERSION,
      [PRAGMA_CAST] = SYNTAX_CAST,
  };
  SyntaxNode **link = wrap->link;
  if (wrap->span.end < (*link)->span.end) {
    link = group_first(arena, *link, wrap->span);
  }
  SyntaxNode *operand = *link;
  SyntaxNode *node = create_node(arena, KINDS[wrap->pragma->kind], operand->span, 1);
  node->unit = wrap->pragma->unit;
  node->joiner = operand->joiner;
  node->is_parenthesised = operand->is_parenthesised;
  node->operands[0] = operand;
  operand->joiner = OPERATOR_NONE;
  *link = node;
}

// Grouping moves a chain's operands, so the wraps go in from the inside out, and from the right.
void wrap_all(Attacher *attacher) {
  if (attacher->wraps.count == 0) {
    return;
  }
  qsort(attacher->wraps.items, attacher->wraps.count, sizeof(Wrap), compare_wraps);
  for (size_t i = choose(attacher); i > 0; i--) {
    apply(attacher->workspace->arena, &attacher->wraps.items[i - 1]);
  }
  attacher->model->states_units = true;
}
