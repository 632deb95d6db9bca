#include "src/report/excerpt.h"

#include "src/report/glyph.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
  TAB_WIDTH = 4,
  LEAST_MARGIN_WIDTH = 5,
  LONGEST_WHOLE_LINE = 140, // in characters; a longer one is shown only around its underlines' ends
  WINDOW_RADIUS = 24,
  LABEL_GAP = 2,     // cells between a label and the next underline
  LEADING_LINES = 3, // of an operand on many lines, these and its last are shown
};

// The part of an operand that lies on one line.
typedef struct Underline {
  Span span;
  Position position;
  const char *label; // NULL unless the operand ends here
  char stroke;
  ExcerptPart part;
  size_t first_cell;
  size_t end_cell;
  bool is_drawn;
} Underline;

// An offset whose cell is wanted.
typedef struct UnderlineEnd {
  uint32_t offset;
  size_t *cell;
} UnderlineEnd;

static uint32_t least(uint32_t left, uint32_t right) {
  return left < right ? left : right;
}

static char byte_at(const Source *source, uint32_t offset) {
  return source->text[offset - source->base];
}

// ---- What to underline ----

static Span trim_blanks(const Source *source, Span span) {
  while (span.start < span.end && strchr(" \t", byte_at(source, span.start))) {
    span.start++;
  }
  while (span.start < span.end && strchr(" \t", byte_at(source, span.end - 1))) {
    span.end--;
  }
  return span;
}

static void add_operand(Excerpt *excerpt, Underline operand) {
  const SourceSet *sources = excerpt->workspace->sources;
  Span whole = operand.span;
  Position first = source_position(sources, whole.start);
  uint32_t last = span_length(whole) ? source_position(sources, whole.end - 1).line : first.line;
  for (uint32_t number = first.line; number <= last; number++) {
    if (number == first.line + LEADING_LINES) {
      number = last;
    }
    Span line = source_line(sources, first.source, number);
    Underline piece = operand;
    piece.position = (Position){.source = first.source, .line = number};
    piece.span.start = number == first.line ? least(whole.start, line.end) : line.start;
    piece.span.end = least(whole.end, line.end);
    piece.span = first.line == last ? piece.span : trim_blanks(first.source, piece.span);
    piece.label = number == last ? operand.label : NULL;
    if (span_length(piece.span) > 0 || number == last) {
      VECTOR_PUSH(excerpt->workspace->arena, &excerpt->underlines, piece);
    }
  }
}

static int compare_underlines(const void *left, const void *right) {
  Span one = ((const Underline *)left)->span;
  Span other = ((const Underline *)right)->span;
  if (one.start != other.start) {
    return one.start < other.start ? -1 : 1;
  }
  return (one.end > other.end) - (one.end < other.end);
}

static void collect_underlines(Excerpt *excerpt, const Finding *finding) {
  excerpt->underlines.count = 0;
  bool shows_place = false;
  for (size_t i = 0; i < finding->labels.count; i++) {
    Remark label = finding->labels.items[i];
    if (span_is_nowhere(label.span)) {
      continue;
    }
    bool is_culprit = span_holds(label.span, finding->span.start);
    shows_place = shows_place || is_culprit || span_holds(finding->span, label.span.start);
    add_operand(excerpt, (Underline){.span = label.span,
                                     .label = label.text,
                                     .stroke = '-',
                                     .part = is_culprit ? EXCERPT_CULPRIT : EXCERPT_OPERAND});
  }
  if (!shows_place) {
    add_operand(excerpt,
                (Underline){.span = finding->span, .stroke = '^', .part = EXCERPT_CULPRIT});
  }
  qsort(excerpt->underlines.items, excerpt->underlines.count, sizeof(Underline),
        compare_underlines);
}

// ---- One source line ----

// A line being turned into cells.
typedef struct {
  Text *text;
  const Source *source;
  uint32_t offset;
  size_t cell;
} Cursor;

