// Written by hand, where iconv would do most of it: iconv refuses five bytes of Windows-1252 and
// knows no mixed files, so it could not give every file back as it was.
#include "src/base/encoding.h"

#include "src/base/utf8.h"

#include <limits.h>
#include <string.h>

enum {
  BYTE_ORDER_MARK = 0xFEFF,
  FIRST_HIGH_BYTE = 0x80,
  HIGH_BYTE_COUNT = 0x80,
  HIGH_SURROGATE = 0xD800,
  LOW_SURROGATE = 0xDC00,
  PRIVATE_USE = 0xE000, // where the surrogates end
  PRIVATE_USE_END = 0xF900,
  SUPPLEMENTARY = 0x10000,
};

static const char binary_problem[] = "it is a binary file, not text";

static unsigned byte_at(Bytes bytes, size_t index) {
  return (unsigned char)bytes.data[index];
}

static bool starts_with(Bytes bytes, const char *prefix, size_t length) {
  return bytes.length >= length && memcmp(bytes.data, prefix, length) == 0;
}

static Bytes skip(Bytes bytes, size_t count) {
  return (Bytes){bytes.data + count, bytes.length - count};
}

static Bytes bytes_of(const Text *text) {
  return (Bytes){text_string(text), text->length};
}

static Utf8Character character_at(Bytes bytes, size_t index) {
  return utf8_decode(bytes.data + index, bytes.length - index);
}

// Windows-1252 is Latin-1 but for 0x80 to 0x9F. Its five gaps there keep their Latin-1 meaning.
static uint16_t windows_letter(unsigned byte) {
  static const uint16_t differences[] = {
      0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
  };
  return byte >= 0x80 && byte < 0xA0 ? differences[byte - 0x80] : (uint16_t)byte;
}

static Decoded decode_windows(Arena *arena, Bytes bytes) {
  Text text = {.arena = arena};
  for (size_t i = 0; i < bytes.length; i++) {
    utf8_append(&text, windows_letter(byte_at(bytes, i)));
  }
  return (Decoded){.text = bytes_of(&text), .encoding.kind = ENCODING_WINDOWS_1252};
}

// Some pairs of Latin-1 letters are valid UTF-8 by accident, like "ß²". Those that start with Â, Ã,
// Î or â are not: they are accented letters, Greek, and the signs and operators of mathematics.
static bool has_deliberate_utf8(Bytes bytes) {
  for (size_t i = 0; i < bytes.length; i++) {
    unsigned lead = byte_at(bytes, i);
    if ((lead == 0xC2 || lead == 0xC3 || lead == 0xCE || lead == 0xE2) &&
        character_at(bytes, i).is_valid) {
      return true;
    }
  }
  return false;
}

// Each stray byte stands for its Windows-1252 letter. If the file has that letter in UTF-8 too, the
// way back would be ambiguous, so an unused private character stands in. NULL if none is unused.
static const uint16_t *choose_strays(Arena *arena, Bytes bytes) {
  bool *is_written = ARENA_ARRAY(arena, bool, SUPPLEMENTARY);
  bool is_stray[HIGH_BYTE_COUNT] = {false};
  for (size_t i = 0; i < bytes.length;) {
    Utf8Character character = character_at(bytes, i);
    if (!character.is_valid) {
      is_stray[byte_at(bytes, i) - FIRST_HIGH_BYTE] = true;
    } else if (character.code < SUPPLEMENTARY) {
      is_written[character.code] = true;
    }
    i += character.length;
  }
  uint16_t *strays = ARENA_ARRAY(arena, uint16_t, HIGH_BYTE_COUNT);
  uint16_t spare = PRIVATE_USE;
  for (unsigned i = 0; i < HIGH_BYTE_COUNT; i++) {
    if (!is_stray[i]) {
      continue;
    }
    for (strays[i] = windows_letter(FIRST_HIGH_BYTE + i); is_written[strays[i]]; spare++) {
      if (spare == PRIVATE_USE_END) {
        return NULL;
      }
      strays[i] = spare;
    }
  }
  return strays;
}

static Decoded decode_mixed(Arena *arena, Bytes bytes, Encoding encoding) {
  Text text = {.arena = arena};
  for (size_t i = 0; i < bytes.length;) {
    Utf8Character character = character_at(bytes, i);
    utf8_append(&text, character.is_valid ? character.code
                                          : encoding.strays[byte_at(bytes, i) - FIRST_HIGH_BYTE]);
    i += character.length;
  }
  return (Decoded){.text = bytes_of(&text), .encoding = encoding};
}

static uint32_t utf16_at(Bytes bytes, size_t index, EncodingKind kind) {
  size_t high = kind == ENCODING_UTF16_BIG ? 0 : 1;
  return byte_at(bytes, index + high) << CHAR_BIT | byte_at(bytes, index + 1 - high);
}

static Decoded decode_utf16(Arena *arena, Bytes bytes, Encoding encoding) {
  const Decoded damaged = {.problem = encoding.has_mark
                                          ? "it starts as UTF-16, but is damaged or cut short"
                                          : binary_problem};
  if (bytes.length % 2 != 0) {
    return damaged;
  }
  Text text = {.arena = arena};
  for (size_t i = 0; i < bytes.length; i += 2) {
    uint32_t code = utf16_at(bytes, i, encoding.kind);
    uint32_t next = i + 2 < bytes.length ? utf16_at(bytes, i + 2, encoding.kind) : 0;
    if (code == 0) {
      return (Decoded){.problem = binary_problem};
    }
    if (code >= HIGH_SURROGATE && code < PRIVATE_USE) {
      if (code >= LOW_SURROGATE || next < LOW_SURROGATE || next >= PRIVATE_USE) {
        return damaged;
      }
      code = SUPPLEMENTARY + ((code - HIGH_SURROGATE) << 10U) + (next - LOW_SURROGATE);
      i += 2;
    }
    utf8_append(&text, code);
  }
  return (Decoded){.text = bytes_of(&text), .encoding = encoding};
}

