#include "src/base/encoding.h"
#include "src/base/utf8.h"
#include "src/base/vector.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"

#include <string.h>

#define BYTES(literal) ((Bytes){(literal), sizeof(literal) - 1})

static void assert_encodes_back(Arena *arena, Decoded decoded, Bytes original) {
  Bytes again;
  assert_true(encoding_encode(arena, decoded.encoding, decoded.text, &again));
  assert_int_equal(again.length, original.length);
  assert_memory_equal(again.data, original.data, original.length);
}

static void assert_decodes(Arena *arena, Bytes bytes, EncodingKind kind, const char *text) {
  Decoded decoded = encoding_decode(arena, bytes);
  assert_null(decoded.problem);
  assert_int_equal(decoded.encoding.kind, kind);
  assert_string_equal(decoded.text.data, text);
  assert_encodes_back(arena, decoded, bytes);
}

static void assert_refused(Arena *arena, Bytes bytes, const char *reason) {
  const char *problem = encoding_decode(arena, bytes).problem;
  assert_non_null(problem);
  assert_contains(problem, reason);
}

static void reads_utf8_with_or_without_a_mark(void **state) {
  assert_decodes(*state, BYTES(""), ENCODING_UTF8, "");
  assert_decodes(*state, BYTES("m²\r\n"), ENCODING_UTF8, "m²\r\n");
  assert_decodes(*state, BYTES("\xEF\xBB\xBFm²"), ENCODING_UTF8, "m²");
}

static void reads_utf16_in_either_order(void **state) {
  assert_decodes(*state, BYTES("\xFF\xFEm\0\xB2\0"), ENCODING_UTF16_LITTLE, "m²");
  assert_decodes(*state, BYTES("\xFE\xFF\0m\0\xB2"), ENCODING_UTF16_BIG, "m²");
  assert_decodes(*state, BYTES("k\0g\0"), ENCODING_UTF16_LITTLE, "kg");
  assert_decodes(*state, BYTES("\0k\0g"), ENCODING_UTF16_BIG, "kg");
  assert_decodes(*state, BYTES("\xFE\xFF\xD8\x35\xDF\x0B"), ENCODING_UTF16_BIG, "\U0001D70B");
}

static void reads_windows_1252(void **state) {
  assert_decodes(*state, BYTES("\x80/m\xB2"), ENCODING_WINDOWS_1252, "€/m²");
  // The first two bytes are valid UTF-8 by accident.
  assert_decodes(*state, BYTES("\xDF\xB2 \xE9"), ENCODING_WINDOWS_1252, "ß² é");
}

static void reads_utf8_with_a_pasted_latin1_comment(void **state) {
  assert_decodes(*state, BYTES("x ≤ y % caf\xE9"), ENCODING_MIXED, "x ≤ y % café");
  assert_decodes(*state, BYTES("é \xE9"), ENCODING_MIXED, "é \uE000");
}

static void refuses_what_is_no_text(void **state) {
  assert_refused(*state, BYTES("\x89PNG\r\n\x1A\n\0\0\0\r"), "binary");
  assert_refused(*state, BYTES("\xFF\xFE\0\0m\0\0\0"), "UTF-32");
  assert_refused(*state, BYTES("\xFF\xFEm\0s"), "cut short");
  assert_refused(*state, BYTES("\xFE\xFF\xD8\x35\0m"), "damaged");
}

static void windows_1252_lacks_most_characters(void **state) {
  Encoding windows = {.kind = ENCODING_WINDOWS_1252};
  Bytes bytes;
  assert_false(encoding_encode(*state, windows, BYTES("kΩ"), &bytes));
}

static Bytes random_bytes(Arena *arena, Random *random) {
  static const char *const pieces[] = {"kg", "é", "≤", "\xEF\xBB\xBF", "\xFF\xFE", "\uE000"};
  Text text = {.arena = arena};
  for (size_t left = random_below(random, 8); left > 0; left--) {
    if (random_one_in(random, 2)) {
      text_append(&text, pieces[random_below(random, COUNT_OF(pieces))]);
    } else {
      char byte = (char)(random_one_in(random, 8) ? 0 : random_below(random, 256));
      text_append_bytes(&text, &byte, 1);
    }
  }
  return (Bytes){text_string(&text), text.length};
}

static void whatever_decodes_is_valid_and_encodes_back(void **state) {
  Random random = {1};
  bool is_reached[ENCODING_MIXED + 1] = {false};
  for (int round = 0; round < 2000; round++) {
    Bytes bytes = random_bytes(*state, &random);
    Decoded decoded = encoding_decode(*state, bytes);
    if (decoded.problem == NULL) {
      is_reached[decoded.encoding.kind] = true;
      assert_true(utf8_is_valid(decoded.text.data, decoded.text.length));
      assert_int_equal(strlen(decoded.text.data), decoded.text.length);
      assert_encodes_back(*state, decoded, bytes);
    }
  }
  assert_true(is_reached[ENCODING_MIXED] && is_reached[ENCODING_UTF16_LITTLE]);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(reads_utf8_with_or_without_a_mark),
      ARENA_TEST(reads_utf16_in_either_order),
      ARENA_TEST(reads_windows_1252),
      ARENA_TEST(reads_utf8_with_a_pasted_latin1_comment),
      ARENA_TEST(refuses_what_is_no_text),
      ARENA_TEST(windows_1252_lacks_most_characters),
      ARENA_TEST(whatever_decodes_is_valid_and_encodes_back),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
