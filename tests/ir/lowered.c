#include "tests/ir/lowered.h"

#include "pragmas/pragmas.h"
#include "src/base/file.h"
#include "src/syntax/parse.h"
#include "tests/ir/describe.h"
#include "tests/ir/invariants.h"
#include "tests/support/testing.h"

#include <string.h>

// Loaded once, and kept until the program ends.
static const Library *shared_library(void) {
  static const Library *library;
  if (library == NULL) {
    library = library_load();
  }
  return library;
}

static Lowered lower_source(Workspace *workspace, const Source *source, IrOptions options) {
  const IncludePath path = {.library_names = library_include_names(shared_library())};
  SyntaxModel *tree = syntax_parse_model(workspace, source, &path);
  pragmas_attach(workspace, tree, &(PragmaOptions){0});
  return (Lowered){workspace, ir_lower(workspace, shared_library(), tree, options)};
}

Lowered lowered_file(Arena *arena, const char *path, IrOptions options) {
  Workspace *workspace = workspace_create(arena, library_workspace(shared_library()));
  const Source *source = file_read(workspace, path, SOURCE_MODEL, (Span){0});
  assert_non_null(source);
  return lower_source(workspace, source, options);
}

Lowered lowered_with_findings(Arena *arena, const char *text) {
  Workspace *workspace = workspace_create(arena, library_workspace(shared_library()));
  const Source *source =
      source_add(workspace->sources, "model.mzn", text, strlen(text), SOURCE_MODEL);
  return lower_source(workspace, source, (IrOptions){.needs_bodies = true});
}

Lowered lowered_text(Arena *arena, const char *text) {
  Lowered lowered = lowered_with_findings(arena, text);
  const Findings *findings = lowered.workspace->findings;
  const char *problem = findings->list.count > 0 ? findings->list.items[0]->message
                                                 : invariants_broken(arena, lowered.model);
  if (problem != NULL) {
    fail_msg("%s, in:\n%.1000s", problem, text);
  }
  return lowered;
}

const IrDeclaration *lowered_declaration(Lowered lowered, const char *name) {
  for (size_t i = 0; i < lowered.model->declarations.count; i++) {
    if (strcmp(lowered.model->declarations.items[i]->name, name) == 0) {
      return lowered.model->declarations.items[i];
    }
  }
  fail_msg("nothing is named %s", name);
  return NULL;
}

static void assert_examples(Arena *arena, const char *prelude, const Example *examples,
                            size_t count, bool of_types) {
  size_t failures = 0;
  for (size_t i = 0; i < count; i++) {
    const char *text = arena_format(arena, "%s\n%s", prelude, examples[i].text);
    const IrDeclaration *it = lowered_declaration(lowered_text(arena, text), "it");
    const char *actual =
        of_types ? describe_type(arena, it->type) : describe_node(arena, it->definition);
    if (strcmp(actual, examples[i].expected) != 0) {
      print_error("%s\n  expected %s\n  but got  %s\n", examples[i].text, examples[i].expected,
                  actual);
      failures++;
    }
  }
  assert_int_equal(failures, 0);
}

void assert_types(Arena *arena, const char *prelude, const Example *examples, size_t count) {
  assert_examples(arena, prelude, examples, count, true);
}

void assert_definitions(Arena *arena, const char *prelude, const Example *examples, size_t count) {
  assert_examples(arena, prelude, examples, count, false);
}
