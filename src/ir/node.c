// Making nodes.
#include "src/ir/lowering.h"

IrNode *node_with_operands(Lowering *lowering, IrKind kind, const SyntaxNode *syntax) {
  IrNode *node = node_create(lowering, kind, syntax->span, syntax->count);
  for (size_t i = 0; i < syntax->count; i++) {
    node->operands[i] = expression_lower(lowering, syntax->operands[i]);
  }
  return node;
}

static IrNode *name_declaration(Lowering *lowering, IrKind kind, const IrDeclaration *declaration,
                                Span span) {
  IrNode *node = node_create(lowering, kind, span, 0);
  node->declaration = declaration;
  node->type = declaration->type;
  return node;
}

IrNode *node_reference(Lowering *lowering, const IrDeclaration *declaration, Span span) {
  return name_declaration(lowering, IR_REFERENCE, declaration, span);
}

IrNode *node_binding(Lowering *lowering, const IrDeclaration *declaration, Span span) {
  return name_declaration(lowering, IR_BINDING, declaration, span);
}

IrNode *node_display(Lowering *lowering, SyntaxNode *const *expressions, size_t count) {
  IrNode *node = node_create(lowering, IR_DISPLAY, (Span){0}, count);
  node->type = type_scalar(&lowering->types, IR_BASE_ANNOTATION, false);
  for (size_t i = 0; i < count; i++) {
    node->operands[i] = expression_lower(lowering, expressions[i]);
    node->span = span_join(expressions[0]->span, expressions[i]->span);
  }
  return node;
}

IrNode *node_annotated(Lowering *lowering, const SyntaxNode *syntax) {
  IrNode *node = node_create(lowering, IR_ANNOTATED, syntax->span, 2);
  node->operands[0] = expression_lower(lowering, syntax->operands[0]);
  node->operands[1] = node_display(lowering, syntax->operands + 1, syntax->count - 1);
  node->type = node->operands[0]->type;
  return node;
}

const IrType *node_joined_type(Lowering *lowering, const IrNode *node) {
  if (node->count == 0) {
    return type_scalar(&lowering->types, IR_BASE_UNKNOWN, false);
  }
  const IrType *type = node->operands[0]->type;
  for (size_t i = 1; i < node->count; i++) {
    // Generated literals repeat one type many times over.
    if (node->operands[i]->type != node->operands[i - 1]->type) {
      type = type_join(&lowering->types, type, node->operands[i]->type);
    }
  }
  return type;
}

bool node_has_var_operand(const IrNode *node) {
  bool has_var = false;
  for (size_t i = 0; i < node->count && !has_var; i++) {
    has_var = type_holds_var(node->operands[i]->type);
  }
  return has_var;
}
