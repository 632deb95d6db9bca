// Source files, and places in them.
//
// Each file is decoded once, on reading, to UTF-8; its line ends stay as they are. All files of an
// analysis lie side by side in one range of offsets, so a span is two numbers and needs no file.
// Offset 0 belongs to no file: a zeroed span means "nowhere".
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "src/base/encoding.h"
#include "src/base/map.h"
#include "src/base/vector.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  uint32_t start;
  uint32_t end; // one past the last byte
} Span;

typedef enum {
  SOURCE_MODEL,
  SOURCE_SIDECAR,
  SOURCE_LIBRARY,
} SourceRole;

typedef struct {
  const char *path; // as the user would name it
  const char *text; // valid UTF-8, NUL-terminated, with no other NUL
  uint32_t length;
  uint32_t base;     // the offset of `text[0]`
  Encoding encoding; // how the file was saved
  SourceRole role;
} Source;

typedef struct {
  Arena *arena;
  VECTOR(const Source *) files; // in the order of their offsets
  // Each file's lines, found at the first question about them. They belong to the set and not to
  // the file, because sets on different threads share the files of their parent.
  Map *lines;
} SourceSet;

typedef struct {
  const Source *source; // NULL for nowhere
  uint32_t line;        // from 1; LF, CRLF and CR each end a line
  uint32_t column;      // in characters, from 1
} Position;

// Returns a set that starts with the files of `parent`, which may be NULL and is never changed.
SourceSet *source_set_create(Arena *arena, const SourceSet *parent);

// Adds text that is valid UTF-8 already, and outlives the set.
Source *source_add(SourceSet *set, const char *path, const char *text, size_t length,
                   SourceRole role);

// Whether `length` more bytes of text stay within LIMIT_MODEL_BYTES.
bool source_set_has_room(const SourceSet *set, size_t length);

// The file that holds an offset (its end included), or NULL.
const Source *source_at(const SourceSet *set, uint32_t offset);

// The line and column of an offset.
Position source_position(const SourceSet *set, uint32_t offset);

// The number of lines in a file. A final line end starts no further line.
uint32_t source_line_count(const SourceSet *set, const Source *source);

// A line, counted from 1, without its line end. Past the last, it is empty.
Span source_line(const SourceSet *set, const Source *source, uint32_t line);

// The first byte of a span. The text is not terminated at the span's end.
const char *source_text(const SourceSet *set, Span span);

static inline bool span_is_nowhere(Span span) {
  return span.start == 0;
}

static inline uint32_t span_length(Span span) {
  return span.end - span.start;
}

static inline bool span_holds(Span span, uint32_t offset) {
  return span.start <= offset && offset < span.end;
}

// From the start of `first` to the end of `last`.
static inline Span span_join(Span first, Span last) {
  return (Span){first.start, last.end};
}

#endif
