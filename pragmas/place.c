// Pragmas that belong to what stands beside them.
#include "pragmas/attach.h"

#include "pragmas/visit.h"

#include <stdlib.h>

#include <string.h>

// A place from which a later pragma on the same line reaches a declaration: just inside its start,
// the end of its name, or its end. So a pragma may trail the first or last line of a long one.
typedef struct {
  uint32_t offset;
  SyntaxDeclaration *declaration;
} Anchor;

struct Anchors {
  Arena *arena;
  VECTOR(Anchor) list; // by offset; at one offset, the outermost declaration comes last
  Map by_start;
};

static void report(Attacher *attacher, const Pragma *pragma, const char *message,
                   const char *hint) {
  Findings *findings = attacher->workspace->findings;
  Finding *finding = finding_add(findings, FINDING_BAD_PRAGMA, pragma->span, "%s", message);
  finding_note(findings, finding, (Span){0}, "%s", hint);
}

static bool has_code_after(const Pragma *pragma) {
  return pragma->place.next < pragma->place.line.end;
}

// ---- Declarations by place ----

static void add_anchors(void *context, SyntaxDeclaration *declaration, VisitRole role) {
  (void)role;
  struct Anchors *anchors = context;
  Span span = declaration->span;
  if (map_get(&anchors->by_start, span.start) == NULL) {
    map_put(anchors->arena, &anchors->by_start, span.start, declaration);
  }
  VECTOR_PUSH(anchors->arena, &anchors->list, (Anchor){span.start + 1, declaration});
  if (declaration->name_span.end < span.end) {
    VECTOR_PUSH(anchors->arena, &anchors->list, (Anchor){declaration->name_span.end, declaration});
  }
  VECTOR_PUSH(anchors->arena, &anchors->list, (Anchor){span.end, declaration});
}

static int compare_anchors(const void *left_anchor, const void *right_anchor) {
  const Anchor *left = left_anchor;
  const Anchor *right = right_anchor;
  if (left->offset != right->offset) {
    return left->offset < right->offset ? -1 : 1;
  }
  uint32_t left_length = span_length(left->declaration->span);
  uint32_t right_length = span_length(right->declaration->span);
  return (left_length > right_length) - (left_length < right_length);
}

// Items come in order, so each one's anchors are sorted on their own.
static const struct Anchors *anchors_of(Attacher *attacher) {
  if (attacher->anchors != NULL) {
    return attacher->anchors;
  }
  struct Anchors *anchors = ARENA_NEW(attacher->workspace->arena, struct Anchors);
  anchors->arena = attacher->workspace->arena;
  const Visitor visitor = {.on_declaration = add_anchors, .context = anchors};
  for (size_t i = 0; i < attacher->model->items.count; i++) {
    size_t first = anchors->list.count;
    visit_item(&visitor, &attacher->model->items.items[i]);
    if (anchors->list.count > first) {
      qsort(&anchors->list.items[first], anchors->list.count - first, sizeof(Anchor),
            compare_anchors);
    }
  }
  attacher->anchors = anchors;
  return anchors;
}