static void copy_until(Cursor *cursor, uint32_t end) {
  while (cursor->offset < end) {
    const char *bytes = cursor->source->text + (cursor->offset - cursor->source->base);
    Glyph glyph = glyph_read(bytes, end - cursor->offset);
    size_t width = glyph_width(glyph.code);
    if (*bytes == '\t') {
      width = TAB_WIDTH - cursor->cell % TAB_WIDTH;
      text_format(cursor->text, "%*s", (int)width, "");
    } else {
      utf8_append(cursor->text, glyph.code);
    }
    cursor->cell += width;
    cursor->offset += glyph.source_length;
  }
}

static void skip_until(Cursor *cursor, uint32_t end) {
  text_append(cursor->text, "…");
  cursor->cell++;
  cursor->offset = end;
}

// The offset `count` characters into a span, or its end.
static uint32_t after_first(const Source *source, Span span, size_t count) {
  for (; count > 0 && span.start < span.end; count--) {
    do {
      span.start++;
    } while (span.start < span.end && utf8_is_continuation(byte_at(source, span.start)));
  }
  return span.start;
}

// The offset `count` characters before a span's end, or its start.
static uint32_t before_last(const Source *source, Span span, size_t count) {
  for (; count > 0 && span.start < span.end; count--) {
    do {
      span.end--;
    } while (span.start < span.end && utf8_is_continuation(byte_at(source, span.end)));
  }
  return span.end;
}

// Copies `head` characters and `tail` characters, and an ellipsis for what lies between.
static void copy_windowed(Cursor *cursor, uint32_t end, size_t head, size_t tail) {
  Span gap = {cursor->offset, end};
  gap.start = after_first(cursor->source, gap, head);
  gap.end = before_last(cursor->source, gap, tail);
  if (span_length(gap) > WINDOW_RADIUS / 2) {
    copy_until(cursor, gap.start);
    skip_until(cursor, gap.end);
  }
  copy_until(cursor, end);
}

static int compare_ends(const void *left, const void *right) {
  uint32_t one = ((const UnderlineEnd *)left)->offset;
  uint32_t other = ((const UnderlineEnd *)right)->offset;
  return (one > other) - (one < other);
}

// Puts the line in `excerpt->text`, and finds the cells of its underlines.
static void lay_out_line(Excerpt *excerpt, Underline *underlines, size_t count) {
  Arena *arena = excerpt->workspace->arena;
  excerpt->ends.count = 0;
  for (Underline *each = underlines; each < underlines + count; each++) {
    VECTOR_PUSH(arena, &excerpt->ends, (UnderlineEnd){each->span.start, &each->first_cell});
    VECTOR_PUSH(arena, &excerpt->ends, (UnderlineEnd){each->span.end, &each->end_cell});
  }
  qsort(excerpt->ends.items, excerpt->ends.count, sizeof(UnderlineEnd), compare_ends);

  const Source *source = underlines->position.source;
  Span line = source_line(excerpt->workspace->sources, source, underlines->position.line);
  bool is_whole = after_first(source, line, LONGEST_WHOLE_LINE) == line.end;
  size_t radius = is_whole ? LONGEST_WHOLE_LINE : WINDOW_RADIUS;
  Cursor cursor = {&excerpt->text, source, line.start, 0};
  for (size_t i = 0; i < excerpt->ends.count; i++) {
    copy_windowed(&cursor, excerpt->ends.items[i].offset, i == 0 ? 0 : radius, radius);
    *excerpt->ends.items[i].cell = cursor.cell;
  }
  copy_windowed(&cursor, line.end, radius, 0);
}

// ---- Writing ----

static void flush(Excerpt *excerpt, ExcerptPart part) {
  excerpt->write(excerpt->context, part, excerpt->text.length ? excerpt->text.bytes : "");
  excerpt->text.length = 0;
}

