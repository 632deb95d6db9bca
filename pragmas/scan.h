// The words of a pragma. Text is pasted from anywhere, so every kind of space is a blank, and
// every other character outside ASCII may be part of a name (`µs`, `€`).
#ifndef PRAGMAS_SCAN_H
#define PRAGMAS_SCAN_H

#include "src/base/workspace.h"

// The part of a file that is still to be read. Copy one to look ahead.
typedef struct {
  const Source *source;
  uint32_t at;
  uint32_t end;
} Scanner;

// A scanner for another part of the same file.
static inline Scanner scan_part(const Scanner *scanner, Span part) {
  return (Scanner){scanner->source, part.start, part.end};
}

// The file's text from an offset on.
static inline const char *scan_text(const Scanner *scanner, uint32_t offset) {
  return scanner->source->text + (offset - scanner->source->base);
}

// The next byte, or NUL at the end.
static inline char scan_peek(const Scanner *scanner) {
  return *(scanner->at < scanner->end ? scan_text(scanner, scanner->at) : "");
}

// Skips blanks and line ends, and tells whether there were any.
bool scan_blanks(Scanner *scanner);

// Skips blanks, and tells whether that was all.
bool scan_is_done(Scanner *scanner);

// Takes `text` if it comes next, with no blank before it.
bool scan_exactly(Scanner *scanner, const char *text);

// Takes `text` if it comes next, after any blanks.
bool scan_symbol(Scanner *scanner, const char *text);

// Takes `word` if it is the whole of the next word.
bool scan_keyword(Scanner *scanner, const char *word);

// Takes letters, digits, `_` and `-` after any blanks: `unit`, `unit-mismatch`. It may be empty.
Span scan_hyphenated(Scanner *scanner);

// Takes a word or a quoted name after any blanks. Returns it without quotes, or NULL.
Symbol scan_name(Scanner *scanner, SymbolTable *symbols, Span *span);

// Takes a word, a quoted name or else one character, after any blanks. It is empty at the end.
Span scan_token(Scanner *scanner);

// Takes `/.../` after any blanks, and gives what is between the slashes.
bool scan_pattern(Scanner *scanner, Span *pattern);

// What is left, without the blanks at its two ends.
Span scan_trimmed(Scanner scanner);

// Whether a part of the file is this text.
bool scan_equals(const Scanner *scanner, Span span, const char *text);

// A copy of a part of the file, with each run of blanks as one space.
const char *scan_copy(const Scanner *scanner, Arena *arena, Span span);

// The number of bytes of the blank that starts a terminated text, or 0.
size_t scan_blank_length(const char *text);

#endif
