// Visits all that a piece of syntax holds, for the questions that come before lowering it.
#ifndef IR_WALK_H
#define IR_WALK_H

#include "src/syntax/tree.h"

typedef struct {
  // Each may be NULL.
  void (*on_name)(void *context, Symbol name); // used as a value, a type or a function
  void (*on_unit)(void *context, const SyntaxUnit *unit);
  void (*on_type)(void *context, const SyntaxDeclaration *declaration);
  void (*on_local)(void *context);
  void *context;
} Walk;

// Visits an expression, which may be NULL.
void walk_expression(const Walk *walk, const SyntaxNode *expression);

// Visits a declaration's type and unit.
void walk_type(const Walk *walk, const SyntaxDeclaration *declaration);

// Visits all of an item.
void walk_item(const Walk *walk, const SyntaxItem *item);

#endif
