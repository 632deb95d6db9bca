#include "pragmas/find.h"

#include "src/base/text.h"

#include <string.h>

static const char *const KEYWORDS[] = {
    [KEYWORD_UNIT] = "unit",
    [KEYWORD_INFERRED_UNIT] = "inferred_unit",
    [KEYWORD_NEW_UNIT] = "new_unit",
    [KEYWORD_UNIT_ALIAS] = "unit_alias",
    [KEYWORD_CONVERSION] = "conversion",
    [KEYWORD_AS] = "as",
    [KEYWORD_IGNORE] = "ignore",
    [KEYWORD_STRICT] = "strict",
};

static const char LINE_ENDS[] = "\r\n";

// ---- Keywords and near misses ----

static bool find_keyword(const Scanner *scanner, Span word, Keyword *keyword) {
  for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
    if (scan_equals(scanner, word, KEYWORDS[i])) {
      *keyword = (Keyword)i;
      return true;
    }
  }
  return false;
}

// Reports a word that is one slip away from a keyword, or is one in capitals.
static bool report_mistyped(Reader *reader, const Scanner *scanner, Span word) {
  Arena *arena = reader->workspace->arena;
  const char *written = scan_copy(scanner, arena, word);
  char *lowered = arena_copy_text(arena, written, strlen(written));
  for (char *letter = lowered; *letter != '\0'; letter++) {
    *letter = (char)(*letter >= 'A' && *letter <= 'Z' ? *letter - 'A' + 'a' : *letter);
  }
  for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
    if (strcmp(lowered, KEYWORDS[i]) == 0 || text_edit_distance(written, KEYWORDS[i]) == 1) {
      finding_add(reader->workspace->findings, FINDING_BAD_PRAGMA, word,
                  "\"%s\" is no pragma; did you mean \"%s\"?", written, KEYWORDS[i]);
      return true;
    }
  }
  return false;
}

// Reports `% @unit kg`. The scanner is past the comment's mark, which starts at `start`.
static void check_not_spaced(Reader *reader, Scanner scanner, uint32_t start, const char *mark) {
  if (!scan_symbol(&scanner, "@")) {
    return;
  }
  Span word = scan_hyphenated(&scanner);
  Keyword keyword;
  if (find_keyword(&scanner, word, &keyword)) {
    finding_add(reader->workspace->findings, FINDING_BAD_PRAGMA, (Span){start, word.end},
                "this is no pragma, since the \"@\" stands apart; did you mean \"%s@ %s\"?", mark,
                KEYWORDS[keyword]);
  }
}

// ---- One pragma ----

// Takes a pragma's words. A `%` ends them, unless it is in a quoted name or a pattern.
static Scanner take_words(Scanner *scanner) {
  scan_blanks(scanner);
  Span words = {scanner->at, scanner->at};
  bool is_in_list = false;
  bool may_be_pattern = false;
  bool is_open = false; // a pattern has no end, so no later one can have
  while (!scan_is_done(scanner) && scan_peek(scanner) != '%') {
    Span token = {0};
    if (may_be_pattern && !is_open && scan_peek(scanner) == '/') {
      is_open = !scan_pattern(scanner, &token);
      may_be_pattern = false;
    } else {
      token = scan_token(scanner);
      bool is_for = scan_equals(scanner, token, "for");
      is_in_list |= is_for;
      may_be_pattern = is_for || scan_equals(scanner, token, "matching") ||
                       (is_in_list && scan_equals(scanner, token, ","));
    }
    words.end = scanner->at;
  }
  return scan_part(scanner, words);
}

// Takes what follows a mark, and tells whether it was meant for us. `span` is all of a block
// comment; otherwise it starts at the mark, and ends with the words.
static bool take_pragma(Reader *reader, Scanner *scanner, Span span, PragmaPlace place) {
  Scanner ahead = *scanner;
  Span word = scan_hyphenated(&ahead);
  Keyword keyword;
  if (!find_keyword(scanner, word, &keyword)) {
    return report_mistyped(reader, scanner, word);
  }
  Scanner words = take_words(scanner);
  span.end = place.is_block ? span.end : words.end;
  VECTOR_PUSH(reader->workspace->arena, &reader->model->pragmas,
              (SyntaxPragma){span, keyword == KEYWORD_INFERRED_UNIT});
  read_pragma(reader, keyword, words, span, place);
  return true;
}

// ---- Comments ----

