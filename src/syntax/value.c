// What later stages ask about a finished tree: a string's value, and an expression as a unit.
#include "src/syntax/tree.h"

#include "src/base/limits.h"
#include "src/base/text.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

// ---- Strings ----

static int digit_value(char byte, int base) {
  static const char DIGITS[] = "0123456789abcdef";
  const char *found = memchr(DIGITS, tolower((unsigned char)byte), (size_t)base);
  return found != NULL ? (int)(found - DIGITS) : -1;
}

// Reads what follows a backslash: a letter, up to three octal digits, or `x` and up to two more.
static char read_escape(const char **cursor) {
  const char *at = *cursor;
  bool is_hexadecimal = at[0] == 'x' && digit_value(at[1], 16) >= 0;
  int base = is_hexadecimal ? 16 : 8;
  if (!is_hexadecimal && digit_value(at[0], base) < 0) {
    *cursor = at + 1;
    return (char)(*at == 'n' ? '\n' : *at == 't' ? '\t' : *at);
  }
  int code = 0;
  for (at += is_hexadecimal; at < *cursor + 3 && digit_value(*at, base) >= 0; at++) {
    code = code * base + digit_value(*at, base);
  }
  *cursor = at;
  return (char)code;
}

const char *syntax_string_value(Workspace *workspace, Span literal) {
  const char *at = source_text(workspace->sources, literal);
  const char *end = at + span_length(literal) - 1;
  char *value = arena_allocate(workspace->arena, span_length(literal));
  size_t length = 0;
  for (at++; at < end; length++) {
    value[length] = *at++;
    if (value[length] == '\\') {
      value[length] = read_escape(&at);
    }
  }
  return value;
}

// ---- Units ----

typedef struct {
  Arena *arena;
  VECTOR(SyntaxFactor) factors;
} Product;

static bool add_factors(Product *product, const SyntaxNode *node, double exponent);

static bool add_chain(Product *product, const SyntaxNode *chain, double exponent) {
  if (syntax_chain_operator(chain) == OPERATOR_POWER) {
    const SyntaxNode *power = chain->operands[1];
    return power->kind == SYNTAX_NUMBER && !power->is_float &&
           add_factors(product, chain->operands[0], exponent * power->number);
  }
  for (size_t i = 0; i < chain->count; i++) {
    SyntaxOperator joiner = i == 0 ? OPERATOR_TIMES : chain->operands[i]->joiner;
    if ((joiner != OPERATOR_TIMES && joiner != OPERATOR_DIVIDE) ||
        !add_factors(product, chain->operands[i],
                     joiner == OPERATOR_TIMES ? exponent : -exponent)) {
      return false;
    }
  }
  return true;
}

static bool add_factors(Product *product, const SyntaxNode *node, double exponent) {
  if (fabs(exponent) > LIMIT_WRITTEN_EXPONENT) {
    return false;
  }
  if (node->kind == SYNTAX_NAME) {
    VECTOR_PUSH(product->arena, &product->factors,
                (SyntaxFactor){SYNTAX_FACTOR_NAME, (int32_t)exponent, node->name, node->span});
    return true;
  }
  if (node->kind == SYNTAX_CHAIN) {
    return add_chain(product, node, exponent);
  }
  return node->kind == SYNTAX_NUMBER && !node->is_float && node->number == 1;
}

static const char *text_with_single_spaces(Workspace *workspace, Span span) {
  const char *source = source_text(workspace->sources, span);
  Text text = {.arena = workspace->arena};
  for (size_t i = 0; i < span_length(span); i++) {
    if (!isspace((unsigned char)source[i])) {
      text_append_bytes(&text, source + i, 1);
    } else if (!isspace((unsigned char)source[i + 1])) {
      text_append(&text, " ");
    }
  }
  return text_string(&text);
}

const SyntaxUnit *syntax_expression_as_unit(Workspace *workspace, const SyntaxNode *expression) {
  bool is_coordinate = expression->kind == SYNTAX_CALL && expression->count == 1 &&
                       strcmp(expression->name, "coord") == 0;
  Product product = {.arena = workspace->arena};
  if (!add_factors(&product, is_coordinate ? expression->operands[0] : expression, 1)) {
    return NULL;
  }
  SyntaxUnit *unit = ARENA_NEW(workspace->arena, SyntaxUnit);
  unit->is_coordinate = is_coordinate;
  unit->span = expression->span;
  unit->text = text_with_single_spaces(workspace, expression->span);
  unit->factor_count = product.factors.count;
  unit->factors = product.factors.items;
  return unit;
}
