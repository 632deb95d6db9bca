#include "src/base/limits.h"
#include "src/base/source.h"
#include "tests/support/testing.h"

#include <string.h>

static const Source *add(SourceSet *set, const char *text) {
  return source_add(set, "a.mzn", text, strlen(text), SOURCE_MODEL);
}

static void assert_position(const SourceSet *set, const Source *source, const char *word,
                            uint32_t line, uint32_t column) {
  uint32_t offset = source->base + (uint32_t)(strstr(source->text, word) - source->text);
  Position position = source_position(set, offset);
  assert_ptr_equal(position.source, source);
  assert_int_equal(position.line, line);
  assert_int_equal(position.column, column);
}

static void every_kind_of_line_end_gives_the_same_places(void **state) {
  static const char *const ends[] = {"\n", "\r\n", "\r"};
  SourceSet *set = source_set_create(*state, NULL);
  for (size_t i = 0; i < COUNT_OF(ends); i++) {
    const Source *source =
        add(set, arena_format(*state, "a%s%s\tµ ≤ z%s", ends[i], ends[i], ends[i]));
    assert_position(set, source, "a", 1, 1);
    assert_position(set, source, "z", 3, 6);
    assert_int_equal(source_line_count(set, source), 3);
    assert_int_equal(span_length(source_line(set, source, 1)), 1);
    assert_int_equal(span_length(source_line(set, source, 2)), 0);
    assert_memory_equal(source_text(set, source_line(set, source, 3)), "\tµ", 3);
    assert_int_equal(span_length(source_line(set, source, 4)), 0);
  }
}

static void columns_count_characters_far_into_a_line(void **state) {
  SourceSet *set = source_set_create(*state, NULL);
  const Source *source = add(set, arena_format(*state, "é\né%*s≤z", 100000, ""));
  assert_position(set, source, "z", 2, 100003);
}

static void each_offset_has_one_file(void **state) {
  SourceSet *set = source_set_create(*state, NULL);
  const Source *sources[] = {add(set, "ab"), add(set, ""), add(set, "c")};
  for (size_t i = 0; i < COUNT_OF(sources); i++) {
    assert_ptr_equal(source_at(set, sources[i]->base), sources[i]);
    assert_ptr_equal(source_at(set, sources[i]->base + sources[i]->length), sources[i]);
  }
  assert_null(source_position(set, 0).source);
  assert_null(source_at(set, sources[2]->base + 2));
}

static void a_set_extends_its_parent_without_changing_it(void **state) {
  SourceSet *parent = source_set_create(*state, NULL);
  const Source *library = add(parent, "x\ny");
  SourceSet *child = source_set_create(*state, parent);
  const Source *model = add(child, "z");
  assert_position(child, library, "y", 2, 1);
  assert_position(child, model, "z", 1, 1);
  assert_null(source_at(parent, model->base));
  assert_true(source_set_has_room(child, LIMIT_FILE_BYTES));
  assert_false(source_set_has_room(child, LIMIT_MODEL_BYTES));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(every_kind_of_line_end_gives_the_same_places),
      ARENA_TEST(columns_count_characters_far_into_a_line),
      ARENA_TEST(each_offset_has_one_file),
      ARENA_TEST(a_set_extends_its_parent_without_changing_it),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
