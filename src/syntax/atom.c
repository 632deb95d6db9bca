// What operators apply to: a primary expression with its subscripts, fields, unit and annotations.
#include "src/syntax/parser.h"

#include <math.h>
#include <stdlib.h>

// ---- Primary expressions ----

static SyntaxNode *parse_leaf(Parser *parser, SyntaxKind kind) {
  return parser_leaf(parser, kind, parser_advance(parser).span);
}

static SyntaxNode *parse_number(Parser *parser) {
  Token token = parser->token;
  double value = lexer_number(&parser->lexer, token);
  if (isinf(value)) {
    parser_fail(parser, token.span, "this number is too large");
  }
  SyntaxNode *node = parse_leaf(parser, SYNTAX_NUMBER);
  node->number = value;
  node->is_float = token.kind == TOKEN_FLOAT;
  node->is_zero = value == 0;
  return node;
}

static SyntaxNode *parse_boolean(Parser *parser) {
  bool value = parser_sees(parser, TOKEN_TRUE);
  SyntaxNode *node = parse_leaf(parser, SYNTAX_BOOLEAN);
  node->number = value;
  return node;
}

// string = '"' {text | "\(" expression {"," expression} ")"} '"'. MiniZinc 2.6 allows the commas.
static SyntaxNode *parse_string(Parser *parser) {
  size_t first = parser->nodes.count;
  uint32_t start = parser->token.span.start;
  while (parser_accept(parser, TOKEN_STRING_PART)) {
    do {
      parser_push(parser, parse_expression(parser));
    } while (parser_accept(parser, TOKEN_COMMA));
    if (!parser_sees(parser, TOKEN_CLOSE_PARENTHESIS)) {
      parser_fail(parser, parser->token.span, "expected the `)` that closes `\\(` in the string");
    }
    parser->token = lexer_resume_string(&parser->lexer);
  }
  parser_expect(parser, TOKEN_STRING, "a string");
  return parser_node(parser, SYNTAX_STRING, parser_span_from(parser, start), first);
}

// tuple = "(" expression "," [expression {"," expression} [","]] ")"
// record = "(" name ":" expression {"," name ":" expression} [","] ")"
static SyntaxNode *parse_fields(Parser *parser, Token opener, SyntaxNode *field) {
  size_t first = parser->nodes.count;
  bool is_record = field->kind == SYNTAX_NAMED;
  parser_push(parser, field);
  while (parser_accept(parser, TOKEN_COMMA) && !parser_sees(parser, TOKEN_CLOSE_PARENTHESIS)) {
    field = parse_named_if_colon(parser, parse_expression(parser));
    if ((field->kind == SYNTAX_NAMED) != is_record) {
      parser_fail(parser, field->span, "either every field has a name, or none has");
    }
    parser_push(parser, field);
  }
  parser_close(parser, opener, TOKEN_CLOSE_PARENTHESIS, "`,` or `)`");
  return parser_node(parser, is_record ? SYNTAX_RECORD : SYNTAX_TUPLE,
                     parser_span_from(parser, opener.span.start), first);
}

// parenthesised = "(" expression ")" | tuple | record
static SyntaxNode *parse_parenthesised(Parser *parser) {
  Token opener = parser_advance(parser);
  SyntaxNode *node = parse_named_if_colon(parser, parse_expression(parser));
  if (node->kind == SYNTAX_NAMED || parser_sees(parser, TOKEN_COMMA)) {
    return parse_fields(parser, opener, node);
  }
  parser_close(parser, opener, TOKEN_CLOSE_PARENTHESIS, "`)`");
  node->is_parenthesised = true;
  node->span = parser_span_from(parser, opener.span.start);
  return node;
}

// if = "if" expression "then" expression {"elseif" expression "then" expression}
//      ["else" expression] "endif"
static SyntaxNode *parse_if(Parser *parser) {
  size_t first = parser->nodes.count;
  Token opener = parser_advance(parser);
  do {
    parser_push(parser, parse_expression(parser));
    parser_expect(parser, TOKEN_THEN, "`then`");
    parser_push(parser, parse_expression(parser));
  } while (parser_accept(parser, TOKEN_ELSEIF));
  bool has_else = parser_accept(parser, TOKEN_ELSE);
  if (has_else) {
    parser_push(parser, parse_expression(parser));
  }
  parser_close(parser, opener, TOKEN_ENDIF, has_else ? "`endif`" : "`elseif`, `else` or `endif`");
  return parser_node(parser, SYNTAX_IF, parser_span_from(parser, opener.span.start), first);
}

