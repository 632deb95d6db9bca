// Unit expressions and declarations, after an `@`, in an item or in a pragma. Factors are pushed as
// they are read; a `/` or a power then changes the exponents of those that it covers.
#include "src/syntax/parser.h"

#include "src/base/limits.h"
#include "src/base/text.h"
#include "src/syntax/spelling.h"

#include <math.h>

// Switches between the words of units and of MiniZinc, and reads the token in hand again. So too
// the gap before it, since only a unit may have a non-breaking space.
static void read_as_unit(Parser *parser, bool reads_unit) {
  SyntaxModel *model = parser->lexer.model;
  while (model != NULL && model->comments.count > 0 &&
         model->comments.items[model->comments.count - 1].span.start >= parser->previous_end) {
    model->comments.count--;
  }
  parser->lexer.reads_unit = reads_unit;
  parser->lexer.cursor = lexer_text(&parser->lexer, parser->previous_end);
  parser->lexer.last_end = parser->previous_end;
  parser->token = lexer_next(&parser->lexer);
}

// ---- Exponents ----

static void raise_factors(Parser *parser, size_t first, double power, Span span) {
  bool is_within_limit = fabs(power) <= LIMIT_WRITTEN_EXPONENT;
  for (size_t i = first; i < parser->factors.count && is_within_limit; i++) {
    SyntaxFactor *factor = &parser->factors.items[i];
    factor->exponent *= (int32_t)power;
    is_within_limit = fabs((double)factor->exponent) <= LIMIT_WRITTEN_EXPONENT;
  }
  if (!is_within_limit) {
    finding_add(parser->workspace->findings, FINDING_LIMIT, span,
                "this exponent is too large: the limit on exponents is %d", LIMIT_WRITTEN_EXPONENT);
    parser_abandon(parser);
  }
}

// exponent = ["-" | "+"] integer | "(" ["-" | "+"] integer ")"
static double parse_exponent(Parser *parser) {
  Token opener = parser->token;
  bool is_parenthesised = parser_accept(parser, TOKEN_OPEN_PARENTHESIS);
  bool is_negative = !parser_accept_operator(parser, OPERATOR_PLUS) &&
                     parser_accept_operator(parser, OPERATOR_MINUS);
  Token digits = parser_expect(parser, TOKEN_INTEGER, "a whole number as the exponent");
  if (is_parenthesised) {
    parser_close(parser, opener, TOKEN_CLOSE_PARENTHESIS, "`)` after a whole number");
  }
  double size = lexer_number(&parser->lexer, digits);
  return is_negative ? -size : size;
}

// superscript = ["⁻" | "⁺"] raised digits
static double parse_superscript(Parser *parser) {
  Span span = parser->token.span;
  double size = 0;
  double sign = 1;
  size_t length = 0;
  for (uint32_t offset = span.start; offset < span.end; offset += (uint32_t)length) {
    char plain = spelling_of_superscript(lexer_text(&parser->lexer, offset), &length);
    if (plain != '-' && plain != '+') {
      size = size * 10 + (plain - '0');
    } else if (offset == span.start && offset + length < span.end) {
      sign = plain == '-' ? -1 : 1;
    } else {
      parser_fail_unexpected(parser, "a whole number as the exponent");
    }
  }
  parser_advance(parser);
  return sign * size;
}

static void parse_any_superscript(Parser *parser, size_t first) {
  if (parser_sees(parser, TOKEN_SUPERSCRIPT)) {
    Span span = parser->token.span;
    raise_factors(parser, first, parse_superscript(parser), span);
  }
}

// ---- Products ----

static bool sees_coord(const Parser *parser) {
  return parser_sees_word(parser, "coord") && parser_peek(parser).kind == TOKEN_OPEN_PARENTHESIS;
}

_Noreturn static void fail_inner_coord(Parser *parser, Span span) {
  finding_add(parser->workspace->findings, FINDING_BAD_UNIT, span,
              "`coord(...)` must be the whole unit: a position is no factor of a product");
  parser_abandon(parser);
}

static void parse_product(Parser *parser);

// group = "(" product ")"
static void parse_group(Parser *parser) {
  parser_descend(parser);
  Token opener = parser_advance(parser);
  parse_product(parser);
  parser_close(parser, opener, TOKEN_CLOSE_PARENTHESIS, "`*`, `/`, `^` or `)`");
  parser->depth--;
}

