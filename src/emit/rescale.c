#include "src/emit/rescale.h"

#include "src/base/map.h"
#include "src/emit/formula.h"
#include "src/syntax/spelling.h"

#include <ctype.h>
#include <string.h>

typedef struct {
  Edits *edits;
  FreshNames names;
  Map rewritten;    // the names whose text is no longer just a name
  bool *is_in_type; // by byte of the file: whether it is part of a declaration's type
} Rescaler;

static bool *find_types(const Edits *edits, const IrModel *model) {
  bool *is_in_type = ARENA_ARRAY(edits->arena, bool, edits->source->length);
  for (size_t index = 0; index < model->declarations.count; index++) {
    const IrDeclaration *declaration = model->declarations.items[index];
    if (!declaration->has_own_text || !edits_reach(edits, declaration->whole.start)) {
      continue;
    }
    for (uint32_t offset = declaration->whole.start; offset < declaration->span.start; offset++) {
      is_in_type[offset - edits->source->base] = true;
    }
  }
  return is_in_type;
}

// MiniZinc knows a type better than we do, but 2.6 does not resolve `any` in a domain or index set.
static const char *local_type(const Rescaler *rescaler, const IrNode *value) {
  const Edits *edits = rescaler->edits;
  bool is_in_type = rescaler->is_in_type[value->span.start - edits->source->base];
  return is_in_type ? formula_type(edits->arena, value->type) : "any";
}

static bool is_number(const IrType *type) {
  return type->rank == 0 && !type->is_set && !type->is_optional;
}

// An overloaded operator is a call too, and binds as the operator does.
static bool is_written_as_call(const Edits *edits, const IrNode *call) {
  const char *name = call->function->name;
  return isalpha((unsigned char)name[0]) && *edits_text(edits, call->span.end - 1) == ')' &&
         strncmp(edits_text(edits, call->span.start), name, strlen(name)) == 0;
}

// Whether a factor may follow the text as it stands. Only the output's looks depend on a "no".
static bool binds_tightly(const Edits *edits, const IrNode *node) {
  IrKind kind = node->kind;
  if (kind == IR_CALL) {
    return is_written_as_call(edits, node);
  }
  if (kind == IR_SUM) {
    return *edits_text(edits, node->span.start) == '(' &&
           node->operands[0]->span.start > node->span.start;
  }
  return kind == IR_REFERENCE || kind == IR_NUMBER || kind == IR_QUANTITY || kind == IR_SUBSCRIPT ||
         kind == IR_FIELD || kind == IR_UPCAST;
}

// The text of a reference, if it is nothing but a plain name and may be repeated; else NULL.
static const char *repeatable_name(const Rescaler *rescaler, const IrNode *node) {
  if (node->kind != IR_REFERENCE || map_get(&rescaler->rewritten, map_key(node)) != NULL) {
    return NULL;
  }
  const char *text = edits_text(rescaler->edits, node->span.start);
  for (uint32_t index = 0; index < span_length(node->span); index++) {
    if (!spelling_is_in_word(text[index])) {
      return NULL;
    }
  }
  return arena_copy_text(rescaler->edits->arena, text, span_length(node->span));
}

// Rescales `node`, and puts the result in the place of `whole`, which is it or the call around it.
static void wrap(Rescaler *rescaler, const ResultRescale *rescale, const IrNode *node,
                 const FieldPath *path, Span whole) {
  Edits *edits = rescaler->edits;
  Arena *arena = edits->arena;
  const char *name = repeatable_name(rescaler, node);
  if (rescale->kind != RESCALE_UPCAST && path == NULL && is_number(node->type)) {
    bool is_tight = binds_tightly(edits, node);
    edits_wrap(edits, whole, is_tight ? "(" : "((",
               arena_format(arena, "%s%s)", is_tight ? "" : ")", formula_factor(arena, rescale)));
  } else if (name != NULL) {
    edits_delete(edits, node->span);
    const char *formula = formula_of(&rescaler->names, rescale, node->type, path, name);
    // A space keeps `arrayXd` from running into a word before it.
    bool follows_word = whole.start > edits->source->base &&
                        isalnum((unsigned char)*edits_text(edits, whole.start - 1));
    edits_wrap(edits, whole, follows_word ? " " : "", formula);
  } else {
    name = formula_fresh_name(&rescaler->names);
    const char *formula = formula_of(&rescaler->names, rescale, node->type, path, name);
    edits_wrap(edits, whole,
               arena_format(arena, "(let {%s: %s = ", local_type(rescaler, node), name),
               arena_format(arena, "} in %s)", formula));
  }
  if (node->kind == IR_REFERENCE) {
    map_put(arena, &rescaler->rewritten, map_key(node), rescaler);
  }
}

// A field with no text of its own is rescaled by rebuilding the tuple around it.
static void wrap_within(Rescaler *rescaler, const ResultRescale *rescale, const IrNode *node,
                        const FieldPath *path) {
  if (node->kind == IR_FIELD && node->span.end == node->operands[0]->span.end) {
    wrap_within(rescaler, rescale, node->operands[0], &(FieldPath){node->field, path});
  } else {
    wrap(rescaler, rescale, node, path, node->span);
  }
}

// `<>`, `_`, `infinity` and zeros are the same in any unit, and some refuse arithmetic.
static bool is_scale_free(const IrNode *node) {
  if ((node->kind == IR_SUM && node->count == 1) || node->kind == IR_QUANTITY) {
    return is_scale_free(node->operands[0]);
  }
  return node->kind == IR_WILDCARD || (node->kind == IR_BARE && node->is_zero) ||
         (node->kind == IR_NUMBER && node->number == 0);
}

// Goes down to the elements or bounds wherever they are written out. That reads better, and is the
// only way into `f(i in S)(e)`, whose argument has no text of its own.
static void downcast(Rescaler *rescaler, const ResultRescale *rescale, const IrNode *node) {
  IrKind kind = node->kind;
  bool is_wrapper = kind == IR_QUANTITY || kind == IR_CAST || kind == IR_CONVERSION;
  if (is_scale_free(node)) {
    return;
  }
  if (kind == IR_ANNOTATED || (is_wrapper && !is_number(node->type))) {
    downcast(rescaler, rescale, node->operands[0]);
  } else if (kind == IR_COMPREHENSION) {
    downcast(rescaler, rescale, node->operands[node->count - 1]);
  } else if (kind == IR_LITERAL || kind == IR_RANGE) {
    for (uint32_t index = 0; index < node->count; index++) {
      downcast(rescaler, rescale, node->operands[index]);
    }
  } else {
    wrap_within(rescaler, rescale, node, NULL);
  }
}

void rescale_insert(Edits *edits, const IrModel *model, const ResultRescale *const *rescales,
                    size_t count) {
  Rescaler rescaler = {.edits = edits,
                       .names = formula_fresh_names(edits->arena, edits->source),
                       .is_in_type = find_types(edits, model)};
  for (size_t index = 0; index < count; index++) {
    const ResultRescale *rescale = rescales[index];
    if (rescale->kind == RESCALE_UPCAST) {
      wrap(&rescaler, rescale, rescale->operand, NULL, rescale->call->span);
    } else {
      downcast(&rescaler, rescale, rescale->operand);
    }
  }
}
