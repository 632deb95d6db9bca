#include "tests/support/sandbox.h"

#include "src/base/file.h"
#include "src/base/path.h"
#include "src/base/writer.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
  OPEN_FOLDERS = 16,
  HANG_SECONDS = 120,
  STATUS_NOT_STARTED = 127,
  STATUS_SIGNALLED = 128,
};

// The sandbox lies inside this folder, so that the streams of a run are not among a test's files.
static const char *outer_folder(const Sandbox *sandbox) {
  return path_folder(sandbox->arena, sandbox->folder);
}

int sandbox_set_up(void **state) {
  Arena *arena = arena_create();
  assert_non_null(arena);
  const char *temporary = getenv("TMPDIR");
  char *outer = arena_format(arena, "%s/mzn-units-test-XXXXXX", temporary ? temporary : "/tmp");
  assert_non_null(mkdtemp(outer));
  Sandbox *sandbox = ARENA_NEW(arena, Sandbox);
  *sandbox = (Sandbox){arena, path_join(arena, outer, "sandbox")};
  *state = sandbox;
  return mkdir(sandbox->folder, S_IRWXU);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
  (void)status;
  (void)kind;
  (void)walk;
  return remove(path);
}

int sandbox_tear_down(void **state) {
  const Sandbox *sandbox = *state;
  int result = nftw(outer_folder(sandbox), remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
  arena_destroy(sandbox->arena);
  return result;
}

const char *sandbox_path(const Sandbox *sandbox, const char *name) {
  return path_join(sandbox->arena, sandbox->folder, name);
}

const char *sandbox_write_bytes(const Sandbox *sandbox, const char *name, Bytes content) {
  for (const char *slash = strchr(name, '/'); slash; slash = strchr(slash + 1, '/')) {
    const char *folder = arena_copy_text(sandbox->arena, name, (size_t)(slash - name));
    assert_true(mkdir(sandbox_path(sandbox, folder), S_IRWXU) == 0 || errno == EEXIST);
  }
  const char *path = sandbox_path(sandbox, name);
  assert_int_equal(file_write(sandbox->arena, path, content), 0);
  return path;
}

const char *sandbox_write(const Sandbox *sandbox, const char *name, const char *text) {
  return sandbox_write_bytes(sandbox, name, (Bytes){text, strlen(text)});
}

Bytes sandbox_read(const Sandbox *sandbox, const char *name) {
  Bytes content = {"", 0};
  assert_int_equal(file_read_bytes(sandbox->arena, sandbox_path(sandbox, name), &content), 0);
  return content;
}

static bool redirect(int stream, const char *path, int flags) {
  int descriptor = open(path, flags | O_CLOEXEC, S_IRUSR | S_IWUSR);
  return descriptor >= 0 && dup2(descriptor, stream) == stream;
}

_Noreturn static void become(const Sandbox *sandbox, const char *const *command) {
  if (chdir(sandbox->folder) == 0 && redirect(STDIN_FILENO, "../input", O_RDONLY) &&
      redirect(STDOUT_FILENO, "../output", O_WRONLY | O_CREAT | O_TRUNC) &&
      redirect(STDERR_FILENO, "../errors", O_WRONLY | O_CREAT | O_TRUNC)) {
    alarm(HANG_SECONDS);
    execvp(command[0], (char *const *)command);
  }
  _exit(STATUS_NOT_STARTED);
}

Outcome sandbox_run(const Sandbox *sandbox, const char *input, const char *const *command) {
  const char *input_path = sandbox_path(sandbox, "../input");
  unlink(input_path); // replacing a file would wait for the disk
  sandbox_write(sandbox, "../input", input);
  pid_t child = fork();
  assert_true(child >= 0);
  if (child == 0) {
    become(sandbox, command);
  }
  int status = 0;
  assert_int_equal(waitpid(child, &status, 0), child);
  return (Outcome){
      .status = WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_SIGNALLED + WTERMSIG(status),
      .output = sandbox_read(sandbox, "../output").data,
      .errors = sandbox_read(sandbox, "../errors").data,
  };
}
