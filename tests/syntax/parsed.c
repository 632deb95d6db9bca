#include "tests/syntax/parsed.h"

#include "src/base/embedded.h"
#include "src/base/file.h"
#include "src/base/text.h"
#include "tests/support/testing.h"

#include <string.h>

Parsed parsed_text(Arena *arena, const char *text) {
  Workspace *workspace = workspace_create(arena, NULL);
  const char *copy = arena_copy_text(arena, text, strlen(text));
  const Source *source = source_add(workspace->sources, "m.mzn", copy, strlen(text), SOURCE_MODEL);
  return (Parsed){workspace, source, syntax_parse_source(workspace, source)};
}

Parsed parsed_file(Arena *arena, const char *path, const char *folder) {
  Workspace *workspace = workspace_create(arena, NULL);
  const Source *source = file_read(workspace, path, SOURCE_MODEL, (Span){0});
  assert_non_null(source);
  IncludePath includes = {embedded_find(&embedded_library, "includes.txt")->text, &folder,
                          folder != NULL};
  return (Parsed){workspace, source, syntax_parse_model(workspace, source, &includes)};
}

const char *parsed_findings(Parsed parsed) {
  Text text = {.arena = parsed.workspace->arena};
  const Findings *findings = parsed.workspace->findings;
  for (size_t i = 0; i < findings->list.count; i++) {
    const Finding *finding = findings->list.items[i];
    Position place = source_position(parsed.workspace->sources, finding->span.start);
    text_format(&text, "%s%u:%u %s: %s", i > 0 ? "\n" : "", place.line, place.column,
                finding_code_name(finding->code), finding->message);
  }
  return text_string(&text);
}

const char *parsed_span(Parsed parsed, Span span) {
  return arena_copy_text(parsed.workspace->arena, source_text(parsed.workspace->sources, span),
                         span_length(span));
}

const char *parsed_erasures(Parsed parsed) {
  Text text = {.arena = parsed.workspace->arena};
  for (size_t i = 0; i < parsed.model->erasures.count; i++) {
    text_format(&text, "<%s>", parsed_span(parsed, parsed.model->erasures.items[i]));
  }
  return text_string(&text);
}

// ---- Invariants ----

static bool lies_inside(const SyntaxNode *node, Span outer) {
  if (node == NULL) {
    return true;
  }
  bool is_inside = outer.start <= node->span.start && node->span.start < node->span.end &&
                   node->span.end <= outer.end;
  for (size_t i = 0; i < node->count && is_inside; i++) {
    is_inside =
        node->operands[i]->height < node->height && lies_inside(node->operands[i], node->span);
  }
  return is_inside &&
         (node->kind != SYNTAX_LOCAL || lies_inside(node->declaration->definition, node->span));
}

static const SyntaxNode *main_expression(const SyntaxItem *item) {
  if (item->kind == SYNTAX_ITEM_FUNCTION) {
    return item->function->result->definition;
  }
  if (item->kind == SYNTAX_ITEM_DECLARATION || item->kind == SYNTAX_ITEM_ASSIGNMENT ||
      item->kind == SYNTAX_ITEM_ENUM) {
    return item->declaration->definition;
  }
  bool has_expression = item->kind == SYNTAX_ITEM_CONSTRAINT || item->kind == SYNTAX_ITEM_SOLVE ||
                        item->kind == SYNTAX_ITEM_OUTPUT;
  return has_expression ? item->expression : NULL;
}

static bool follows(Span span, uint32_t *end) {
  bool is_after = *end <= span.start && span.start < span.end;
  *end = span.end;
  return is_after;
}

bool parsed_is_well_formed(Parsed parsed) {
  const SyntaxModel *model = parsed.model;
  bool is_sound = true;
  uint32_t end = 0;
  for (size_t i = 0; i < model->items.count; i++) {
    const SyntaxItem *item = &model->items.items[i];
    is_sound &= follows(item->span, &end) && lies_inside(main_expression(item), item->span) &&
                lies_inside(item->annotations, item->span);
  }
  end = 0;
  for (size_t i = 0; i < model->comments.count; i++) {
    SyntaxComment comment = model->comments.items[i];
    is_sound &= follows(comment.span, &end) && comment.before <= comment.span.start &&
                comment.span.end <= comment.after;
  }
  end = 0;
  for (size_t i = 0; i < model->erasures.count; i++) {
    is_sound &= follows(model->erasures.items[i], &end);
  }
  return is_sound;
}

// ---- Descriptions ----

const char *describe_unit(Arena *arena, const SyntaxUnit *unit) {
  Text text = {.arena = arena};
  text_append(&text, unit->is_coordinate ? "coord<" : "<");
  for (size_t i = 0; i < unit->factor_count; i++) {
    text_format(&text, "%s%s", i > 0 ? " " : "", unit->factors[i].text);
    if (unit->factors[i].exponent != 1) {
      text_format(&text, "^%d", unit->factors[i].exponent);
    }
  }
  text_append(&text, ">");
  return text_string(&text);
}