// local = type ":" name annotations ["=" expression]
static SyntaxNode *parse_local(Parser *parser) {
  unsigned tallest_outside = parser->tallest;
  parser->tallest = 0;
  SyntaxDeclaration *declaration = parse_type(parser);
  parse_declared_name(parser, declaration);
  parse_definition(parser, declaration);
  unsigned tallest_inside = parser->tallest;
  parser->tallest = tallest_outside;
  SyntaxNode *node = parser_leaf(parser, SYNTAX_LOCAL, declaration->span);
  node->declaration = declaration;
  parser->model->has_locals = true;
  parser_raise(parser, node, tallest_inside);
  return node;
}

// local constraint = "constraint" ["::" string] expression. The name has no bearing on units.
static SyntaxNode *parse_local_constraint(Parser *parser) {
  parser_advance(parser);
  if (parser_accept(parser, TOKEN_DOUBLE_COLON)) {
    parse_string(parser);
  }
  return parse_expression(parser);
}

// let = "let" "{" {(local | local constraint) (";" | ",")} "}" "in" expression
static SyntaxNode *parse_let(Parser *parser) {
  size_t first = parser->nodes.count;
  uint32_t start = parser_advance(parser).span.start;
  Token opener = parser_expect(parser, TOKEN_OPEN_BRACE, "`{` after `let`");
  while (!parser_sees(parser, TOKEN_CLOSE_BRACE)) {
    parser_push(parser, parser_sees(parser, TOKEN_CONSTRAINT) ? parse_local_constraint(parser)
                                                              : parse_local(parser));
    if (!parser_accept(parser, TOKEN_SEMICOLON) && !parser_accept(parser, TOKEN_COMMA)) {
      break;
    }
  }
  parser_close(parser, opener, TOKEN_CLOSE_BRACE, "`;` or `}`");
  if (!parser_accept_operator(parser, OPERATOR_IN)) {
    parser_fail_unexpected(parser, "`in` after the `}` of a `let`");
  }
  parser_push(parser, parse_expression(parser));
  return parser_node(parser, SYNTAX_LET, parser_span_from(parser, start), first);
}

static SyntaxNode *parse_absent(Parser *parser) {
  return parse_leaf(parser, SYNTAX_ABSENT);
}

static SyntaxNode *parse_infinity(Parser *parser) {
  return parse_leaf(parser, SYNTAX_INFINITY);
}

typedef SyntaxNode *Rule(Parser *parser);

// The rule for each token that can start a primary expression.
static Rule *const PRIMARY_RULES[TOKEN_KIND_COUNT] = {
    [TOKEN_NAME] = parse_name_or_call,
    [TOKEN_QUOTED_NAME] = parse_name_or_call,
    [TOKEN_UNDERSCORE] = parse_name_or_call,
    [TOKEN_INTEGER] = parse_number,
    [TOKEN_FLOAT] = parse_number,
    [TOKEN_TRUE] = parse_boolean,
    [TOKEN_FALSE] = parse_boolean,
    [TOKEN_STRING] = parse_string,
    [TOKEN_STRING_PART] = parse_string,
    [TOKEN_ABSENT] = parse_absent,
    [TOKEN_INFINITY] = parse_infinity,
    [TOKEN_OPEN_PARENTHESIS] = parse_parenthesised,
    [TOKEN_OPEN_BRACE] = parse_set,
    [TOKEN_OPEN_BRACKET] = parse_array,
    [TOKEN_OPEN_MATRIX] = parse_matrix,
    [TOKEN_IF] = parse_if,
    [TOKEN_LET] = parse_let,
};

bool parser_sees_primary(const Parser *parser) {
  return PRIMARY_RULES[parser->token.kind] != NULL;
}

SyntaxNode *parse_primary(Parser *parser) {
  if (!parser_sees_primary(parser)) {
    parser_fail_unexpected(parser, "an expression");
  }
  return PRIMARY_RULES[parser->token.kind](parser);
}

