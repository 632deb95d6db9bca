#include "src/syntax/highlight.h"

#include "src/syntax/lexer.h"

#include <string.h>

typedef struct {
  Arena *arena;
  TokenStream stream;
  SyntaxModel seen; // only for the comments that the lexer has just passed
  Highlights pieces;
} Highlighter;

static void add(Highlighter *highlighter, HighlightKind kind, Span span) {
  if (span.start < span.end) {
    VECTOR_PUSH(highlighter->arena, &highlighter->pieces, (Highlight){kind, span});
  }
}

static void add_comment(Highlighter *highlighter, Span span) {
  const char *text = lexer_text(&highlighter->stream.lexer, span.start);
  uint32_t plain = text[0] == '/' && text[2] == '@' ? 0 : span_length(span);
  for (uint32_t i = 0; text[0] == '%' && i + 1 < plain; i++) {
    if (text[i] == '%' && text[i + 1] == '@') {
      plain = i;
    }
  }
  add(highlighter, HIGHLIGHT_COMMENT, (Span){span.start, span.start + plain});
  add(highlighter, HIGHLIGHT_UNIT, (Span){span.start + plain, span.end});
}

static bool is_word(const Lexer *lexer, Token token, const char *word) {
  return token.kind == TOKEN_NAME && span_length(token.span) == strlen(word) &&
         memcmp(lexer_text(lexer, token.span.start), word, strlen(word)) == 0;
}

static Token peek(Lexer lexer) {
  lexer.model = NULL;
  return lexer_next(&lexer);
}

static bool can_be_in_unit(Token token) {
  return token.kind == TOKEN_NAME || token.kind == TOKEN_QUOTED_NAME ||
         token.kind == TOKEN_TYPE_VARIABLE || token.kind == TOKEN_ENUM_VARIABLE ||
         token.kind == TOKEN_INTEGER || token.kind == TOKEN_FLOAT ||
         token.kind == TOKEN_SUPERSCRIPT || token.kind == TOKEN_OPEN_PARENTHESIS;
}

// Moves past the unit after an `@`, or as much of one as there is.
static void skip_unit(Lexer *lexer) {
  Lexer ahead = *lexer;
  ahead.model = NULL;
  ahead.reads_unit = true;
  size_t depth = 0;
  for (bool goes_on = true; goes_on;) {
    Token token = lexer_next(&ahead);
    bool closes = token.kind == TOKEN_CLOSE_PARENTHESIS;
    if (!can_be_in_unit(token) && !(depth > 0 && (closes || token.kind == TOKEN_OPERATOR))) {
      return;
    }
    depth = depth + (token.kind == TOKEN_OPEN_PARENTHESIS) - closes;
    lexer->cursor = ahead.cursor;
    lexer->last_end = ahead.last_end;
    TokenKind next = peek(ahead).kind;
    goes_on = depth > 0 || next == TOKEN_SUPERSCRIPT ||
              (next == TOKEN_OPEN_PARENTHESIS && is_word(lexer, token, "coord"));
  }
}

static bool is_keyword(const Lexer *lexer, Token token) {
  if (!is_word(lexer, token, "unit")) {
    return lexer_is_reserved(lexer, token);
  }
  TokenKind next = peek(*lexer).kind;
  return next == TOKEN_TYPE || next == TOKEN_NAME;
}

static void add_token(Highlighter *highlighter, Token token) {
  Lexer *lexer = &highlighter->stream.lexer;
  if (token.kind == TOKEN_AT) {
    skip_unit(lexer);
    add(highlighter, HIGHLIGHT_UNIT, (Span){token.span.start, lexer->last_end});
  } else if (token.kind == TOKEN_INTEGER || token.kind == TOKEN_FLOAT) {
    add(highlighter, HIGHLIGHT_NUMBER, token.span);
  } else if (token.kind == TOKEN_STRING || token.kind == TOKEN_STRING_PART) {
    add(highlighter, HIGHLIGHT_STRING, token.span);
  } else if (is_keyword(lexer, token)) {
    add(highlighter, HIGHLIGHT_KEYWORD, token.span);
  }
}

Highlights highlight_source(Arena *arena, const Source *source) {
  Highlighter highlighter = {.arena = arena};
  highlighter.stream.lexer = (Lexer){
      .text = source->text,
      .base = source->base,
      .cursor = source->text,
      .arena = arena,
      .model = &highlighter.seen,
  };
  Token token;
  do {
    highlighter.seen.comments.count = 0;
    token = token_stream_next(&highlighter.stream);
    for (size_t i = 0; i < highlighter.seen.comments.count; i++) {
      add_comment(&highlighter, highlighter.seen.comments.items[i].span);
    }
    add_token(&highlighter, token);
  } while (token.kind != TOKEN_END);
  return highlighter.pieces;
}