static bool skip_to_percent(Scanner *scanner) {
  const char *text = scan_text(scanner, scanner->at);
  const char *percent = memchr(text, '%', scanner->end - scanner->at);
  scanner->at = percent != NULL ? scanner->at + (uint32_t)(percent - text) : scanner->end;
  return percent != NULL;
}

// A comment with a line to itself may be code that was put aside, pragma and all. So there only a
// pragma at its start counts, and those that follow one.
static void search_line_comment(Reader *reader, Scanner comment, PragmaPlace place) {
  bool goes_on = true;
  while (goes_on && skip_to_percent(&comment)) {
    uint32_t start = comment.at++;
    bool is_pragma = false;
    if (scan_exactly(&comment, "@")) {
      is_pragma = take_pragma(reader, &comment, (Span){start, start}, place);
    } else {
      check_not_spaced(reader, comment, start, "%");
    }
    goes_on = is_pragma || place.trails_code;
  }
}

static void search_block_comment(Reader *reader, Scanner comment, PragmaPlace place) {
  Span span = {comment.at, comment.end};
  comment.at += 2;
  if (comment.end - comment.at >= 2 &&
      scan_equals(&comment, (Span){comment.end - 2, comment.end}, "*/")) {
    comment.end -= 2;
  }
  place.is_block = true;
  if (scan_exactly(&comment, "@")) {
    take_pragma(reader, &comment, span, place);
  } else {
    scan_exactly(&comment, "*");
    check_not_spaced(reader, comment, span.start, "/*");
  }
}

static uint32_t end_of_line(const Scanner *file, uint32_t offset) {
  return offset + (uint32_t)strcspn(scan_text(file, offset), LINE_ENDS);
}

// The line of an offset. `known` is an earlier answer: one line may hold any number of comments.
static Span line_around(const Scanner *file, uint32_t offset, Span known) {
  if (span_holds(known, offset)) {
    return known;
  }
  uint32_t start = offset;
  while (start > file->source->base && strchr(LINE_ENDS, *scan_text(file, start - 1)) == NULL) {
    start--;
  }
  return (Span){start, end_of_line(file, offset)};
}

void find_in_comments(Reader *reader) {
  const SourceSet *sources = reader->workspace->sources;
  Span last_line = {0};
  for (size_t i = 0; i < reader->model->comments.count; i++) {
    const SyntaxComment *comment = &reader->model->comments.items[i];
    Span span = comment->span;
    const Scanner text = {source_at(sources, span.start), span.start, span.end};
    if (memchr(scan_text(&text, span.start), '@', span_length(span)) == NULL) {
      continue;
    }
    Span first_line = line_around(&text, span.start, last_line);
    last_line = line_around(&text, span.end - 1, first_line);
    const PragmaPlace place = {
        .line = span_join(first_line, last_line),
        .next = comment->after,
        .trails_code = comment->before > first_line.start,
    };
    if (scan_peek(&text) == '%') {
      search_line_comment(reader, text, place);
    } else {
      search_block_comment(reader, text, place);
    }
  }
}

// ---- Sidecars ----

static void search_sidecar_block(Reader *reader, Scanner *file) {
  Span open = {file->at, file->at + 2};
  for (file->at = open.end; file->at < file->end; file->at++) {
    if (scan_exactly(file, "*/")) {
      search_block_comment(reader, scan_part(file, (Span){open.start, file->at}), (PragmaPlace){0});
      return;
    }
  }
  finding_add(reader->workspace->findings, FINDING_BAD_PRAGMA, open,
              "this comment is never closed");
}

static void search_sidecar_line(Reader *reader, Scanner line) {
  if (scan_peek(&line) != '%' &&
      !take_pragma(reader, &line, (Span){line.at, line.at}, (PragmaPlace){0})) {
    Findings *findings = reader->workspace->findings;
    Finding *finding =
        read_expected(reader->workspace, line, "a pragma, such as \"unit kg for weight\"");
    finding_note(findings, finding, (Span){0}, "a comment starts with \"%%\"");
    return;
  }
  search_line_comment(reader, line, (PragmaPlace){0});
}

void find_in_sidecar(Reader *reader, const Source *sidecar) {
  Scanner file = {sidecar, sidecar->base, sidecar->base + sidecar->length};
  while (!scan_is_done(&file)) {
    if (strncmp(scan_text(&file, file.at), "/*", 2) == 0) {
      search_sidecar_block(reader, &file);
    } else {
      Span line = {file.at, end_of_line(&file, file.at)};
      search_sidecar_line(reader, scan_part(&file, line));
      file.at = line.end;
    }
  }
}
