#include "src/ir/ir.h"

#include <ctype.h>
#include <math.h>

bool ir_type_is_numeric(const IrType *type) {
  return type->base == IR_BASE_INT || type->base == IR_BASE_FLOAT || type->base == IR_BASE_UNKNOWN;
}

// The result so far, after one more operand of an arithmetic node.
static double combine(const IrNode *node, double so_far, const IrNode *operand, double value) {
  if (node->kind == IR_SUM) {
    return operand->is_inverted ? so_far - value : so_far + value;
  }
  if (node->kind == IR_MODULO) {
    return fmod(so_far, value);
  }
  if (node->kind == IR_POWER) {
    return node->type->base == IR_BASE_INT ? trunc(pow(so_far, value)) : pow(so_far, value);
  }
  if (!operand->is_inverted) {
    return so_far * value;
  }
  if (value == 0) {
    return NAN;
  }
  return operand->is_floored ? trunc(so_far / value) : so_far / value;
}

static bool evaluate_arithmetic(const IrNode *node, double *value) {
  double so_far = 0;
  for (size_t i = 0; i < node->count; i++) {
    double next;
    if (!ir_constant(node->operands[i], &next)) {
      return false;
    }
    so_far = i == 0 && node->kind != IR_SUM ? next : combine(node, so_far, node->operands[i], next);
    if (!isfinite(so_far)) {
      return false;
    }
  }
  *value = so_far;
  return true;
}

bool ir_constant(const IrNode *node, double *value) {
  switch (node->kind) {
  case IR_NUMBER:
    *value = node->number;
    return true;
  case IR_BARE:
    if (node->ordinal != 0) {
      *value = (double)node->ordinal;
    }
    return node->ordinal != 0;
  case IR_REFERENCE:
    if (node->declaration->has_value) {
      *value = node->declaration->value;
    }
    return node->declaration->has_value;
  case IR_SUM:
  case IR_PRODUCT:
  case IR_MODULO:
  case IR_POWER:
    return evaluate_arithmetic(node, value);
  case IR_ANNOTATED:
  case IR_CAST:
  case IR_CONVERSION:
    return ir_constant(node->operands[0], value);
  case IR_WILDCARD:
  case IR_UNCONSTRAINED:
  case IR_LOGIC:
  case IR_DISPLAY:
  case IR_EQUATION:
  case IR_COMPARISON:
  case IR_RANGE:
  case IR_LITERAL:
  case IR_CONCATENATION:
  case IR_JOIN:
  case IR_CHOICE:
  case IR_TUPLE:
  case IR_FIELD:
  case IR_SUBSCRIPT:
  case IR_COMPREHENSION:
  case IR_LET:
  case IR_BINDING:
  case IR_CALL:
  case IR_QUANTITY:
  case IR_UPCAST:
    break;
  }
  return false;
}

// Skips the parentheses, signs and comments before a number.
static uint32_t find_first_digit(const char *text, uint32_t length) {
  uint32_t at = 0;
  while (at < length && !isdigit((unsigned char)text[at])) {
    if (text[at] == '%') {
      while (at < length && text[at] != '\n' && text[at] != '\r') {
        at++;
      }
    } else if (text[at] == '/') {
      at += 3;
      while (at < length && (text[at - 1] != '*' || text[at] != '/')) {
        at++;
      }
    }
    at++;
  }
  return at < length ? at : length;
}

Span ir_literal_text(const SourceSet *sources, const IrNode *number) {
  const char *text = source_text(sources, number->span);
  uint32_t length = span_length(number->span);
  uint32_t start = find_first_digit(text, length);
  uint32_t end = start;
  // A sign here is an exponent's: the span holds nothing but the number.
  while (end < length && (isalnum((unsigned char)text[end]) || text[end] == '.' ||
                          text[end] == '+' || text[end] == '-')) {
    end++;
  }
  return (Span){number->span.start + start, number->span.start + end};
}
