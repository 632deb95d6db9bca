#include "src/base/embedded.h"
#include "src/base/file.h"
#include "src/base/map.h"
#include "src/base/symbol.h"
#include "tests/support/testing.h"

#include <string.h>

static void a_map_keeps_its_values_as_it_grows(void **state) {
  enum {
    COUNT = 5000
  };
  int *values = ARENA_ARRAY(*state, int, COUNT);
  Map map = {0};
  assert_null(map_get(&map, 1));
  // Keys that differ only in their high bits must not be taken for one another.
  for (uint64_t i = 1; i < COUNT; i++) {
    map_put(*state, &map, i << 40U, values);
    map_put(*state, &map, i << 40U, &values[i]);
  }
  assert_int_equal(map.count, COUNT - 1);
  for (uint64_t i = 1; i < COUNT; i++) {
    assert_ptr_equal(map_get(&map, i << 40U), &values[i]);
    assert_null(map_get(&map, i));
  }
}

static void equal_names_are_one_symbol(void **state) {
  SymbolTable *table = symbol_table_create(*state, NULL);
  Symbol kilo = symbol_intern(table, "kilogram", 4);
  for (int i = 0; i < 5000; i++) {
    const char *name = arena_format(*state, "kilo%d", i);
    assert_string_equal(symbol_of(table, name), name);
  }
  assert_string_equal(kilo, "kilo");
  assert_ptr_equal(symbol_of(table, "kilo"), kilo);
}

static void a_table_shares_its_parents_symbols_and_adds_none_to_it(void **state) {
  SymbolTable *parent = symbol_table_create(*state, NULL);
  Symbol shared = symbol_of(parent, "metre");
  SymbolTable *first = symbol_table_create(*state, parent);
  SymbolTable *second = symbol_table_create(*state, parent);
  assert_ptr_equal(symbol_of(first, "metre"), shared);
  assert_ptr_not_equal(symbol_of(first, "payload"), symbol_of(second, "payload"));
}

static void embedded_files_equal_their_sources(void **state) {
  for (size_t i = 0; i < embedded_library.count; i++) {
    const EmbeddedFile *file = &embedded_library.files[i];
    const char *path = arena_format(*state, "models/library/%s", file->name);
    Bytes content;
    assert_int_equal(file_read_bytes(*state, testing_source_path(*state, path), &content), 0);
    assert_int_equal(file->length, content.length);
    assert_string_equal(file->text, content.data);
  }
  assert_non_null(embedded_find(&embedded_library, "units.mzn"));
  assert_null(embedded_find(&embedded_library, "units"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_map_keeps_its_values_as_it_grows),
      ARENA_TEST(equal_names_are_one_symbol),
      ARENA_TEST(a_table_shares_its_parents_symbols_and_adds_none_to_it),
      ARENA_TEST(embedded_files_equal_their_sources),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
