// Taking tokens and making nodes.
#include "src/syntax/parser.h"

#include <string.h>

// ---- Tokens ----

bool parser_accept_operator(Parser *parser, SyntaxOperator operation) {
  return parser->token.operation == operation && parser_accept(parser, TOKEN_OPERATOR);
}

Token parser_expect(Parser *parser, TokenKind kind, const char *wanted) {
  if (!parser_sees(parser, kind)) {
    parser_fail_unexpected(parser, wanted);
  }
  return parser_advance(parser);
}

void parser_fail_unclosed(Parser *parser, Token opener, const char *wanted) {
  Finding *finding = parser_report_unexpected(parser, wanted);
  if (parser->token.kind >= TOKEN_NAME || parser_sees(parser, TOKEN_END)) {
    finding_note(parser->workspace->findings, finding, opener.span, "this `%s` is still open",
                 parser_symbol(parser, opener));
  }
  parser_abandon(parser);
}

Symbol parser_expect_name(Parser *parser, const char *wanted) {
  if (parser_sees(parser, TOKEN_NAME) || parser_sees(parser, TOKEN_QUOTED_NAME)) {
    return parser_symbol(parser, parser_advance(parser));
  }
  Finding *finding = parser_report_unexpected(parser, wanted);
  if (lexer_is_reserved(&parser->lexer, parser->token) && !parser_is_on_new_line(parser)) {
    Symbol word = parser_symbol(parser, parser->token);
    finding_note(parser->workspace->findings, finding, (Span){0},
                 "`%s` is a reserved word; as a name it needs quotes: '%s'", word, word);
  }
  parser_abandon(parser);
}

Token parser_peek(const Parser *parser) {
  Lexer ahead = parser->lexer;
  ahead.model = NULL;
  return lexer_next(&ahead);
}

bool parser_sees_word(const Parser *parser, const char *word) {
  Span span = parser->token.span;
  return parser_sees(parser, TOKEN_NAME) && span_length(span) == strlen(word) &&
         memcmp(lexer_text(&parser->lexer, span.start), word, span_length(span)) == 0;
}

Symbol parser_symbol(const Parser *parser, Token token) {
  uint32_t quote = token.kind == TOKEN_QUOTED_NAME || token.kind == TOKEN_INFIX_NAME;
  return symbol_intern(parser->workspace->symbols,
                       lexer_text(&parser->lexer, token.span.start + quote),
                       span_length(token.span) - 2 * quote);
}

bool parser_is_on_new_line(const Parser *parser) {
  for (uint32_t offset = parser->previous_end; offset < parser->token.span.start; offset++) {
    char byte = *lexer_text(&parser->lexer, offset);
    if (byte == '\n' || byte == '\r') {
      return true;
    }
  }
  return false;
}

// ---- Nodes ----

// A loop can build a tall tree too, as `a mod b mod c` does, so the recursion's depth is not
// enough.
static unsigned height_above(Parser *parser, unsigned height_below) {
  if (height_below >= LIMIT_NESTING) {
    parser_fail_nesting(parser, (Span){parser->previous_end, parser->previous_end});
  }
  unsigned height = height_below + 1;
  parser->tallest = height > parser->tallest ? height : parser->tallest;
  return height;
}

void parser_raise(Parser *parser, SyntaxNode *node, unsigned height_below) {
  node->height = height_above(parser, height_below) & 0xFFF;
}

static inline SyntaxNode *make_node(Parser *parser, SyntaxKind kind, Span span,
                                    SyntaxNode *const *operands, size_t count) {
  SyntaxNode *node = arena_allocate(parser->arena, sizeof *node + count * sizeof(SyntaxNode *));
  unsigned height_below = 0;
  for (size_t i = 0; i < count; i++) {
    node->operands[i] = operands[i];
    height_below = operands[i]->height > height_below ? operands[i]->height : height_below;
  }
  unsigned height = height_above(parser, height_below);
  *node = (SyntaxNode){
      .kind = kind & 0x7F, .height = height & 0xFFF, .count = (uint32_t)count, .span = span};
  return node;
}

SyntaxNode *parser_node(Parser *parser, SyntaxKind kind, Span span, size_t first) {
  size_t count = parser->nodes.count - first;
  parser->nodes.count = first;
  return make_node(parser, kind, span, count > 0 ? &parser->nodes.items[first] : NULL, count);
}

SyntaxNode *parser_leaf(Parser *parser, SyntaxKind kind, Span span) {
  return make_node(parser, kind, span, NULL, 0);
}

SyntaxNode *parser_wrap(Parser *parser, SyntaxKind kind, Span span, SyntaxNode *operand) {
  return make_node(parser, kind, span, &operand, 1);
}

SyntaxNode *parser_pair(Parser *parser, SyntaxNode *left, SyntaxOperator operation,
                        SyntaxNode *right) {
  right->joiner = operation & 0x7F;
  SyntaxNode *operands[] = {left, right};
  return make_node(parser, SYNTAX_CHAIN, span_join(left->span, right->span), operands, 2);
}

void parser_erase(Parser *parser, Span span) {
  VECTOR_PUSH(parser->arena, &parser->model->erasures, span);
  parser->model->has_unit_syntax = true;
}
