// How keywords, operators and punctuation are written.
#ifndef SYNTAX_SPELLING_H
#define SYNTAX_SPELLING_H

#include "src/syntax/lexer.h"

typedef struct {
  const char *text;
  size_t length;
  TokenKind kind;
  SyntaxOperator operation;
} Spelling;

// The keyword or operator that a whole word is, or NULL.
const Spelling *spelling_of_word(const char *word, size_t length);

// The longest operator or punctuation that `text` starts with, or NULL.
const Spelling *spelling_of_symbol(const char *text);

// The same for the symbols that only a unit has, or that mean something else there.
const Spelling *spelling_of_unit_symbol(const char *text);

// What the character at `text` is the superscript of: a digit or a sign, else NUL.
char spelling_of_superscript(const char *text, size_t *length);

// The length of the space at `text` if it is one outside ASCII, such as a non-breaking one, else 0.
size_t spelling_of_wide_space(const char *text);

// The operator that a name in quotes stands for, or OPERATOR_NONE.
SyntaxOperator spelling_of_operator(Symbol name);

#endif
