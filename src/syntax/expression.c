// Operators, by precedence climbing. A run of one operator is read by a loop into one node, so a
// sum of 100,000 terms costs no stack.
#include "src/syntax/parser.h"

// From the loosest to the tightest, as in MiniZinc 2.10.
typedef enum {
  LEVEL_NONE,
  LEVEL_EQUIVALENCE,
  LEVEL_IMPLICATION,
  LEVEL_DISJUNCTION,
  LEVEL_CONJUNCTION,
  LEVEL_COMPARISON,
  LEVEL_MEMBERSHIP,
  LEVEL_UNION,
  LEVEL_INTERSECTION,
  LEVEL_RANGE,
  LEVEL_SUM,
  LEVEL_PRODUCT,
  LEVEL_POWER,
  LEVEL_CONCATENATION,
  LEVEL_DEFAULT,
  LEVEL_INFIX_NAME,
} Level;

static Level operator_level(SyntaxOperator operation) {
  switch (operation) {
  case OPERATOR_NONE:
  case OPERATOR_NOT:
    break;
  case OPERATOR_EQUIVALENT:
    return LEVEL_EQUIVALENCE;
  case OPERATOR_IMPLIES:
  case OPERATOR_IMPLIED_BY:
    return LEVEL_IMPLICATION;
  case OPERATOR_OR:
  case OPERATOR_XOR:
    return LEVEL_DISJUNCTION;
  case OPERATOR_AND:
    return LEVEL_CONJUNCTION;
  case OPERATOR_EQUAL:
  case OPERATOR_NOT_EQUAL:
  case OPERATOR_LESS:
  case OPERATOR_LESS_EQUAL:
  case OPERATOR_GREATER:
  case OPERATOR_GREATER_EQUAL:
  case OPERATOR_WEAK_EQUAL:
  case OPERATOR_WEAK_NOT_EQUAL:
    return LEVEL_COMPARISON;
  case OPERATOR_IN:
  case OPERATOR_SUBSET:
  case OPERATOR_SUPERSET:
    return LEVEL_MEMBERSHIP;
  case OPERATOR_UNION:
  case OPERATOR_DIFF:
  case OPERATOR_SYMDIFF:
    return LEVEL_UNION;
  case OPERATOR_INTERSECT:
    return LEVEL_INTERSECTION;
  case OPERATOR_RANGE:
  case OPERATOR_RANGE_OPEN_LOW:
  case OPERATOR_RANGE_OPEN_HIGH:
  case OPERATOR_RANGE_OPEN:
    return LEVEL_RANGE;
  case OPERATOR_PLUS:
  case OPERATOR_MINUS:
  case OPERATOR_WEAK_PLUS:
  case OPERATOR_WEAK_MINUS:
    return LEVEL_SUM;
  case OPERATOR_TIMES:
  case OPERATOR_DIVIDE:
  case OPERATOR_DIV:
  case OPERATOR_WEAK_TIMES:
  case OPERATOR_WEAK_DIVIDE:
  case OPERATOR_WEAK_DIV:
  case OPERATOR_MOD:
    return LEVEL_PRODUCT;
  case OPERATOR_POWER:
    return LEVEL_POWER;
  case OPERATOR_CONCATENATE:
    return LEVEL_CONCATENATION;
  case OPERATOR_DEFAULT:
    return LEVEL_DEFAULT;
  }
  return LEVEL_NONE;
}

// In `Point ++ record(int: z)`, the `++` joins types, and ends the expression `Point`.
static bool joins_types(const Parser *parser) {
  TokenKind next = parser_peek(parser).kind;
  return next == TOKEN_RECORD || next == TOKEN_TUPLE || next == TOKEN_VAR || next == TOKEN_PAR;
}

// The level of the token in hand, as an operator after an operand.
static inline Level level_ahead(const Parser *parser) {
  if (parser_sees(parser, TOKEN_OPERATOR)) {
    Level level = operator_level(parser->token.operation);
    return level == LEVEL_CONCATENATION && joins_types(parser) ? LEVEL_NONE : level;
  }
  if (parser_sees(parser, TOKEN_INVERSE)) {
    return LEVEL_POWER;
  }
  return parser_sees(parser, TOKEN_INFIX_NAME) ? LEVEL_INFIX_NAME : LEVEL_NONE;
}

static bool is_prefix(SyntaxOperator operation) {
  return operation == OPERATOR_MINUS || operation == OPERATOR_PLUS || operation == OPERATOR_NOT;
}

static SyntaxNode *parse_level(Parser *parser, Level lowest);

// prefix = ("-" | "+" | "not") operand. A sign is looser than a power: `-x^2` is `-(x^2)`.
static SyntaxNode *parse_prefix(Parser *parser) {
  Token sign = parser_advance(parser);
  SyntaxNode *operand =
      parse_level(parser, sign.operation == OPERATOR_NOT ? LEVEL_CONCATENATION : LEVEL_POWER);
  Span span = span_join(sign.span, operand->span);
  if (sign.operation == OPERATOR_MINUS && operand->kind == SYNTAX_NUMBER &&
      !operand->is_parenthesised) {
    operand->number = 0 - operand->number; // which, unlike `-number`, makes no negative zero
    operand->span = span;
    return operand;
  }
  SyntaxNode *node = parser_wrap(parser, SYNTAX_PREFIX, span, operand);
  node->prefix = sign.operation;
  return node;
}

