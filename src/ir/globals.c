// The top-level names: variables, enums with their members, synonyms and functions.
#include "src/ir/lowering.h"

#include <string.h>

// ---- Collecting ----

static void collect_global(Lowering *lowering, const SyntaxDeclaration *syntax, IrScope scope) {
  Global *global = ARENA_NEW(lowering->arena, Global);
  IrDeclaration *declaration = &global->declaration;
  declaration_start(lowering, declaration, scope, spelling_name(lowering->arena, syntax->name),
                    syntax->name_span);
  declaration->whole = syntax->span;
  global->syntax = syntax;
  global->definition = syntax->definition;
  if (scope == IR_SCOPE_ENUM) {
    declaration->type = type_share(
        &lowering->types, (IrType){.base = IR_BASE_ENUM, .is_set = true, .member_of = declaration});
    global->progress = PROGRESS_TYPED;
  }
  VECTOR_PUSH(lowering->arena, &lowering->globals, global);
  Name *name = scope_name(lowering, syntax->name);
  if (name->global == NULL) {
    name->global = global;
  }
}

static void collect_function(Lowering *lowering, const SyntaxFunction *syntax) {
  Name *name = scope_name(lowering, syntax->result->name);
  Overload *overload = ARENA_NEW(lowering->arena, Overload);
  *overload =
      (Overload){.syntax = syntax, .place = (uint32_t)lowering->functions.count, .next = name->own};
  name->own = overload;
  VECTOR_PUSH(lowering->arena, &lowering->functions, overload);
  for (SyntaxOperator operation = OPERATOR_EQUIVALENT; operation <= OPERATOR_DEFAULT; operation++) {
    if (strcmp(syntax_operator_text(operation), syntax->result->name) == 0) {
      lowering->overloaded_operators |= UINT64_C(1) << operation;
    }
  }
}

static void collect_assignment(Lowering *lowering, const SyntaxDeclaration *assignment) {
  Global *global = scope_name(lowering, assignment->name)->global;
  if (global != NULL && global->definition == NULL &&
      global->declaration.scope != IR_SCOPE_SYNONYM) {
    global->definition = assignment->definition;
  }
}

// cases = `{A, B}` | `F(S)` | cases `++` cases. `*ordinal` is the next member's place, and becomes
// 0 after a constructor, whose size the data may decide.
static void collect_members(Lowering *lowering, Global *enumeration, const SyntaxNode *cases,
                            uint32_t *ordinal) {
  if (cases->kind == SYNTAX_CHAIN && syntax_chain_operator(cases) == OPERATOR_CONCATENATE) {
    for (size_t i = 0; i < cases->count; i++) {
      collect_members(lowering, enumeration, cases->operands[i], ordinal);
    }
    return;
  }
  if (cases->kind == SYNTAX_SET || cases->kind == SYNTAX_ARRAY) {
    for (size_t i = 0; i < cases->count; i++) {
      if (cases->operands[i]->kind == SYNTAX_NAME) {
        Name *member = scope_name(lowering, cases->operands[i]->name);
        member->enumeration = enumeration;
        member->ordinal = *ordinal;
      }
      *ordinal += *ordinal != 0;
    }
    return;
  }
  *ordinal = 0;
  if (cases->kind == SYNTAX_CALL && strcmp(cases->name, "anon_enum") != 0) {
    Name *constructor = scope_name(lowering, cases->name);
    constructor->enumeration = enumeration;
    constructor->is_constructor = true;
  }
}

static void collect_item(Lowering *lowering, const SyntaxItem *item) {
  if (item->kind == SYNTAX_ITEM_DECLARATION) {
    collect_global(lowering, item->declaration, IR_SCOPE_GLOBAL);
  } else if (item->kind == SYNTAX_ITEM_ENUM) {
    collect_global(lowering, item->declaration, IR_SCOPE_ENUM);
  } else if (item->kind == SYNTAX_ITEM_SYNONYM) {
    collect_global(lowering, item->declaration, IR_SCOPE_SYNONYM);
  } else if (item->kind == SYNTAX_ITEM_FUNCTION) {
    collect_function(lowering, item->function);
  }
}

void globals_collect(Lowering *lowering) {
  const SyntaxModel *tree = lowering->tree;
  for (size_t i = 0; i < tree->items.count; i++) {
    collect_item(lowering, &tree->items.items[i]);
  }
  for (size_t i = 0; i < tree->items.count; i++) {
    if (tree->items.items[i].kind == SYNTAX_ITEM_ASSIGNMENT) {
      collect_assignment(lowering, tree->items.items[i].declaration);
    }
  }
  for (size_t i = 0; i < lowering->globals.count; i++) {
    Global *global = lowering->globals.items[i];
    if (global->declaration.scope == IR_SCOPE_ENUM && global->definition != NULL) {
      uint32_t ordinal = 1;
      collect_members(lowering, global, global->definition, &ordinal);
    }
  }
}

// ---- Typing and defining ----

bool global_needs_definition(const Global *global) {
  const SyntaxType *type = global->syntax->type;
  return global->declaration.scope == IR_SCOPE_GLOBAL &&
         (declaration_is_any(global->syntax) || (type->kind != SYNTAX_TYPE_ARRAY && !type->is_var));
}

// Whether a set's definition only gives another name to a set: `B = A`, `B = index_set(a)`.
static bool is_alias(const IrNode *definition) {
  return definition != NULL && definition->type->is_set &&
         (definition->kind == IR_REFERENCE ||
          (definition->kind == IR_CALL &&
           strncmp(definition->function->name, "index_set", strlen("index_set")) == 0));
}

// A fixed set counts things of its own, unless it is declared as part of another set, or is an
// alias. Then it counts what that one does, as long as the model does not make it a unit itself.
static void settle_members(Lowering *lowering, Global *global) {
  IrDeclaration *set = &global->declaration;
  IrType type = *set->type;
  if (set->scope != IR_SCOPE_GLOBAL || !type.is_set || type.rank > 0 || type.is_var) {
    return;
  }
  if (type.member_of == NULL && is_alias(set->definition)) {
    type.member_of = set->definition->type->member_of;
  }
  if (type.member_of == NULL || stated_is_written(lowering, global->syntax->name)) {
    type.member_of = set;
  }
  set->type = type_share(&lowering->types, type);
}

bool global_prepare(Lowering *lowering, Global *global) {
  if (global->progress != PROGRESS_UNTOUCHED || !scope_can_suspend(lowering)) {
    return global->progress >= PROGRESS_TYPED;
  }
  IrDeclaration *declaration = &global->declaration;
  Context suspended = scope_suspend(lowering);
  global->progress = PROGRESS_TYPING;
  bool is_defined_now = global->definition != NULL && global_needs_definition(global);
  if (is_defined_now && declaration_is_any(global->syntax)) {
    declaration->definition = expression_lower(lowering, global->definition);
  }
  declaration_type(lowering, declaration, global->syntax);
  global->progress = PROGRESS_TYPED;
  if (is_defined_now) {
    declaration_define(lowering, declaration,
                       declaration->definition != NULL
                           ? declaration->definition
                           : expression_lower(lowering, global->definition));
  }
  settle_members(lowering, global);
  scope_resume(lowering, suspended);
  return true;
}

void global_define(Lowering *lowering, Global *global) {
  IrDeclaration *declaration = &global->declaration;
  if (declaration->definition == NULL) {
    declaration_define(lowering, declaration,
                       expression_lower_if_wanted(lowering, global->definition));
  }
  declaration->annotations = expression_lower_if_wanted(lowering, global->syntax->annotations);
}
