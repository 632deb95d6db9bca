// The library against MiniZinc's: it knows every file that can be included, and has a signature for
// every function that has to do with numbers, and for every call in the public models.
#include "src/base/file.h"
#include "src/base/path.h"
#include "src/ir/lower.h"
#include "src/syntax/parse.h"
#include "tests/support/testing.h"

#include <ctype.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const Library *library;
  Workspace *workspace;
  const IrModel *model;
  bool is_well_typed; // MiniZinc's own test models may make calls that fit nothing
  size_t resolved;
  size_t faults;
} Survey;

// Called in the public models, but defined elsewhere: in their data, or in the handbook's text.
static const char *const foreign_names[] = {"City", "Item", "bool_sum_eq"};

// ---- Calls ----

static bool is_foreign(const IrModel *model, Symbol name) {
  for (size_t i = 0; i < model->functions.count; i++) {
    if (model->functions.items[i]->name == name && !model->functions.items[i]->is_library) {
      return true;
    }
  }
  for (size_t i = 0; i < COUNT_OF(foreign_names); i++) {
    if (strcmp(name, foreign_names[i]) == 0) {
      return true;
    }
  }
  return false;
}

// The name that an expression starts by calling, or NULL.
static Symbol called_name(const Workspace *workspace, const IrNode *node) {
  const char *start = source_text(workspace->sources, node->span);
  start += strspn(start, "( \t\r\n");
  size_t length = 0;
  while (isalnum((unsigned char)start[length]) || start[length] == '_') {
    length++;
  }
  const char *after = start + length + strspn(start + length, " \t\r\n");
  return length > 0 && *after == '(' ? symbol_intern(workspace->symbols, start, length) : NULL;
}

static void judge_unresolved(Survey *survey, const IrNode *node) {
  Symbol name = called_name(survey->workspace, node);
  if (name == NULL || is_foreign(survey->model, name)) {
    return;
  }
  bool has_entry = library_signatures(survey->library, name) != NULL;
  if (!has_entry || survey->is_well_typed) {
    Position place = source_position(survey->workspace->sources, node->span.start);
    print_error("%s:%u: %s %s\n", place.source->path, place.line, name,
                has_entry ? "fits no signature" : "has no signature");
    survey->faults++;
  }
}

static void survey_node(Survey *survey, const IrNode *node) {
  if (node == NULL) {
    return;
  }
  if (node->kind == IR_UNCONSTRAINED) {
    judge_unresolved(survey, node);
  }
  survey->resolved += node->kind == IR_CALL && node->function->is_library;
  for (size_t i = 0; i < node->count; i++) {
    survey_node(survey, node->operands[i]);
  }
}

static void survey_declaration(Survey *survey, const IrDeclaration *declaration) {
  survey_node(survey, declaration->domain);
  survey_node(survey, declaration->definition);
  survey_node(survey, declaration->annotations);
  for (size_t i = 0; declaration->index_sets != NULL && i < declaration->type->rank; i++) {
    survey_node(survey, declaration->index_sets[i]);
  }
}

static void survey_items(Survey *survey, const IrModel *model) {
  for (size_t i = 0; i < model->declarations.count; i++) {
    survey_declaration(survey, model->declarations.items[i]);
  }
  for (size_t i = 0; i < model->constraints.count; i++) {
    survey_node(survey, model->constraints.items[i]);
  }
  for (size_t i = 0; i < model->displays.count; i++) {
    survey_node(survey, model->displays.items[i]);
  }
  survey_node(survey, model->objective);
}

static void survey_model(Survey *survey, const char *path) {
  Arena *arena = arena_create();
  Workspace *workspace = workspace_create(arena, library_workspace(survey->library));
  const Source *source = file_read(workspace, path, SOURCE_MODEL, (Span){0});
  assert_non_null(source);
  IncludePath includes = {.library_names = library_include_names(survey->library)};
  const IrModel *model =
      ir_lower(workspace, survey->library, syntax_parse_model(workspace, source, &includes),
               (IrOptions){.needs_bodies = true});

  // A file that is missing may declare anything.
  if (workspace->findings->list.count == 0) {
    survey->workspace = workspace;
    survey->model = model;
    survey_items(survey, model);
  }
  arena_destroy(arena);
}

