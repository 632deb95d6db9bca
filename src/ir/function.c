// Signatures and bodies, of the model's functions and of the library's.
#include "src/ir/lowering.h"

#include "src/syntax/parse.h"

#include <string.h>

static const struct {
  const char *annotation;
  IrTrait trait;
} TRAITS[] = {
    {"relates_no_units", IR_TRAIT_RELATES_NO_UNITS},
    {"adds_up", IR_TRAIT_ADDS_UP},
    {"raises", IR_TRAIT_RAISES},
    {"rounds", IR_TRAIT_ROUNDS},
    {"logarithm", IR_TRAIT_LOGARITHM},
    {"or_dimensionless", IR_TRAIT_OR_DIMENSIONLESS},
    {"by_position", IR_TRAIT_BY_POSITION},
    {"keeps_indices", IR_TRAIT_KEEPS_INDICES},
    {"indicates", IR_TRAIT_INDICATES},
    {"any_positions", IR_TRAIT_ANY_POSITIONS},
    {"only_differences", IR_TRAIT_ONLY_DIFFERENCES},
};

static unsigned read_traits(const SyntaxNode *annotations) {
  unsigned traits = 0;
  for (size_t i = 0; annotations != NULL && i < annotations->count; i++) {
    const SyntaxNode *annotation = annotations->operands[i];
    for (size_t j = 0; annotation->kind == SYNTAX_NAME && j < COUNT_OF(TRAITS); j++) {
      if (strcmp(annotation->name, TRAITS[j].annotation) == 0) {
        traits |= TRAITS[j].trait;
      }
    }
  }
  return traits;
}

static const IrDeclaration *declare_parameter(Lowering *lowering, const SyntaxDeclaration *syntax,
                                              size_t position) {
  const char *function = spelling_name(lowering->arena, lowering->context.function->name);
  const char *name = function; // a draft's is never shown
  if (!lowering->context.is_draft) {
    name = syntax->name != NULL ? arena_format(lowering->arena, "%s.%s", function,
                                               spelling_name(lowering->arena, syntax->name))
                                : arena_format(lowering->arena, "%s.%zu", function, position + 1);
  }
  IrDeclaration *parameter =
      declaration_create(lowering, IR_SCOPE_PARAMETER, name, syntax->name_span);
  parameter->whole = syntax->span;
  declaration_type(lowering, parameter, syntax);
  scope_bind(lowering, syntax->name, parameter);
  return parameter;
}

static IrFunction *lower_signature(Lowering *lowering, const Overload *overload, bool is_draft) {
  const SyntaxFunction *syntax = overload->syntax;
  const IrDeclaration **parameters =
      ARENA_ARRAY(lowering->arena, const IrDeclaration *, syntax->parameter_count);
  IrFunction *function = ARENA_NEW(lowering->arena, IrFunction);
  *function = (IrFunction){
      .id = (uint32_t)lowering->model->functions.count,
      .name = syntax->result->name,
      .is_library = overload->is_library,
      .is_global_constraint = overload->is_global_constraint,
      .traits = overload->is_library ? read_traits(syntax->result->annotations) : 0,
      .parameter_count = syntax->parameter_count,
      .parameters = parameters,
  };
  if (!is_draft) {
    VECTOR_PUSH(lowering->arena, &lowering->model->functions, function);
  }
  Context suspended = scope_suspend(lowering);
  lowering->context.function = function;
  lowering->context.is_draft = is_draft;
  for (size_t i = 0; i < syntax->parameter_count; i++) {
    parameters[i] = declare_parameter(lowering, syntax->parameters[i], i);
  }
  IrDeclaration *result =
      declaration_create(lowering, IR_SCOPE_RESULT, spelling_name(lowering->arena, function->name),
                         syntax->result->name_span);
  result->whole = syntax->result->span;
  declaration_type(lowering, result, syntax->result);
  function->result = result;
  scope_resume(lowering, suspended);
  return function;
}

bool function_declare(Lowering *lowering, Overload *overload) {
  if (overload->progress == PROGRESS_UNTOUCHED && scope_can_suspend(lowering)) {
    overload->progress = PROGRESS_TYPING;
    overload->function = lower_signature(lowering, overload, false);
    overload->progress = PROGRESS_TYPED;
  }
  return overload->progress == PROGRESS_TYPED;
}

// A parameter's default and a function's body are no constants: they differ from call to call.
static void define(Lowering *lowering, const IrDeclaration *declared,
                   const SyntaxDeclaration *syntax) {
  IrDeclaration *declaration = (IrDeclaration *)declared;
  declaration->definition = expression_lower_if_wanted(lowering, syntax->definition);
  declaration->annotations = expression_lower_if_wanted(lowering, syntax->annotations);
}

void function_define(Lowering *lowering, Overload *overload) {
  const SyntaxFunction *syntax = overload->syntax;
  const IrFunction *function = overload->function;
  Context suspended = scope_suspend(lowering);
  lowering->context.function = function;
  for (size_t i = 0; i < function->parameter_count; i++) {
    define(lowering, function->parameters[i], syntax->parameters[i]);
    scope_bind(lowering, syntax->parameters[i]->name, function->parameters[i]);
  }
  if (syntax->captured != NULL) {
    declare_parameter(lowering, syntax->captured, function->parameter_count);
  }
  define(lowering, function->result, syntax->result);
  scope_resume(lowering, suspended);
}

Overload *function_read_library(Lowering *lowering, Name *name, Symbol symbol) {
  if (name->has_read_library) {
    return name->library;
  }
  name->has_read_library = true;
  Overload **link = &name->library;
  for (const LibrarySignature *signature = library_signatures(lowering->library, symbol);
       signature != NULL; signature = signature->next) {
    const SyntaxModel *parsed = syntax_parse_span(lowering->workspace, signature->span);
    if (parsed->items.count > 0 && parsed->items.items[0].kind == SYNTAX_ITEM_FUNCTION) {
      Overload *overload = ARENA_NEW(lowering->arena, Overload);
      overload->syntax = parsed->items.items[0].function;
      overload->is_library = true;
      overload->is_global_constraint = signature->is_global_constraint;
      overload->function = lower_signature(lowering, overload, true);
      *link = overload;
      link = &overload->next;
    }
  }
  return name->library;
}

const IrFunction *function_use(Lowering *lowering, Overload *overload) {
  if (overload->progress == PROGRESS_UNTOUCHED) {
    overload->function = lower_signature(lowering, overload, false);
    overload->progress = PROGRESS_TYPED;
  }
  return overload->function;
}
