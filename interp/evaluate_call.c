// Calls. The arguments fill the slots of the function's summary, which then gives the result.
#include "interp/evaluate.h"

#include "domain/downcast.h"
#include "interp/agree.h"
#include "interp/fine.h"
#include "interp/scaling.h"
#include "interp/summary.h"

// An argument or a field of one, with the scheme that it must fit.
typedef struct {
  Value scheme;
  Value argument;
  const IrDeclaration *parameter;
  bool is_used;
} Fit;

typedef struct {
  Value value; // ANY or BARE until something makes it a term
  bool is_filled;
} Filling;

typedef struct {
  Interpreter *interpreter;
  const IrNode *node;
  const IrFunction *function;
  const Summary *summary;
  Group group;
  VECTOR(Fit) fits;
  Filling *fillings; // by slot
  bool has_term;     // among the arguments that are checked
  bool has_any;
} Call;

static bool has_trait(const IrFunction *function, IrTrait trait) {
  return (function->traits & trait) != 0;
}

// A global constraint that is given integers seldom has a form for floats.
static bool takes_integers(const IrFunction *function, const IrDeclaration *parameter,
                           const IrNode *argument) {
  IrBase base = parameter->type->base;
  return function->is_global_constraint
             ? base != IR_BASE_FLOAT && argument != NULL && argument->type->base == IR_BASE_INT
             : base == IR_BASE_INT && !function->is_library;
}

// The slot that a scheme consists of, or NULL.
static Filling *sole_slot(const Call *call, Value scheme) {
  const Unit *term = scheme.term;
  bool is_sole = scheme.kind == VALUE_TERM && term->count == 1 &&
                 atom_kind(term->powers[0].atom) == ATOM_NAME && term->powers[0].exponent == 1;
  return is_sole ? &call->fillings[atom_index(term->powers[0].atom)] : NULL;
}

// ---- Slots ----

static void add_fit(Call *call, Value scheme, Value argument, const IrDeclaration *parameter) {
  for (size_t i = 0; scheme.kind == VALUE_FIELDS && i < scheme.part_count; i++) {
    add_fit(call, scheme.parts[i], agree_field(call->interpreter, &argument, i),
            parameter->fields[i]);
  }
  if (scheme.kind != VALUE_TERM) {
    return;
  }
  if (scheme.fine == NULL && !has_trait(call->function, IR_TRAIT_KEEPS_INDICES) &&
      argument.node != NULL && argument.node->type->rank > 0) {
    argument = fine_use_whole(call->interpreter, argument);
  }
  call->has_term |= argument.kind == VALUE_TERM || argument.kind == VALUE_FIELDS;
  call->has_any |= argument.kind == VALUE_ANY || argument.kind == VALUE_COLUMNS;
  VECTOR_PUSH(call->interpreter->arena, &call->fits, (Fit){scheme, argument, parameter, false});
}

// The arguments whose whole unit is this slot agree as the operands of a sum do.
static void fill_from_arguments(Call *call, Filling *filling) {
  Interpreter *interpreter = call->interpreter;
  Values *stack = &interpreter->operands;
  size_t base = stack->count;
  VECTOR(const IrDeclaration *) parameters = {0};
  bool needs_integers = false;
  for (size_t i = 0; i < call->fits.count; i++) {
    Fit *fit = &call->fits.items[i];
    if (sole_slot(call, fit->scheme) == filling) {
      fit->is_used = true;
      needs_integers |= takes_integers(call->function, fit->parameter, fit->argument.node);
      VECTOR_PUSH(interpreter->arena, stack, fit->argument);
      VECTOR_PUSH(interpreter->arena, &parameters, fit->parameter);
    }
  }
  if (parameters.count > 0) {
    Agreement agreement = {call->node, call->group, parameters.items, needs_integers};
    filling->value = agree_operands(interpreter, &stack->items[base], parameters.count, agreement);
    filling->value.core = parameters.count == 1 ? stack->items[base].core : call->node->span;
    filling->is_filled = true;
  }
  stack->count = base;
}

static void fill_slots(Call *call) {
  for (size_t i = 0; i < call->summary->slots.count; i++) {
    Slot slot = call->summary->slots.items[i];
    Filling *filling = &call->fillings[i];
    filling->value =
        slot.is_count ? evaluate_count(call->interpreter, call->node, slot.name) : value_bare();
    if (filling->value.kind == VALUE_TERM) {
      filling->is_filled = true;
    } else {
      fill_from_arguments(call, filling);
    }
  }
}

