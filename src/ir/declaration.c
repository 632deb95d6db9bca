// From a declaration's written type to its base type, domain, index sets and unit.
#include "src/ir/lowering.h"

void declaration_start(Lowering *lowering, IrDeclaration *declaration, IrScope scope,
                       const char *name, Span span) {
  *declaration = (IrDeclaration){
      .id = (uint32_t)lowering->model->declarations.count,
      .scope = scope,
      .name = name,
      .span = span,
      .whole = span,
      .has_own_text = true,
      .type = type_scalar(&lowering->types, IR_BASE_UNKNOWN, false),
      .function = lowering->context.function,
  };
  if (!lowering->context.is_draft) {
    VECTOR_PUSH(lowering->arena, &lowering->model->declarations, declaration);
  }
}

IrDeclaration *declaration_create(Lowering *lowering, IrScope scope, const char *name, Span span) {
  IrDeclaration *declaration = ARENA_NEW(lowering->arena, IrDeclaration);
  declaration_start(lowering, declaration, scope, name, span);
  return declaration;
}

static const SyntaxType *innermost_element(const SyntaxType *type) {
  while (type->kind == SYNTAX_TYPE_ARRAY) {
    type = type->element;
  }
  return type;
}

bool declaration_is_any(const SyntaxDeclaration *syntax) {
  return innermost_element(syntax->type)->kind == SYNTAX_TYPE_ANY;
}

// ---- Elements ----

// `var` before a tuple or its synonym holds for each field.
static void make_variable(Lowering *lowering, IrDeclaration *declaration) {
  declaration->type = type_lift(&lowering->types, declaration->type, true, false);
  for (size_t i = 0; i < declaration->type->field_count; i++) {
    make_variable(lowering, (IrDeclaration *)declaration->fields[i]);
  }
}

static void type_by_domain(Lowering *lowering, IrDeclaration *declaration,
                           const SyntaxNode *syntax) {
  const IrDeclaration *synonym = synonym_named(lowering, syntax);
  if (synonym != NULL) {
    synonym_copy(lowering, declaration, synonym);
    return;
  }
  const IrNode *domain = expression_lower(lowering, syntax);
  IrType type = {
      .base = domain->type->base,
      .variable = domain->type->variable,
      .member_of = domain->type->member_of,
  };
  if (type.base == IR_BASE_TUPLE) {
    type.base = IR_BASE_UNKNOWN;
  }
  declaration->type = type_share(&lowering->types, type);
  bool is_enum = domain->kind == IR_REFERENCE && domain->declaration->scope == IR_SCOPE_ENUM;
  declaration->domain = is_enum ? NULL : domain;
  declaration->is_indicator = type.base == IR_BASE_INT && indicator_is_domain(domain);
}

// What the definition of an `any` holds, inside the `rank` indices that are written.
static const IrType *defined_element(Lowering *lowering, const IrNode *definition, size_t rank) {
  IrType type = *definition->type;
  rank = rank < type.rank ? rank : type.rank;
  if (rank > 0) {
    type.indices += rank;
    type.rank -= rank;
  }
  return type_share(&lowering->types, type);
}

static void type_base(Lowering *lowering, IrDeclaration *declaration, const SyntaxType *element,
                      size_t rank) {
  Types *types = &lowering->types;
  switch (element->kind) {
  case SYNTAX_TYPE_BOOL:
    declaration->type = type_scalar(types, IR_BASE_BOOL, false);
    break;
  case SYNTAX_TYPE_INT:
    declaration->type = type_scalar(types, IR_BASE_INT, false);
    break;
  case SYNTAX_TYPE_FLOAT:
    declaration->type = type_scalar(types, IR_BASE_FLOAT, false);
    break;
  case SYNTAX_TYPE_STRING:
    declaration->type = type_scalar(types, IR_BASE_STRING, false);
    break;
  case SYNTAX_TYPE_ANNOTATION:
    declaration->type = type_scalar(types, IR_BASE_ANNOTATION, false);
    break;
  case SYNTAX_TYPE_ANY:
    declaration->is_any = true;
    if (declaration->definition != NULL) {
      declaration->type = defined_element(lowering, declaration->definition, rank);
      fields_from_type(lowering, declaration);
    }
    break;
  case SYNTAX_TYPE_VARIABLE:
    declaration->type = type_share(types, (IrType){.variable = element->variable});
    break;
  case SYNTAX_TYPE_DOMAIN:
  case SYNTAX_TYPE_TUPLE:
  case SYNTAX_TYPE_RECORD:
  case SYNTAX_TYPE_CONCATENATION:
    if (fields_are_written(lowering, element)) {
      fields_declare(lowering, declaration, element);
    } else {
      type_by_domain(lowering, declaration, element->domain);
    }
    break;
  case SYNTAX_TYPE_ARRAY:
    break;
  }
}

static void type_element_of(Lowering *lowering, IrDeclaration *declaration,
                            const SyntaxType *element, size_t rank) {
  type_base(lowering, declaration, element, rank);
  if (element->is_set) {
    declaration->type = type_set(&lowering->types, declaration->type);
    declaration->is_indicator = false;
  }
  // `any $T` takes whatever `var opt $T` does.
  bool takes_all = element->is_any && element->kind == SYNTAX_TYPE_VARIABLE;
  if (element->is_var || takes_all) {
    make_variable(lowering, declaration);
  }
  declaration->type =
      type_lift(&lowering->types, declaration->type, false, element->is_optional || takes_all);
}