// With no mark, UTF-16 shows itself in that much of any model is ASCII.
static bool looks_like_utf16(Bytes bytes, EncodingKind kind) {
  size_t ascii_count = 0;
  for (size_t i = 0; i + 1 < bytes.length; i += 2) {
    uint32_t code = utf16_at(bytes, i, kind);
    ascii_count += code >= '\t' && code <= '~';
  }
  return ascii_count * 3 > bytes.length / 2;
}

static Decoded decode_with_nuls(Arena *arena, Bytes bytes) {
  if (looks_like_utf16(bytes, ENCODING_UTF16_LITTLE)) {
    return decode_utf16(arena, bytes, (Encoding){.kind = ENCODING_UTF16_LITTLE});
  }
  if (looks_like_utf16(bytes, ENCODING_UTF16_BIG)) {
    return decode_utf16(arena, bytes, (Encoding){.kind = ENCODING_UTF16_BIG});
  }
  return (Decoded){.problem = binary_problem};
}

static Decoded decode_without_nuls(Arena *arena, Bytes bytes) {
  bool has_mark = starts_with(bytes, "\xEF\xBB\xBF", 3);
  Bytes body = skip(bytes, has_mark ? 3 : 0);
  if (utf8_is_valid(body.data, body.length)) {
    return (Decoded){.text = body, .encoding = {.kind = ENCODING_UTF8, .has_mark = has_mark}};
  }
  const uint16_t *strays =
      has_mark || has_deliberate_utf8(body) ? choose_strays(arena, body) : NULL;
  return strays ? decode_mixed(arena, body, (Encoding){ENCODING_MIXED, has_mark, strays})
                : decode_windows(arena, bytes);
}

Decoded encoding_decode(Arena *arena, Bytes bytes) {
  if (starts_with(bytes, "\xFF\xFE\0\0", 4) || starts_with(bytes, "\0\0\xFE\xFF", 4)) {
    return (Decoded){.problem = "it is in UTF-32; save it as UTF-8"};
  }
  if (starts_with(bytes, "\xFF\xFE", 2)) {
    return decode_utf16(arena, skip(bytes, 2), (Encoding){ENCODING_UTF16_LITTLE, true, NULL});
  }
  if (starts_with(bytes, "\xFE\xFF", 2)) {
    return decode_utf16(arena, skip(bytes, 2), (Encoding){ENCODING_UTF16_BIG, true, NULL});
  }
  return memchr(bytes.data, '\0', bytes.length) ? decode_with_nuls(arena, bytes)
                                                : decode_without_nuls(arena, bytes);
}

static void append_byte(Text *output, uint32_t byte) {
  char character = (char)(byte & UCHAR_MAX);
  text_append_bytes(output, &character, 1);
}

static void append_utf16_word(Text *output, EncodingKind kind, uint32_t word) {
  append_byte(output, kind == ENCODING_UTF16_BIG ? word >> CHAR_BIT : word);
  append_byte(output, kind == ENCODING_UTF16_BIG ? word : word >> CHAR_BIT);
}

static void append_utf16(Text *output, EncodingKind kind, uint32_t code) {
  if (code < SUPPLEMENTARY) {
    append_utf16_word(output, kind, code);
    return;
  }
  append_utf16_word(output, kind, HIGH_SURROGATE + ((code - SUPPLEMENTARY) >> 10U));
  append_utf16_word(output, kind, LOW_SURROGATE + (code & 0x3FFU));
}

// Appends the one byte that stands for a character, if there is one.
static bool append_single_byte(Text *output, Encoding encoding, uint32_t code) {
  if (code < FIRST_HIGH_BYTE) {
    append_byte(output, code);
    return true;
  }
  for (unsigned i = 0; i < HIGH_BYTE_COUNT; i++) {
    if (code == (encoding.strays ? encoding.strays[i] : windows_letter(FIRST_HIGH_BYTE + i))) {
      append_byte(output, FIRST_HIGH_BYTE + i);
      return true;
    }
  }
  return false;
}

static bool append_character(Text *output, Encoding encoding, uint32_t code) {
  switch (encoding.kind) {
  case ENCODING_UTF8:
    utf8_append(output, code);
    break;
  case ENCODING_UTF16_LITTLE:
  case ENCODING_UTF16_BIG:
    append_utf16(output, encoding.kind, code);
    break;
  case ENCODING_WINDOWS_1252:
    return append_single_byte(output, encoding, code);
  case ENCODING_MIXED:
    if (!append_single_byte(output, encoding, code)) {
      utf8_append(output, code);
    }
    break;
  }
  return true;
}

bool encoding_encode(Arena *arena, Encoding encoding, Bytes text, Bytes *bytes) {
  if (encoding.kind == ENCODING_UTF8 && !encoding.has_mark) {
    *bytes = text;
    return true;
  }
  Text output = {.arena = arena};
  if (encoding.has_mark) {
    append_character(&output, encoding, BYTE_ORDER_MARK);
  }
  for (size_t i = 0; i < text.length;) {
    Utf8Character character = character_at(text, i);
    if (!append_character(&output, encoding, character.code)) {
      return false;
    }
    i += character.length;
  }
  *bytes = bytes_of(&output);
  return true;
}