// Literals in the body are dimensionless before a downcast, unless they look like a conversion:
// those are verified at the call instead.
static bool is_plain_factor(const Call *call, const Filling *filling) {
  for (size_t i = 0; i < call->summary->deferred.count; i++) {
    const Equation *equation = &call->summary->deferred.items[i];
    if (equation->role == ROLE_FACTOR &&
        sole_slot(call, value_of_term(equation->actual.term, NULL)) == filling) {
      return true;
    }
  }
  return false;
}

// A slot that only bare numbers fill adapts, and is dimensionless if nothing else decides.
static const Value *slot_as_term(Call *call, size_t index) {
  Filling *filling = &call->fillings[index];
  if (filling->value.kind == VALUE_TERM) {
    return &filling->value;
  }
  System *system = call->interpreter->system;
  Slot slot = call->summary->slots.items[index];
  bool is_bare = filling->value.kind == VALUE_BARE && (filling->is_filled || slot.is_count);
  const Unit *unknown = system_fresh(
      system, atom_kind(slot.atom) == ATOM_UNKNOWN_SCALE ? ATOM_UNKNOWN_SCALE : ATOM_UNKNOWN,
      (Quantity){.group = call->group, .is_factor = slot.is_factor});
  if (is_bare) {
    system_add(system, (Equation){
                           .expected = {.term = unit_one()},
                           .actual = {unknown, call->node->span},
                           .group = call->group,
                           .role = system->model->is_strict ? ROLE_DEFINITION : ROLE_DEFAULT,
                           .purpose = PURPOSE_OPERAND,
                       });
  }
  bool is_plain = (is_bare && slot.is_count) || (slot.is_factor && is_plain_factor(call, filling));
  filling->value = value_of_term(unknown, is_plain ? unit_one() : NULL);
  return &filling->value;
}

static Value instantiate(Call *call, Value scheme) {
  Arena *arena = call->interpreter->arena;
  const Unit *pattern = scheme.term;
  if (!unit_has(pattern, 1U << ATOM_NAME)) {
    return scheme;
  }
  scheme.term = unit_select(arena, pattern, ~(1U << ATOM_NAME));
  for (size_t i = 0; i < pattern->count; i++) {
    UnitPower power = pattern->powers[i];
    if (atom_kind(power.atom) == ATOM_NAME) {
      const Value *slot = slot_as_term(call, atom_index(power.atom));
      scheme.term = unit_multiply_power(arena, scheme.term, slot->term, power.exponent);
      scheme.written = unit_multiply_power(arena, scheme.written, slot->written, power.exponent);
    }
  }
  return scheme.term != NULL ? scheme : value_any();
}

// ---- Arguments that are more than a slot ----

static const Fit *only_fit_of(const Call *call, const Filling *filling) {
  const Fit *found = NULL;
  size_t count = 0;
  for (size_t i = 0; i < call->fits.count; i++) {
    if (sole_slot(call, call->fits.items[i].scheme) == filling) {
      found = &call->fits.items[i];
      count++;
    }
  }
  return count == 1 ? found : NULL;
}

// Arguments that share a variable meet, also where one has it in a product: weights in gram/ITEM
// bring a limit in kg down to grams.
static void meet_through_product(Call *call, const Fit *fit) {
  Interpreter *interpreter = call->interpreter;
  const Unit *scheme = fit->scheme.term;
  for (size_t i = 0; i < scheme->count && fit->argument.written != NULL && !fit->is_used; i++) {
    if (atom_kind(scheme->powers[i].atom) != ATOM_NAME || scheme->powers[i].exponent != 1) {
      continue;
    }
    Filling *filling = &call->fillings[atom_index(scheme->powers[i].atom)];
    const Fit *direct = only_fit_of(call, filling);
    const Unit *expected = instantiate(call, fit->scheme).written;
    if (direct == NULL || !direct->is_used || expected == NULL ||
        filling->value.term != direct->argument.term ||
        downcast_is_possible(interpreter->model->registry, fit->argument.written, expected)) {
      continue;
    }
    Value lowered = direct->argument;
    const Unit *wanted =
        unit_multiply(interpreter->arena, lowered.written,
                      unit_divide(interpreter->arena, fit->argument.written, expected));
    const Unit *written =
        scaling_assign(interpreter, wanted, &lowered, direct->parameter->type->base == IR_BASE_INT)
            .written;
    if (written != NULL) {
      filling->value.term = lowered.term;
      filling->value.written = written;
    }
  }
}

