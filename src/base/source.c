#include "src/base/source.h"

#include "src/base/limits.h"
#include "src/base/utf8.h"

#include <string.h>

enum {
  STRIDE = 256 // bytes between two counts of characters
};

typedef struct {
  VECTOR(uint32_t) starts; // of each line, from the start of the file
  // How many characters come before each multiple of STRIDE, so that a column far into a generated
  // line is found without reading the line. Made when a long line first needs it.
  uint32_t *characters;
} Lines;

SourceSet *source_set_create(Arena *arena, const SourceSet *parent) {
  SourceSet *set = ARENA_NEW(arena, SourceSet);
  set->arena = arena;
  set->lines = ARENA_NEW(arena, Map);
  for (size_t i = 0; parent && i < parent->files.count; i++) {
    VECTOR_PUSH(arena, &set->files, parent->files.items[i]);
  }
  return set;
}

// One offset is left after each file, for its end.
static uint32_t next_base(const SourceSet *set) {
  if (set->files.count == 0) {
    return 1;
  }
  const Source *last = set->files.items[set->files.count - 1];
  return last->base + last->length + 1;
}

Source *source_add(SourceSet *set, const char *path, const char *text, size_t length,
                   SourceRole role) {
  Source *source = ARENA_NEW(set->arena, Source);
  *source = (Source){
      .path = path, .text = text, .length = (uint32_t)length, .base = next_base(set), .role = role};
  VECTOR_PUSH(set->arena, &set->files, source);
  return source;
}

bool source_set_has_room(const SourceSet *set, size_t length) {
  return (uint64_t)next_base(set) + length <= LIMIT_MODEL_BYTES;
}

const Source *source_at(const SourceSet *set, uint32_t offset) {
  size_t low = 0;
  size_t high = set->files.count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    const Source *source = set->files.items[middle];
    if (offset < source->base) {
      high = middle;
    } else if (offset > source->base + source->length) {
      low = middle + 1;
    } else {
      return source;
    }
  }
  return NULL;
}

// The first such byte, or `end`.
static const char *find_byte(const char *start, const char *end, char byte) {
  const char *found = memchr(start, byte, (size_t)(end - start));
  return found ? found : end;
}

static Lines *lines_of(const SourceSet *set, const Source *source) {
  Lines *lines = map_get(set->lines, map_key(source));
  if (lines) {
    return lines;
  }
  lines = ARENA_NEW(set->arena, Lines);
  VECTOR_PUSH(set->arena, &lines->starts, 0);
  const char *text = source->text;
  const char *end = text + source->length;
  const char *feed = find_byte(text, end, '\n');
  const char *carriage = find_byte(text, end, '\r');
  while (feed < end || carriage < end) {
    bool is_lone_carriage = carriage < feed && carriage[1] != '\n';
    const char *next = (is_lone_carriage ? carriage : feed) + 1;
    VECTOR_PUSH(set->arena, &lines->starts, (uint32_t)(next - text));
    feed = feed < next ? find_byte(next, end, '\n') : feed;
    carriage = carriage < next ? find_byte(next, end, '\r') : carriage;
  }
  map_put(set->arena, set->lines, map_key(source), lines);
  return lines;
}

static uint32_t characters_before(Arena *arena, const Source *source, Lines *lines, uint32_t end) {
  if (!lines->characters) {
    size_t count = source->length / STRIDE + 1;
    lines->characters = ARENA_ARRAY(arena, uint32_t, count);
    for (size_t i = 1; i < count; i++) {
      lines->characters[i] =
          lines->characters[i - 1] + (uint32_t)utf8_count(source->text + (i - 1) * STRIDE, STRIDE);
    }
  }
  uint32_t rest = end % STRIDE;
  return lines->characters[end / STRIDE] + (uint32_t)utf8_count(source->text + end - rest, rest);
}

// The index of the last line that starts at or before `index`.
static uint32_t line_holding(const Lines *lines, uint32_t index) {
  size_t low = 0;
  size_t high = lines->starts.count;
  while (high - low > 1) {
    size_t middle = low + (high - low) / 2;
    if (lines->starts.items[middle] <= index) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return (uint32_t)low;
}

Position source_position(const SourceSet *set, uint32_t offset) {
  const Source *source = source_at(set, offset);
  if (!source) {
    return (Position){0};
  }
  Lines *lines = lines_of(set, source);
  uint32_t index = offset - source->base;
  uint32_t line = line_holding(lines, index);
  uint32_t start = lines->starts.items[line];
  uint32_t column = index - start <= STRIDE
                        ? (uint32_t)utf8_count(source->text + start, index - start)
                        : characters_before(set->arena, source, lines, index) -
                              characters_before(set->arena, source, lines, start);
  return (Position){source, line + 1, column + 1};
}

uint32_t source_line_count(const SourceSet *set, const Source *source) {
  const Lines *lines = lines_of(set, source);
  bool last_is_empty = lines->starts.items[lines->starts.count - 1] == source->length;
  return (uint32_t)lines->starts.count - last_is_empty;
}

Span source_line(const SourceSet *set, const Source *source, uint32_t line) {
  const Lines *lines = lines_of(set, source);
  uint32_t start = line <= lines->starts.count ? lines->starts.items[line - 1] : source->length;
  uint32_t end = line < lines->starts.count ? lines->starts.items[line] : source->length;
  while (end > start && (source->text[end - 1] == '\n' || source->text[end - 1] == '\r')) {
    end--;
  }
  return (Span){source->base + start, source->base + end};
}

const char *source_text(const SourceSet *set, Span span) {
  const Source *source = source_at(set, span.start);
  return source ? source->text + (span.start - source->base) : "";
}
