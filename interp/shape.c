#include "interp/shape.h"

#include "domain/magnitude.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static const double PI_ROUGHLY = 0.002;
static const double PI_CLOSELY = 0.0001;

static const uint64_t HASH_MULTIPLIER = 0x9E3779B97F4A7C15U;

enum {
  HASH_SHIFT = 29
};

static uint64_t mix(uint64_t hash, uint64_t more) {
  hash = (hash ^ more) * HASH_MULTIPLIER;
  return hash ^ hash >> HASH_SHIFT;
}

// What the IR does not keep apart, such as names from the data, is told apart by its text.
static uint64_t text_hash(const SourceSet *sources, Span span) {
  const char *text = source_text(sources, span);
  uint64_t hash = 0;
  for (size_t i = 0; i < span_length(span); i++) {
    if (strchr(" \t\r\n()", text[i]) == NULL) {
      hash = mix(hash, (unsigned char)text[i]);
    }
  }
  return hash;
}

static uint64_t own_hash(const SourceSet *sources, const IrNode *node) {
  IrKind kind = node->kind;
  if (kind == IR_NUMBER) {
    uint64_t bits;
    memcpy(&bits, &node->number, sizeof bits);
    return bits;
  }
  if (kind == IR_REFERENCE) {
    return node->declaration->id;
  }
  if (kind == IR_CALL) {
    return node->function->id;
  }
  if (kind == IR_FIELD) {
    return node->field;
  }
  bool is_opaque = kind == IR_BARE || kind == IR_UNCONSTRAINED || kind == IR_LOGIC;
  return is_opaque ? text_hash(sources, node->span) : 0;
}

uint64_t shape_hash(const SourceSet *sources, const IrNode *node) {
  uint64_t hash = mix(mix(1, node->kind), own_hash(sources, node));
  for (size_t i = 0; i < node->count; i++) {
    hash = mix(mix(hash, node->operands[i]->is_inverted), shape_hash(sources, node->operands[i]));
  }
  return hash;
}

uint32_t shape_newest_local(const IrNode *node) {
  if (node->kind == IR_REFERENCE) {
    IrScope scope = node->declaration->scope;
    return scope == IR_SCOPE_LOCAL || scope == IR_SCOPE_GENERATOR ? node->declaration->id + 1 : 0;
  }
  uint32_t newest = 0;
  for (size_t i = 0; i < node->count; i++) {
    uint32_t own = shape_newest_local(node->operands[i]);
    newest = own > newest ? own : newest;
  }
  return newest;
}

bool shape_is_pi(const IrDeclaration *named) {
  if (named->stated != NULL || named->definition == NULL || named->type->base != IR_BASE_FLOAT ||
      named->type->is_var || named->type->rank > 0 || named->type->is_set) {
    return false;
  }
  bool is_so_called = strcasecmp(named->name, MAGNITUDE_PI_NAME) == 0;
  return named->has_value ? fabs(named->value - M_PI) < (is_so_called ? PI_ROUGHLY : PI_CLOSELY)
                          : is_so_called;
}

bool shape_names_pi(const IrNode *node) {
  return node->kind == IR_REFERENCE && shape_is_pi(node->declaration);
}

static bool has_only_numbers(const IrNode *node) {
  IrKind kind = node->kind;
  bool holds = kind == IR_NUMBER || kind == IR_SUM || kind == IR_PRODUCT || kind == IR_POWER ||
               (kind == IR_CALL && node->function->is_library);
  for (size_t i = 0; i < node->count && holds; i++) {
    holds = has_only_numbers(node->operands[i]);
  }
  return holds;
}

bool shape_is_literal(const IrNode *node, double *value) {
  if (shape_names_pi(node)) {
    *value = M_PI;
    return true;
  }
  return has_only_numbers(node) && ir_constant(node, value);
}

const IrNode *shape_unannotated(const IrNode *node) {
  while (node->kind == IR_ANNOTATED) {
    node = node->operands[0];
  }
  return node;
}
