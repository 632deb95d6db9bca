// Expressions: the dispatch over their kinds, and those that are neither operators, calls nor
// collections.
#include "src/ir/lowering.h"

#include "src/base/limits.h"
#include "src/ir/walk.h"

enum {
  PREFETCH_BYTES = 4096
};

static IrNode *lower_constant(Lowering *lowering, IrKind kind, IrBase base, Span span) {
  IrNode *node = node_create(lowering, kind, span, 0);
  node->type = type_scalar(&lowering->types, base, false);
  return node;
}

static IrNode *lower_number(Lowering *lowering, const SyntaxNode *syntax) {
  IrNode *node = lower_constant(lowering, IR_NUMBER, syntax->is_float ? IR_BASE_FLOAT : IR_BASE_INT,
                                syntax->span);
  node->number = syntax->number;
  return node;
}

static IrNode *lower_string(Lowering *lowering, const SyntaxNode *syntax) {
  IrNode *node = node_with_operands(lowering, syntax->count > 0 ? IR_DISPLAY : IR_BARE, syntax);
  node->type = type_scalar(&lowering->types, IR_BASE_STRING, false);
  return node;
}

static IrNode *lower_absent(Lowering *lowering, const SyntaxNode *syntax) {
  IrNode *node = node_create(lowering, IR_WILDCARD, syntax->span, 0);
  node->type = type_lift(&lowering->types, node->type, false, true);
  return node;
}

static IrNode *lower_name(Lowering *lowering, const SyntaxNode *syntax) {
  const Name *name = scope_name(lowering, syntax->name);
  const IrDeclaration *local = scope_local(lowering, name);
  if (local != NULL) {
    return node_reference(lowering, local, syntax->span);
  }
  if (name->global != NULL &&
      (name->global->progress == PROGRESS_TYPED || global_prepare(lowering, name->global))) {
    return node_reference(lowering, &name->global->declaration, syntax->span);
  }
  if (name->enumeration != NULL && !name->is_constructor) {
    IrNode *member = node_create(lowering, IR_BARE, syntax->span, 0);
    member->type = type_element(&lowering->types, name->enumeration->declaration.type);
    member->ordinal = name->ordinal;
    return member;
  }
  if (name->own != NULL && name->own->syntax->kind == SYNTAX_FUNCTION_ANNOTATION) {
    return lower_constant(lowering, IR_BARE, IR_BASE_ANNOTATION, syntax->span);
  }
  return node_create(lowering, IR_UNCONSTRAINED, syntax->span, 0);
}

static IrNode *lower_if(Lowering *lowering, const SyntaxNode *syntax) {
  IrNode *node = node_with_operands(lowering, IR_CHOICE, syntax);
  const IrType *type = node->operands[node->count - 1]->type;
  bool is_decided_by_solver = false;
  for (size_t i = 0; i + 1 < node->count; i += 2) {
    is_decided_by_solver |= node->operands[i]->type->is_var;
    type = type_join(&lowering->types, type, node->operands[i + 1]->type);
  }
  node->type = type_lift(&lowering->types, type, is_decided_by_solver, false);
  return node;
}

// A local is in scope after its own definition, to the end of its `let`.
static IrNode *lower_local(Lowering *lowering, const SyntaxNode *node) {
  const SyntaxDeclaration *syntax = node->declaration;
  const IrFunction *function = lowering->context.function;
  const char *name = spelling_name(lowering->arena, syntax->name);
  if (function != NULL) {
    name = arena_format(lowering->arena, "%s.%s", spelling_name(lowering->arena, function->name),
                        name);
  }
  IrDeclaration *local = declaration_create(lowering, IR_SCOPE_LOCAL, name, syntax->name_span);
  local->whole = syntax->span;
  if (syntax->definition != NULL) {
    local->definition = expression_lower(lowering, syntax->definition);
  }
  declaration_type(lowering, local, syntax);
  declaration_define(lowering, local, local->definition);
  scope_bind(lowering, syntax->name, local);
  local->annotations = expression_lower_if_wanted(lowering, syntax->annotations);
  return node_binding(lowering, local, node->span);
}

static IrNode *lower_let(Lowering *lowering, const SyntaxNode *syntax) {
  size_t outer_locals = lowering->locals.count;
  IrNode *node = node_with_operands(lowering, IR_LET, syntax);
  scope_close(lowering, outer_locals);
  const IrType *body = node->operands[node->count - 1]->type;
  bool is_constraint = body->base == IR_BASE_BOOL && node_has_var_operand(node);
  node->type = type_lift(&lowering->types, body, is_constraint, false);
  return node;
}

