// Arrays and sets as values: literals, comprehensions and subscripts.
#include "src/ir/lowering.h"

static const IrIndex UNNAMED_INDICES[3];

// ---- Literals ----

IrNode *collection_lower_folded(Lowering *lowering, const SyntaxNode *syntax) {
  IrType type = {
      .base = syntax->is_float                ? IR_BASE_FLOAT
              : syntax->folded.holds_booleans ? IR_BASE_BOOL
                                              : IR_BASE_INT,
      .is_set = syntax->folded.rank == 0 || syntax->folded.holds_sets,
      .rank = syntax->folded.rank,
      .indices = UNNAMED_INDICES,
  };
  IrNode *node = node_create(lowering, IR_BARE, syntax->span, 0);
  node->is_zero = syntax->is_zero;
  node->type = type_share(&lowering->types, type);
  return node;
}

IrNode *collection_lower_literal(Lowering *lowering, const SyntaxNode *syntax) {
  IrNode *node = node_with_operands(lowering, syntax->count > 0 ? IR_LITERAL : IR_BARE, syntax);
  node->is_zero = syntax->count == 0;
  const IrType *element = node_joined_type(lowering, node);
  if (syntax->kind == SYNTAX_SET) {
    node->type = type_set(&lowering->types, element);
    return node;
  }
  if (syntax->count > 0 && syntax->shape.rank == 2) {
    node->row_length = syntax->shape.row_length;
  }
  node->type = type_array(&lowering->types, syntax->shape.rank, UNNAMED_INDICES, element);
  return node;
}

// An array whose subscripts have this type: a tuple has one for each dimension.
static const IrType *index_by(Types *types, const IrType *subscript, const IrType *element) {
  if (subscript->field_count == 0) {
    IrIndex index = type_as_index(subscript);
    return type_array(types, 1, &index, element);
  }
  for (size_t i = subscript->field_count; i-- > 0;) {
    IrIndex index = type_as_index(subscript->fields[i].type);
    element = type_array(types, 1, &index, element);
  }
  return element;
}

IrNode *collection_lower_indexed(Lowering *lowering, const SyntaxNode *syntax) {
  IrNode *node = node_annotated(lowering, syntax);
  if (node->type->rank == 1) {
    node->type = index_by(&lowering->types, node_joined_type(lowering, node->operands[1]),
                          type_element(&lowering->types, node->type));
  }
  return node;
}

// ---- Comprehensions ----

// What a comprehension's generators and conditions say about its type.
typedef struct {
  size_t variable_count; // without those of `k = e`
  IrIndex index;         // of the last one
  bool is_conditional;   // the solver decides which elements there are
} Generators;

// What the second variable of `i, j in S` ranges over. Text that could hold a finding or a downcast
// must not be lowered twice, and `{i}` has the unit and the type of `S`.
static IrNode *range_again(Lowering *lowering, const IrDeclaration *first) {
  const IrNode *source = first->definition;
  if (source->kind == IR_REFERENCE) {
    return node_reference(lowering, source->declaration, source->span);
  }
  IrNode *set = node_create(lowering, IR_LITERAL, source->span, 1);
  set->operands[0] = node_reference(lowering, first, source->span);
  set->type = source->type;
  return set;
}

static const IrType *variable_type(Types *types, const SyntaxNode *generator,
                                   const IrType *source) {
  if (generator->is_assigned) {
    return source;
  }
  IrType element = *type_element(types, source);
  element.is_var &= source->rank > 0; // a variable set's possible members are fixed
  return type_share(types, element);
}