static void write_margin(Excerpt *excerpt, const char *words) {
  text_format(&excerpt->text, "%*s |", excerpt->margin_width, words);
  flush(excerpt, EXCERPT_MARGIN);
}

// Returns the cell after the label.
static size_t draw_underline(Excerpt *excerpt, const Underline *underline, size_t cell) {
  text_format(&excerpt->text, "%*s", (int)(underline->first_cell - cell), "");
  flush(excerpt, EXCERPT_SOURCE);
  cell = underline->first_cell;
  do {
    text_append_bytes(&excerpt->text, &underline->stroke, 1);
  } while (++cell < underline->end_cell);
  if (underline->label) {
    text_format(&excerpt->text, " %s", underline->label);
    cell += 1 + glyph_text_width(underline->label);
  }
  flush(excerpt, underline->part);
  return cell;
}

// Draws on one row as many of the remaining underlines as fit, and returns how many that was.
static size_t draw_row(Excerpt *excerpt, Underline *underlines, size_t count) {
  write_margin(excerpt, "");
  text_append(&excerpt->text, " ");
  size_t drawn = 0;
  size_t cell = 0;
  size_t first_free = 0;
  for (Underline *each = underlines; each < underlines + count; each++) {
    if (!each->is_drawn && each->first_cell >= first_free) {
      cell = draw_underline(excerpt, each, cell);
      first_free = cell + (each->label ? LABEL_GAP : 1);
      each->is_drawn = true;
      drawn++;
    }
  }
  flush(excerpt, EXCERPT_LINE_END);
  return drawn;
}

static void write_line(Excerpt *excerpt, Underline *underlines, size_t count) {
  char number[sizeof "4294967295"];
  snprintf(number, sizeof number, "%" PRIu32, underlines->position.line);
  write_margin(excerpt, number);
  text_append(&excerpt->text, " ");
  lay_out_line(excerpt, underlines, count);
  flush(excerpt, EXCERPT_SOURCE);
  flush(excerpt, EXCERPT_LINE_END);
  for (size_t left = count; left > 0;) {
    left -= draw_row(excerpt, underlines, count);
  }
}

// Says so where the next line shown does not follow the last.
static void write_jump(Excerpt *excerpt, Position last, Position next) {
  if (next.source != last.source) {
    text_format(&excerpt->text, "%*s %s", excerpt->margin_width + 2, "-->", next.source->path);
    flush(excerpt, EXCERPT_MARGIN);
    flush(excerpt, EXCERPT_LINE_END);
  } else if (last.line > 0 && next.line > last.line + 1) {
    write_margin(excerpt, "...");
    flush(excerpt, EXCERPT_LINE_END);
  }
}

static int margin_width(const Underline *underlines, size_t count) {
  int width = LEAST_MARGIN_WIDTH;
  for (size_t i = 0; i < count; i++) {
    int needed = snprintf(NULL, 0, " %" PRIu32, underlines[i].position.line);
    width = needed > width ? needed : width;
  }
  return width;
}

static bool is_same_line(Position one, Position other) {
  return one.source == other.source && one.line == other.line;
}

void excerpt_write(Excerpt *excerpt, const Finding *finding) {
  if (span_is_nowhere(finding->span)) {
    return;
  }
  excerpt->text.arena = excerpt->workspace->arena;
  collect_underlines(excerpt, finding);
  Underline *underlines = excerpt->underlines.items;
  size_t count = excerpt->underlines.count;
  excerpt->margin_width = margin_width(underlines, count);

  Position last = {.source = source_at(excerpt->workspace->sources, finding->span.start)};
  for (size_t first = 0, end = 0; first < count; first = end) {
    Position line = underlines[first].position;
    while (end < count && is_same_line(underlines[end].position, line)) {
      end++;
    }
    write_jump(excerpt, last, line);
    write_line(excerpt, underlines + first, end - first);
    last = line;
  }
}
