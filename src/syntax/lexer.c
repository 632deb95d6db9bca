#include "src/syntax/lexer.h"

#include "src/base/utf8.h"
#include "src/syntax/spelling.h"

#include <stdlib.h>
#include <string.h>

// ---- Characters, whatever the locale ----

static bool is_digit(char byte) {
  return byte >= '0' && byte <= '9';
}

static bool is_letter(char byte) {
  return (unsigned)((byte | 0x20) - 'a') < 26;
}

static bool is_space(char byte) {
  return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static bool is_ascii(char byte) {
  return (unsigned char)byte < 0x80;
}

static bool ends_line(char byte) {
  return byte == '\n' || byte == '\r' || byte == '\0';
}

static const char *skip_character(const char *at) {
  do {
    at++;
  } while (utf8_is_continuation(*at));
  return at;
}

static const char *skip_digits(const char *at) {
  while (is_digit(*at)) {
    at++;
  }
  return at;
}

static const char *skip_word(const char *at) {
  while (spelling_is_in_word(*at)) {
    at++;
  }
  return at;
}

static uint32_t offset_of(const Lexer *lexer, const char *at) {
  return lexer->base + (uint32_t)(at - lexer->text);
}

// ---- Between tokens ----

static bool opens_comment(const char *at) {
  return at[0] == '%' || (at[0] == '/' && at[1] == '*');
}

// The end of the comment at `at`, or NULL if there is none or it is never closed.
static const char *comment_end(const char *at) {
  if (at[0] == '%') {
    return at + strcspn(at, "\r\n");
  }
  if (at[0] != '/' || at[1] != '*') {
    return NULL;
  }
  // Not `strstr`, which under AddressSanitizer reads the rest of the file at each call.
  for (at += 2; *at != '\0'; at++) {
    if (at[0] == '*' && at[1] == '/') {
      return at + 2;
    }
  }
  return NULL;
}

static const char *skip_space(const Lexer *lexer, const char *at) {
  for (;;) {
    while (is_space(*at)) {
      at++;
    }
    size_t wide = lexer->reads_unit ? spelling_of_wide_space(at) : 0;
    if (wide == 0) {
      return at;
    }
    at += wide;
  }
}

static const char *skip_comments(const Lexer *lexer, const char *at) {
  SyntaxModel *model = lexer->model;
  size_t first = model != NULL ? model->comments.count : 0;
  for (const char *end = comment_end(at); end != NULL; end = comment_end(at)) {
    if (model != NULL) {
      Span span = {offset_of(lexer, at), offset_of(lexer, end)};
      VECTOR_PUSH(lexer->arena, &model->comments, (SyntaxComment){span, lexer->last_end, 0});
    }
    at = skip_space(lexer, end);
  }
  // MiniZinc lets the end of the file close a comment. A pragma must not be lost that way.
  if (at[0] == '/' && at[1] == '*' && at[2] != '@') {
    at += strlen(at);
  }
  for (size_t i = first; model != NULL && i < model->comments.count; i++) {
    model->comments.items[i].after = offset_of(lexer, at);
  }
  return at;
}

// ---- Tokens ----

static inline Token finish(Lexer *lexer, TokenKind kind, const char *end) {
  Span span = {offset_of(lexer, lexer->cursor), offset_of(lexer, end)};
  lexer->cursor = end;
  lexer->last_end = span.end;
  return (Token){kind, OPERATOR_NONE, span};
}

static inline Token finish_spelling(Lexer *lexer, const Spelling *spelling) {
  Token token = finish(lexer, spelling->kind, lexer->cursor + spelling->length);
  token.operation = spelling->operation;
  return token;
}

// Skips `e-3` or `p+2`, if it is there.
static const char *skip_exponent(const char *at, char letter) {
  if ((*at | 0x20) != letter) {
    return at;
  }
  const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
  return is_digit(*digits) ? skip_digits(digits) : at;
}

static Token read_decimal(Lexer *lexer) {
  const char *whole = skip_digits(lexer->cursor);
  const char *end = whole[0] == '.' && is_digit(whole[1]) ? skip_digits(whole + 1) : whole;
  end = skip_exponent(end, 'e');
  return finish(lexer, end == whole ? TOKEN_INTEGER : TOKEN_FLOAT, end);
}

// A hexadecimal number is a float only with its exponent, so `0xA..0xF` is a range.
static Token read_hexadecimal(Lexer *lexer) {
  static const char DIGITS[] = "0123456789abcdefABCDEF";
  const char *digits = lexer->cursor + 2;
  const char *whole = digits + strspn(digits, DIGITS);
  const char *fraction = *whole == '.' ? whole + 1 + strspn(whole + 1, DIGITS) : whole;
  const char *end = skip_exponent(fraction, 'p');
  if (end != fraction) {
    return finish(lexer, TOKEN_FLOAT, end);
  }
  return whole != digits ? finish(lexer, TOKEN_INTEGER, whole) : read_decimal(lexer);
}

static Token read_octal(Lexer *lexer) {
  size_t count = strspn(lexer->cursor + 2, "01234567");
  return count > 0 ? finish(lexer, TOKEN_INTEGER, lexer->cursor + 2 + count) : read_decimal(lexer);
}

static Token read_after_zero(Lexer *lexer) {
  char next = lexer->cursor[1];
  if ((next | 0x20) == 'x') {
    return read_hexadecimal(lexer);
  }
  return next == 'o' ? read_octal(lexer) : read_decimal(lexer);
}

static Token read_word(Lexer *lexer) {
  const char *end = skip_word(lexer->cursor);
  const Spelling *keyword = spelling_of_word(lexer->cursor, (size_t)(end - lexer->cursor));
  return keyword != NULL ? finish_spelling(lexer, keyword) : finish(lexer, TOKEN_NAME, end);
}

// The cursor is at the quote that opens a string, or at the `)` after which it goes on.
static Token read_string(Lexer *lexer) {
  const char *at = lexer->cursor + 1;
  for (; !ends_line(*at); at++) {
    if (at[0] == '"') {
      return finish(lexer, TOKEN_STRING, at + 1);
    }
    if (at[0] == '\\' && at[1] == '(') {
      return finish(lexer, TOKEN_STRING_PART, at + 2);
    }
    at += at[0] == '\\' && !ends_line(at[1]);
  }
  return finish(lexer, TOKEN_UNCLOSED_STRING, at);
}

static Token read_quoted(Lexer *lexer) {
  TokenKind kind = *lexer->cursor == '`' ? TOKEN_INFIX_NAME : TOKEN_QUOTED_NAME;
  const char *at = lexer->cursor + 1;
  while (*at != *lexer->cursor && !ends_line(*at)) {
    at++;
  }
  return ends_line(*at) ? finish(lexer, TOKEN_UNCLOSED_NAME, lexer->cursor + 1)
                        : finish(lexer, kind, at + 1);
}

static Token read_variable(Lexer *lexer) {
  bool is_enum = lexer->cursor[1] == '$';
  const char *name = lexer->cursor + 1 + is_enum;
  if (!is_letter(*name)) {
    return finish(lexer, TOKEN_INVALID, lexer->cursor + 1);
  }
  return finish(lexer, is_enum ? TOKEN_ENUM_VARIABLE : TOKEN_TYPE_VARIABLE, skip_word(name));
}

static Token read_symbol(Lexer *lexer) {
  const Spelling *symbol = spelling_of_symbol(lexer->cursor);
  return symbol != NULL ? finish_spelling(lexer, symbol)
                        : finish(lexer, TOKEN_INVALID, skip_character(lexer->cursor));
}

static Token read_dot(Lexer *lexer) {
  const char *at = lexer->cursor;
  return is_digit(at[1]) ? finish(lexer, TOKEN_POSITION, skip_digits(at + 1)) : read_symbol(lexer);
}

static Token read_caret(Lexer *lexer) {
  const char *at = lexer->cursor;
  if (at[1] == '-' && at[2] == '1') {
    Lexer number = *lexer;
    number.cursor += 2;
    if (span_length(read_decimal(&number).span) == 1) {
      return finish(lexer, TOKEN_INVERSE, at + 3);
    }
  }
  return read_symbol(lexer);
}

// Any comment that was closed has been skipped.
static Token read_slash(Lexer *lexer) {
  const char *at = lexer->cursor;
  return at[1] == '*' ? finish(lexer, TOKEN_UNCLOSED_PRAGMA, at + strlen(at)) : read_symbol(lexer);
}

static Token read_underscore(Lexer *lexer) {
  return is_letter(lexer->cursor[1]) ? read_word(lexer) : read_symbol(lexer);
}

static Token read_end(Lexer *lexer) {
  uint32_t offset = offset_of(lexer, lexer->cursor);
  return (Token){TOKEN_END, OPERATOR_NONE, {offset, offset}};
}

typedef Token Reader(Lexer *lexer);

// The first bytes that the table of spellings cannot judge alone.
static Reader *const SPECIAL_READERS[256] = {
    ['\0'] = read_end,       ['"'] = read_string,     ['\''] = read_quoted, ['`'] = read_quoted,
    ['$'] = read_variable,   ['.'] = read_dot,        ['^'] = read_caret,   ['/'] = read_slash,
    ['_'] = read_underscore, ['0'] = read_after_zero,
};

static inline Token read_token(Lexer *lexer) {
  char first = *lexer->cursor;
  TokenKind lone = LONE_BYTES[(unsigned char)first];
  if (lone != TOKEN_END) {
    return finish(lexer, lone, lexer->cursor + 1);
  }
  if (is_letter(first)) {
    return read_word(lexer);
  }
  Reader *read = SPECIAL_READERS[(unsigned char)first];
  if (read != NULL) {
    return read(lexer);
  }
  return is_digit(first) ? read_decimal(lexer) : read_symbol(lexer);
}

// ---- The tokens of a unit ----

// Any character outside ASCII that means nothing else may be in a unit's name.
static bool is_in_unit_name(const char *at) {
  size_t length = 0;
  return is_ascii(*at)
             ? spelling_is_in_word(*at)
             : spelling_of_symbol(at) == NULL && spelling_of_unit_symbol(at) == NULL &&
                   spelling_of_superscript(at, &length) == '\0' && spelling_of_wide_space(at) == 0;
}

static Token read_unit_token(Lexer *lexer) {
  const char *at = lexer->cursor;
  if (is_digit(*at)) {
    return read_decimal(lexer);
  }
  while (is_in_unit_name(at)) {
    at = skip_character(at);
  }
  if (at != lexer->cursor) {
    return finish(lexer, TOKEN_NAME, at);
  }
  for (size_t length = 0; spelling_of_superscript(at, &length) != '\0';) {
    at += length;
  }
  if (at != lexer->cursor) {
    return finish(lexer, TOKEN_SUPERSCRIPT, at);
  }
  const Spelling *symbol = spelling_of_unit_symbol(at);
  return symbol != NULL ? finish_spelling(lexer, symbol) : read_token(lexer);
}

// ---- The interface ----

// Kept out of line, so that `lexer_next` needs no stack frame.
__attribute__((noinline)) static Token read_after_comments(Lexer *lexer) {
  lexer->cursor = skip_comments(lexer, skip_space(lexer, lexer->cursor));
  return lexer->reads_unit ? read_unit_token(lexer) : read_token(lexer);
}

Token lexer_next(Lexer *lexer) {
  const char *at = lexer->cursor;
  while (is_space(*at)) {
    at++;
  }
  lexer->cursor = at;
  if (lexer->reads_unit || opens_comment(at)) {
    return read_after_comments(lexer);
  }
  return read_token(lexer);
}

Token lexer_resume_string(Lexer *lexer) {
  lexer->cursor--;
  return read_string(lexer);
}

bool lexer_is_reserved(const Lexer *lexer, Token token) {
  return (token.kind >= TOKEN_ANN || token.kind == TOKEN_OPERATOR) &&
         is_letter(*lexer_text(lexer, token.span.start));
}

double lexer_number(const Lexer *lexer, Token token) {
  enum {
    EXACT_DIGITS = 15
  };
  const char *text = lexer_text(lexer, token.span.start);
  size_t length = span_length(token.span);
  int64_t whole = 0;
  size_t count = 0;
  for (; count < length && count < EXACT_DIGITS && is_digit(text[count]); count++) {
    whole = whole * 10 + (text[count] - '0');
  }
  if (count == length) {
    return (double)whole;
  }
  if (text[1] != 'o') {
    // On its own, `strtod` would take the first dot of `0xA..0xF`, to no effect on the value.
    return strtod(text, NULL);
  }
  double value = 0;
  for (size_t i = 2; i < length; i++) {
    value = value * 8 + (text[i] - '0');
  }
  return value;
}

Token token_stream_next(TokenStream *stream) {
  Token token = lexer_next(&stream->lexer);
  if (stream->open_parentheses.count > 0) {
    size_t *open = &stream->open_parentheses.items[stream->open_parentheses.count - 1];
    *open += token.kind == TOKEN_OPEN_PARENTHESIS;
    if (token.kind == TOKEN_CLOSE_PARENTHESIS && --*open == 0) {
      stream->open_parentheses.count--;
      token = lexer_resume_string(&stream->lexer);
    } else if (token.kind == TOKEN_UNCLOSED_STRING) {
      stream->open_parentheses.count = 0; // the `)` was left out, and this quote was to close
    }
  }
  if (token.kind == TOKEN_STRING_PART) {
    VECTOR_PUSH(stream->lexer.arena, &stream->open_parentheses, 1);
  }
  return token;
}