// factor = name | number | "$u" | "$$E" | group
static void parse_factor(Parser *parser) {
  Token token = parser->token;
  SyntaxFactor factor = {.kind = SYNTAX_FACTOR_NAME, .exponent = 1, .span = token.span};
  if (token.kind == TOKEN_OPEN_PARENTHESIS) {
    parse_group(parser);
    return;
  }
  if (token.kind == TOKEN_INTEGER || token.kind == TOKEN_FLOAT) {
    factor.kind = SYNTAX_FACTOR_NUMBER;
  } else if (token.kind == TOKEN_TYPE_VARIABLE) {
    factor.kind = SYNTAX_FACTOR_UNIT_VARIABLE;
  } else if (token.kind == TOKEN_ENUM_VARIABLE) {
    factor.kind = SYNTAX_FACTOR_ENUM_VARIABLE;
  } else if (sees_coord(parser)) {
    fail_inner_coord(parser, token.span);
  } else if (token.kind != TOKEN_NAME && token.kind != TOKEN_QUOTED_NAME) {
    parser_fail_unexpected(parser, "a unit");
  }
  factor.text = parser_symbol(parser, parser_advance(parser));
  if (token.kind != TOKEN_INTEGER || lexer_number(&parser->lexer, token) != 1) {
    VECTOR_PUSH(parser->arena, &parser->factors, factor);
  }
}

// power = factor [superscript] {("^" | "**") exponent}
static void parse_power(Parser *parser) {
  size_t first = parser->factors.count;
  parse_factor(parser);
  parse_any_superscript(parser, first);
  while (parser_accept_operator(parser, OPERATOR_POWER)) {
    uint32_t start = parser->token.span.start;
    double power = parse_exponent(parser);
    raise_factors(parser, first, power, parser_span_from(parser, start));
  }
}

static bool sees_product_operator(const Parser *parser) {
  return parser->token.operation == OPERATOR_TIMES || parser->token.operation == OPERATOR_DIVIDE;
}

// product = power {("*" | "/") power}
static void parse_product(Parser *parser) {
  parse_power(parser);
  while (sees_product_operator(parser)) {
    size_t first = parser->factors.count;
    Token link = parser_advance(parser);
    parse_power(parser);
    raise_factors(parser, first, link.operation == OPERATOR_DIVIDE ? -1 : 1, link.span);
  }
}

// ---- Whole units ----

static const char *text_with_single_spaces(const Parser *parser, Span span) {
  Lexer lexer = parser->lexer;
  lexer.model = NULL;
  lexer.cursor = lexer_text(&lexer, span.start);
  Token token = lexer_next(&lexer);
  if (token.span.end == span.end && token.kind != TOKEN_QUOTED_NAME) {
    return parser_symbol(parser, token);
  }
  Text text = {.arena = parser->arena};
  for (uint32_t end = span.start; end < span.end; token = lexer_next(&lexer)) {
    text_append(&text, token.span.start > end ? " " : "");
    text_append_bytes(&text, lexer_text(&lexer, token.span.start), span_length(token.span));
    end = token.span.end;
  }
  return text_string(&text);
}

// Makes a unit of all the factors pushed.
static SyntaxUnit *finish_unit(Parser *parser, uint32_t start, bool is_coordinate) {
  SyntaxFactor *factors = ARENA_ARRAY(parser->arena, SyntaxFactor, parser->factors.count);
  for (size_t i = 0; i < parser->factors.count; i++) {
    factors[i] = parser->factors.items[i];
  }
  SyntaxUnit *unit = ARENA_NEW(parser->arena, SyntaxUnit);
  unit->is_coordinate = is_coordinate;
  unit->span = parser_span_from(parser, start);
  unit->text = text_with_single_spaces(parser, unit->span);
  unit->factor_count = parser->factors.count;
  unit->factors = factors;
  parser->factors.count = 0;
  return unit;
}

// coordinate = "coord" group
static SyntaxUnit *parse_coordinate(Parser *parser) {
  uint32_t start = parser_advance(parser).span.start;
  parse_group(parser);
  return finish_unit(parser, start, true);
}

