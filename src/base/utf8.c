#include "src/base/utf8.h"

#include <string.h>

static const Utf8Character invalid = {.code = UTF8_REPLACEMENT, .length = 1, .is_valid = false};

Utf8Character utf8_decode(const char *text, size_t available) {
  // By length: anything smaller has a shorter form.
  static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
  unsigned char lead = (unsigned char)text[0];
  if (lead < 0x80) {
    return (Utf8Character){lead, 1, true};
  }
  if (lead < 0xC0 || lead >= 0xF8) {
    return invalid;
  }
  uint8_t length = (uint8_t)(2 + (lead >= 0xE0) + (lead >= 0xF0));
  uint32_t code = lead & (0x7FU >> length);
  for (size_t i = 1; i < length; i++) {
    if (i >= available || !utf8_is_continuation(text[i])) {
      return invalid;
    }
    code = code << 6U | ((unsigned char)text[i] & 0x3FU);
  }
  if (code < smallest[length] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
    return invalid;
  }
  return (Utf8Character){code, length, true};
}

void utf8_append(Text *text, uint32_t code) {
  static const uint32_t lead_bits[] = {0, 0, 0xC0, 0xE0, 0xF0};
  size_t length = 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  char bytes[4];
  for (size_t i = length - 1; i > 0; i--) {
    bytes[i] = (char)(0x80U | (code & 0x3FU));
    code >>= 6U;
  }
  bytes[0] = (char)(lead_bits[length] | code);
  text_append_bytes(text, bytes, length);
}

enum {
  BLOCK_BYTES = 32
};

// With no early exit, the compiler can test the bytes together.
static bool is_ascii_block(const char *text) {
  uint64_t words[BLOCK_BYTES / sizeof(uint64_t)];
  memcpy(words, text, sizeof words);
  return ((words[0] | words[1] | words[2] | words[3]) & UINT64_C(0x8080808080808080)) == 0;
}

bool utf8_is_valid(const char *text, size_t length) {
  for (size_t i = 0; i < length;) {
    if (length - i >= BLOCK_BYTES && is_ascii_block(text + i)) {
      i += BLOCK_BYTES;
      continue;
    }
    Utf8Character character = utf8_decode(text + i, length - i);
    if (!character.is_valid) {
      return false;
    }
    i += character.length;
  }
  return true;
}

size_t utf8_count(const char *text, size_t length) {
  size_t count = 0;
  for (size_t i = 0; i < length; i++) {
    count += !utf8_is_continuation(text[i]);
  }
  return count;
}
