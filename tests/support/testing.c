#include "tests/support/testing.h"

#include "src/base/file.h"
#include "src/base/path.h"
#include "test_paths.h"

#include <stdlib.h>
#include <string.h>

int testing_set_up(void **state) {
  *state = arena_create();
  return *state ? 0 : -1;
}

int testing_tear_down(void **state) {
  arena_destroy(*state);
  return 0;
}

void testing_assert_contains(const char *text, const char *part, const char *file, int line) {
  if (!text || !strstr(text, part)) {
    print_error("\"%s\" is not in:\n%s\n", part, text ? text : "NULL");
    _fail(file, line);
  }
}

const char *testing_source_path(Arena *arena, const char *relative) {
  return path_join(arena, TEST_SOURCE_FOLDER, relative);
}

const char *testing_corpus(Arena *arena) {
  const char *chosen = getenv("MZN_UNITS_CORPUS");
  const char *folder = chosen ? chosen : testing_source_path(arena, "../shared/corpus");
  return file_status(folder).kind == FILE_FOLDER ? folder : NULL;
}

const char *testing_binary(void) {
  const char *chosen = getenv("MZN_UNITS");
  return chosen ? chosen : TEST_BUILD_FOLDER "/mzn-units";
}
