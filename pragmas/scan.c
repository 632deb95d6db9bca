#include "pragmas/scan.h"

#include "src/base/utf8.h"
#include "src/syntax/spelling.h"

#include <string.h>

static bool is_wide_blank(uint32_t code) {
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0x205F ||
         code == 0x2060 || code == 0x3000 || code == 0xFEFF;
}

size_t scan_blank_length(const char *text) {
  if ((unsigned char)*text < 0x80) {
    return *text == ' ' || (*text >= '\t' && *text <= '\r');
  }
  Utf8Character character = utf8_decode(text, strnlen(text, 4));
  return is_wide_blank(character.code) ? character.length : 0;
}

static uint32_t blank_length(const Scanner *scanner) {
  return scanner->at < scanner->end ? (uint32_t)scan_blank_length(scan_text(scanner, scanner->at))
                                    : 0;
}

bool scan_blanks(Scanner *scanner) {
  uint32_t start = scanner->at;
  for (uint32_t length = blank_length(scanner); length > 0; length = blank_length(scanner)) {
    scanner->at += length;
  }
  return scanner->at > start;
}

bool scan_is_done(Scanner *scanner) {
  scan_blanks(scanner);
  return scanner->at == scanner->end;
}

bool scan_exactly(Scanner *scanner, const char *text) {
  size_t length = strlen(text);
  if (length > scanner->end - scanner->at ||
      memcmp(scan_text(scanner, scanner->at), text, length) != 0) {
    return false;
  }
  scanner->at += (uint32_t)length;
  return true;
}

bool scan_symbol(Scanner *scanner, const char *text) {
  scan_blanks(scanner);
  return scan_exactly(scanner, text);
}

static bool is_in_word(const Scanner *scanner) {
  char byte = scan_peek(scanner);
  return spelling_is_in_word(byte) || ((unsigned char)byte >= 0x80 && blank_length(scanner) == 0);
}

static Span take_word(Scanner *scanner, bool with_hyphens) {
  scan_blanks(scanner);
  uint32_t start = scanner->at;
  while (is_in_word(scanner) || (with_hyphens && scan_peek(scanner) == '-')) {
    scanner->at++;
  }
  return (Span){start, scanner->at};
}

bool scan_keyword(Scanner *scanner, const char *word) {
  Scanner ahead = *scanner;
  if (!scan_equals(scanner, take_word(&ahead, false), word)) {
    return false;
  }
  *scanner = ahead;
  return true;
}

Span scan_hyphenated(Scanner *scanner) {
  return take_word(scanner, true);
}

// A word, or a name with its quotes. It is empty if neither comes next.
static Span take_name(Scanner *scanner) {
  Span name = take_word(scanner, false);
  if (span_length(name) == 0 && scan_peek(scanner) == '\'') {
    const char *open = scan_text(scanner, scanner->at);
    const char *close = memchr(open + 1, '\'', scanner->end - scanner->at - 1);
    scanner->at += close != NULL ? (uint32_t)(close - open) + 1 : 0;
  }
  return (Span){name.start, scanner->at};
}

Symbol scan_name(Scanner *scanner, SymbolTable *symbols, Span *span) {
  *span = take_name(scanner);
  if (span_length(*span) == 0) {
    return NULL;
  }
  const char *text = scan_text(scanner, span->start);
  size_t quote = *text == '\'';
  return symbol_intern(symbols, text + quote, span_length(*span) - 2 * quote);
}

Span scan_token(Scanner *scanner) {
  Span token = take_name(scanner);
  if (span_length(token) == 0 && scanner->at < scanner->end) {
    token.end = ++scanner->at;
  }
  return token;
}

// A slash ends the pattern unless it is escaped or in a class: `\/`, `[/]`.
bool scan_pattern(Scanner *scanner, Span *pattern) {
  Scanner ahead = *scanner;
  if (!scan_symbol(&ahead, "/")) {
    return false;
  }
  uint32_t start = ahead.at;
  uint32_t slash = 0;
  bool is_in_class = false;
  for (; ahead.at < ahead.end && (slash == 0 || is_in_class); ahead.at++) {
    char byte = scan_peek(&ahead);
    if (byte == '\\') {
      ahead.at++;
    } else if (byte == '[' || byte == ']') {
      is_in_class = byte == '[';
      slash = 0;
    } else if (byte == '/' && slash == 0) {
      slash = ahead.at; // in a class that never closes it still counts, and PCRE2 says why not
    }
  }
  if (slash == 0) {
    return false;
  }
  *pattern = (Span){start, slash};
  scanner->at = slash + 1;
  return true;
}

Span scan_trimmed(Scanner scanner) {
  scan_blanks(&scanner);
  Span span = {scanner.at, scanner.at};
  while (!scan_is_done(&scanner)) {
    span.end = ++scanner.at;
  }
  return span;
}

bool scan_equals(const Scanner *scanner, Span span, const char *text) {
  return span_length(span) == strlen(text) &&
         memcmp(scan_text(scanner, span.start), text, span_length(span)) == 0;
}

const char *scan_copy(const Scanner *scanner, Arena *arena, Span span) {
  char *copy = arena_allocate(arena, (size_t)span_length(span) + 1);
  size_t length = 0;
  for (Scanner part = scan_part(scanner, span); part.at < part.end; length++) {
    copy[length] = *(scan_blanks(&part) ? " " : scan_text(&part, part.at++));
  }
  return copy;
}
