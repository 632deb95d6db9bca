// The ways in which people save text, to UTF-8 and back.
//
// The encoding is recognised from the bytes alone, never from the locale. Decoding loses nothing:
// encoding the same text again gives the very bytes that were read, which is what lets `erase` and
// `annotate` change only what they mean to.
#ifndef BASE_ENCODING_H
#define BASE_ENCODING_H

#include "src/base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  const char *data;
  size_t length;
} Bytes;

typedef enum {
  ENCODING_UTF8,
  ENCODING_UTF16_LITTLE,
  ENCODING_UTF16_BIG,
  ENCODING_WINDOWS_1252, // and Latin-1, whose letters it shares
  ENCODING_MIXED,        // UTF-8 with stray Windows-1252 bytes, as when a comment was pasted in
} EncodingKind;

// A zeroed encoding is plain UTF-8.
typedef struct {
  EncodingKind kind;
  bool has_mark;          // a byte-order mark, which is not part of the decoded text
  const uint16_t *strays; // if mixed: by byte less 128, the character that stands for it, or 0
} Encoding;

typedef struct {
  Bytes text; // valid UTF-8, NUL-terminated, with no other NUL
  Encoding encoding;
  const char *problem; // NULL, or why the bytes are no text: "it is a binary file"
} Decoded;

// Decodes `bytes`, which a NUL must follow. UTF-8 is not copied: the text then points into them.
Decoded encoding_decode(Arena *arena, Bytes bytes);

// Turns a whole file's UTF-8 `text` into bytes, mark included. The result may point into `text`.
// Returns false if the encoding lacks one of the characters, which only Windows-1252 can.
bool encoding_encode(Arena *arena, Encoding encoding, Bytes text, Bytes *bytes);

#endif
