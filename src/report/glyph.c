#include "src/report/glyph.h"

#include "src/base/vector.h"

#include <string.h>

enum {
  ASCII_DELETE = 0x7F,
  PICTURE_OF_NUL = 0x2400, // Unicode has a picture for each ASCII control character, in order
  PICTURE_OF_DELETE = 0x2421,
};

typedef struct {
  uint32_t first;
  uint32_t last;
} CodeRange;

static const CodeRange unsafe_ranges[] = {
    {0x0080, 0x009F}, // the second set of controls
    {0x2028, 0x202E}, // line separators, and changes of writing direction
    {0x2066, 0x2069},
    {0xFFFE, 0xFFFF}, // not allowed in XML
};

// Combining marks, joiners and variation selectors.
static const CodeRange zero_width_ranges[] = {
    {0x0300, 0x036F}, {0x0483, 0x0489}, {0x0591, 0x05BD}, {0x064B, 0x065F}, {0x1160, 0x11FF},
    {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x200B, 0x200F}, {0x2060, 0x2064}, {0x20D0, 0x20FF},
    {0x3099, 0x309A}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}, {0xFEFF, 0xFEFF},
};

// The East Asian scripts, full-width forms and emoji.
static const CodeRange wide_ranges[] = {
    {0x1100, 0x115F},   {0x2E80, 0x303E},   {0x3041, 0xA4CF},   {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF},   {0xFE30, 0xFE6F},   {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},
    {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD},
};

static bool lies_in(uint32_t code, const CodeRange *sorted, size_t count) {
  for (size_t i = 0; i < count && sorted[i].first <= code; i++) {
    if (code <= sorted[i].last) {
      return true;
    }
  }
  return false;
}

static uint32_t visible_code(uint32_t code) {
  if (code < ' ') {
    return PICTURE_OF_NUL + code;
  }
  if (code == ASCII_DELETE) {
    return PICTURE_OF_DELETE;
  }
  return lies_in(code, unsafe_ranges, COUNT_OF(unsafe_ranges)) ? UTF8_REPLACEMENT : code;
}

Glyph glyph_read(const char *text, size_t available) {
  Utf8Character character = utf8_decode(text, available);
  uint32_t code = visible_code(character.code);
  return (Glyph){code, character.length, !character.is_valid || code != character.code};
}

size_t glyph_width(uint32_t code) {
  if (lies_in(code, zero_width_ranges, COUNT_OF(zero_width_ranges))) {
    return 0;
  }
  return lies_in(code, wide_ranges, COUNT_OF(wide_ranges)) ? 2 : 1;
}

size_t glyph_text_width(const char *text) {
  size_t width = 0;
  for (size_t at = 0, length = strlen(text); at < length;) {
    Glyph glyph = glyph_read(text + at, length - at);
    width += glyph_width(glyph.code);
    at += glyph.source_length;
  }
  return width;
}

void glyph_append_text(Text *text, const char *bytes, size_t length) {
  size_t copied = 0;
  for (size_t at = 0; at < length;) {
    Glyph glyph = glyph_read(bytes + at, length - at);
    if (glyph.is_stand_in && bytes[at] != '\t' && bytes[at] != '\n') {
      text_append_bytes(text, bytes + copied, at - copied);
      utf8_append(text, glyph.code);
      copied = at + glyph.source_length;
    }
    at += glyph.source_length;
  }
  text_append_bytes(text, bytes + copied, length - copied);
}
