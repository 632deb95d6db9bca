// Names, calls and generators.
#include "src/syntax/parser.h"

#include "src/syntax/spelling.h"

// ---- Generators ----

static bool is_variable(const SyntaxNode *node) {
  return node_is_plain_name(node) || (node->kind == SYNTAX_ANONYMOUS && !node->is_parenthesised);
}

// Makes a generator of the variables pushed since there were `first`.
static SyntaxNode *finish_generator(Parser *parser, size_t first, SyntaxOperator operation,
                                    SyntaxNode *source) {
  Span span = span_join(parser->nodes.items[first]->span, source->span);
  if (operation == OPERATOR_EQUAL && parser->nodes.count - first > 1) {
    parser_fail(parser, span, "a generator with `=` has only one variable");
  }
  source->joiner = OPERATOR_NONE;
  parser_push(parser, source);
  SyntaxNode *generator = parser_node(parser, SYNTAX_GENERATOR, span, first);
  generator->is_assigned = operation == OPERATOR_EQUAL;
  return generator;
}

// variable = name | "_"
static SyntaxNode *parse_variable(Parser *parser) {
  Span span = parser->token.span;
  if (parser_accept(parser, TOKEN_UNDERSCORE)) {
    return parser_leaf(parser, SYNTAX_ANONYMOUS, span);
  }
  Symbol name = parser_expect_name(parser, "a generator's variable");
  SyntaxNode *variable = parser_leaf(parser, SYNTAX_NAME, span);
  variable->name = name;
  return variable;
}

// generator = variable {"," variable} "in" expression | variable "=" expression
static SyntaxNode *parse_generator(Parser *parser) {
  size_t first = parser->nodes.count;
  do {
    parser_push(parser, parse_variable(parser));
  } while (parser_accept(parser, TOKEN_COMMA));
  SyntaxOperator operation = parser->token.operation;
  if (operation != OPERATOR_IN && operation != OPERATOR_EQUAL) {
    parser_fail_unexpected(parser, "`in` after a generator's variable");
  }
  parser_advance(parser);
  return finish_generator(parser, first, operation, parse_expression(parser));
}

// generators = generator ["where" expression] {"," generator ["where" expression]} [","]
void parse_generators(Parser *parser) {
  do {
    parser_push(parser, parse_generator(parser));
    if (parser_accept(parser, TOKEN_WHERE)) {
      parser_push(parser, parse_expression(parser));
    }
  } while (parser_accept(parser, TOKEN_COMMA) && !parser_sees(parser, TOKEN_CLOSE_BRACKET) &&
           !parser_sees(parser, TOKEN_CLOSE_BRACE));
}

// ---- Generator calls ----
//
// `f(i, j in S)` is a call with two arguments, until a `(` follows it. Reading the arguments again
// would take exponential time on nested calls, so they are rearranged instead. Meanwhile a `where`
// condition waits among them, wrapped in a SYNTAX_LIST, which no argument can be.

static bool is_generator(const SyntaxNode *node) {
  return node->kind == SYNTAX_CHAIN && !node->is_parenthesised && is_variable(node->operands[0]) &&
         (syntax_chain_operator(node) == OPERATOR_IN ||
          syntax_chain_operator(node) == OPERATOR_EQUAL);
}

// MiniZinc's grammar lets `forall(i: S)(e)` through, and a later check of its own refuses it. Like
// a model with a type error, it is still analysed: it can only mean `i in S`.
static SyntaxNode *variable_of_named(Parser *parser, const SyntaxNode *named) {
  Lexer lexer = parser->lexer;
  lexer.model = NULL;
  lexer.cursor = lexer_text(&lexer, named->span.start);
  SyntaxNode *variable = parser_leaf(parser, SYNTAX_NAME, lexer_next(&lexer).span);
  variable->name = named->name;
  return variable;
}

// Pushes the generators and conditions that the arguments from `first` to `end` stand for.
static void push_as_generators(Parser *parser, size_t first, size_t end) {
  size_t variables = parser->nodes.count;
  for (size_t i = first; i < end; i++) {
    SyntaxNode *argument = parser->nodes.items[i];
    if (is_variable(argument) && i + 1 < end) {
      parser_push(parser, argument);
      continue;
    }
    if (is_generator(argument)) {
      parser_push(parser, argument->operands[0]);
      parser_push(parser, finish_generator(parser, variables, syntax_chain_operator(argument),
                                           argument->operands[1]));
    } else if (argument->kind == SYNTAX_NAMED) {
      parser_push(parser, variable_of_named(parser, argument));
      parser_push(parser, finish_generator(parser, variables, OPERATOR_IN, argument->operands[0]));
    } else if (argument->kind == SYNTAX_LIST && variables == parser->nodes.count) {
      parser_push(parser, argument->operands[0]);
    } else {
      parser_fail(parser, argument->span, "expected a generator, such as `i in 1..n`");
    }
    variables = parser->nodes.count;
  }
}

