// Large models, costly patterns, and the comments of public models.
#include "tests/pragmas/attached.h"

#include "src/base/file.h"
#include "src/base/text.h"
#include "src/syntax/parse.h"

#include <ftw.h>
#include <string.h>

enum {
  MANY = 100 * 1000
};

static const char *repeat(Arena *arena, const char *text, size_t count) {
  Text repeated = {.arena = arena};
  for (size_t i = 0; i < count; i++) {
    text_append(&repeated, text);
  }
  return text_string(&repeated);
}

static size_t count_stated(Attached attached) {
  assert_int_equal(attached.workspace->findings->list.count, 0);
  size_t count = 0;
  for (size_t i = 0; i < attached.model->items.count; i++) {
    count += attached.model->items.items[i].declaration->unit != NULL;
  }
  return count;
}

// A quadratic step in any of these would take minutes.
static void every_declaration_may_have_a_pragma(void **state) {
  Text trailing = {.arena = *state};
  Text one_line = {.arena = *state};
  Text plain = {.arena = *state};
  Text sidecar = {.arena = *state};
  for (size_t i = 0; i < MANY; i++) {
    text_format(&trailing, "int: x%zu; %%@ unit kg\n", i);
    text_format(&one_line, "/*@ unit kg */ int: x%zu; ", i);
    text_format(&plain, "int: x%zu;\n", i);
    text_format(&sidecar, "unit kg for x%zu\n", i);
  }
  const char *model = text_string(&plain);
  assert_int_equal(count_stated(attached_text(*state, text_string(&trailing), NULL, false)), MANY);
  assert_int_equal(count_stated(attached_text(*state, text_string(&one_line), NULL, false)), MANY);
  assert_int_equal(count_stated(attached_text(*state, model, text_string(&sidecar), false)), MANY);
  assert_int_equal(count_stated(attached_text(*state, model, "unit kg for /7$/", false)),
                   MANY / 10);
}

static void every_term_of_a_long_sum_may_be_marked(void **state) {
  const char *model =
      arena_format(*state, "int: a = 0%s;", repeat(*state, " + /*@ unit m */ 2 * b", MANY));
  Attached attached = attached_text(*state, model, "as s matching /2 \\* b/", false);
  const SyntaxNode *sum = attached.model->items.items[0].declaration->definition;
  assert_int_equal(sum->count, MANY + 1);
  for (size_t i = 1; i < sum->count; i++) {
    assert_int_equal(sum->operands[i]->kind, SYNTAX_CAST);
    assert_int_equal(sum->operands[i]->operands[0]->operands[0]->kind, SYNTAX_QUANTITY);
  }
}

static void assert_limit(Arena *arena, const char *model, const char *sidecar) {
  const Findings *findings = attached_text(arena, model, sidecar, false).workspace->findings;
  assert_int_equal(findings->list.count, 1);
  assert_int_equal(findings->list.items[0]->code, FINDING_LIMIT);
}

static void a_costly_pattern_is_one_limit_error(void **state) {
  const char *model = arena_format(*state, "int: %s_ = 1;", repeat(*state, "a", 60));
  assert_limit(*state, model, "unit m for /^(a+)+$/\nignore matching /(a+)+[bc]/");
  // Each start is cheap enough for PCRE2's own limit, but there are many.
  model = arena_format(*state, "int: a = 0%s;", repeat(*state, " + b", MANY));
  assert_limit(*state, model, "ignore matching /b.*[xy]/");
  assert_limit(*state, "int: a;",
               arena_format(*state, "unit m for /%s/", repeat(*state, "a|", MANY)));
}

static void marks_cannot_nest_without_bound(void **state) {
  const char *model = arena_format(*state, "int: a = 0%s;", repeat(*state, " + b", MANY));
  assert_limit(*state, model, "as m matching /\\+ b/");
}

// `nftw` passes no context.
static size_t models_read;

static int check_silent(const char *path, const struct stat *status, int kind, struct FTW *place) {
  (void)status;
  (void)place;
  const char *extension = strrchr(path, '.');
  if (kind != FTW_F || extension == NULL || strcmp(extension, ".mzn") != 0) {
    return 0;
  }
  Arena *arena = arena_create();
  Workspace *workspace = workspace_create(arena, NULL);
  const Source *source = file_read(workspace, path, SOURCE_MODEL, (Span){0});
  size_t noticed = 0;
  if (source != NULL && strchr(source->text, '@') != NULL) {
    SyntaxModel *model = syntax_parse_source(workspace, source);
    size_t before = workspace->findings->list.count;
    pragmas_attach(workspace, model, &(PragmaOptions){0});
    noticed = model->pragmas.count + workspace->findings->list.count - before;
    models_read++;
  }
  arena_destroy(arena);
  if (noticed > 0) {
    print_error("a comment of %s is taken for a pragma\n", path);
  }
  return noticed > 0;
}

static void no_comment_of_a_public_model_is_a_pragma(void **state) {
  const char *corpus = testing_corpus(*state);
  if (corpus == NULL) {
    skip();
    return;
  }
  assert_int_equal(nftw(corpus, check_silent, 16, 0), 0);
  assert_true(models_read > 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(every_declaration_may_have_a_pragma),
      ARENA_TEST(every_term_of_a_long_sum_may_be_marked),
      ARENA_TEST(a_costly_pattern_is_one_limit_error),
      ARENA_TEST(marks_cannot_nest_without_bound),
      ARENA_TEST(no_comment_of_a_public_model_is_a_pragma),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