// range = [sum] ".." [sum]
static SyntaxNode *parse_range(Parser *parser, SyntaxNode *low) {
  Token dots = parser_advance(parser);
  bool has_high = parser_sees_primary(parser) || is_prefix(parser->token.operation);
  SyntaxNode *high =
      has_high ? parse_level(parser, LEVEL_SUM) : parser_leaf(parser, SYNTAX_ANONYMOUS, dots.span);
  return parser_pair(parser, low, dots.operation, high);
}

static SyntaxNode *parse_leading_operator(Parser *parser) {
  if (is_prefix(parser->token.operation)) {
    return parse_prefix(parser);
  }
  if (operator_level(parser->token.operation) != LEVEL_RANGE) {
    parser_fail_unexpected(parser, "an expression");
  }
  return parse_range(parser, parser_leaf(parser, SYNTAX_ANONYMOUS, parser->token.span));
}

// A short cut for what follows most primary expressions.
static bool ends_atom(TokenKind kind) {
  return kind == TOKEN_OPERATOR || kind == TOKEN_CLOSE_PARENTHESIS || kind == TOKEN_CLOSE_BRACKET ||
         kind == TOKEN_COMMA;
}

// operand = prefix | ".." [sum] | atom
static inline SyntaxNode *parse_operand(Parser *parser) {
  parser_descend(parser);
  SyntaxNode *node = NULL;
  if (parser_sees(parser, TOKEN_OPERATOR)) {
    node = parse_leading_operator(parser);
  } else {
    node = parse_primary(parser);
    node = ends_atom(parser->token.kind) ? node : parse_rest_of_atom(parser, node);
  }
  parser->depth--;
  return node;
}

// infix call = operand "`" name "`" operand
static SyntaxNode *parse_infix_call(Parser *parser, SyntaxNode *left) {
  size_t first = parser->nodes.count;
  Symbol name = parser_symbol(parser, parser_advance(parser));
  parser_push(parser, left);
  parser_push(parser, parse_operand(parser));
  SyntaxNode *call =
      parser_node(parser, SYNTAX_CALL, parser_span_from(parser, left->span.start), first);
  call->name = name;
  return call;
}

// inverse = operand "^-1"
static SyntaxNode *parse_inverse(Parser *parser, SyntaxNode *base) {
  Span span = parser_advance(parser).span;
  span.start += *lexer_text(&parser->lexer, span.start) == '^';
  SyntaxNode *exponent = parser_leaf(parser, SYNTAX_NUMBER, span);
  exponent->number = -1;
  return parser_pair(parser, base, OPERATOR_POWER, exponent);
}

static bool is_associative(Level level) {
  return level != LEVEL_COMPARISON && level != LEVEL_MEMBERSHIP && level != LEVEL_RANGE;
}

// Whether the operator in hand belongs in a chain that started with `first`.
static bool continues_chain(const Parser *parser, SyntaxOperator first, Level level) {
  SyntaxOperator next = parser->token.operation;
  if (level_ahead(parser) != level || !is_associative(level) || level == LEVEL_POWER ||
      first == OPERATOR_MOD || next == OPERATOR_MOD) {
    return false;
  }
  return next == first || level == LEVEL_SUM || level == LEVEL_PRODUCT;
}

// chain = operand operator operand {operator operand}
static SyntaxNode *parse_chain(Parser *parser, SyntaxNode *left, Level level) {
  size_t first = parser->nodes.count;
  SyntaxOperator first_operator = parser->token.operation;
  parser_push(parser, left);
  do {
    SyntaxOperator joiner = parser_advance(parser).operation;
    SyntaxNode *operand = parse_level(parser, level + 1);
    operand->joiner = joiner & 0x7F;
    parser_push(parser, operand);
  } while (continues_chain(parser, first_operator, level));
  return parser_node(parser, SYNTAX_CHAIN, parser_span_from(parser, left->span.start), first);
}

_Noreturn static void fail_repeated(Parser *parser, Level level) {
  parser_fail(parser, parser->token.span,
              level == LEVEL_RANGE
                  ? "a range has only two ends"
                  : "comparisons cannot be chained: join them with `/\\`, or add parentheses");
}

// Goes on from a first operand, while the operators are at least this tight.
static SyntaxNode *parse_operators(Parser *parser, SyntaxNode *node, Level lowest) {
  for (Level level = level_ahead(parser); level >= lowest;) {
    if (level == LEVEL_INFIX_NAME) {
      node = parse_infix_call(parser, node);
    } else if (level == LEVEL_RANGE) {
      node = parse_range(parser, node);
    } else if (parser_sees(parser, TOKEN_INVERSE)) {
      node = parse_inverse(parser, node);
    } else {
      node = parse_chain(parser, node, level);
    }
    Level next = level_ahead(parser);
    if (next == level && !is_associative(level)) {
      fail_repeated(parser, level);
    }
    level = next;
  }
  return node;
}

// An expression whose operators are all at least this tight. Most are one operand.
static SyntaxNode *parse_level(Parser *parser, Level lowest) {
  SyntaxNode *node = parse_operand(parser);
  return level_ahead(parser) >= lowest ? parse_operators(parser, node, lowest) : node;
}

SyntaxNode *parse_expression(Parser *parser) {
  return parse_level(parser, LEVEL_EQUIVALENCE);
}

SyntaxNode *parse_domain(Parser *parser) {
  return parse_level(parser, LEVEL_UNION);
}
