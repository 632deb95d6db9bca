// Reads a literal of plain values into one node, with no node for any element: a table of a million
// numbers says no more about units than one number does.
//
// The attempt runs on a copy of the lexer. At anything else, a mistake included, it is dropped and
// the ordinary rules read the literal.
#include "src/syntax/parser.h"

#include <string.h>

typedef struct {
  Lexer lexer;
  Token token;
  bool has_float;
  bool has_nonzero;
  bool has_number;
  bool has_boolean;
  uint32_t set_count;
  uint32_t length;
} Folding;

static bool accept(Folding *folding, TokenKind kind) {
  if (folding->token.kind != kind) {
    return false;
  }
  folding->token = lexer_next(&folding->lexer);
  return true;
}

// value = ["-"] number | "true" | "false"
static bool fold_value(Folding *folding) {
  if (folding->token.operation == OPERATOR_MINUS) {
    accept(folding, TOKEN_OPERATOR);
  } else if (folding->token.kind == TOKEN_TRUE || folding->token.kind == TOKEN_FALSE) {
    folding->has_boolean = true;
    folding->has_nonzero |= folding->token.kind == TOKEN_TRUE;
    return accept(folding, folding->token.kind);
  }
  Token number = folding->token;
  if (number.kind != TOKEN_INTEGER && number.kind != TOKEN_FLOAT) {
    return false;
  }
  folding->has_number = true;
  folding->has_float |= number.kind == TOKEN_FLOAT;
  folding->has_nonzero = folding->has_nonzero || lexer_number(&folding->lexer, number) != 0;
  return accept(folding, number.kind);
}

// set = "{" [value {"," value} [","]], up to its "}"
static bool fold_set(Folding *folding, uint32_t *length) {
  while (folding->token.kind != TOKEN_CLOSE_BRACE) {
    if (!fold_value(folding)) {
      return false;
    }
    ++*length;
    if (!accept(folding, TOKEN_COMMA)) {
      break;
    }
  }
  return folding->token.kind == TOKEN_CLOSE_BRACE;
}

// element = set | value [".." value]
static bool fold_element(Folding *folding) {
  folding->length++;
  if (accept(folding, TOKEN_OPEN_BRACE)) {
    uint32_t length = 0;
    folding->set_count++;
    return fold_set(folding, &length) && accept(folding, TOKEN_CLOSE_BRACE);
  }
  if (!fold_value(folding)) {
    return false;
  }
  if (folding->token.operation != OPERATOR_RANGE) {
    return true;
  }
  folding->set_count++;
  return accept(folding, TOKEN_OPERATOR) && fold_value(folding);
}

// row = element {"," element} [","]
static bool fold_row(Folding *folding, TokenKind closer) {
  do {
    if (!fold_element(folding)) {
      return false;
    }
  } while (accept(folding, TOKEN_COMMA) && folding->token.kind != closer &&
           folding->token.kind != TOKEN_BAR);
  return true;
}

// matrix = row {"|" row} ["|"], up to its "|]"
static bool fold_matrix(Folding *folding) {
  uint32_t row_length = 0;
  do {
    uint32_t before = folding->length;
    if (!fold_row(folding, TOKEN_CLOSE_MATRIX)) {
      return false;
    }
    row_length = before == 0 ? folding->length : row_length;
    if (folding->length - before != row_length) {
      return false;
    }
  } while (accept(folding, TOKEN_BAR) && folding->token.kind != TOKEN_CLOSE_MATRIX);
  return folding->token.kind == TOKEN_CLOSE_MATRIX;
}

// Stops with the closing bracket in hand.
static bool fold_literal(Folding *folding, uint8_t *rank) {
  if (accept(folding, TOKEN_OPEN_BRACE)) {
    *rank = 0;
    return fold_set(folding, &folding->length) && folding->length > 2;
  }
  if (accept(folding, TOKEN_OPEN_BRACKET)) {
    *rank = 1;
    return fold_row(folding, TOKEN_CLOSE_BRACKET) && folding->token.kind == TOKEN_CLOSE_BRACKET;
  }
  *rank = 2;
  return accept(folding, TOKEN_OPEN_MATRIX) && fold_matrix(folding);
}

static bool is_uniform(const Folding *folding) {
  return folding->has_number != folding->has_boolean &&
         (folding->set_count == 0 || folding->set_count == folding->length);
}

static bool may_hold_pragma(const Parser *parser, size_t first_comment) {
  for (size_t i = first_comment; i < parser->model->comments.count; i++) {
    Span span = parser->model->comments.items[i].span;
    if (memchr(lexer_text(&parser->lexer, span.start), '@', span_length(span)) != NULL) {
      return true;
    }
  }
  return false;
}

SyntaxNode *parse_folded(Parser *parser) {
  size_t first_comment = parser->model->comments.count;
  Folding folding = {.lexer = parser->lexer, .token = parser->token};
  uint8_t rank = 0;
  if (!fold_literal(&folding, &rank) || !is_uniform(&folding) ||
      may_hold_pragma(parser, first_comment)) {
    parser->model->comments.count = first_comment;
    return NULL;
  }
  SyntaxNode *node =
      parser_leaf(parser, SYNTAX_FOLDED, span_join(parser->token.span, folding.token.span));
  node->folded = (SyntaxFolded){folding.length, rank, folding.set_count > 0, folding.has_boolean};
  node->is_float = folding.has_float;
  node->is_zero = !folding.has_nonzero;
  parser->lexer = folding.lexer;
  parser->token = folding.token;
  parser_advance(parser);
  return node;
}
