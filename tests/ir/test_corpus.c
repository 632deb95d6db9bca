#include "tests/ir/invariants.h"
#include "tests/ir/lowered.h"
#include "tests/support/testing.h"

#include <glob.h>

// What the totals count.
static size_t count_numeric(const IrModel *model) {
  size_t count = 0;
  for (size_t i = 0; i < model->declarations.count; i++) {
    const IrDeclaration *declaration = model->declarations.items[i];
    bool is_library = declaration->function != NULL && declaration->function->is_library;
    count += !is_library && declaration->scope != IR_SCOPE_GENERATOR &&
             ir_type_is_numeric(declaration->type);
  }
  return count;
}

static bool lowers_cleanly(const char *path) {
  Arena *arena = arena_create();
  const IrModel *whole = lowered_file(arena, path, (IrOptions){.needs_bodies = true}).model;
  const char *problem = invariants_broken(arena, whole);
  const IrModel *brief = lowered_file(arena, path, (IrOptions){0}).model;
  if (problem == NULL && count_numeric(brief) != count_numeric(whole)) {
    problem = "without its bodies it has other declarations";
  }
  if (problem != NULL) {
    print_error("%s: %s\n", path, problem);
  }
  arena_destroy(arena);
  return problem == NULL;
}

static void assert_all_lower_cleanly(Arena *arena, const char *folder) {
  size_t models = 0;
  size_t failures = 0;
  for (int depth = 0; depth < 6; depth++) {
    folder = arena_format(arena, "%s/*", folder);
    glob_t found = {0};
    glob(arena_format(arena, "%s.mzn", folder), 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++, models++) {
      failures += !lowers_cleanly(found.gl_pathv[i]);
    }
    globfree(&found);
  }
  assert_true(models > 0);
  assert_int_equal(failures, 0);
}

static void every_case_lowers_cleanly(void **state) {
  assert_all_lower_cleanly(*state, testing_source_path(*state, "tests/cases"));
}

static void every_public_model_lowers_cleanly(void **state) {
  const char *folder = testing_corpus(*state);
  if (folder == NULL) {
    skip();
  }
  assert_all_lower_cleanly(*state, folder);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(every_case_lowers_cleanly),
      ARENA_TEST(every_public_model_lowers_cleanly),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
