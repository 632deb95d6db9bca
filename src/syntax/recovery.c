// Finds where the next item starts after a syntax error. The broken item is read again from its
// start, as tokens, because a `;` inside a `let` or a string ends nothing.
#include "src/syntax/parser.h"

static bool is_in_first_column(const Lexer *lexer, Token token) {
  const char *text = lexer_text(lexer, token.span.start);
  return text == lexer->text || text[-1] == '\n' || text[-1] == '\r';
}

// Whether a keyword can do nothing here but start an item.
static bool starts_item(TokenKind kind, bool is_in_let) {
  return kind == TOKEN_SOLVE || kind == TOKEN_OUTPUT || kind == TOKEN_INCLUDE ||
         kind == TOKEN_PREDICATE || kind == TOKEN_FUNCTION || kind == TOKEN_TEST ||
         kind == TOKEN_ANNOTATION || kind == TOKEN_ENUM || kind == TOKEN_TYPE ||
         (kind == TOKEN_CONSTRAINT && !is_in_let);
}

// A string that is never closed takes the `;` of its line with it.
static bool ends_with_semicolon(const Lexer *lexer, Token token) {
  return token.kind == TOKEN_SEMICOLON ||
         (token.kind == TOKEN_UNCLOSED_STRING && *lexer_text(lexer, token.span.end - 1) == ';');
}

static bool is_boundary(const Lexer *lexer, Token before, Token after, bool is_in_let) {
  if (ends_with_semicolon(lexer, before)) {
    // The `}` of the `let` may be what is missing. Its own items are nearly always indented.
    return !is_in_let || (is_in_first_column(lexer, after) && after.kind != TOKEN_CLOSE_BRACE);
  }
  return is_in_first_column(lexer, after) && starts_item(after.kind, is_in_let);
}

void parser_recover(Parser *parser, Lexer start, Token first) {
  uint32_t mistake = parser->token.span.start;
  TokenStream stream = {.lexer = start};
  size_t let_braces = 0;
  Token before = first;
  Token after = token_stream_next(&stream);
  while (after.kind != TOKEN_END) {
    bool is_past_mistake = ends_with_semicolon(&start, before) ? before.span.end > mistake
                                                               : after.span.start >= mistake;
    if (is_past_mistake && is_boundary(&start, before, after, let_braces > 0)) {
      break;
    }
    let_braces += after.kind == TOKEN_OPEN_BRACE && (let_braces > 0 || before.kind == TOKEN_LET);
    let_braces -= after.kind == TOKEN_CLOSE_BRACE && let_braces > 0;
    before = after;
    after = token_stream_next(&stream);
  }
  parser->lexer = stream.lexer;
  parser->token = after;
  parser->previous_end = before.span.end;
}
