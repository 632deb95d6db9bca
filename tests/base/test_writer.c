#include "src/base/writer.h"
#include "tests/support/sandbox.h"

#include <errno.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static const Bytes NEW = {"new", 3};

static void assert_only_file(const Sandbox *sandbox, const char *content) {
  const char *const list[] = {"ls", "-A", NULL};
  assert_string_equal(sandbox_run(sandbox, "", list).output, "model\n");
  assert_string_equal(sandbox_read(sandbox, "model").data, content);
}

static void a_replaced_file_keeps_its_permissions(void **state) {
  const Sandbox *sandbox = *state;
  const char *path = sandbox_write(sandbox, "model", "the old text");
  assert_int_equal(chmod(path, 0640), 0);
  assert_int_equal(file_write(sandbox->arena, path, NEW), 0);
  struct stat status;
  assert_int_equal(stat(path, &status), 0);
  assert_int_equal(status.st_mode & 0777U, 0640);
  assert_only_file(sandbox, "new");
}

static void an_abandoned_write_leaves_no_trace(void **state) {
  const Sandbox *sandbox = *state;
  FileWriter writer;
  assert_int_equal(
      file_writer_open(&writer, sandbox->arena, sandbox_write(sandbox, "model", "old")), 0);
  fputs("new", writer.stream);
  fflush(writer.stream);
  assert_string_equal(sandbox_read(sandbox, "model").data, "old");
  file_writer_abandon(&writer);
  assert_only_file(sandbox, "old");
}

// A limit on the size of files stands in for a full disk.
static void a_write_that_fails_midway_leaves_the_old_file(void **state) {
  const Sandbox *sandbox = *state;
  const char *path = sandbox_write(sandbox, "model", "old");
  struct rlimit usual;
  assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
  signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){1, usual.rlim_max});
  int error = file_write(sandbox->arena, path, NEW);
  setrlimit(RLIMIT_FSIZE, &usual);
  assert_int_equal(error, EFBIG);
  assert_only_file(sandbox, "old");
}

static void a_link_stays_even_if_its_file_is_new(void **state) {
  const Sandbox *sandbox = *state;
  const char *link = sandbox_path(sandbox, "link");
  assert_int_equal(symlink("model", link), 0);
  assert_int_equal(file_write(sandbox->arena, link, NEW), 0);
  assert_int_equal(unlink(link), 0);
  assert_only_file(sandbox, "new");
}

static void a_descriptor_is_written_directly(void **state) {
  Arena *arena = ((const Sandbox *)*state)->arena;
  int ends[2];
  char received[8] = "";
  assert_int_equal(pipe(ends), 0);
  assert_int_equal(file_write(arena, arena_format(arena, "/dev/fd/%d", ends[1]), NEW), 0);
  assert_int_equal(close(ends[1]), 0);
  assert_int_equal(read(ends[0], received, sizeof received - 1), NEW.length);
  assert_string_equal(received, "new");
  close(ends[0]);
}

static void an_impossible_target_gives_its_error(void **state) {
  const Sandbox *sandbox = *state;
  const char *loop = sandbox_path(sandbox, "loop");
  assert_int_equal(symlink("loop", loop), 0);
  assert_int_equal(file_write(sandbox->arena, loop, NEW), ELOOP);
  assert_int_equal(file_write(sandbox->arena, sandbox->folder, NEW), EISDIR);
  assert_int_equal(file_write(sandbox->arena, sandbox_path(sandbox, "no/model"), NEW), ENOENT);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SANDBOX_TEST(a_replaced_file_keeps_its_permissions),
      SANDBOX_TEST(an_abandoned_write_leaves_no_trace),
      SANDBOX_TEST(a_write_that_fails_midway_leaves_the_old_file),
      SANDBOX_TEST(a_link_stays_even_if_its_file_is_new),
      SANDBOX_TEST(a_descriptor_is_written_directly),
      SANDBOX_TEST(an_impossible_target_gives_its_error),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