// unit = coordinate | product
SyntaxUnit *parse_whole_unit(Parser *parser) {
  uint32_t start = parser->token.span.start;
  if (!sees_coord(parser)) {
    parse_product(parser);
    return finish_unit(parser, start, false);
  }
  SyntaxUnit *unit = parse_coordinate(parser);
  if (sees_product_operator(parser) || parser->token.operation == OPERATOR_POWER ||
      parser_sees(parser, TOKEN_SUPERSCRIPT)) {
    fail_inner_coord(parser, unit->span);
  }
  return unit;
}

// after "@" = coordinate | "(" unit ")" | factor [superscript]
static SyntaxUnit *parse_tight_unit(Parser *parser) {
  Token first = parser->token;
  if (sees_coord(parser)) {
    return parse_coordinate(parser);
  }
  if (parser_accept(parser, TOKEN_OPEN_PARENTHESIS)) {
    SyntaxUnit *unit = parse_whole_unit(parser);
    parser_close(parser, first, TOKEN_CLOSE_PARENTHESIS, "`*`, `/`, `^` or `)`");
    return unit;
  }
  parse_factor(parser);
  parse_any_superscript(parser, 0);
  return finish_unit(parser, first.span.start, false);
}

const SyntaxUnit *parse_at_unit(Parser *parser) {
  parser->lexer.reads_unit = true;
  uint32_t start = parser_advance(parser).span.start;
  const SyntaxUnit *unit = parse_tight_unit(parser);
  read_as_unit(parser, false);
  parser_erase(parser, parser_span_from(parser, start));
  parser->model->states_units = true;
  return unit;
}

// ---- Declarations ----

// scaled = "@" after "@" | "@" product, unless that starts with a power: `27@dm^3` could be the
// cube of `27@dm`, as it is in an expression.
static const SyntaxUnit *parse_scaled(Parser *parser) {
  parser_advance(parser);
  Lexer lexer = parser->lexer;
  Token token = parser->token;
  size_t comment_count = parser->model->comments.count;
  const SyntaxUnit *unit = parse_tight_unit(parser);
  if (parser->token.operation == OPERATOR_POWER) {
    parser_fail(parser, parser->token.span,
                "`@` takes one name: a power needs parentheses, as in `27@(dm^3)`");
  }
  if (!sees_product_operator(parser)) {
    return unit;
  }
  parser->lexer = lexer;
  parser->token = token;
  parser->model->comments.count = comment_count;
  return parse_whole_unit(parser);
}

static void parse_unit_annotations(Parser *parser, SyntaxUnitDeclaration *declaration) {
  if (declaration->annotations == NULL && parser_sees(parser, TOKEN_DOUBLE_COLON)) {
    read_as_unit(parser, false);
    declaration->annotations = parse_annotations(parser);
    read_as_unit(parser, true);
  }
}

// declaration = "unit" "type" name ["=" unit] | "unit" unit ":" name ["=" unit [scaled]]
SyntaxUnitDeclaration *parse_unit_declaration(Parser *parser) {
  SyntaxUnitDeclaration *declaration = ARENA_NEW(parser->arena, SyntaxUnitDeclaration);
  parser->lexer.reads_unit = true;
  uint32_t start = parser_advance(parser).span.start;
  if (parser_sees_word(parser, "type")) {
    parser_advance(parser);
    declaration->declares = SYNTAX_DECLARES_DIMENSION;
  } else {
    declaration->declares = SYNTAX_DECLARES_UNIT;
    declaration->dimension = parse_whole_unit(parser);
    parser_expect(parser, TOKEN_COLON, "`:` and the unit's name after its dimension");
  }
  declaration->name_span = parser->token.span;
  declaration->name = parser_expect_name(parser, "a name");
  parse_unit_annotations(parser, declaration);
  if (parser_accept_operator(parser, OPERATOR_EQUAL)) {
    declaration->definition = parse_whole_unit(parser);
    if (declaration->declares == SYNTAX_DECLARES_UNIT && parser_sees(parser, TOKEN_AT)) {
      declaration->scale = declaration->definition;
      declaration->definition = parse_scaled(parser);
    }
    parse_unit_annotations(parser, declaration);
  }
  declaration->span = parser_span_from(parser, start);
  read_as_unit(parser, parser->is_in_pragma);
  return declaration;
}