// generator = variable {"," variable} ("in" | "=") expression. Adds one binding for each variable.
static size_t lower_generator(Lowering *lowering, const SyntaxNode *syntax, const IrNode **bindings,
                              Generators *generators) {
  size_t count = syntax->count - 1;
  const IrDeclaration *first = NULL;
  for (size_t i = 0; i < count; i++) {
    const SyntaxNode *name = syntax->operands[i];
    Symbol symbol = name->kind == SYNTAX_NAME ? name->name : NULL;
    IrDeclaration *variable =
        declaration_create(lowering, IR_SCOPE_GENERATOR, symbol != NULL ? symbol : "_", name->span);
    variable->whole = syntax->span;
    variable->definition = first == NULL ? expression_lower(lowering, syntax->operands[count])
                                         : range_again(lowering, first);
    const IrType *source = variable->definition->type;
    variable->type = variable_type(&lowering->types, syntax, source);
    fields_from_type(lowering, variable);
    if (syntax->is_assigned) {
      declaration_define(lowering, variable, variable->definition);
    } else {
      generators->variable_count++;
      generators->index = source->rank == 0   ? type_as_index(source)
                          : source->rank == 1 ? source->indices[0]
                                              : (IrIndex){0};
      generators->is_conditional |= source->rank == 0 && source->is_var;
    }
    first = first != NULL ? first : variable;
    scope_bind(lowering, symbol, variable);
    IrNode *binding = node_binding(lowering, variable, syntax->span);
    binding->is_assigned = syntax->is_assigned;
    bindings[i] = binding;
  }
  return count;
}

static const IrType *comprehension_type(Lowering *lowering, const SyntaxNode *syntax,
                                        const IrNode *element, Generators generators) {
  Types *types = &lowering->types;
  const IrType *type =
      type_lift(types, element->type, generators.is_conditional, generators.is_conditional);
  if (syntax->is_set) {
    return type_set(types, type);
  }
  if (syntax->operands[syntax->count - 1]->kind == SYNTAX_INDEXED &&
      syntax->operands[syntax->count - 1]->count == 2) {
    return index_by(types, element->operands[1]->operands[0]->type, type);
  }
  bool has_index =
      generators.variable_count == 1 &&
      (generators.index.variable == NULL || type_is_enum_variable(generators.index.variable));
  return type_array(types, 1, has_index ? &generators.index : UNNAMED_INDICES, type);
}

IrNode *collection_lower_comprehension(Lowering *lowering, const SyntaxNode *syntax) {
  size_t count = 0;
  for (size_t i = 0; i < syntax->count; i++) {
    const SyntaxNode *part = syntax->operands[i];
    count += part->kind == SYNTAX_GENERATOR ? part->count - 1 : 1;
  }
  IrNode *node = node_create(lowering, IR_COMPREHENSION, syntax->span, count);
  size_t outer_locals = lowering->locals.count;
  Generators generators = {0};
  const IrNode **next = node->operands;
  for (size_t i = 0; i + 1 < syntax->count; i++) {
    if (syntax->operands[i]->kind == SYNTAX_GENERATOR) {
      next += lower_generator(lowering, syntax->operands[i], next, &generators);
    } else {
      *next = expression_lower(lowering, syntax->operands[i]);
      generators.is_conditional |= (*next++)->type->is_var;
    }
  }
  const SyntaxNode *element = syntax->operands[syntax->count - 1];
  *next = element->kind == SYNTAX_INDEXED ? node_annotated(lowering, element)
                                          : expression_lower(lowering, element);
  scope_close(lowering, outer_locals);
  node->type = comprehension_type(lowering, syntax, *next, generators);
  return node;
}

// ---- Subscripts ----

// The dimension that a slice keeps: `a[ROWS, j]`, `a[.., j]`.
static IrIndex sliced_index(const IrType *array, size_t position, const IrType *subscript) {
  bool is_named = subscript->member_of != NULL || position >= array->rank;
  return is_named ? type_as_index(subscript) : array->indices[position];
}

IrNode *collection_lower_subscript(Lowering *lowering, const SyntaxNode *syntax) {
  Types *types = &lowering->types;
  IrNode *node = node_with_operands(lowering, IR_SUBSCRIPT, syntax);
  const IrType *array = node->operands[0]->type;
  size_t given = node->count - 1;
  if (array->rank == 0 ? node->operands[0]->kind == IR_UNCONSTRAINED : given > array->rank) {
    node->kind = IR_UNCONSTRAINED;
    return node;
  }
  const IrType *type = type_element(types, array);
  if (given < array->rank) {
    type = type_array(types, array->rank - given, array->indices + given, type);
  }
  for (size_t i = given; i-- > 0;) {
    const IrType *subscript = node->operands[i + 1]->type;
    if (subscript->is_set || subscript->rank > 0) {
      IrIndex index = sliced_index(array, i, subscript);
      type = type_array(types, 1, &index, type);
    }
    type = type_lift(types, type, subscript->is_var, subscript->is_optional);
  }
  node->type = type;
  return node;
}
