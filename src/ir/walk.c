#include "src/ir/walk.h"

static void visit_unit(const Walk *walk, const SyntaxUnit *unit) {
  if (unit != NULL && walk->on_unit != NULL) {
    walk->on_unit(walk->context, unit);
  }
}

static void walk_declaration(const Walk *walk, const SyntaxDeclaration *declaration) {
  walk_type(walk, declaration);
  walk_expression(walk, declaration->definition);
  walk_expression(walk, declaration->annotations);
}

void walk_expression(const Walk *walk, const SyntaxNode *expression) {
  if (expression == NULL) {
    return;
  }
  SyntaxKind kind = expression->kind;
  if ((kind == SYNTAX_NAME || kind == SYNTAX_CALL) && walk->on_name != NULL) {
    walk->on_name(walk->context, expression->name);
  } else if (kind == SYNTAX_QUANTITY || kind == SYNTAX_CAST) {
    visit_unit(walk, expression->unit);
  } else if (kind == SYNTAX_LOCAL) {
    if (walk->on_local != NULL) {
      walk->on_local(walk->context);
    }
    walk_declaration(walk, expression->declaration);
  }
  // A generator's variables are no uses.
  for (size_t i = kind == SYNTAX_GENERATOR ? expression->count - 1 : 0; i < expression->count;
       i++) {
    walk_expression(walk, expression->operands[i]);
  }
}

void walk_type(const Walk *walk, const SyntaxDeclaration *declaration) {
  if (walk->on_type != NULL) {
    walk->on_type(walk->context, declaration);
  }
  visit_unit(walk, declaration->unit);
  for (const SyntaxFieldUnit *field = declaration->field_units; field; field = field->next) {
    visit_unit(walk, field->unit);
  }
  for (const SyntaxType *type = declaration->type; type != NULL;
       type = type->kind == SYNTAX_TYPE_ARRAY ? type->element : NULL) {
    if (type->kind == SYNTAX_TYPE_DOMAIN) {
      walk_expression(walk, type->domain);
    }
    for (size_t i = 0; i < type->member_count; i++) {
      walk_type(walk, type->members[i]);
    }
  }
}

void walk_item(const Walk *walk, const SyntaxItem *item) {
  switch (item->kind) {
  case SYNTAX_ITEM_DECLARATION:
  case SYNTAX_ITEM_ENUM:
  case SYNTAX_ITEM_SYNONYM:
  case SYNTAX_ITEM_ASSIGNMENT:
    walk_declaration(walk, item->declaration);
    break;
  case SYNTAX_ITEM_FUNCTION:
    for (size_t i = 0; i < item->function->parameter_count; i++) {
      walk_declaration(walk, item->function->parameters[i]);
    }
    walk_declaration(walk, item->function->result);
    break;
  case SYNTAX_ITEM_CONSTRAINT:
  case SYNTAX_ITEM_SOLVE:
  case SYNTAX_ITEM_OUTPUT:
    walk_expression(walk, item->expression);
    walk_expression(walk, item->annotations);
    break;
  case SYNTAX_ITEM_INCLUDE:
  case SYNTAX_ITEM_UNIT:
  case SYNTAX_ITEM_BROKEN:
    break;
  }
}
