#include "src/base/text.h"

#include <stdio.h>
#include <string.h>

enum {
  FIRST_CAPACITY = 32,
  LONGEST_WORD = 64,
};

// Makes room for `extra` more bytes and a NUL.
static void reserve(Text *text, size_t extra) {
  size_t needed = text->length + extra + 1;
  if (needed <= text->capacity) {
    return;
  }
  size_t doubled = text->capacity ? text->capacity * 2 : FIRST_CAPACITY;
  size_t capacity = needed > doubled ? needed : doubled;
  text->bytes = arena_resize(text->arena, text->bytes, text->capacity, capacity);
  text->capacity = capacity;
}

void text_append_bytes(Text *text, const char *bytes, size_t length) {
  reserve(text, length);
  if (length > 0) {
    memcpy(text->bytes + text->length, bytes, length);
  }
  text->length += length;
  text->bytes[text->length] = '\0';
}

void text_append(Text *text, const char *string) {
  text_append_bytes(text, string, strlen(string));
}

void text_format(Text *text, const char *format, ...) {
  size_t length = 0;
  do {
    reserve(text, length);
    va_list arguments;
    va_start(arguments, format);
    int result =
        vsnprintf(text->bytes + text->length, text->capacity - text->length, format, arguments);
    va_end(arguments);
    length = result > 0 ? (size_t)result : 0;
  } while (text->length + length >= text->capacity);
  text->length += length;
  text->bytes[text->length] = '\0';
}

const char *text_string(const Text *text) {
  return text->bytes ? text->bytes : "";
}

static size_t least(size_t left, size_t right) {
  return left < right ? left : right;
}

size_t text_edit_distance(const char *left, const char *right) {
  size_t height = strlen(left);
  size_t width = strlen(right);
  if (height > LONGEST_WORD || width > LONGEST_WORD) {
    return strcmp(left, right) == 0 ? 0 : height + width - least(height, width);
  }
  // `cost[i][j]` turns the first i bytes of `left` into the first j of `right`.
  unsigned char cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
  for (size_t i = 0; i <= height; i++) {
    for (size_t j = 0; j <= width; j++) {
      size_t best = i + j;
      if (i > 0 && j > 0) {
        best = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                     cost[i - 1][j - 1] + (left[i - 1] == right[j - 1] ? 0U : 1U));
      }
      if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1]) {
        best = least(best, cost[i - 2][j - 2] + 1U);
      }
      cost[i][j] = (unsigned char)best;
    }
  }
  return cost[height][width];
}
