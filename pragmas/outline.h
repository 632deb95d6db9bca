// From a place in the source to the part of the tree that is written there.
//
// An item's parts are listed by their offsets when the first question about that item comes, so a
// question costs a binary search, and an item that no pragma looks into costs nothing.
#ifndef PRAGMAS_OUTLINE_H
#define PRAGMAS_OUTLINE_H

#include "src/syntax/tree.h"

// An expression or a declaration.
typedef struct OutlinePart {
  Span span;
  SyntaxNode **link; // NULL for a declaration
  const struct OutlinePart *parent;
  size_t order; // of the visit, which tells the outer of two parts with one span
} OutlinePart;

// Start one with its arena and model. Its parts last until a question about another item.
typedef struct {
  Arena *arena;
  SyntaxModel *model;
  const SyntaxItem *item;
  VECTOR(OutlinePart) parts;
} Outline;

// The item that holds an offset, or NULL.
SyntaxItem *outline_item_at(const SyntaxModel *model, uint32_t offset);

// The smallest part that holds all of a span, or NULL.
const OutlinePart *outline_around(Outline *outline, Span span);

// The largest of the parts that start first, from an offset to the end of its item; or NULL.
const OutlinePart *outline_next(Outline *outline, uint32_t offset);

// How many operands of a chain start before an offset.
uint32_t outline_operands_before(const SyntaxNode *chain, uint32_t offset);

#endif
