// Which function a call means. MiniZinc takes the most specific one that fits. Here each candidate
// gets a cost and the cheapest wins, which comes to the same, and also gives an answer for a call
// that MiniZinc would refuse for a `var` or an `opt`.
#include "src/ir/lowering.h"

#include <string.h>

// The parts of a cost, the gravest first.
typedef struct {
  unsigned refusals;  // what MiniZinc would not accept
  unsigned coercions; // bool to int, int to float, set to array, string to annotation
  bool is_library;
  unsigned looseness; // how much more the parameters would take than these arguments
  unsigned defaults;  // parameters that the call leaves out
  bool lacks_body;
  bool is_guess; // not a cost: some argument's type is unknown
} Fit;

static bool are_different_enums(const IrDeclaration *left, const IrDeclaration *right) {
  return left != right && left != NULL && right != NULL && left->scope == IR_SCOPE_ENUM &&
         right->scope == IR_SCOPE_ENUM;
}

// How far a base is along bool -> int -> float, from 1. 0 for the others.
static unsigned numeric_level(const IrType *type) {
  if (type->base == IR_BASE_INT || type->base == IR_BASE_ENUM ||
      type_is_enum_variable(type->variable)) {
    return 2;
  }
  return type->base == IR_BASE_BOOL ? 1 : type->base == IR_BASE_FLOAT ? 3 : 0;
}

static bool fit_numbers(const IrType *parameter, const IrType *argument, Fit *fit) {
  unsigned wanted = numeric_level(parameter);
  unsigned given = numeric_level(argument);
  if (given == 0 || given > wanted) {
    return false;
  }
  fit->coercions += wanted - given;
  bool is_enum = argument->base == IR_BASE_ENUM || argument->variable != NULL;
  if (parameter->base == IR_BASE_ENUM) {
    fit->refusals += !is_enum || are_different_enums(parameter->member_of, argument->member_of);
  } else if (parameter->variable != NULL) {
    fit->looseness += 1;
  } else if (is_enum) {
    fit->looseness += 2;
  }
  return true;
}

static bool fit_type(const IrType *parameter, const IrType *argument, Fit *fit);

static bool fit_fields(const IrType *parameter, const IrType *argument, Fit *fit) {
  if (parameter->field_count != argument->field_count) {
    return false;
  }
  for (size_t i = 0; i < parameter->field_count; i++) {
    if (parameter->fields[i].name != argument->fields[i].name ||
        !fit_type(parameter->fields[i].type, argument->fields[i].type, fit)) {
      return false;
    }
  }
  return true;
}

// `is_set` is the argument's, after any coercion to an array.
static bool fit_elements(const IrType *parameter, const IrType *argument, bool is_set, Fit *fit) {
  bool takes_any =
      parameter->base == IR_BASE_UNKNOWN && !type_is_enum_variable(parameter->variable);
  if (takes_any && !parameter->is_set) {
    fit->looseness += 4;
    return true;
  }
  bool is_known = argument->base != IR_BASE_UNKNOWN || type_is_enum_variable(argument->variable);
  if (parameter->is_set != is_set && (is_known || is_set)) {
    return false;
  }
  if (takes_any) {
    fit->looseness += 3;
    return true;
  }
  if (!is_known) {
    fit->is_guess = true;
    return true;
  }
  if (numeric_level(parameter) > 0) {
    return fit_numbers(parameter, argument, fit);
  }
  if (parameter->base == IR_BASE_ANNOTATION && argument->base == IR_BASE_STRING) {
    fit->coercions++;
    return true;
  }
  return parameter->base == argument->base && fit_fields(parameter, argument, fit);
}

static bool takes_any_rank(const IrType *parameter) {
  Symbol variable = parameter->rank == 1 ? parameter->indices[0].variable : NULL;
  return variable != NULL && !type_is_enum_variable(variable);
}

static bool fit_indices(const IrType *parameter, const IrType *argument, Fit *fit) {
  if (takes_any_rank(parameter)) {
    fit->looseness += 1;
    return argument->rank > 0;
  }
  // `$T` in the model's own function also takes an array: the inner one of an array of arrays.
  bool takes_rest = parameter->variable != NULL && !type_is_enum_variable(parameter->variable) &&
                    !parameter->is_set && (parameter->rank > 0 || !fit->is_library);
  if (argument->rank > parameter->rank && takes_rest) {
    fit->refusals += 1;
    return true;
  }
  if (parameter->rank != argument->rank) {
    return false;
  }
  for (size_t i = 0; i < parameter->rank; i++) {
    fit->refusals += are_different_enums(parameter->indices[i].set, argument->indices[i].set);
  }
  return true;
}

// The library's signatures hold for `var` and `opt` arguments alike.
static void fit_instantiation(const IrType *parameter, const IrType *argument, Fit *fit) {
  if (fit->is_library) {
    return;
  }
  if (parameter->base != IR_BASE_TUPLE) {
    fit->refusals += type_holds_var(argument) && !parameter->is_var;
    fit->looseness += parameter->is_var;
  }
  fit->refusals += argument->is_optional && !parameter->is_optional;
  fit->looseness += parameter->is_optional;
}

