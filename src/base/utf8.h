// Characters in UTF-8. Sources are always valid; paths and arguments may not be, so reading is safe
// on any bytes.
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "src/base/text.h"

#include <stdbool.h>
#include <stdint.h>

enum {
  UTF8_REPLACEMENT = 0xFFFD
};

typedef struct {
  uint32_t code;  // UTF8_REPLACEMENT if not valid
  uint8_t length; // in bytes; 1 if not valid
  bool is_valid;
} Utf8Character;

// Reads the character at the start of `text`, of which `available` bytes, at least one, exist.
Utf8Character utf8_decode(const char *text, size_t available);

// Appends a character.
void utf8_append(Text *text, uint32_t code);

// Whether all of `text` is valid.
bool utf8_is_valid(const char *text, size_t length);

// The number of characters in valid text.
size_t utf8_count(const char *text, size_t length);

// Whether a byte lies inside a character, and does not start one.
static inline bool utf8_is_continuation(char byte) {
  return ((unsigned char)byte & 0xC0U) == 0x80U;
}

#endif
