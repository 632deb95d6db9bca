// Cuts text into tokens, one at a time and without allocating. A token is a kind and a span: names
// are interned and numbers converted only when the parser wants them. The lexer reports nothing;
// what it cannot read is a token too.
//
// A lexer is a small value, so looking ahead is reading from a copy.
#ifndef SYNTAX_LEXER_H
#define SYNTAX_LEXER_H

#include "src/syntax/tree.h"

typedef enum {
  TOKEN_END,
  TOKEN_INVALID, // one character
  TOKEN_UNCLOSED_STRING,
  TOKEN_UNCLOSED_NAME,
  TOKEN_UNCLOSED_PRAGMA,

  TOKEN_NAME,
  TOKEN_QUOTED_NAME,   // 'a name'
  TOKEN_INFIX_NAME,    // `max`
  TOKEN_TYPE_VARIABLE, // $T
  TOKEN_ENUM_VARIABLE, // $$E
  TOKEN_INTEGER,
  TOKEN_FLOAT,
  TOKEN_STRING,      // up to its closing quote
  TOKEN_STRING_PART, // up to a `\(`
  TOKEN_POSITION,    // .2
  TOKEN_OPERATOR,
  TOKEN_INVERSE,     // ^-1
  TOKEN_SUPERSCRIPT, // in a unit: ² or ⁻¹

  TOKEN_OPEN_PARENTHESIS,
  TOKEN_CLOSE_PARENTHESIS,
  TOKEN_OPEN_BRACKET,
  TOKEN_CLOSE_BRACKET,
  TOKEN_OPEN_BRACE,
  TOKEN_CLOSE_BRACE,
  TOKEN_OPEN_MATRIX,
  TOKEN_CLOSE_MATRIX,
  TOKEN_BAR,
  TOKEN_COMMA,
  TOKEN_SEMICOLON,
  TOKEN_COLON,
  TOKEN_DOUBLE_COLON,
  TOKEN_DOT,
  TOKEN_AT,
  TOKEN_UNDERSCORE,
  TOKEN_ABSENT,

  // The keywords come last.
  TOKEN_ANN,
  TOKEN_ANNOTATION,
  TOKEN_ANY,
  TOKEN_ARRAY,
  TOKEN_BOOL,
  TOKEN_CONSTRAINT,
  TOKEN_ELSE,
  TOKEN_ELSEIF,
  TOKEN_ENDIF,
  TOKEN_ENUM,
  TOKEN_FALSE,
  TOKEN_FLOAT_TYPE,
  TOKEN_FUNCTION,
  TOKEN_IF,
  TOKEN_INCLUDE,
  TOKEN_INFINITY,
  TOKEN_INT,
  TOKEN_LET,
  TOKEN_LIST,
  TOKEN_MAXIMIZE,
  TOKEN_MINIMIZE,
  TOKEN_OF,
  TOKEN_OPT,
  TOKEN_OUTPUT,
  TOKEN_PAR,
  TOKEN_PREDICATE,
  TOKEN_RECORD,
  TOKEN_SATISFY,
  TOKEN_SET,
  TOKEN_SOLVE,
  TOKEN_STRING_TYPE,
  TOKEN_TEST,
  TOKEN_THEN,
  TOKEN_TRUE,
  TOKEN_TUPLE,
  TOKEN_TYPE,
  TOKEN_VAR,
  TOKEN_WHERE,
} TokenKind;

enum {
  TOKEN_KIND_COUNT = TOKEN_WHERE + 1
};

typedef struct {
  TokenKind kind;
  SyntaxOperator operation; // OPERATOR_NONE unless the kind is TOKEN_OPERATOR
  Span span;
} Token;

typedef struct {
  const char *text; // NUL-terminated
  uint32_t base;    // the offset of `text[0]`
  const char *cursor;
  uint32_t last_end; // of the latest token; 0 before the first
  // Units have words of their own: `°C` and `in` are names, and `**`, `·` and `²` operators.
  bool reads_unit;
  Arena *arena;
  SyntaxModel *model; // takes the comments; NULL to drop them
} Lexer;

// Skips white space and comments, and reads a token. At the end, it gives TOKEN_END for ever.
Token lexer_next(Lexer *lexer);

// Reads the rest of a string, once the latest token is the `)` that ends an interpolation.
Token lexer_resume_string(Lexer *lexer);

static inline const char *lexer_text(const Lexer *lexer, uint32_t offset) {
  return lexer->text + (offset - lexer->base);
}

// Whether a token is a word that cannot be a name: a keyword, or an operator such as `div`.
bool lexer_is_reserved(const Lexer *lexer, Token token);

// The value of a TOKEN_INTEGER or a TOKEN_FLOAT.
double lexer_number(const Lexer *lexer, Token token);

// Reads tokens with no parser to say where a string goes on.
typedef struct {
  Lexer lexer;
  VECTOR(size_t) open_parentheses; // for each interpolation that has not ended
} TokenStream;

// As `lexer_next`. The `)` that ends an interpolation is part of the string's next token.
Token token_stream_next(TokenStream *stream);

#endif