static bool fit_type(const IrType *parameter, const IrType *argument, Fit *fit) {
  if (type_is_unknown(argument)) {
    fit->is_guess = true;
    fit->refusals += argument->is_optional && !parameter->is_optional && !fit->is_library;
    return !argument->is_optional || parameter->rank == 0; // `<>` is no array
  }
  fit_instantiation(parameter, argument, fit);
  if (parameter->rank == 1 && argument->rank == 0 && argument->is_set) {
    fit->coercions += 3;
    fit->looseness += takes_any_rank(parameter);
    return fit_elements(parameter, argument, false, fit);
  }
  return fit_indices(parameter, argument, fit) &&
         fit_elements(parameter, argument, argument->is_set, fit);
}

const IrNode *overload_argument(const Overload *overload, Arguments arguments, size_t parameter) {
  if (parameter < arguments.count &&
      (arguments.syntax == NULL || arguments.syntax[parameter]->kind != SYNTAX_NAMED)) {
    return arguments.values[parameter];
  }
  for (size_t i = 0; arguments.syntax != NULL && i < arguments.count; i++) {
    const SyntaxNode *argument = arguments.syntax[i];
    if (argument->kind == SYNTAX_NAMED &&
        argument->name == overload->syntax->parameters[parameter]->name) {
      return arguments.values[i];
    }
  }
  return NULL;
}

static bool fit_call(const Overload *overload, Arguments arguments, Fit *fit) {
  const SyntaxFunction *syntax = overload->syntax;
  if (syntax->parameter_count < arguments.count) {
    return false;
  }
  *fit = (Fit){
      .is_library = overload->is_library,
      .lacks_body = syntax->result->definition == NULL,
  };
  size_t used = 0;
  for (size_t i = 0; i < syntax->parameter_count; i++) {
    const IrNode *argument = overload_argument(overload, arguments, i);
    if (argument == NULL
            ? syntax->parameters[i]->definition == NULL
            : !fit_type(overload->function->parameters[i]->type, argument->type, fit)) {
      return false;
    }
    used += argument != NULL;
    fit->defaults += argument == NULL;
  }
  return used == arguments.count;
}

// Negative if `left` is the better fit.
static int compare_fits(const Fit *left, const Fit *right) {
  const unsigned costs[][2] = {
      {left->refusals, right->refusals},     {left->coercions, right->coercions},
      {left->is_library, right->is_library}, {left->looseness, right->looseness},
      {left->defaults, right->defaults},     {left->lacks_body, right->lacks_body},
  };
  for (size_t i = 0; i < COUNT_OF(costs); i++) {
    if (costs[i][0] != costs[i][1]) {
      return costs[i][0] < costs[i][1] ? -1 : 1;
    }
  }
  return 0;
}

static bool state_the_same(const SyntaxDeclaration *left, const SyntaxDeclaration *right) {
  if (left->unit == NULL || right->unit == NULL) {
    return left->unit == right->unit;
  }
  return strcmp(left->unit->text, right->unit->text) == 0;
}

// Whether it makes no difference to units which of two functions is called. That is known only of
// the library's, which have no bodies.
static bool are_interchangeable(const Overload *left, const Overload *right) {
  if (!left->is_library || !right->is_library ||
      left->function->traits != right->function->traits ||
      left->syntax->parameter_count != right->syntax->parameter_count ||
      !state_the_same(left->syntax->result, right->syntax->result)) {
    return false;
  }
  for (size_t i = 0; i < left->syntax->parameter_count; i++) {
    if (!state_the_same(left->syntax->parameters[i], right->syntax->parameters[i]) ||
        left->function->parameters[i]->type->variable !=
            right->function->parameters[i]->type->variable) {
      return false;
    }
  }
  return true;
}

typedef struct {
  Overload *best;
  Fit fit;
  bool is_ambiguous;
} Choice;

static void consider(Choice *choice, Overload *candidate, Arguments arguments) {
  Fit fit;
  if (!fit_call(candidate, arguments, &fit)) {
    return;
  }
  int order = choice->best == NULL ? -1 : compare_fits(&fit, &choice->fit);
  if (order < 0) {
    *choice = (Choice){.best = candidate, .fit = fit};
  } else if (order == 0 && !are_interchangeable(candidate, choice->best)) {
    // Between the library's, the first wins if the types are known. Between the model's, that would
    // make the answer depend on the order of items.
    choice->is_ambiguous |= fit.is_guess || choice->fit.is_guess || !fit.is_library;
  }
}

Overload *overload_choose(Lowering *lowering, Symbol symbol, Arguments arguments) {
  Name *name = scope_name(lowering, symbol);
  Choice choice = {0};
  for (Overload *own = name->own; own != NULL; own = own->next) {
    if (!function_declare(lowering, own)) {
      return NULL;
    }
    consider(&choice, own, arguments);
  }
  if (choice.best == NULL || choice.fit.refusals > 0 || choice.fit.coercions > 0) {
    for (Overload *overload = function_read_library(lowering, name, symbol); overload != NULL;
         overload = overload->next) {
      consider(&choice, overload, arguments);
    }
  }
  return choice.is_ambiguous ? NULL : choice.best;
}
