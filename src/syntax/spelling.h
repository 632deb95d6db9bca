// How keywords, operators and punctuation are written.
#ifndef SYNTAX_SPELLING_H
#define SYNTAX_SPELLING_H

#include "src/syntax/lexer.h"

typedef struct {
  char text[11];
  uint8_t length; // 0 ends a list
  TokenKind kind;
  SyntaxOperator operation;
} Spelling;

// The letters, the digits and `_`.
extern const bool WORD_BYTES[256];

// The punctuation that is one byte whatever follows it. TOKEN_END for any other byte.
extern const TokenKind LONE_BYTES[256];

// The other spellings that start with each byte, or NULL. The lexer looks here for every token, so
// the searches are inline.
extern const Spelling *const SPELLINGS[256];

// One look-up, since most bytes of a model are in names.
static inline bool spelling_is_in_word(char byte) {
  return WORD_BYTES[(unsigned char)byte];
}

// A call of `strncmp` would cost more than these few bytes do.
static inline bool spelling_starts(const char *text, const char *prefix) {
  while (*prefix != '\0' && *prefix == *text) {
    prefix++;
    text++;
  }
  return *prefix == '\0';
}

static inline const Spelling *spelling_first_match(const Spelling *candidate, const char *text) {
  for (; candidate != NULL && candidate->length > 0; candidate++) {
    if (spelling_starts(text, candidate->text)) {
      return candidate;
    }
  }
  return NULL;
}

// The keyword or operator that a whole word is, or NULL.
static inline const Spelling *spelling_of_word(const char *word, size_t length) {
  const Spelling *candidate = SPELLINGS[(unsigned char)*word];
  for (; candidate != NULL && candidate->length > 0; candidate++) {
    if (candidate->length == length && spelling_starts(word, candidate->text)) {
      return candidate;
    }
  }
  return NULL;
}

// The longest of the SPELLINGS that `text` starts with, or NULL.
static inline const Spelling *spelling_of_symbol(const char *text) {
  return spelling_first_match(SPELLINGS[(unsigned char)*text], text);
}

// The same for the symbols that only a unit has, or that mean something else there.
const Spelling *spelling_of_unit_symbol(const char *text);

// What the character at `text` is the superscript of: a digit or a sign, else NUL.
char spelling_of_superscript(const char *text, size_t *length);

// The length of the space at `text` if it is one outside ASCII, such as a non-breaking one, else 0.
size_t spelling_of_wide_space(const char *text);

// The operator that a name in quotes stands for, or OPERATOR_NONE.
SyntaxOperator spelling_of_operator(Symbol name);

#endif
