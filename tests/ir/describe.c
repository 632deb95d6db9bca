#include "tests/ir/describe.h"

#include "src/base/text.h"

static void append_type(Text *text, const IrType *type) {
  static const char *const BASES[] = {"?", "bool", "int", "float", "enum", "string", "ann", ""};
  for (size_t i = 0; i < type->rank; i++) {
    IrIndex index = type->indices[i];
    const char *name = index.set != NULL ? index.set->name : index.variable;
    text_format(text, "%s%s%s", i == 0 ? "array[" : ",", name != NULL ? name : "int",
                i + 1 == type->rank ? "] of " : "");
  }
  text_format(text, "%s%s%s%s", type->is_var ? "var " : "", type->is_optional ? "opt " : "",
              type->is_set ? "set of " : "",
              type->variable != NULL ? type->variable : BASES[type->base]);
  if (type->member_of != NULL) {
    text_format(text, ":%s", type->member_of->name);
  }
  for (size_t i = 0; i < type->field_count; i++) {
    text_append(text, i == 0 ? "(" : ", ");
    if (type->fields[i].name != NULL) {
      text_format(text, "%s: ", type->fields[i].name);
    }
    append_type(text, type->fields[i].type);
    text_append(text, i + 1 == type->field_count ? ")" : "");
  }
}

const char *describe_type(Arena *arena, const IrType *type) {
  Text text = {.arena = arena};
  append_type(&text, type);
  return text_string(&text);
}

static const char *const KINDS[] = {
    [IR_BARE] = "bare",
    [IR_WILDCARD] = "_",
    [IR_UNCONSTRAINED] = "unconstrained",
    [IR_LOGIC] = "logic",
    [IR_DISPLAY] = "display",
    [IR_SUM] = "sum",
    [IR_PRODUCT] = "product",
    [IR_MODULO] = "mod",
    [IR_POWER] = "power",
    [IR_EQUATION] = "equation",
    [IR_COMPARISON] = "comparison",
    [IR_RANGE] = "range",
    [IR_LITERAL] = "literal",
    [IR_CONCATENATION] = "concatenation",
    [IR_JOIN] = "join",
    [IR_CHOICE] = "choice",
    [IR_TUPLE] = "tuple",
    [IR_SUBSCRIPT] = "subscript",
    [IR_COMPREHENSION] = "comprehension",
    [IR_LET] = "let",
    [IR_ANNOTATED] = "annotated",
    [IR_CONVERSION] = "conversion",
};

static void append_node(Text *text, const IrNode *node);

static void append_head(Text *text, const IrNode *node) {
  if (node->kind == IR_NUMBER) {
    text_format(text, "%g", node->number);
  } else if (node->kind == IR_REFERENCE) {
    text_append(text, node->declaration->name);
  } else if (node->kind == IR_BINDING) {
    text_format(text, "%s=", node->declaration->name);
    if (node->declaration->definition != NULL) {
      append_node(text, node->declaration->definition);
    }
  } else if (node->kind == IR_CALL) {
    text_format(text, "%s.%s", node->function->is_library ? "library" : "own",
                node->function->name);
  } else if (node->kind == IR_FIELD) {
    text_format(text, "field%zu", node->field);
  } else if (node->kind == IR_QUANTITY || node->kind == IR_CAST) {
    text_format(text, "%s%s", node->kind == IR_CAST ? "as:" : "@", node->stated->text);
  } else if (node->kind == IR_UPCAST) {
    static const char *const ROUNDINGS[] = {"up", "down", "nearest"};
    text_format(text, "%s:%s", ROUNDINGS[node->upcast->rounding], node->upcast->unit->text);
  } else {
    text_append(text, KINDS[node->kind]);
  }
}

static void append_node(Text *text, const IrNode *node) {
  text_append(text, node->count > 0 ? "(" : "");
  append_head(text, node);
  for (size_t i = 0; i < node->count; i++) {
    const IrNode *operand = node->operands[i];
    const char *inverse = node->kind == IR_SUM ? "-" : operand->is_floored ? "div " : "/";
    text_format(text, " %s%s", operand->is_excluded ? "<" : "",
                operand->is_inverted ? inverse : "");
    append_node(text, operand);
  }
  text_append(text, node->count > 0 ? ")" : "");
}

const char *describe_node(Arena *arena, const IrNode *node) {
  Text text = {.arena = arena};
  append_node(&text, node);
  return text_string(&text);
}