// ---- What follows a primary expression ----

// subscript = "[" expression {"," expression} [","] "]"
static SyntaxNode *parse_subscript(Parser *parser, SyntaxNode *array) {
  size_t first = parser->nodes.count;
  Token opener = parser_advance(parser);
  parser_push(parser, array);
  do {
    parser_push(parser, parse_expression(parser));
  } while (parser_accept(parser, TOKEN_COMMA) && !parser_sees(parser, TOKEN_CLOSE_BRACKET));
  parser_close(parser, opener, TOKEN_CLOSE_BRACKET, "`,` or `]`");
  return parser_node(parser, SYNTAX_SUBSCRIPT, parser_span_from(parser, array->span.start), first);
}

// position = "." digits, as one token or as two
static SyntaxNode *parse_position(Parser *parser, SyntaxNode *tuple) {
  Token token = parser_advance(parser);
  const char *digits = lexer_text(&parser->lexer, token.span.start);
  unsigned long position = strtoul(digits + (token.kind == TOKEN_POSITION), NULL, 10);
  SyntaxNode *node =
      parser_wrap(parser, SYNTAX_POSITION, span_join(tuple->span, token.span), tuple);
  node->position = position < UINT32_MAX ? (uint32_t)position : UINT32_MAX;
  return node;
}

// field = "." name | position
static SyntaxNode *parse_field(Parser *parser, SyntaxNode *whole) {
  if (!parser_accept(parser, TOKEN_DOT) || parser_sees(parser, TOKEN_INTEGER)) {
    return parse_position(parser, whole);
  }
  Symbol name = parser_expect_name(parser, "a field after `.`");
  SyntaxNode *node =
      parser_wrap(parser, SYNTAX_FIELD, parser_span_from(parser, whole->span.start), whole);
  node->name = name;
  return node;
}

// quantity = primary "@" unit
static SyntaxNode *parse_quantity(Parser *parser, SyntaxNode *value) {
  const SyntaxUnit *unit = parse_at_unit(parser);
  SyntaxNode *node =
      parser_wrap(parser, SYNTAX_QUANTITY, parser_span_from(parser, value->span.start), value);
  node->unit = unit;
  return node;
}

// suffixes = {subscript | field | "@" unit}
static SyntaxNode *parse_suffixes(Parser *parser, SyntaxNode *node) {
  for (;;) {
    if (parser_sees(parser, TOKEN_OPEN_BRACKET)) {
      node = parse_subscript(parser, node);
    } else if (parser_sees(parser, TOKEN_DOT) || parser_sees(parser, TOKEN_POSITION)) {
      node = parse_field(parser, node);
    } else if (parser_sees(parser, TOKEN_AT)) {
      node = parse_quantity(parser, node);
    } else {
      return node;
    }
  }
}

// annotations = {"::" (primary suffixes | "output")}
static void push_annotations(Parser *parser) {
  while (parser_accept(parser, TOKEN_DOUBLE_COLON)) {
    if (parser_sees(parser, TOKEN_OUTPUT)) {
      parser->token.kind = TOKEN_NAME;
    }
    parser_descend(parser);
    parser_push(parser, parse_suffixes(parser, parse_primary(parser)));
    parser->depth--;
  }
}

SyntaxNode *parse_annotations(Parser *parser) {
  if (!parser_sees(parser, TOKEN_DOUBLE_COLON)) {
    return NULL;
  }
  size_t first = parser->nodes.count;
  uint32_t start = parser->token.span.start;
  push_annotations(parser);
  return parser_node(parser, SYNTAX_LIST, parser_span_from(parser, start), first);
}

// atom = primary suffixes annotations
SyntaxNode *parse_rest_of_atom(Parser *parser, SyntaxNode *primary) {
  SyntaxNode *node = parse_suffixes(parser, primary);
  if (!parser_sees(parser, TOKEN_DOUBLE_COLON)) {
    return node;
  }
  size_t first = parser->nodes.count;
  parser_push(parser, node);
  push_annotations(parser);
  return parser_node(parser, SYNTAX_ANNOTATED, parser_span_from(parser, node->span.start), first);
}
