// Finds where the next item starts after a syntax error. The broken item is read again from its
// start, as tokens, because a `;` inside a `let` or a string ends nothing.
#include "src/syntax/parser.h"

// Bounds each look ahead, so that a file of broken items is still read in linear time.
enum {
  LONGEST_LET_TOKENS = 2000
};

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

// Whether the braces that are open before `token` are closed within reach. If not, a `}` is what is
// missing, and waiting for it would skip the rest of the file.
static bool braces_close(const TokenStream *from, Token token, size_t open) {
  TokenStream ahead = {.lexer = from->lexer};
  ahead.lexer.model = NULL;
  for (size_t i = 0; i < LONGEST_LET_TOKENS && token.kind != TOKEN_END; i++) {
    open += token.kind == TOKEN_OPEN_BRACE;
    if (token.kind == TOKEN_CLOSE_BRACE && --open == 0) {
      return true;
    }
    token = token_stream_next(&ahead);
  }
  return false;
}

void parser_recover(Parser *parser, Lexer start, Token first) {
  uint32_t mistake = parser->token.span.start;
  TokenStream stream = {.lexer = start};
  size_t let_braces = 0;
  bool trusts_braces = false;
  Token before = first;
  Token after = token_stream_next(&stream);
  while (after.kind != TOKEN_END) {
    bool ends_item = ends_with_semicolon(&start, before) && before.span.end > mistake;
    if (ends_item && let_braces > 0) {
      trusts_braces = trusts_braces || braces_close(&stream, after, let_braces);
      ends_item = !trusts_braces;
    }
    if (ends_item || (after.span.start >= mistake && is_in_first_column(&start, after) &&
                      starts_item(after.kind, let_braces > 0))) {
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