static void check_argument(Call *call, const Fit *fit) {
  Interpreter *interpreter = call->interpreter;
  bool adapts = fit->argument.kind == VALUE_BARE &&
                (!interpreter->model->is_strict || fit->argument.is_wildcard ||
                 (call->function->is_library && !call->has_term));
  if (fit->is_used || adapts ||
      (fit->argument.kind != VALUE_TERM && fit->argument.kind != VALUE_BARE)) {
    return;
  }
  Value target = instantiate(call, fit->scheme);
  target.span = call->function->is_library ? (Span){0} : fit->parameter->span;
  Equation pattern = {
      .declaration = fit->parameter,
      .group = call->group,
      .role = interpreter->role,
      .purpose = PURPOSE_ARGUMENT,
  };
  if (has_trait(call->function, IR_TRAIT_OR_DIMENSIONLESS) && fit->argument.kind == VALUE_TERM) {
    pattern.role = ROLE_CHECK;
    pattern.purpose = PURPOSE_OR_DIMENSIONLESS;
  }
  agree_with_target(interpreter, target, fit->argument, pattern);
}

static void copy_deferred(Call *call) {
  for (size_t i = 0; i < call->summary->deferred.count; i++) {
    Equation copy = call->summary->deferred.items[i];
    copy.expected.term = instantiate(call, value_of_term(copy.expected.term, NULL)).term;
    copy.actual.term = instantiate(call, value_of_term(copy.actual.term, NULL)).term;
    copy.place = call->node->span;
    copy.group = call->group;
    system_add(call->interpreter->system, copy);
  }
}

// ---- The result ----

// Arithmetic on bare numbers alone is bare, in a function too.
static bool is_bare_result(const Call *call, Value scheme) {
  bool has_bare_slot = false;
  bool has_more = false;
  for (size_t i = 0; i < scheme.term->count; i++) {
    Atom atom = scheme.term->powers[i].atom;
    const Filling *filling =
        atom_kind(atom) == ATOM_NAME ? &call->fillings[atom_index(atom)] : NULL;
    has_more |= filling == NULL || filling->value.kind != VALUE_BARE;
    has_bare_slot |= filling != NULL && filling->is_filled;
  }
  return !has_more && !call->has_term && !call->has_any &&
         (has_bare_slot || call->function->is_library);
}

// A result that is a product of arguments has their fine units, as if it were written out.
static Value with_fine_units(const Call *call, const Unit *pattern, Value result) {
  size_t fine_count = 0;
  for (size_t i = 0; i < pattern->count && result.kind == VALUE_TERM; i++) {
    UnitPower power = pattern->powers[i];
    if (atom_kind(power.atom) == ATOM_NAME) {
      const FineUnit *fine = call->fillings[atom_index(power.atom)].value.fine;
      result.fine = fine_multiply(call->interpreter, result.fine, fine, power.exponent);
      fine_count += fine != NULL;
    }
  }
  return fine_count < 2 || fine_check_product(call->interpreter, result.fine, call->node->span)
             ? result
             : value_any();
}

static Value result_of(Call *call, Value scheme) {
  if (scheme.kind == VALUE_FIELDS) {
    Value *parts = ARENA_ARRAY(call->interpreter->arena, Value, scheme.part_count);
    for (size_t i = 0; i < scheme.part_count; i++) {
      parts[i] = result_of(call, scheme.parts[i]);
      parts[i].node = NULL;
    }
    scheme.parts = parts;
  }
  if (scheme.kind != VALUE_TERM) {
    return scheme;
  }
  const Filling *filling = sole_slot(call, scheme);
  if (filling != NULL && (filling->is_filled || filling->value.kind == VALUE_TERM)) {
    return filling->value;
  }
  if (is_bare_result(call, scheme) || (filling != NULL && call->function->is_library)) {
    // A count or an index is bare whatever is counted. The root of something unchecked is not.
    const Slot *slot =
        filling != NULL ? &call->summary->slots.items[filling - call->fillings] : NULL;
    bool is_quantity = slot != NULL && !slot->is_count && call->function->result->stated != NULL;
    return is_quantity && call->has_any ? value_any() : value_bare();
  }
  return with_fine_units(call, scheme.term, instantiate(call, scheme));
}