// generator call = name "(" generators ")" "(" expression ")". Leaves the one real argument.
static void parse_generator_body(Parser *parser, Token opener, size_t first) {
  size_t end = parser->nodes.count;
  push_as_generators(parser, first, end);
  Token body = parser_expect(parser, TOKEN_OPEN_PARENTHESIS, "`(` after the generators");
  parser_push(parser, parse_expression(parser));
  parser_close(parser, body, TOKEN_CLOSE_PARENTHESIS, "`)`");
  SyntaxNode *comprehension =
      parser_node(parser, SYNTAX_COMPREHENSION, parser_span_from(parser, opener.span.start), end);
  parser->nodes.count = first;
  parser_push(parser, comprehension);
}

// ---- Calls ----

// named = name ":" expression
SyntaxNode *parse_named(Parser *parser, SyntaxNode *name) {
  parser_advance(parser);
  SyntaxNode *value = parse_expression(parser);
  SyntaxNode *named = parser_wrap(parser, SYNTAX_NAMED, span_join(name->span, value->span), value);
  named->name = name->name;
  return named;
}

// arguments = "(" [argument {"," argument} [","]] ")" ["(" expression ")"]
// argument = (expression | named) ["where" expression]
static void push_arguments(Parser *parser) {
  size_t first = parser->nodes.count;
  Token opener = parser_advance(parser);
  bool has_condition = false;
  bool has_generator = false;
  while (!parser_sees(parser, TOKEN_CLOSE_PARENTHESIS)) {
    SyntaxNode *argument = parse_named_if_colon(parser, parse_expression(parser));
    has_generator |= is_generator(argument) || argument->kind == SYNTAX_NAMED;
    parser_push(parser, argument);
    if (parser_accept(parser, TOKEN_WHERE)) {
      has_condition = true;
      SyntaxNode *condition = parse_expression(parser);
      parser_push(parser, parser_wrap(parser, SYNTAX_LIST, condition->span, condition));
    }
    if (!parser_accept(parser, TOKEN_COMMA)) {
      break;
    }
  }
  parser_close(parser, opener, TOKEN_CLOSE_PARENTHESIS, "`,` or `)`");
  if (has_condition || (has_generator && parser_sees(parser, TOKEN_OPEN_PARENTHESIS))) {
    parse_generator_body(parser, opener, first);
  }
}

// `'+'(a, b)` and `'-'(a)` are the operators themselves.
static void make_operator(SyntaxNode *call) {
  SyntaxOperator operation = spelling_of_operator(call->name);
  for (size_t i = 0; i < call->count; i++) {
    if (call->operands[i]->kind == SYNTAX_NAMED) {
      return;
    }
  }
  if (call->count == 2 && operation != OPERATOR_NONE && operation != OPERATOR_NOT) {
    call->kind = SYNTAX_CHAIN;
    call->operands[1]->joiner = operation & 0x7F;
  } else if (call->count == 1 && (operation == OPERATOR_MINUS || operation == OPERATOR_PLUS ||
                                  operation == OPERATOR_NOT)) {
    call->kind = SYNTAX_PREFIX;
    call->prefix = operation;
  }
}

static SyntaxNode *make_name(Parser *parser, Token token, Symbol name) {
  if (token.kind == TOKEN_UNDERSCORE) {
    return parser_leaf(parser, SYNTAX_ANONYMOUS, token.span);
  }
  for (size_t i = 0; i < parser->index_names.count; i++) {
    parser->index_names.items[i].is_used_as_value |= parser->index_names.items[i].name == name;
  }
  SyntaxNode *node = parser_leaf(parser, SYNTAX_NAME, token.span);
  node->name = name;
  return node;
}

// name or call = (name | "_") [["^-1"] arguments]
SyntaxNode *parse_name_or_call(Parser *parser) {
  Token token = parser_advance(parser);
  Symbol name = parser_symbol(parser, token);
  if (parser_sees(parser, TOKEN_INVERSE) && parser_peek(parser).kind == TOKEN_OPEN_PARENTHESIS) {
    parser_advance(parser);
    name = symbol_of(parser->workspace->symbols, arena_format(parser->arena, "%s⁻¹", name));
  }
  if (!parser_sees(parser, TOKEN_OPEN_PARENTHESIS)) {
    return make_name(parser, token, name);
  }
  size_t first = parser->nodes.count;
  push_arguments(parser);
  SyntaxNode *call =
      parser_node(parser, SYNTAX_CALL, parser_span_from(parser, token.span.start), first);
  call->name = name;
  if (token.kind == TOKEN_QUOTED_NAME) {
    make_operator(call);
  }
  return call;
}
