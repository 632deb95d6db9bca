#include "tests/ir/invariants.h"

typedef struct {
  Arena *arena;
  const IrModel *model;
  Map seen;
  const char *broken;
} Audit;

static void require(Audit *audit, bool holds, const char *promise, Span span) {
  if (!holds && audit->broken == NULL) {
    audit->broken = arena_format(audit->arena, "%s, at offset %u", promise, span.start);
  }
}

static bool has_its_operands(const IrNode *node) {
  size_t count = node->count;
  switch (node->kind) {
  case IR_NUMBER:
  case IR_BARE:
  case IR_WILDCARD:
  case IR_REFERENCE:
  case IR_BINDING:
    return count == 0;
  case IR_QUANTITY:
  case IR_CAST:
    return count == 1 && node->stated != NULL;
  case IR_CONVERSION:
  case IR_UPCAST:
    return count == 1;
  case IR_FIELD:
    return count == 1 && node->field < node->operands[0]->type->field_count;
  case IR_MODULO:
  case IR_POWER:
  case IR_EQUATION:
  case IR_COMPARISON:
  case IR_RANGE:
    return count == 2;
  case IR_ANNOTATED:
    return count == 2 && node->operands[1]->kind == IR_DISPLAY;
  case IR_TUPLE:
    return node->type != NULL && count == node->type->field_count;
  case IR_CALL:
    return count == node->function->parameter_count;
  case IR_PRODUCT:
  case IR_CONCATENATION:
  case IR_JOIN:
  case IR_CHOICE:
  case IR_COMPREHENSION:
    return count >= 2;
  case IR_LOGIC:
  case IR_SUM:
  case IR_LITERAL:
  case IR_SUBSCRIPT:
  case IR_LET:
    return count >= 1;
  case IR_UNCONSTRAINED:
  case IR_DISPLAY:
    break;
  }
  return true;
}

static bool is_in_model(const IrModel *model, const IrDeclaration *declaration) {
  return declaration->id < model->declarations.count &&
         model->declarations.items[declaration->id] == declaration;
}

static void audit_node(Audit *audit, const IrNode *node) {
  if (node == NULL) {
    return;
  }
  const IrModel *model = audit->model;
  require(audit, map_get(&audit->seen, map_key(node)) == NULL, "a node has two parents",
          node->span);
  map_put(audit->arena, &audit->seen, map_key(node), audit);
  require(audit, node->type != NULL, "a node has no type", node->span);
  require(audit, has_its_operands(node), "a node lacks operands", node->span);
  if (node->kind == IR_REFERENCE || node->kind == IR_BINDING) {
    require(audit, is_in_model(model, node->declaration), "a stray declaration", node->span);
  } else if (node->kind == IR_CALL) {
    require(audit,
            node->function->id < model->functions.count &&
                model->functions.items[node->function->id] == node->function,
            "a stray function", node->span);
  }
  for (size_t i = 0; i < node->count; i++) {
    require(audit, node->operands[i] != NULL, "an operand is missing", node->span);
    audit_node(audit, node->operands[i]);
  }
}

static void audit_declaration(Audit *audit, const IrDeclaration *declaration) {
  const IrType *type = declaration->type;
  Span span = declaration->span;
  require(audit, is_in_model(audit->model, declaration), "an id is wrong", span);
  require(audit, declaration->name != NULL && !span_is_nowhere(span), "no name or place", span);
  for (size_t i = 0; i < type->field_count; i++) {
    const IrDeclaration *field = declaration->fields[i];
    require(audit,
            field->parent == declaration && field->scope == declaration->scope &&
                field->type == type->fields[i].type,
            "a field is at odds with its parent", span);
  }
  for (size_t i = 0; i < type->rank && declaration->index_sets != NULL; i++) {
    audit_node(audit, declaration->index_sets[i]);
  }
  audit_node(audit, declaration->domain);
  audit_node(audit, declaration->definition);
  audit_node(audit, declaration->annotations);
}

const char *invariants_broken(Arena *arena, const IrModel *model) {
  Audit audit = {.arena = arena, .model = model};
  for (size_t i = 0; i < model->declarations.count; i++) {
    audit_declaration(&audit, model->declarations.items[i]);
  }
  for (size_t i = 0; i < model->constraints.count; i++) {
    audit_node(&audit, model->constraints.items[i]);
  }
  for (size_t i = 0; i < model->displays.count; i++) {
    audit_node(&audit, model->displays.items[i]);
  }
  audit_node(&audit, model->objective);
  return audit.broken;
}