// `sqrt(area)` has a written unit if the area's can be halved.
static void pass_written_through_roots(Call *call) {
  for (size_t i = 0; i < call->fits.count; i++) {
    const Fit *fit = &call->fits.items[i];
    const Unit *term = fit->scheme.term;
    if (term->count == 1 && atom_kind(term->powers[0].atom) == ATOM_NAME &&
        term->powers[0].exponent > 1 && fit->argument.written != NULL && call->fits.count == 1) {
      call->fillings[atom_index(term->powers[0].atom)].value.written =
          unit_root(call->interpreter->arena, fit->argument.written, term->powers[0].exponent);
    }
  }
}

static Value apply_summary(Call *call, size_t base) {
  Interpreter *interpreter = call->interpreter;
  const IrFunction *function = call->function;
  for (size_t i = 0; i < call->node->count && i < function->parameter_count; i++) {
    add_fit(call, call->summary->parameters[i], interpreter->operands.items[base + i],
            function->parameters[i]);
  }
  call->fillings = ARENA_ARRAY(interpreter->arena, Filling, call->summary->slots.count);
  fill_slots(call);
  for (size_t i = 0; i < call->fits.count && interpreter->model->is_erased; i++) {
    meet_through_product(call, &call->fits.items[i]);
  }
  for (size_t i = 0; i < call->fits.count; i++) {
    check_argument(call, &call->fits.items[i]);
  }
  pass_written_through_roots(call);
  Value result = result_of(call, call->summary->result);
  if (call->has_term || result.kind == VALUE_TERM || result.kind == VALUE_FIELDS) {
    copy_deferred(call);
  }
  return result;
}

// Recursion is monomorphic: inside its own body, a function has the units of its declarations.
static Value apply_recursively(const Call *call, size_t base) {
  Interpreter *interpreter = call->interpreter;
  const IrFunction *function = call->function;
  for (size_t i = 0; i < call->node->count && i < function->parameter_count; i++) {
    const IrDeclaration *parameter = function->parameters[i];
    Value target = interpreter_state(interpreter, parameter)->value;
    target.span = parameter->span;
    agree_with_target(interpreter, target, interpreter->operands.items[base + i],
                      (Equation){.declaration = parameter,
                                 .group = call->group,
                                 .role = interpreter->role,
                                 .purpose = PURPOSE_ARGUMENT});
  }
  return interpreter_state(interpreter, function->result)->value;
}

static bool rounds_to_integer(const IrFunction *function) {
  return function->result->type->base == IR_BASE_INT && function->parameter_count > 0 &&
         function->parameters[0]->type->base == IR_BASE_FLOAT;
}

static void evaluate_arguments(Interpreter *interpreter, const IrNode *node) {
  bool was_in_rounding = interpreter->is_in_rounding;
  interpreter->is_in_rounding |= has_trait(node->function, IR_TRAIT_ROUNDS);
  for (size_t i = 0; i < node->count; i++) {
    evaluate_operand(interpreter, node->operands[i]);
    Value *argument = &interpreter->operands.items[interpreter->operands.count - 1];
    if (i < node->function->parameter_count &&
        takes_integers(node->function, node->function->parameters[i], argument->node)) {
      scaling_check_integer(interpreter, argument);
    }
    if (node->function->is_global_constraint && argument->kind == VALUE_TERM) {
      VECTOR_PUSH(interpreter->arena, &interpreter->global_arguments, argument->term);
    }
  }
  interpreter->is_in_rounding = was_in_rounding;
}

Value evaluate_call(Interpreter *interpreter, const IrNode *node) {
  const IrFunction *function = node->function;
  if (has_trait(function, IR_TRAIT_BY_POSITION)) {
    return evaluate_by_position(interpreter, node);
  }
  size_t base = interpreter->operands.count;
  evaluate_arguments(interpreter, node);
  Call call = {
      .interpreter = interpreter,
      .node = node,
      .function = function,
      .summary = summary_of(interpreter, function),
      .group = system_new_group(interpreter->system),
  };
  if (!function->is_library) {
    map_put(interpreter->arena, &interpreter->system->callees, call.group, (void *)function);
  }
  Value value = value_bare();
  if (call.summary == NULL) {
    value = apply_recursively(&call, base);
  } else if (!interpreter->is_in_rounding || !has_trait(function, IR_TRAIT_LOGARITHM)) {
    value = apply_summary(&call, base);
  }
  interpreter->operands.count = base;
  if (value.kind == VALUE_BARE && has_trait(function, IR_TRAIT_ADDS_UP) && node->count == 1) {
    Value count = evaluate_booleans(interpreter, node->operands[0]);
    value = count.kind == VALUE_TERM ? count : value;
  }
  value.is_range = false;
  value.is_fractional &= !rounds_to_integer(function);
  return value;
}