// ---- Indices ----

static size_t written_rank(const SyntaxType *type) {
  size_t rank = 0;
  for (; type->kind == SYNTAX_TYPE_ARRAY; type = type->element) {
    rank += type->member_count;
  }
  return rank;
}

// Returns the index set, or NULL where any will do.
static const IrNode *lower_index(Lowering *lowering, const SyntaxType *syntax, IrIndex *index) {
  if (syntax->kind == SYNTAX_TYPE_VARIABLE) {
    index->variable = syntax->variable;
  }
  if (syntax->kind != SYNTAX_TYPE_DOMAIN || syntax->domain->kind == SYNTAX_ANONYMOUS) {
    return NULL;
  }
  const IrNode *set = expression_lower(lowering, syntax->domain);
  *index = type_as_index(set->type);
  return set;
}

// Returns the index sets, or NULL if there is none.
static const IrNode **lower_indices(Lowering *lowering, const SyntaxType *array, IrIndex *indices,
                                    size_t rank) {
  const IrNode **sets = NULL;
  size_t position = 0;
  for (; array->kind == SYNTAX_TYPE_ARRAY; array = array->element) {
    for (size_t i = 0; i < array->member_count; i++, position++) {
      const IrNode *set = lower_index(lowering, array->members[i]->type, &indices[position]);
      if (set != NULL) {
        sets = sets != NULL ? sets : ARENA_ARRAY(lowering->arena, const IrNode *, rank);
        sets[position] = set;
      }
    }
  }
  return sets;
}

// Puts the written indices before those that the element has as a synonym of an array.
static void wrap_in_array(Lowering *lowering, IrDeclaration *declaration, Binders binders,
                          const IrNode **sets) {
  size_t inner_rank = declaration->type->rank;
  if (inner_rank > 0) {
    const IrNode **all = ARENA_ARRAY(lowering->arena, const IrNode *, binders.rank + inner_rank);
    for (size_t i = 0; i < binders.rank && sets != NULL; i++) {
      all[i] = sets[i];
    }
    for (size_t i = 0; i < inner_rank && declaration->index_sets != NULL; i++) {
      all[binders.rank + i] = declaration->index_sets[i];
    }
    sets = all;
    declaration->stated = stated_shift_indices(lowering, declaration->stated, binders.rank);
  }
  declaration->index_sets = sets;
  declaration->type =
      type_array(&lowering->types, binders.rank, binders.indices, declaration->type);
}

// ---- Whole declarations ----

void declaration_type(Lowering *lowering, IrDeclaration *declaration,
                      const SyntaxDeclaration *syntax) {
  Binders outer = lowering->context.binders;
  lowering->depth++;
  size_t rank = written_rank(syntax->type);
  const IrNode **sets = NULL;
  // A field that is no array itself may name the indices of the array around it.
  Binders binders = declaration->parent != NULL ? outer : (Binders){0};
  if (rank > 0) {
    IrIndex *indices = ARENA_ARRAY(lowering->arena, IrIndex, rank);
    sets = lower_indices(lowering, syntax->type, indices, rank);
    binders = (Binders){syntax->type, indices, rank};
  }
  lowering->context.binders = binders;
  type_element_of(lowering, declaration, innermost_element(syntax->type), rank);
  if (rank > 0) {
    wrap_in_array(lowering, declaration, binders, sets);
  }
  if (declaration->type->rank > rank) {
    binders = (Binders){syntax->type, declaration->type->indices, declaration->type->rank};
  }
  if (syntax->unit != NULL) {
    declaration->stated = stated_resolve(lowering, syntax->unit, binders);
  }
  field_units_state(lowering, declaration, syntax->field_units, binders);
  expression_check_limit(lowering, declaration->span);
  lowering->depth--;
  lowering->context.binders = outer;
}

// `array[int]` has the index sets of its definition.
static void inherit_indices(Lowering *lowering, IrDeclaration *array, const IrType *defined) {
  IrType type = *array->type;
  IrIndex *indices = NULL;
  for (size_t i = 0; i < type.rank; i++) {
    bool is_open = (array->index_sets == NULL || array->index_sets[i] == NULL) &&
                   type.indices[i].set == NULL && type.indices[i].variable == NULL;
    if (!is_open || defined->indices[i].set == NULL) {
      continue;
    }
    if (indices == NULL) {
      indices = ARENA_ARRAY(lowering->arena, IrIndex, type.rank);
      for (size_t j = 0; j < type.rank; j++) {
        indices[j] = type.indices[j];
      }
    }
    indices[i] = defined->indices[i];
  }
  if (indices != NULL) {
    type.indices = indices;
    array->type = type_share(&lowering->types, type);
  }
}

void declaration_define(Lowering *lowering, IrDeclaration *declaration, const IrNode *definition) {
  declaration->definition = definition;
  const IrType *type = declaration->type;
  if (definition == NULL) {
    return;
  }
  if (type->rank > 0) {
    if (type->rank == definition->type->rank) {
      inherit_indices(lowering, declaration, definition->type);
    }
  } else if (type->is_set) {
    declaration->is_zero_one =
        !type->is_var && declaration->stated == NULL && indicator_is_domain(definition);
  } else {
    declaration->has_value = !type->is_var && ir_constant(definition, &declaration->value);
  }
}
