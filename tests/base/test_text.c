#include "src/base/text.h"
#include "src/base/utf8.h"
#include "src/base/vector.h"
#include "tests/support/testing.h"

#include <string.h>

static void a_text_is_terminated_at_every_length(void **state) {
  Text text = {.arena = *state};
  assert_string_equal(text_string(&text), "");
  for (size_t i = 1; i <= 2000; i++) {
    text_format(&text, "%zu", i % 10);
    text_append(&text, ",");
    assert_int_equal(strlen(text_string(&text)), 2 * i);
  }
  assert_memory_equal(text_string(&text) + 16, "9,0,1,", 6);
}

static void a_typing_slip_is_one_edit(void **state) {
  (void)state;
  assert_int_equal(text_edit_distance("unit", "unit"), 0);
  assert_int_equal(text_edit_distance("unit", "unti"), 1);
  assert_int_equal(text_edit_distance("unit", "units"), 1);
  assert_int_equal(text_edit_distance("unit", "nit"), 1);
  assert_int_equal(text_edit_distance("unit", "knit"), 1);
  assert_int_equal(text_edit_distance("metre", "litre"), 2);
  assert_int_equal(text_edit_distance("", "hour"), 4);
}

static void very_long_words_are_equal_or_far_apart(void **state) {
  const char *word = arena_format(*state, "%0100d", 1);
  assert_int_equal(text_edit_distance(word, word), 0);
  assert_int_equal(text_edit_distance(word, arena_format(*state, "%0100d", 2)), 100);
}

static void characters_survive_at_each_change_of_length(void **state) {
  static const struct {
    uint32_t code;
    size_t length;
  } edges[] = {{0x7F, 1},   {0x80, 2},    {0x7FF, 2},   {0x800, 3},
               {0xFFFF, 3}, {0x10000, 4}, {0x10FFFF, 4}};
  for (size_t i = 0; i < COUNT_OF(edges); i++) {
    Text text = {.arena = *state};
    utf8_append(&text, edges[i].code);
    Utf8Character character = utf8_decode(text.bytes, text.length);
    assert_true(character.is_valid);
    assert_int_equal(character.code, edges[i].code);
    assert_int_equal(character.length, edges[i].length);
    assert_int_equal(utf8_count(text.bytes, text.length), 1);
  }
}

static void malformed_utf8_is_found_wherever_it_stands(void **state) {
  // A lone continuation, two overlong forms, a surrogate, one past the last, and one cut short.
  static const char *const faults[] = {"\x80",         "\xC0\xAF",         "\xE0\x80\xAF",
                                       "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x89"};
  for (size_t i = 0; i < COUNT_OF(faults); i++) {
    assert_int_equal(utf8_decode(faults[i], strlen(faults[i])).code, UTF8_REPLACEMENT);
    for (int before = 0; before < 40; before++) {
      const char *text = arena_format(*state, "%*s%s%*s", before, "", faults[i], 39 - before, "");
      assert_false(utf8_is_valid(text, strlen(text)));
      assert_true(utf8_is_valid(text, (size_t)before));
    }
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(a_text_is_terminated_at_every_length),
      ARENA_TEST(a_typing_slip_is_one_edit),
      ARENA_TEST(very_long_words_are_equal_or_far_apart),
      ARENA_TEST(characters_survive_at_each_change_of_length),
      ARENA_TEST(malformed_utf8_is_found_wherever_it_stands),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
