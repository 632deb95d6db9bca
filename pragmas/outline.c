#include "pragmas/outline.h"

#include "pragmas/visit.h"

#include <stdlib.h>

static int compare_offset_to_item(const void *key, const void *element) {
  uint32_t offset = *(const uint32_t *)key;
  Span span = ((const SyntaxItem *)element)->span;
  return (offset >= span.end) - (offset < span.start);
}

SyntaxItem *outline_item_at(const SyntaxModel *model, uint32_t offset) {
  return model->items.count == 0 ? NULL
                                 : bsearch(&offset, model->items.items, model->items.count,
                                           sizeof(SyntaxItem), compare_offset_to_item);
}

uint32_t outline_operands_before(const SyntaxNode *chain, uint32_t offset) {
  uint32_t low = 0;
  for (uint32_t high = chain->count; low < high;) {
    uint32_t middle = low + (high - low) / 2;
    if (chain->operands[middle]->span.start < offset) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

// ---- Listing an item's parts ----

static void add_part(Outline *outline, Span span, SyntaxNode **link) {
  const OutlinePart part = {.span = span, .link = link, .order = outline->parts.count};
  VECTOR_PUSH(outline->arena, &outline->parts, part);
}

static void add_declaration(void *outline, SyntaxDeclaration *declaration, VisitRole role) {
  (void)role;
  add_part(outline, declaration->span, NULL);
}

// Some nodes have no value of their own: they group others, or stand for a missing bound.
static void add_expression(void *outline, SyntaxNode **link) {
  SyntaxKind kind = (*link)->kind;
  if (kind != SYNTAX_GENERATOR && kind != SYNTAX_NAMED && kind != SYNTAX_LIST &&
      kind != SYNTAX_INDEXED && kind != SYNTAX_ANONYMOUS) {
    add_part(outline, (*link)->span, link);
  }
}

static int compare_parts(const void *left_part, const void *right_part) {
  const OutlinePart *left = left_part;
  const OutlinePart *right = right_part;
  if (left->span.start != right->span.start) {
    return left->span.start < right->span.start ? -1 : 1;
  }
  if (left->span.end != right->span.end) {
    return left->span.end > right->span.end ? -1 : 1;
  }
  return (left->order > right->order) - (left->order < right->order);
}

static const OutlinePart *climb_to_hold(const OutlinePart *part, uint32_t end) {
  while (part != NULL && part->span.end < end) {
    part = part->parent;
  }
  return part;
}

static void list_parts(Outline *outline, SyntaxItem *item) {
  outline->item = item;
  outline->parts.count = 0;
  visit_item(&(Visitor){add_declaration, add_expression, outline}, item);
  OutlinePart *parts = outline->parts.items;
  if (outline->parts.count > 1) {
    qsort(parts, outline->parts.count, sizeof *parts, compare_parts);
  }
  for (size_t i = 1; i < outline->parts.count; i++) {
    parts[i].parent = climb_to_hold(&parts[i - 1], parts[i].span.end);
  }
}

// ---- Questions ----

static bool open_item_at(Outline *outline, uint32_t offset) {
  SyntaxItem *item = outline_item_at(outline->model, offset);
  if (item != NULL && item != outline->item) {
    list_parts(outline, item);
  }
  return item != NULL;
}

static size_t parts_before(const Outline *outline, uint32_t offset) {
  size_t low = 0;
  for (size_t high = outline->parts.count; low < high;) {
    size_t middle = low + (high - low) / 2;
    if (outline->parts.items[middle].span.start < offset) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

const OutlinePart *outline_around(Outline *outline, Span span) {
  size_t count = open_item_at(outline, span.start) ? parts_before(outline, span.start + 1) : 0;
  return count > 0 ? climb_to_hold(&outline->parts.items[count - 1], span.end) : NULL;
}

const OutlinePart *outline_next(Outline *outline, uint32_t offset) {
  if (!open_item_at(outline, offset)) {
    return NULL;
  }
  size_t count = parts_before(outline, offset);
  return count < outline->parts.count ? &outline->parts.items[count] : NULL;
}
