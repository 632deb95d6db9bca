// How a user's characters are shown. A control character could drive a terminal, reorder the text
// around it or make a document ill-formed, so every format shows the same visible stand-in for it.
#ifndef REPORT_GLYPH_H
#define REPORT_GLYPH_H

#include "src/base/utf8.h"

// A character as it is shown.
typedef struct {
  uint32_t code;
  uint8_t source_length; // the bytes that it stands for
  bool is_stand_in;
} Glyph;

// Reads the first of `available` bytes' characters, whether or not they are UTF-8.
Glyph glyph_read(const char *text, size_t available);

// The terminal cells that a character fills: 0, 1 or 2. The same in every locale.
size_t glyph_width(uint32_t code);

// The terminal cells that a string fills.
size_t glyph_text_width(const char *text);

// Appends text for a document. Tabs and line feeds stay, since every document format can hold them.
void glyph_append_text(Text *text, const char *bytes, size_t length);

#endif
