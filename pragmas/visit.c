#include "pragmas/visit.h"

static void visit_declaration(const Visitor *visitor, SyntaxDeclaration *declaration,
                              VisitRole role);

static void visit_expression(const Visitor *visitor, SyntaxNode **link) {
  SyntaxNode *node = *link;
  if (node == NULL) {
    return;
  }
  if (node->kind == SYNTAX_LOCAL) {
    visit_declaration(visitor, node->declaration, VISIT_LOCAL);
    return;
  }
  if (visitor->on_expression != NULL) {
    visitor->on_expression(visitor->context, link);
  }
  // A generator's variables are bound there, and are no expressions.
  size_t first = node->kind == SYNTAX_GENERATOR ? node->count - 1 : 0;
  for (size_t i = first; i < node->count; i++) {
    visit_expression(visitor, &node->operands[i]);
  }
}

static void visit_type(const Visitor *visitor, SyntaxType *type) {
  for (size_t i = 0; i < type->member_count; i++) {
    if (type->kind == SYNTAX_TYPE_TUPLE || type->kind == SYNTAX_TYPE_RECORD) {
      visit_declaration(visitor, type->members[i], VISIT_FIELD);
    } else {
      visit_type(visitor, type->members[i]->type);
    }
  }
  if (type->kind == SYNTAX_TYPE_ARRAY) {
    visit_type(visitor, type->element);
    return;
  }
  visit_expression(visitor, &type->cardinality);
  if (type->kind == SYNTAX_TYPE_DOMAIN) {
    visit_expression(visitor, &type->domain);
  }
}

static void visit_declaration(const Visitor *visitor, SyntaxDeclaration *declaration,
                              VisitRole role) {
  visitor->on_declaration(visitor->context, declaration, role);
  visit_type(visitor, declaration->type);
  visit_expression(visitor, &declaration->annotations);
  if (role != VISIT_ENUM) {
    visit_expression(visitor, &declaration->definition);
  }
}

static void visit_function(const Visitor *visitor, SyntaxFunction *function) {
  visit_declaration(visitor, function->result, VISIT_VALUE);
  for (size_t i = 0; i < function->parameter_count; i++) {
    visit_declaration(visitor, function->parameters[i], VISIT_VALUE);
  }
}

void visit_item(const Visitor *visitor, SyntaxItem *item) {
  switch (item->kind) {
  case SYNTAX_ITEM_DECLARATION:
  case SYNTAX_ITEM_SYNONYM:
    visit_declaration(visitor, item->declaration, VISIT_VALUE);
    break;
  case SYNTAX_ITEM_ENUM:
    visit_declaration(visitor, item->declaration, VISIT_ENUM);
    break;
  case SYNTAX_ITEM_ASSIGNMENT:
    visit_expression(visitor, &item->declaration->definition);
    break;
  case SYNTAX_ITEM_FUNCTION:
    visit_function(visitor, item->function);
    break;
  case SYNTAX_ITEM_CONSTRAINT:
  case SYNTAX_ITEM_SOLVE:
  case SYNTAX_ITEM_OUTPUT:
    visit_expression(visitor, &item->annotations);
    visit_expression(visitor, &item->expression);
    break;
  case SYNTAX_ITEM_INCLUDE:
  case SYNTAX_ITEM_UNIT:
  case SYNTAX_ITEM_BROKEN:
    break;
  }
}
