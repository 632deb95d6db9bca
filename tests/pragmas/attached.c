#include "tests/pragmas/attached.h"

#include "pragmas/visit.h"
#include "src/base/text.h"
#include "src/syntax/parse.h"

#include <string.h>

Attached attached_text(Arena *arena, const char *model, const char *sidecar, bool skips_generated) {
  Workspace *workspace = workspace_create(arena, NULL);
  SourceSet *sources = workspace->sources;
  SyntaxModel *tree = syntax_parse_source(
      workspace, source_add(sources, "model.mzn", model, strlen(model), SOURCE_MODEL));
  PragmaOptions options = {.skips_generated = skips_generated};
  if (sidecar != NULL) {
    options.sidecar = source_add(sources, "model.units", sidecar, strlen(sidecar), SOURCE_SIDECAR);
  }
  pragmas_attach(workspace, tree, &options);
  findings_sort(workspace->findings);
  return (Attached){workspace, tree};
}

// ---- The summary ----

typedef struct {
  const SourceSet *sources;
  Text text;
} Summary;

static Text *next_entry(Summary *summary) {
  text_append(&summary->text, summary->text.length > 0 ? "; " : "");
  return &summary->text;
}

static void add_source(Summary *summary, Span span) {
  text_append(&summary->text, " {");
  const char *text = source_text(summary->sources, span);
  for (size_t i = 0; i < span_length(span); i++) {
    if (text[i] != '\r' && text[i] != '\n') {
      text_append_bytes(&summary->text, &text[i], 1);
    }
  }
  text_append(&summary->text, "}");
}

static void add_unit(Text *text, const SyntaxUnit *unit) {
  for (size_t i = 0; i < unit->binder_count; i++) {
    Symbol name = unit->binders[i].name;
    text_format(text, "[%s] ", name != NULL ? name : "");
  }
  if (unit->kind != SYNTAX_UNIT_COLUMNS) {
    text_append(text, unit->kind == SYNTAX_UNIT_ANY ? "<any>" : unit->text);
  }
  for (size_t i = 0; i < unit->column_count; i++) {
    text_append(text, "|");
    add_unit(text, &unit->columns[i]);
  }
  text_append(text, unit->is_generated ? " (generated)" : "");
}

static void add_declaration(void *summary, SyntaxDeclaration *declaration, VisitRole role) {
  (void)role;
  const char *name = declaration->name != NULL ? declaration->name : "_";
  if (declaration->unit != NULL) {
    Text *text = next_entry(summary);
    text_format(text, "%s: ", name);
    add_unit(text, declaration->unit);
  }
  for (const SyntaxFieldUnit *field = declaration->field_units; field; field = field->next) {
    Text *text = next_entry(summary);
    text_format(text, "%s.%s: ", name, field->path);
    add_unit(text, field->unit);
  }
}

static void add_expression(void *summary, SyntaxNode **link) {
  const SyntaxNode *node = *link;
  for (size_t i = 0; node->kind == SYNTAX_CHAIN && i < node->count; i++) {
    assert_true(node->count >= 2);
    assert_int_equal(node->operands[i]->joiner == OPERATOR_NONE, i == 0);
  }
  if (node->kind == SYNTAX_CONVERSION) {
    text_append(next_entry(summary), "conversion");
  } else if (node->kind == SYNTAX_CAST || node->kind == SYNTAX_QUANTITY) {
    Text *text = next_entry(summary);
    text_append(text, node->kind == SYNTAX_CAST ? "as " : "unit ");
    add_unit(text, node->unit);
  } else {
    return;
  }
  add_source(summary, node->operands[0]->span);
}

const char *attached_summary(Attached attached) {
  const SyntaxModel *model = attached.model;
  Summary summary = {attached.workspace->sources, {.arena = attached.workspace->arena}};
  for (size_t i = 0; i < model->items.count; i++) {
    visit_item(&(Visitor){add_declaration, add_expression, &summary}, &model->items.items[i]);
  }
  assert_int_equal(model->states_units, summary.text.length > 0);
  for (size_t i = 0; i < model->unit_declarations.count; i++) {
    const SyntaxUnitDeclaration *declared = model->unit_declarations.items[i];
    text_format(next_entry(&summary), "declare %s%s%s", declared->name,
                declared->definition != NULL ? " = " : "",
                declared->definition != NULL ? declared->definition->text : "");
  }
  for (size_t i = 0; i < model->ignored.count; i++) {
    const SyntaxIgnored *ignored = &model->ignored.items[i];
    text_format(next_entry(&summary), "ignore%s%s", ignored->has_code ? " " : "",
                ignored->has_code ? finding_code_name(ignored->code) : "");
    add_source(&summary, ignored->span);
  }
  if (model->is_strict) {
    text_append(next_entry(&summary), "strict");
  }
  for (size_t i = 0; i < attached.workspace->findings->list.count; i++) {
    const Finding *finding = attached.workspace->findings->list.items[i];
    Position position = source_position(summary.sources, finding->span.start);
    text_format(next_entry(&summary), "%u:%u %s", position.line, position.column,
                finding_code_name(finding->code));
  }
  return text_string(&summary.text);
}

// ---- Tables of examples ----

static const char *with_line_ends(Arena *arena, const char *text, const char *line_end) {
  Text changed = {.arena = arena};
  for (; *text != '\0'; text++) {
    text_append_bytes(&changed, *text == '\n' ? line_end : text,
                      *text == '\n' ? strlen(line_end) : 1);
  }
  return text_string(&changed);
}

// With a model, the example is its sidecar.
static bool holds(Arena *arena, const char *model, Example example) {
  static const char *const LINE_ENDS[] = {"\n", "\r\n", "\r"};
  for (size_t i = 0; i < COUNT_OF(LINE_ENDS); i++) {
    const char *text = with_line_ends(arena, example.text, LINE_ENDS[i]);
    const char *actual = attached_summary(model != NULL ? attached_text(arena, model, text, false)
                                                        : attached_text(arena, text, NULL, false));
    if (strcmp(actual, example.expected) != 0) {
      print_error("%s\n  expected %s\n  but got  %s\n", example.text, example.expected, actual);
      return false;
    }
  }
  return true;
}

void assert_sidecar_summaries(Arena *arena, const char *model, const Example *examples,
                              size_t count) {
  size_t failures = 0;
  for (size_t i = 0; i < count; i++) {
    failures += !holds(arena, model, examples[i]);
  }
  assert_int_equal(failures, 0);
}

void assert_summaries(Arena *arena, const Example *examples, size_t count) {
  assert_sidecar_summaries(arena, NULL, examples, count);
}

void assert_refusals(Arena *arena, const Example *examples, size_t count) {
  size_t failures = 0;
  for (size_t i = 0; i < count; i++) {
    const Findings *findings =
        attached_text(arena, examples[i].text, NULL, false).workspace->findings;
    const Finding *first = findings->list.count > 0 ? findings->list.items[0] : NULL;
    if (findings->list.count != 1 || first == NULL || first->code != FINDING_BAD_PRAGMA ||
        strstr(first->message, examples[i].expected) == NULL) {
      print_error("%s\n  expected %s\n  but got  %zu: %s\n", examples[i].text, examples[i].expected,
                  findings->list.count, first != NULL ? first->message : "");
      failures++;
    }
  }
  assert_int_equal(failures, 0);
}
