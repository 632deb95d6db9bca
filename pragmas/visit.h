// Visits the declarations and expressions of an item, each before those inside it. An expression
// comes as the link that holds it, so that a node can be put around it.
#ifndef PRAGMAS_VISIT_H
#define PRAGMAS_VISIT_H

#include "src/syntax/tree.h"

typedef enum {
  VISIT_VALUE, // a variable, a parameter, a synonym or a result
  VISIT_LOCAL,
  VISIT_FIELD,
  VISIT_ENUM,
} VisitRole;

typedef struct {
  void (*on_declaration)(void *context, SyntaxDeclaration *declaration, VisitRole role);
  void (*on_expression)(void *context, SyntaxNode **link); // may be NULL
  void *context;
} Visitor;

// Array indices and assignments declare nothing; only their expressions are visited.
void visit_item(const Visitor *visitor, SyntaxItem *item);

#endif