// A quantity, a cast or a conversion.
static IrNode *lower_marked(Lowering *lowering, IrKind kind, const SyntaxNode *syntax) {
  IrNode *node = node_with_operands(lowering, kind, syntax);
  node->type = node->operands[0]->type;
  if (kind != IR_CONVERSION) {
    node->stated = stated_resolve(lowering, syntax->unit, (Binders){0});
  }
  return node;
}

static IrNode *lower_by_kind(Lowering *lowering, const SyntaxNode *syntax) {
  switch (syntax->kind) {
  case SYNTAX_NUMBER:
    return lower_number(lowering, syntax);
  case SYNTAX_BOOLEAN:
    return lower_constant(lowering, IR_BARE, IR_BASE_BOOL, syntax->span);
  case SYNTAX_STRING:
    return lower_string(lowering, syntax);
  case SYNTAX_ABSENT:
    return lower_absent(lowering, syntax);
  case SYNTAX_INFINITY:
    return lower_constant(lowering, IR_WILDCARD, IR_BASE_INT, syntax->span);
  case SYNTAX_ANONYMOUS:
  case SYNTAX_GENERATOR: // only a comprehension holds one, and lowers it itself
    break;
  case SYNTAX_NAME:
    return lower_name(lowering, syntax);
  case SYNTAX_FOLDED:
    return collection_lower_folded(lowering, syntax);
  case SYNTAX_PREFIX:
  case SYNTAX_CHAIN:
    return operator_lower(lowering, syntax);
  case SYNTAX_CALL:
    return call_lower(lowering, syntax);
  case SYNTAX_NAMED:
    return expression_lower(lowering, syntax->operands[0]);
  case SYNTAX_SUBSCRIPT:
    return collection_lower_subscript(lowering, syntax);
  case SYNTAX_FIELD:
  case SYNTAX_POSITION:
    return tuple_lower_field(lowering, syntax);
  case SYNTAX_ARRAY:
  case SYNTAX_SET:
    return collection_lower_literal(lowering, syntax);
  case SYNTAX_TUPLE:
  case SYNTAX_RECORD:
    return tuple_lower_literal(lowering, syntax);
  case SYNTAX_INDEXED:
    return collection_lower_indexed(lowering, syntax);
  case SYNTAX_COMPREHENSION:
    return collection_lower_comprehension(lowering, syntax);
  case SYNTAX_IF:
    return lower_if(lowering, syntax);
  case SYNTAX_LET:
    return lower_let(lowering, syntax);
  case SYNTAX_LOCAL:
    return lower_local(lowering, syntax);
  case SYNTAX_ANNOTATED:
    return node_annotated(lowering, syntax);
  case SYNTAX_LIST:
    return node_display(lowering, syntax->operands, syntax->count);
  case SYNTAX_QUANTITY:
    return lower_marked(lowering, IR_QUANTITY, syntax);
  case SYNTAX_CAST:
    return lower_marked(lowering, IR_CAST, syntax);
  case SYNTAX_CONVERSION:
    return lower_marked(lowering, IR_CONVERSION, syntax);
  }
  return node_create(lowering, IR_WILDCARD, syntax->span, 0);
}

void expression_check_limit(Lowering *lowering, Span span) {
  if (lowering->types.has_passed_limit && !lowering->has_reported_limit) {
    lowering->has_reported_limit = true;
    finding_add(lowering->workspace->findings, FINDING_LIMIT, span,
                "this type is too large: the limits are %d levels of nesting, as many dimensions, "
                "and %d fields",
                LIMIT_TYPE_DEPTH, LIMIT_TYPE_FIELDS);
  }
}

IrNode *expression_lower(Lowering *lowering, const SyntaxNode *syntax) {
  // A node lies after its operands but is read before them, which the processor does not foresee.
  __builtin_prefetch(
      (const void *)((uintptr_t)syntax + PREFETCH_BYTES)); // NOLINT(performance-no-int-to-ptr)
  lowering->depth++;
  IrNode *node = lower_by_kind(lowering, syntax);
  lowering->depth--;
  expression_check_limit(lowering, syntax->span);
  return node;
}

static void note_local(void *has_local) {
  *(bool *)has_local = true;
}

IrNode *expression_lower_if_wanted(Lowering *lowering, const SyntaxNode *syntax) {
  if (syntax == NULL) {
    return NULL;
  }
  bool is_wanted = lowering->wants_bodies;
  if (!is_wanted && lowering->tree->has_locals) {
    walk_expression(&(Walk){.on_local = note_local, .context = &is_wanted}, syntax);
  }
  return is_wanted ? expression_lower(lowering, syntax) : NULL;
}
