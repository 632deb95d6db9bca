// A string under construction, and small questions about strings.
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "src/base/arena.h"

// Start one as `Text text = {.arena = arena};`.
typedef struct {
  Arena *arena;
  char *bytes;
  size_t length;
  size_t capacity;
} Text;

// Appends `length` bytes.
void text_append_bytes(Text *text, const char *bytes, size_t length);

// Appends a NUL-terminated string.
void text_append(Text *text, const char *string);

// Appends as `printf` would.
void text_format(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));

// The text so far, NUL-terminated and never NULL. Valid until the next append.
const char *text_string(const Text *text);

// The fewest insertions, deletions, substitutions and swaps of neighbours between two words.
// Past 64 bytes nothing is a typing slip, and different words get the longer one's length.
size_t text_edit_distance(const char *left, const char *right);

#endif