static void survey_folder(Survey *survey, Arena *arena, const char *folder) {
  glob_t entries;
  assert_int_equal(glob(path_join(arena, folder, "*"), 0, NULL, &entries), 0);
  for (size_t i = 0; i < entries.gl_pathc; i++) {
    const char *path = entries.gl_pathv[i];
    if (file_status(path).kind == FILE_FOLDER) {
      survey_folder(survey, arena, path);
    } else if (path_has_extension(path, ".mzn")) {
      survey_model(survey, path);
    }
  }
  globfree(&entries);
}

static void test_every_call_in_the_corpus_has_a_signature(void **state) {
  Arena *arena = *state;
  const char *corpus = testing_corpus(arena);
  if (corpus == NULL) {
    skip();
  }
  Library *library = library_load();
  Survey survey = {.library = library, .is_well_typed = true};
  survey_folder(&survey, arena, path_join(arena, corpus, "challenge"));
  survey_folder(&survey, arena, path_join(arena, corpus, "handbook"));
  survey.is_well_typed = false;
  survey_folder(&survey, arena, path_join(arena, corpus, "spec"));
  library_destroy(library);
  assert_true(survey.resolved > 0);
  assert_int_equal(survey.faults, 0);
}

// ---- Includes ----

typedef VECTOR(const char *) Lines;

static Lines read_lines(Arena *arena, const char *path) {
  Bytes content;
  assert_int_equal(file_read_bytes(arena, path, &content), 0);
  Lines lines = {0};
  for (const char *line = content.data; *line != '\0';) {
    size_t length = strcspn(line, "\n");
    VECTOR_PUSH(arena, &lines, arena_copy_text(arena, line, length));
    line += length + (line[length] == '\n');
  }
  assert_true(lines.count > 0);
  return lines;
}

static Lines read_includes(Arena *arena) {
  return read_lines(arena, testing_source_path(arena, "models/library/includes.txt"));
}

static void test_includes_are_sorted_without_repeats(void **state) {
  Lines names = read_includes(*state);
  for (size_t i = 1; i < names.count; i++) {
    if (strcmp(names.items[i - 1], names.items[i]) >= 0) {
      fail_msg("%s is out of order", names.items[i]);
    }
  }
}

static void test_includes_hold_all_of_minizincs_library(void **state) {
  Arena *arena = *state;
  const char *corpus = testing_corpus(arena);
  if (corpus == NULL) {
    skip();
  }
  Lines ours = read_includes(arena);
  Lines theirs = read_lines(arena, path_join(arena, corpus, "library-files.txt"));
  for (size_t i = 0; i < theirs.count; i++) {
    size_t at = 0;
    while (at < ours.count && strcmp(ours.items[at], theirs.items[i]) != 0) {
      at++;
    }
    if (at == ours.count) {
      fail_msg("%s is missing", theirs.items[i]);
    }
  }
}

// ---- Functions ----

static bool has_signature(Workspace *workspace, const Library *library, Symbol name, size_t arity) {
  for (const LibrarySignature *signature = library_signatures(library, name); signature != NULL;
       signature = signature->next) {
    const SyntaxModel *parsed = syntax_parse_span(workspace, signature->span);
    if (parsed->items.items[0].function->parameter_count == arity) {
      return true;
    }
  }
  return false;
}

// Each line of the list is a name and its arities: see list_functions.py.
static void test_every_numeric_function_of_minizinc_has_a_signature(void **state) {
  Arena *arena = *state;
  Library *library = library_load();
  Workspace *workspace = workspace_create(arena, library_workspace(library));
  Lines lines =
      read_lines(arena, testing_source_path(arena, "tests/library/minizinc-functions.txt"));
  size_t missing = 0;
  for (size_t i = 0; i < lines.count; i++) {
    char *next = strchr(lines.items[i], ' ');
    assert_non_null(next);
    Symbol name =
        symbol_intern(workspace->symbols, lines.items[i], (size_t)(next - lines.items[i]));
    while (*next == ' ') {
      size_t arity = strtoul(next, &next, 10);
      if (!has_signature(workspace, library, name, arity)) {
        print_error("%s with %zu arguments has no signature\n", name, arity);
        missing++;
      }
    }
  }
  library_destroy(library);
  assert_int_equal(missing, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(test_every_call_in_the_corpus_has_a_signature),
      ARENA_TEST(test_every_numeric_function_of_minizinc_has_a_signature),
      ARENA_TEST(test_includes_are_sorted_without_repeats),
      ARENA_TEST(test_includes_hold_all_of_minizincs_library),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
