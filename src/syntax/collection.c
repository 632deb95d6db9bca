// Set and array literals, and comprehensions.
#include "src/syntax/parser.h"

// An array literal that is being read. Its elements are pushed; its indices wait here.
typedef struct {
  Token opener;
  size_t first;
  VECTOR(SyntaxNode *) indices;
  SyntaxShape shape;
} Literal;

static Literal open_literal(Parser *parser, uint32_t rank) {
  size_t first = parser->nodes.count;
  return (Literal){.opener = parser_advance(parser), .first = first, .shape = {.rank = rank}};
}

static SyntaxNode *finish_literal(Parser *parser, const Literal *literal) {
  Span span = parser_span_from(parser, literal->opener.span.start);
  SyntaxNode *array = parser_node(parser, SYNTAX_ARRAY, span, literal->first);
  array->shape = literal->shape;
  if (literal->indices.count == 0) {
    return array;
  }
  parser_push(parser, array);
  for (size_t i = 0; i < literal->indices.count; i++) {
    parser_push(parser, literal->indices.items[i]);
  }
  return parser_node(parser, SYNTAX_INDEXED, span, literal->first);
}

// comprehension = opener element "|" generators closer, from after the bar
static SyntaxNode *parse_comprehension(Parser *parser, Token opener, SyntaxNode *element) {
  size_t first = parser->nodes.count;
  bool is_set = opener.kind == TOKEN_OPEN_BRACE;
  parse_generators(parser);
  parser_close(parser, opener, is_set ? TOKEN_CLOSE_BRACE : TOKEN_CLOSE_BRACKET,
               is_set ? "`,` or `}`" : "`,` or `]`");
  parser_push(parser, element);
  SyntaxNode *node =
      parser_node(parser, SYNTAX_COMPREHENSION, parser_span_from(parser, opener.span.start), first);
  node->is_set = is_set;
  return node;
}

// set = "{" [expression {"," expression} [","]] "}" | comprehension
SyntaxNode *parse_set(Parser *parser) {
  SyntaxNode *folded = parse_folded(parser);
  if (folded != NULL) {
    return folded;
  }
  size_t first = parser->nodes.count;
  Token opener = parser_advance(parser);
  while (!parser_sees(parser, TOKEN_CLOSE_BRACE)) {
    SyntaxNode *element = parse_expression(parser);
    if (parser->nodes.count == first && parser_accept(parser, TOKEN_BAR)) {
      return parse_comprehension(parser, opener, element);
    }
    parser_push(parser, element);
    if (!parser_accept(parser, TOKEN_COMMA)) {
      break;
    }
  }
  parser_close(parser, opener, TOKEN_CLOSE_BRACE, "`,` or `}`");
  return parser_node(parser, SYNTAX_SET, parser_span_from(parser, opener.span.start), first);
}

static SyntaxNode *with_index(Parser *parser, SyntaxNode *element, SyntaxNode *index) {
  parser_push(parser, element);
  parser_push(parser, index);
  return parser_node(parser, SYNTAX_INDEXED, span_join(index->span, element->span),
                     parser->nodes.count - 2);
}

// array = "[" [element {"," element} [","]] "]" | comprehension
// element = [expression ":"] expression
SyntaxNode *parse_array(Parser *parser) {
  SyntaxNode *folded = parse_folded(parser);
  if (folded != NULL) {
    return folded;
  }
  Literal literal = open_literal(parser, 1);
  while (!parser_sees(parser, TOKEN_CLOSE_BRACKET)) {
    SyntaxNode *element = parse_expression(parser);
    SyntaxNode *index = NULL;
    if (parser_accept(parser, TOKEN_COLON)) {
      index = element;
      element = parse_expression(parser);
      VECTOR_PUSH(parser->arena, &literal.indices, index);
    }
    if (parser->nodes.count == literal.first && parser_accept(parser, TOKEN_BAR)) {
      return parse_comprehension(parser, literal.opener,
                                 index != NULL ? with_index(parser, element, index) : element);
    }
    parser_push(parser, element);
    if (!parser_accept(parser, TOKEN_COMMA)) {
      break;
    }
  }
  parser_close(parser, literal.opener, TOKEN_CLOSE_BRACKET, "`,` or `]`");
  return finish_literal(parser, &literal);
}

static bool sees_end_of_row(const Parser *parser) {
  return parser_sees(parser, TOKEN_BAR) || parser_sees(parser, TOKEN_CLOSE_MATRIX);
}

// row = {expression ":"} [expression {"," expression} [","]]. Indices alone head the columns.
static void parse_row(Parser *parser, Literal *literal) {
  size_t first = parser->nodes.count;
  uint32_t start = parser->token.span.start;
  do {
    SyntaxNode *element = parse_expression(parser);
    if (parser->nodes.count == first && parser_accept(parser, TOKEN_COLON)) {
      VECTOR_PUSH(parser->arena, &literal->indices, element);
      continue;
    }
    parser_push(parser, element);
    if (!parser_accept(parser, TOKEN_COMMA)) {
      break;
    }
  } while (!sees_end_of_row(parser));
  uint32_t length = (uint32_t)(parser->nodes.count - first);
  if (first == literal->first) {
    literal->shape.row_length = length;
  } else if (length != literal->shape.row_length && sees_end_of_row(parser)) {
    parser_fail(parser, parser_span_from(parser, start),
                arena_format(parser->arena, "this row has length %u, but the first has length %u",
                             length, literal->shape.row_length));
  }
}

// layer = "|" [row {"|" row}] "|"
static void parse_layer(Parser *parser, Literal *literal) {
  Token opener = parser_expect(parser, TOKEN_BAR, "`|`");
  if (parser_accept(parser, TOKEN_BAR)) {
    return;
  }
  do {
    parse_row(parser, literal);
    parser_close(parser, opener, TOKEN_BAR, "`,` or `|`");
  } while (!parser_sees(parser, TOKEN_COMMA) && !parser_sees(parser, TOKEN_CLOSE_MATRIX));
}

// matrix = "[|" [row {"|" row} ["|"]] "|]" | "[|" layer {"," layer} "|]"
SyntaxNode *parse_matrix(Parser *parser) {
  SyntaxNode *folded = parse_folded(parser);
  if (folded != NULL) {
    return folded;
  }
  Literal literal = open_literal(parser, 2);
  if (parser_sees(parser, TOKEN_BAR)) {
    literal.shape.rank = 3;
    do {
      parse_layer(parser, &literal);
    } while (parser_accept(parser, TOKEN_COMMA) && parser_sees(parser, TOKEN_BAR));
  } else {
    while (!parser_sees(parser, TOKEN_CLOSE_MATRIX)) {
      parse_row(parser, &literal);
      if (!parser_accept(parser, TOKEN_BAR)) {
        break;
      }
    }
  }
  parser_close(parser, literal.opener, TOKEN_CLOSE_MATRIX, "`,`, `|` or `|]`");
  return finish_literal(parser, &literal);
}
