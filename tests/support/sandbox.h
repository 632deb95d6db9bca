// A temporary folder for one test, and programs run inside it. It is removed after the test,
// whether that passed or not. Every function fails the test if it cannot do its job.
#ifndef TESTS_SANDBOX_H
#define TESTS_SANDBOX_H

#include "src/base/encoding.h"
#include "tests/support/testing.h"

typedef struct {
  Arena *arena;
  const char *folder; // absolute
} Sandbox;

typedef struct {
  int status; // as a shell gives it: 128 more than the number of a fatal signal
  const char *output;
  const char *errors;
} Outcome;

// Lists a test whose `*state` is a fresh `Sandbox *`.
#define SANDBOX_TEST(test) cmocka_unit_test_setup_teardown(test, sandbox_set_up, sandbox_tear_down)

// Runs the program under test: `RUN_MZN_UNITS(sandbox, "check", "a.mzn")`.
#define RUN_MZN_UNITS(sandbox, ...)                                                                \
  sandbox_run((sandbox), "", (const char *const[]){testing_binary(), __VA_ARGS__, NULL})

// The fixture of SANDBOX_TEST.
int sandbox_set_up(void **state);
int sandbox_tear_down(void **state);

// The absolute path of a name in the sandbox.
const char *sandbox_path(const Sandbox *sandbox, const char *name);

// Writes a file, and any folders above it. Returns its absolute path.
const char *sandbox_write(const Sandbox *sandbox, const char *name, const char *text);
const char *sandbox_write_bytes(const Sandbox *sandbox, const char *name, Bytes content);

// A file's content, which a NUL follows.
Bytes sandbox_read(const Sandbox *sandbox, const char *name);

// Runs a NULL-terminated command in the sandbox, with `input` as its standard input. A program that
// is not on the PATH gives status 127.
Outcome sandbox_run(const Sandbox *sandbox, const char *input, const char *const *command);

#endif