static const char *describe_head(Arena *arena, const SyntaxNode *node) {
  static const char *const WORDS[SYNTAX_CONVERSION + 1] = {
      [SYNTAX_STRING] = "string", [SYNTAX_ABSENT] = "<>",
      [SYNTAX_ANONYMOUS] = "_",   [SYNTAX_INFINITY] = "infinity",
      [SYNTAX_CHAIN] = "",        [SYNTAX_SUBSCRIPT] = "at",
      [SYNTAX_SET] = "set",       [SYNTAX_TUPLE] = "tuple",
      [SYNTAX_RECORD] = "record", [SYNTAX_INDEXED] = "indexed",
      [SYNTAX_IF] = "if",         [SYNTAX_LET] = "let",
      [SYNTAX_LIST] = "::",       [SYNTAX_ANNOTATED] = "annotated",
  };
  if (WORDS[node->kind] != NULL) {
    return WORDS[node->kind];
  }
  switch ((int)node->kind) {
  case SYNTAX_NUMBER:
    return arena_format(arena, "%g%s", node->number, node->is_float ? "f" : "");
  case SYNTAX_BOOLEAN:
    return node->number != 0 ? "true" : "false";
  case SYNTAX_FOLDED:
    return arena_format(arena, "folded%dd<%u%s%s%s%s>", node->folded.rank, node->folded.length,
                        node->is_float ? " float" : "", node->is_zero ? " zero" : "",
                        node->folded.holds_sets ? " sets" : "",
                        node->folded.holds_booleans ? " booleans" : "");
  case SYNTAX_PREFIX:
    return syntax_operator_text(node->prefix);
  case SYNTAX_NAMED:
    return arena_format(arena, "%s:", node->name);
  case SYNTAX_FIELD:
    return arena_format(arena, ".%s", node->name);
  case SYNTAX_POSITION:
    return arena_format(arena, ".%u", node->position);
  case SYNTAX_ARRAY:
    return arena_format(arena, "array%ud/%u", node->shape.rank, node->shape.row_length);
  case SYNTAX_COMPREHENSION:
    return node->is_set ? "for_set" : "for";
  case SYNTAX_GENERATOR:
    return node->is_assigned ? "be" : "over";
  case SYNTAX_LOCAL:
    return describe_declaration(arena, node->declaration);
  case SYNTAX_QUANTITY:
    return describe_unit(arena, node->unit);
  default:
    return node->name;
  }
}

const char *describe_node(Arena *arena, const SyntaxNode *node) {
  Text text = {.arena = arena};
  text_append(&text, describe_head(arena, node));
  for (size_t i = 0; i < node->count; i++) {
    if (i > 0 && node->kind == SYNTAX_CHAIN) {
      text_format(&text, " %s ", syntax_operator_text(node->operands[i]->joiner));
    } else {
      text_append(&text, i > 0 ? ", " : "(");
    }
    text_append(&text, describe_node(arena, node->operands[i]));
  }
  text_append(&text, node->count > 0 ? ")" : "");
  return text_string(&text);
}

static void append_type(Text *text, const SyntaxType *type) {
  static const char *const WORDS[] = {"bool", "int", "float", "string", "ann",  "any",
                                      "",     "",    "tuple", "record", "join", "array"};
  text_format(text, "%s%s%s", type->is_any ? "any " : "", type->is_var ? "var " : "",
              type->is_optional ? "opt " : "");
  if (type->is_set) {
    text_format(text, "set%s of ",
                type->cardinality != NULL ? describe_node(text->arena, type->cardinality) : "");
  }
  text_append(text, type->kind == SYNTAX_TYPE_VARIABLE ? type->variable
                    : type->kind == SYNTAX_TYPE_DOMAIN ? describe_node(text->arena, type->domain)
                                                       : WORDS[type->kind]);
  for (size_t i = 0; i < type->member_count; i++) {
    text_format(text, "%s%s%s", i > 0 ? ", " : "[",
                describe_declaration(text->arena, type->members[i]),
                i + 1 == type->member_count ? "]" : "");
  }
  if (type->kind == SYNTAX_TYPE_ARRAY) {
    text_append(text, " of ");
    append_type(text, type->element);
  }
}

const char *describe_declaration(Arena *arena, const SyntaxDeclaration *declaration) {
  Text text = {.arena = arena};
  if (declaration->type != NULL) {
    append_type(&text, declaration->type);
  }
  if (declaration->unit != NULL) {
    text_format(&text, "@%s", describe_unit(arena, declaration->unit));
  }
  if (declaration->name != NULL) {
    text_format(&text, ": %s", declaration->name);
  }
  if (declaration->annotations != NULL) {
    text_format(&text, " %s", describe_node(arena, declaration->annotations));
  }
  if (declaration->definition != NULL) {
    text_format(&text, " = %s", describe_node(arena, declaration->definition));
  }
  return text_string(&text);
}