static size_t anchors_up_to(const struct Anchors *anchors, uint32_t offset) {
  size_t low = 0;
  for (size_t high = anchors->list.count; low < high;) {
    size_t middle = low + (high - low) / 2;
    if (anchors->list.items[middle].offset <= offset) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

// In a record or predicate with a line for each field or parameter, the last line also ends the
// whole. That can have no unit, so the pragma is for the field.
static bool yields_to_its_last_part(const Attacher *attacher, const SyntaxDeclaration *declaration,
                                    const Anchor *before, Span line) {
  Holds holds = state_content(attacher, declaration).holds;
  return (holds == HOLDS_FIELDS || holds == HOLDS_NO_NUMBERS) &&
         declaration->span.start < line.start && before->offset > line.start;
}

static SyntaxDeclaration *declaration_before(Attacher *attacher, const Pragma *pragma) {
  const struct Anchors *anchors = anchors_of(attacher);
  const Anchor *list = anchors->list.items;
  Span line = pragma->place.line;
  size_t count = anchors_up_to(anchors, pragma->span.start);
  while (count > 1 &&
         yields_to_its_last_part(attacher, list[count - 1].declaration, &list[count - 2], line)) {
    count--;
  }
  return count > 0 && list[count - 1].offset > line.start ? list[count - 1].declaration : NULL;
}

static SyntaxDeclaration *declaration_after(Attacher *attacher, const Pragma *pragma) {
  return map_get(&anchors_of(attacher)->by_start, pragma->place.next);
}

// ---- unit ----

static bool is_literal(const SyntaxNode *node) {
  SyntaxKind kind = node->kind;
  if (kind == SYNTAX_PREFIX) {
    return node->prefix != OPERATOR_NOT && is_literal(node->operands[0]);
  }
  return kind == SYNTAX_NUMBER || kind == SYNTAX_INFINITY || kind == SYNTAX_FOLDED ||
         kind == SYNTAX_ARRAY || kind == SYNTAX_SET;
}

static const OutlinePart *smallest_part_after(Attacher *attacher, const Pragma *pragma) {
  uint32_t next = pragma->place.next;
  return outline_around(&attacher->outline, (Span){next, next + 1});
}

// A number's span has its sign and parentheses, so the pragma may stand within it.
static SyntaxNode **literal_after(Attacher *attacher, const Pragma *pragma) {
  const OutlinePart *part = smallest_part_after(attacher, pragma);
  if (part == NULL || part->link == NULL || !is_literal(*part->link)) {
    return NULL;
  }
  char first =
      *source_text(attacher->workspace->sources, (Span){pragma->place.next, part->span.end});
  bool is_within = (*part->link)->kind == SYNTAX_NUMBER && first != ')';
  return part->span.start == pragma->place.next || is_within ? part->link : NULL;
}

static void mark(Attacher *attacher, SyntaxNode **link, const Pragma *pragma) {
  wrap_add(attacher, link, (*link)->span, pragma);
}

static void attach_unit(Attacher *attacher, const Pragma *pragma) {
  SyntaxDeclaration *declaration = NULL;
  if (has_code_after(pragma) || !pragma->place.trails_code) {
    declaration = declaration_after(attacher, pragma);
  }
  SyntaxNode **literal =
      declaration == NULL && has_code_after(pragma) ? literal_after(attacher, pragma) : NULL;
  if (literal != NULL) {
    mark(attacher, literal, pragma);
    return;
  }
  if (declaration == NULL && pragma->place.trails_code) {
    declaration = declaration_before(attacher, pragma);
  }
  if (declaration != NULL) {
    state_unit(attacher, declaration, pragma->unit, pragma->span);
    return;
  }
  report(attacher, pragma,
         pragma->place.trails_code
             ? "this unit attaches to nothing: no declaration stands before it on its line"
             : "this unit attaches to nothing: what follows it is no declaration",
         "add \"for NAME\", or write \"/*@ as U */ (...)\" for an expression");
}

// ---- as and conversion ----

static bool is_postfix(const SyntaxNode *node) {
  return node->kind == SYNTAX_SUBSCRIPT || node->kind == SYNTAX_FIELD ||
         node->kind == SYNTAX_POSITION;
}

// A part's span has all its parentheses, so the pragma may stand just inside them.
static bool opens_parentheses(const Attacher *attacher, const OutlinePart *part,
                              const Pragma *pragma) {
  const char *text = source_text(attacher->workspace->sources, part->span);
  size_t opening = strspn(text, "( \t\r\n");
  return (*part->link)->is_parenthesised && part->span.start + opening >= pragma->span.start;
}

// The name, call, literal or parenthesis that comes next. A name comes with its subscripts.
static const OutlinePart *operand_after(Attacher *attacher, const Pragma *pragma) {
  uint32_t next = pragma->place.next;
  const OutlinePart *part = smallest_part_after(attacher, pragma);
  if (part == NULL || part->link == NULL) {
    return NULL;
  }
  if (part->span.start != next) {
    return opens_parentheses(attacher, part, pragma) ? part : NULL;
  }
  while (!(*part->link)->is_parenthesised && part->parent != NULL && part->parent->link != NULL &&
         part->parent->span.start == next && is_postfix(*part->parent->link)) {
    part = part->parent;
  }
  return part;
}

// Whether a reader could take the pragma to cover what follows the operand too: `3 * late`.
static bool has_arithmetic_after(const OutlinePart *operand) {
  const OutlinePart *parent = operand->parent;
  const SyntaxNode *chain = parent != NULL && parent->link != NULL ? *parent->link : NULL;
  if (chain == NULL || chain->kind != SYNTAX_CHAIN ||
      chain->operands[chain->count - 1] == *operand->link) {
    return false;
  }
  SyntaxOperator operation = syntax_chain_operator(chain);
  return operation >= OPERATOR_UNION; // it binds tighter than a comparison
}

// Parentheses are asked for wherever the extent would be a guess.
static void attach_to_expression(Attacher *attacher, const Pragma *pragma) {
  bool is_cast = pragma->kind == PRAGMA_CAST;
  const OutlinePart *operand = operand_after(attacher, pragma);
  const SyntaxNode *node = operand != NULL ? *operand->link : NULL;
  if (node != NULL &&
      (node->is_parenthesised || (has_code_after(pragma) && !has_arithmetic_after(operand) &&
                                  (is_cast || !is_literal(node))))) {
    mark(attacher, operand->link, pragma);
    return;
  }
  report(attacher, pragma,
         is_cast ? "\"as\" needs an expression in parentheses right after it"
                 : "\"conversion\" needs an expression in parentheses right after it",
         is_cast ? "write \"/*@ as U */ (...)\", or add \"matching /pattern/\""
                 : "write \"/*@ conversion */ (...)\", or add \"matching /pattern/\"");
}

// ---- ignore ----

// Within an item, what is next is a conjunct, an element or an item of a `let`.
static Span part_after(Attacher *attacher, uint32_t offset) {
  const OutlinePart *part = outline_next(&attacher->outline, offset);
  if (part == NULL || part->link == NULL) {
    return part != NULL ? part->span : (Span){0};
  }
  const SyntaxNode *node = *part->link;
  bool is_conjunction = node->kind == SYNTAX_CHAIN && !node->is_parenthesised &&
                        syntax_chain_operator(node) == OPERATOR_AND;
  return is_conjunction ? node->operands[0]->span : node->span;
}

static void attach_ignore(Attacher *attacher, const Pragma *pragma) {
  Span span = pragma->place.line;
  if (!pragma->place.trails_code) {
    uint32_t next = pragma->place.next;
    const SyntaxItem *item = outline_item_at(attacher->model, next);
    span = item != NULL && item->span.start == next ? item->span : part_after(attacher, next);
  }
  if (span_is_nowhere(span)) {
    report(attacher, pragma, "this pragma has nothing after it to ignore",
           "put it at the end of a line of code, or on the line before an item");
    return;
  }
  wrap_ignore(attacher, span, pragma);
}

void place_attach(Attacher *attacher, const Pragma *pragma) {
  switch (pragma->kind) {
  case PRAGMA_UNIT:
    attach_unit(attacher, pragma);
    break;
  case PRAGMA_CONVERSION:
  case PRAGMA_CAST:
    attach_to_expression(attacher, pragma);
    break;
  case PRAGMA_IGNORE:
    attach_ignore(attacher, pragma);
    break;
  }
}
