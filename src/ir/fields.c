// The fields of tuples and records, each a declaration of its own, and the copies that each use of
// a type synonym gets.
#include "src/ir/lowering.h"

#include <string.h>

typedef struct {
  Symbol name; // first, to sort by
  IrDeclaration *declaration;
} Field;

typedef VECTOR(Field) Fields;

// Adds a field that has no text of its own yet. A tuple's has no name.
static IrDeclaration *add_field(Lowering *lowering, const IrDeclaration *parent, Fields *fields,
                                Symbol name) {
  const char *path = name != NULL
                         ? arena_format(lowering->arena, "%s.%s", parent->name,
                                        spelling_name(lowering->arena, name))
                         : arena_format(lowering->arena, "%s.%zu", parent->name, fields->count + 1);
  IrDeclaration *field = declaration_create(lowering, parent->scope, path, parent->span);
  field->whole = parent->whole;
  field->has_own_text = false;
  field->parent = parent;
  VECTOR_PUSH(lowering->arena, fields, (Field){name, field});
  return field;
}

static void attach_fields(Lowering *lowering, IrDeclaration *parent, const Fields *fields) {
  if (fields->count == 0) {
    return;
  }
  const IrDeclaration **all = ARENA_ARRAY(lowering->arena, const IrDeclaration *, fields->count);
  for (size_t i = 0; i < fields->count; i++) {
    all[i] = fields->items[i].declaration;
  }
  parent->fields = all;
}

void fields_from_type(Lowering *lowering, IrDeclaration *declaration) {
  Fields fields = {0};
  for (size_t i = 0; i < declaration->type->field_count; i++) {
    const IrField *model = &declaration->type->fields[i];
    IrDeclaration *field = add_field(lowering, declaration, &fields, model->name);
    field->type = model->type;
    fields_from_type(lowering, field);
  }
  attach_fields(lowering, declaration, &fields);
}

// ---- Synonyms ----

static Global *find_synonym(Lowering *lowering, const SyntaxNode *expression) {
  if (expression->kind != SYNTAX_NAME) {
    return NULL;
  }
  const Name *name = scope_name(lowering, expression->name);
  bool is_synonym = scope_local(lowering, name) == NULL && name->global != NULL &&
                    name->global->declaration.scope == IR_SCOPE_SYNONYM;
  return is_synonym ? name->global : NULL;
}

const IrDeclaration *synonym_named(Lowering *lowering, const SyntaxNode *expression) {
  Global *synonym = find_synonym(lowering, expression);
  return synonym != NULL && global_prepare(lowering, synonym) ? &synonym->declaration : NULL;
}

// Whether a set has at most one name and no operation, so that nothing can be found in it or be
// inserted into it. Only then may its text be in the IR twice.
static bool is_simple(const IrNode *set) {
  size_t names = 0;
  for (size_t i = 0; i < set->count; i++) {
    if (set->operands[i]->count > 0) {
      return false;
    }
    names += set->operands[i]->kind == IR_REFERENCE;
  }
  return set->count == 0 ||
         (set->count <= 2 && names <= 1 && (set->kind == IR_RANGE || set->kind == IR_LITERAL));
}

static const IrNode *copy_node(Lowering *lowering, const IrNode *node) {
  IrNode *copy = node_create(lowering, node->kind, node->span, node->count);
  memcpy(copy, node, sizeof *node);
  for (size_t i = 0; i < node->count; i++) {
    copy->operands[i] = copy_node(lowering, node->operands[i]);
  }
  return copy;
}

static const IrNode *copy_domain(Lowering *lowering, const IrDeclaration *synonym) {
  const IrNode *domain = synonym->domain;
  if (domain == NULL || is_simple(domain)) {
    return domain != NULL ? copy_node(lowering, domain) : NULL;
  }
  IrNode *reference = node_reference(lowering, synonym, domain->span);
  reference->type = domain->type;
  return reference;
}

static const IrNode *const *copy_index_sets(Lowering *lowering, const IrDeclaration *synonym) {
  if (synonym->index_sets == NULL) {
    return NULL;
  }
  const IrNode **sets = ARENA_ARRAY(lowering->arena, const IrNode *, synonym->type->rank);
  for (size_t i = 0; i < synonym->type->rank; i++) {
    const IrNode *set = synonym->index_sets[i];
    sets[i] = set != NULL && is_simple(set) ? copy_node(lowering, set) : NULL;
  }
  return sets;
}

static void copy_fields(Lowering *lowering, const IrDeclaration *parent, Fields *fields,
                        const IrDeclaration *synonym) {
  for (size_t i = 0; i < synonym->type->field_count; i++) {
    IrDeclaration *field = add_field(lowering, parent, fields, synonym->type->fields[i].name);
    synonym_copy(lowering, field, synonym->fields[i]);
  }
}

void synonym_copy(Lowering *lowering, IrDeclaration *declaration, const IrDeclaration *synonym) {
  declaration->synonym = synonym;
  declaration->type = synonym->type;
  declaration->stated = synonym->stated;
  declaration->is_indicator = synonym->is_indicator;
  declaration->domain = copy_domain(lowering, synonym);
  declaration->index_sets = copy_index_sets(lowering, synonym);
  Fields fields = {0};
  copy_fields(lowering, declaration, &fields, synonym);
  attach_fields(lowering, declaration, &fields);
}

// ---- Written tuples and records ----

static bool is_concatenation(const SyntaxNode *expression) {
  return expression->kind == SYNTAX_CHAIN &&
         syntax_chain_operator(expression) == OPERATOR_CONCATENATE;
}

bool fields_are_written(Lowering *lowering, const SyntaxType *type) {
  return type->kind != SYNTAX_TYPE_DOMAIN ||
         (is_concatenation(type->domain) && find_synonym(lowering, type->domain->operands[0]));
}

static void gather_named(Lowering *lowering, const IrDeclaration *parent, Fields *fields,
                         const SyntaxNode *names) {
  for (size_t i = 0; i < names->count && is_concatenation(names); i++) {
    gather_named(lowering, parent, fields, names->operands[i]);
  }
  const IrDeclaration *synonym = synonym_named(lowering, names);
  if (synonym != NULL) {
    copy_fields(lowering, parent, fields, synonym);
  }
}

static void gather(Lowering *lowering, const IrDeclaration *parent, Fields *fields,
                   const SyntaxType *type) {
  if (type->kind == SYNTAX_TYPE_DOMAIN) {
    gather_named(lowering, parent, fields, type->domain);
  }
  for (size_t i = 0; i < type->member_count; i++) {
    const SyntaxDeclaration *member = type->members[i];
    if (type->kind == SYNTAX_TYPE_CONCATENATION) {
      gather(lowering, parent, fields, member->type);
      continue;
    }
    IrDeclaration *field = add_field(lowering, parent, fields, member->name);
    field->span = member->name_span;
    field->whole = member->span;
    field->has_own_text = true;
    declaration_type(lowering, field, member);
  }
}

void fields_declare(Lowering *lowering, IrDeclaration *declaration, const SyntaxType *type) {
  Fields fields = {0};
  gather(lowering, declaration, &fields, type);
  type_sort_fields(fields.items, fields.count, sizeof(Field));
  IrField *types = ARENA_ARRAY(lowering->arena, IrField, fields.count);
  for (size_t i = 0; i < fields.count; i++) {
    types[i] = (IrField){fields.items[i].name, fields.items[i].declaration->type};
  }
  declaration->type = type_tuple(&lowering->types, fields.count, types);
  attach_fields(lowering, declaration, &fields);
}
