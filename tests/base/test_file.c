#include "src/base/file.h"
#include "src/base/limits.h"
#include "tests/support/sandbox.h"

#include <unistd.h>

static void assert_unreadable(const Sandbox *sandbox, const char *path, FindingCode code,
                              const char *reason) {
  Workspace *workspace = workspace_create(sandbox->arena, NULL);
  assert_null(file_read(workspace, path, SOURCE_MODEL, (Span){0}));
  assert_int_equal(workspace->findings->list.count, 1);
  const Finding *finding = workspace->findings->list.items[0];
  assert_int_equal(finding->code, code);
  assert_string_equal(finding->path, path);
  assert_contains(finding->message, reason);
}

static void a_file_is_decoded_as_it_is_read(void **state) {
  const Sandbox *sandbox = *state;
  Workspace *workspace = workspace_create(sandbox->arena, NULL);
  const char *path = sandbox_write(sandbox, "crème brûlée.units", "unit m\xB2");
  const Source *source = file_read(workspace, path, SOURCE_SIDECAR, (Span){0});
  assert_non_null(source);
  assert_string_equal(source->text, "unit m²");
  assert_int_equal(source->encoding.kind, ENCODING_WINDOWS_1252);
  assert_int_equal(source->role, SOURCE_SIDECAR);
  assert_int_equal(workspace->findings->list.count, 0);
}

static void each_failure_says_its_cause(void **state) {
  const Sandbox *sandbox = *state;
  const char *binary = sandbox_write_bytes(sandbox, "binary", (Bytes){"\1\2\0\0", 4});
  const char *huge = sandbox_write(sandbox, "huge", "");
  assert_int_equal(truncate(huge, LIMIT_FILE_BYTES + 1), 0);
  assert_unreadable(sandbox, sandbox_path(sandbox, "missing"), FINDING_IO, "no such file");
  assert_unreadable(sandbox, sandbox->folder, FINDING_IO, "it is a folder");
  assert_unreadable(sandbox, binary, FINDING_ENCODING, "binary file");
  assert_unreadable(sandbox, huge, FINDING_LIMIT, "limit of 64 MiB");
}

static void a_stream_with_no_end_meets_the_limit(void **state) {
  assert_unreadable(*state, "/dev/zero", FINDING_LIMIT, "limit of 64 MiB");
}

static void a_missing_include_is_reported_where_it_is_asked_for(void **state) {
  const Sandbox *sandbox = *state;
  Workspace *workspace = workspace_create(sandbox->arena, NULL);
  assert_null(file_read(workspace, sandbox_path(sandbox, "gone"), SOURCE_MODEL, (Span){5, 9}));
  assert_int_equal(workspace->findings->list.items[0]->span.start, 5);
  assert_null(workspace->findings->list.items[0]->path);
}

static void a_link_names_the_same_file(void **state) {
  const Sandbox *sandbox = *state;
  FileStatus first = file_status(sandbox_write(sandbox, "first", "x"));
  FileStatus missing = file_status(sandbox_path(sandbox, "missing"));
  assert_int_equal(symlink("first", sandbox_path(sandbox, "link")), 0);
  assert_true(file_is_same(first, file_status(sandbox_path(sandbox, "link"))));
  assert_false(file_is_same(first, file_status(sandbox_write(sandbox, "second", "x"))));
  assert_false(file_is_same(missing, missing));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SANDBOX_TEST(a_file_is_decoded_as_it_is_read),
      SANDBOX_TEST(each_failure_says_its_cause),
      SANDBOX_TEST(a_stream_with_no_end_meets_the_limit),
      SANDBOX_TEST(a_missing_include_is_reported_where_it_is_asked_for),
      SANDBOX_TEST(a_link_names_the_same_file),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
