// Tuples and records as values.
#include "src/ir/lowering.h"

typedef struct {
  Symbol name; // first, to sort by
  const IrNode *value;
} Entry;

typedef VECTOR(Entry) Entries;

static IrNode *create_tuple(Lowering *lowering, Entry *entries, size_t count, Span span) {
  type_sort_fields(entries, count, sizeof(Entry));
  IrNode *tuple = node_create(lowering, IR_TUPLE, span, count);
  IrField *fields = ARENA_ARRAY(lowering->arena, IrField, count);
  for (size_t i = 0; i < count; i++) {
    tuple->operands[i] = entries[i].value;
    fields[i] = (IrField){entries[i].name, entries[i].value->type};
  }
  tuple->type = type_tuple(&lowering->types, count, fields);
  if (tuple->type->base != IR_BASE_TUPLE) {
    tuple->kind = IR_UNCONSTRAINED;
  }
  return tuple;
}

IrNode *tuple_lower_literal(Lowering *lowering, const SyntaxNode *syntax) {
  Entry *entries = ARENA_ARRAY(lowering->arena, Entry, syntax->count);
  for (size_t i = 0; i < syntax->count; i++) {
    const SyntaxNode *field = syntax->operands[i];
    entries[i].name = field->kind == SYNTAX_NAMED ? field->name : NULL;
    entries[i].value = expression_lower(lowering, field);
  }
  return create_tuple(lowering, entries, syntax->count, syntax->span);
}

// A field of an array of records is an array.
static IrNode *select_field(Lowering *lowering, const IrNode *tuple, size_t field, Span span) {
  const IrType *type = tuple->type;
  IrNode *node = node_create(lowering, IR_UNCONSTRAINED, span, 1);
  node->operands[0] = tuple;
  if (field < type->field_count) {
    node->kind = IR_FIELD;
    node->field = field;
    node->type = type_array(
        &lowering->types, type->rank, type->indices,
        type_lift(&lowering->types, type->fields[field].type, type->is_var, type->is_optional));
  }
  return node;
}

IrNode *tuple_lower_field(Lowering *lowering, const SyntaxNode *syntax) {
  const IrNode *tuple = expression_lower(lowering, syntax->operands[0]);
  size_t field = 0;
  if (syntax->kind == SYNTAX_POSITION) {
    field = (size_t)syntax->position - 1;
  } else {
    while (field < tuple->type->field_count && tuple->type->fields[field].name != syntax->name) {
      field++;
    }
  }
  return select_field(lowering, tuple, field, syntax->span);
}

// A name, or a field of one, again.
static const IrNode *repeat(Lowering *lowering, const IrNode *path) {
  if (path->kind == IR_REFERENCE) {
    return node_reference(lowering, path->declaration, path->span);
  }
  return select_field(lowering, repeat(lowering, path->operands[0]), path->field, path->span);
}

static bool is_path(const IrNode *node) {
  while (node->kind == IR_FIELD) {
    node = node->operands[0];
  }
  return node->kind == IR_REFERENCE;
}

// Each field needs a node of its own. A literal has those, and a name can be repeated. Any other
// part is checked inside, and its fields are unconstrained.
IrNode *tuple_merge(Lowering *lowering, IrNode *chain) {
  for (size_t i = 0; i < chain->count; i++) {
    if (chain->operands[i]->type->base != IR_BASE_TUPLE || chain->operands[i]->type->rank > 0) {
      chain->kind = IR_UNCONSTRAINED;
      return chain;
    }
  }
  Entries entries = {0};
  for (size_t i = 0; i < chain->count; i++) {
    const IrNode *part = chain->operands[i];
    for (size_t field = 0; field < part->type->field_count; field++) {
      const IrNode *value;
      if (part->kind == IR_TUPLE) {
        value = part->operands[field];
      } else if (is_path(part)) {
        value = select_field(lowering, repeat(lowering, part), field, part->span);
      } else {
        IrNode *unchecked = node_create(lowering, IR_UNCONSTRAINED, part->span, field == 0);
        unchecked->type = part->type->fields[field].type;
        if (field == 0) {
          unchecked->operands[0] = part;
        }
        value = unchecked;
      }
      VECTOR_PUSH(lowering->arena, &entries, (Entry){part->type->fields[field].name, value});
    }
  }
  return create_tuple(lowering, entries.items, entries.count, chain->span);
}
