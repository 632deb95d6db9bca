// What every cmocka program includes: cmocka itself, after the headers that it expects, and a
// fixture that gives each test an arena.
#ifndef TESTS_TESTING_H
#define TESTS_TESTING_H

#include "src/base/arena.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

// Lists a test whose `*state` is a fresh `Arena *`.
#define ARENA_TEST(test) cmocka_unit_test_setup_teardown(test, testing_set_up, testing_tear_down)

// Fails, and shows both, unless `text` holds `part`.
#define assert_contains(text, part) testing_assert_contains((text), (part), __FILE__, __LINE__)

// The fixture of ARENA_TEST.
int testing_set_up(void **state);
int testing_tear_down(void **state);

// The body of `assert_contains`.
void testing_assert_contains(const char *text, const char *part, const char *file, int line);

// The absolute path of a file of the source tree, such as "models/examples".
const char *testing_source_path(Arena *arena, const char *relative);

// The folder of public models: $MZN_UNITS_CORPUS, or ../shared/corpus. NULL if it is not there, and
// the test should then `skip()`.
const char *testing_corpus(Arena *arena);

// The program under test: $MZN_UNITS, or the one in this build folder.
const char *testing_binary(void);

#endif
