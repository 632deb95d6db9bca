#include "src/base/embedded.h"
#include "src/base/limits.h"
#include "src/base/path.h"
#include "tests/support/sandbox.h"
#include "tests/syntax/parsed.h"

#include <glob.h>
#include <sys/stat.h>

static Parsed parsed_model(const Sandbox *sandbox, const char *text) {
  return parsed_file(sandbox->arena, sandbox_write(sandbox, "model.mzn", text),
                     sandbox_path(sandbox, "extra"));
}

static const SyntaxInclude *include_at(Parsed parsed, size_t index) {
  return parsed.model->items.items[index].include;
}

static void each_file_is_read_once(void **state) {
  sandbox_write(*state, "parts/a.mzn", "include \"b.mzn\"; include \"../model.mzn\"; int@kg: a;");
  sandbox_write(*state, "parts/b.mzn", "include \"a.mzn\"; % b");
  Parsed parsed =
      parsed_model(*state, "include \"parts/a.mzn\"; include \"./parts/a.mzn\"; int@m: x;");
  assert_string_equal(parsed_findings(parsed), "");
  assert_int_equal(parsed.model->files.count, 3);
  assert_ptr_equal(include_at(parsed, 0)->source, include_at(parsed, 1)->source);
  assert_ptr_equal(include_at(parsed, 4)->source, parsed.source);
  assert_true(parsed_is_well_formed(parsed));
}

static void the_library_comes_first_and_the_search_path_last(void **state) {
  const char *const names[] = {"globals.mzn", "a.mzn", "extra/a.mzn", "extra/b.mzn", "lobals.mzn"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    sandbox_write(*state, names[i], "");
  }
  Parsed parsed = parsed_model(*state, "include \"globals.mzn\"; include \"a.mzn\";"
                                       "include \"b.mzn\"; include \"lobals.mzn\";");
  assert_int_equal(include_at(parsed, 0)->kind, SYNTAX_INCLUDE_LIBRARY);
  assert_string_equal(include_at(parsed, 1)->source->path, sandbox_path(*state, "a.mzn"));
  assert_string_equal(include_at(parsed, 2)->source->path, sandbox_path(*state, "extra/b.mzn"));
  assert_int_equal(include_at(parsed, 3)->kind, SYNTAX_INCLUDE_FILE);
}

static void the_units_are_erased_unless_a_file_has_their_name(void **state) {
  const char *text = "include \"units.mzn\"; int@m: x;";
  assert_string_equal(parsed_erasures(parsed_model(*state, text)), "<include \"units.mzn\";><@m>");
  sandbox_write(*state, "units.mzn", "");
  assert_int_equal(include_at(parsed_model(*state, text), 0)->kind, SYNTAX_INCLUDE_FILE);
}

static void a_missing_file_is_only_a_warning(void **state) {
  Parsed parsed = parsed_model(*state, "include \"gone.mzn\";");
  assert_contains(parsed_findings(parsed), "1:9 include: cannot find \"gone.mzn\"");
  assert_false(parsed.model->has_errors);
}

static void what_is_no_file_is_an_error(void **state) {
  sandbox_write(*state, "folder/a.mzn", "");
  assert_int_equal(mkfifo(sandbox_path(*state, "pipe"), 0600), 0);
  Parsed parsed = parsed_model(*state, "include \"folder\";\ninclude \"pipe\";");
  assert_contains(parsed_findings(parsed), "1:9 io");
  assert_contains(parsed_findings(parsed), "2:9 io");
  assert_true(parsed.model->has_errors);
}

static void include_depth_has_a_limit(void **state) {
  const Sandbox *sandbox = *state;
  for (int i = 1; i <= LIMIT_INCLUDE_DEPTH; i++) {
    sandbox_write(sandbox, arena_format(sandbox->arena, "%d.mzn", i),
                  arena_format(sandbox->arena, "include \"%d.mzn\";", i + 1));
  }
  sandbox_write(sandbox, arena_format(sandbox->arena, "%d.mzn", LIMIT_INCLUDE_DEPTH + 1), "");
  assert_string_equal(parsed_findings(parsed_model(sandbox, "include \"2.mzn\";")), "");
  assert_contains(parsed_findings(parsed_model(sandbox, "include \"1.mzn\";")), "limit");
}

static void the_library_parses(void **state) {
  const Sandbox *sandbox = *state;
  for (size_t i = 0; i < embedded_library.count; i++) {
    const EmbeddedFile *file = &embedded_library.files[i];
    if (path_has_extension(file->name, ".mzn")) {
      assert_string_equal(parsed_findings(parsed_text(sandbox->arena, file->text)), "");
    }
  }
}

static bool parses_cleanly(const char *path) {
  Arena *arena = arena_create();
  Parsed parsed = parsed_file(arena, path, NULL);
  bool is_clean =
      !parsed.model->has_errors && !parsed.model->has_unit_syntax && parsed_is_well_formed(parsed);
  if (!is_clean) {
    print_error("%s: %s\n", path, parsed_findings(parsed));
  }
  arena_destroy(arena);
  return is_clean;
}

static void every_public_model_parses(void **state) {
  const Sandbox *sandbox = *state;
  const char *folder = testing_corpus(sandbox->arena);
  if (folder == NULL) {
    skip();
  }
  size_t models = 0;
  size_t failures = 0;
  for (int depth = 0; depth < 8; depth++) {
    folder = arena_format(sandbox->arena, "%s/*", folder);
    glob_t found = {0};
    glob(arena_format(sandbox->arena, "%s.mzn", folder), 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++, models++) {
      failures += !parses_cleanly(found.gl_pathv[i]);
    }
    globfree(&found);
  }
  assert_true(models > 0);
  assert_int_equal(failures, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SANDBOX_TEST(each_file_is_read_once),
      SANDBOX_TEST(the_library_comes_first_and_the_search_path_last),
      SANDBOX_TEST(the_units_are_erased_unless_a_file_has_their_name),
      SANDBOX_TEST(a_missing_file_is_only_a_warning),
      SANDBOX_TEST(what_is_no_file_is_an_error),
      SANDBOX_TEST(include_depth_has_a_limit),
      SANDBOX_TEST(the_library_parses),
      SANDBOX_TEST(every_public_model_parses),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
