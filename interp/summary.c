#include "interp/summary.h"

#include <string.h>

// Every call copies the deferred equations, and passes them on to its own callers.
enum {
  DEFERRED_MAX = 24,
  DEFERRING_FUNCTIONS_MAX = 64, // in one cycle, since each goes through the equations of all
};

static Atom slot_atom(size_t index) {
  return atom_make(ATOM_NAME, index);
}

// ---- From a signature ----

static const Unit *named_slot(Interpreter *interpreter, Summary *summary, Symbol name,
                              bool is_count) {
  size_t index = 0;
  while (index < summary->slots.count && (summary->slots.items[index].name != name ||
                                          summary->slots.items[index].is_count != is_count)) {
    index++;
  }
  if (index == summary->slots.count) {
    VECTOR_PUSH(interpreter->arena, &summary->slots, (Slot){.name = name, .is_count = is_count});
  }
  return unit_of_atom(interpreter->arena, slot_atom(index));
}

static Value read_signature(Interpreter *interpreter, Summary *summary,
                            const IrDeclaration *declaration) {
  const IrStated *stated = declaration->stated;
  const IrType *type = declaration->type;
  if (declaration->fields != NULL && type->field_count > 0) {
    Value *parts = ARENA_ARRAY(interpreter->arena, Value, type->field_count);
    for (size_t i = 0; i < type->field_count; i++) {
      parts[i] = read_signature(interpreter, summary, declaration->fields[i]);
    }
    return (Value){.kind = VALUE_FIELDS, .part_count = (uint32_t)type->field_count, .parts = parts};
  }
  if (stated == NULL || stated->kind != IR_STATED_UNIT) {
    return type->variable != NULL
               ? value_of_term(named_slot(interpreter, summary, type->variable, false), unit_one())
               : value_bare();
  }
  const Unit *term = stated->unit;
  for (size_t i = 0; i < stated->part_count; i++) {
    IrPart part = stated->parts[i];
    const Unit *slot =
        named_slot(interpreter, summary, part.name, part.kind == IR_PART_ENUM_VARIABLE);
    term = unit_multiply_power(interpreter->arena, term, slot, part.exponent);
  }
  return value_of_term(term, stated->written);
}

static const Summary *summarise_library(Interpreter *interpreter, const IrFunction *function) {
  Summary *summary = ARENA_NEW(interpreter->arena, Summary);
  summary->parameters = ARENA_ARRAY(interpreter->arena, Value, function->parameter_count);
  summary->result = value_bare();
  if ((function->traits & IR_TRAIT_RELATES_NO_UNITS) == 0) {
    for (size_t i = 0; i < function->parameter_count; i++) {
      summary->parameters[i] = read_signature(interpreter, summary, function->parameters[i]);
    }
    summary->result = read_signature(interpreter, summary, function->result);
  }
  return summary;
}

const Summary *summary_of(Interpreter *interpreter, const IrFunction *function) {
  if (function->is_library && interpreter->summaries[function->id] == NULL) {
    interpreter->summaries[function->id] = summarise_library(interpreter, function);
  }
  return interpreter->summaries[function->id];
}

// ---- From a body ----

typedef struct {
  Interpreter *interpreter;
  System *system;
  Extent extent;
  EquationIds waiting; // the equations that the body alone does not settle
  Summary *summary;
  EquationIds copied;
} Generaliser;

static bool is_own(const Generaliser *generaliser, Atom atom) {
  return atom_kind(atom) == ATOM_VARIABLE ||
         (atom_is_unknown(atom) && atom_index(atom) >= generaliser->extent.first_unknown);
}

static size_t find_slot(const Summary *summary, Atom atom) {
  size_t index = 0;
  while (index < summary->slots.count && summary->slots.items[index].atom != atom) {
    index++;
  }
  return index;
}

static Slot new_slot(const Generaliser *generaliser, Atom atom) {
  Slot slot = {.atom = atom};
  if (atom_kind(atom) == ATOM_VARIABLE) {
    slot.name = generaliser->interpreter->variable_names.items[atom_index(atom)];
    slot.is_count = strncmp(slot.name, "$$", 2) == 0;
  } else if (atom_index(atom) < generaliser->system->quantities.count) {
    slot.is_factor = generaliser->system->quantities.items[atom_index(atom)].is_factor;
  }
  return slot;
}

static const Unit *over_slots(Generaliser *generaliser, const Unit *term) {
  Arena *arena = generaliser->system->arena;
  Summary *summary = generaliser->summary;
  const Unit *normal = solver_normalise(generaliser->system->solver, term);
  if (normal == NULL) {
    return NULL;
  }
  UnitPower *powers = ARENA_ARRAY(arena, UnitPower, normal->count);
  for (size_t i = 0; i < normal->count; i++) {
    powers[i] = normal->powers[i];
    if (is_own(generaliser, powers[i].atom)) {
      size_t index = find_slot(summary, powers[i].atom);
      if (index == summary->slots.count) {
        VECTOR_PUSH(arena, &summary->slots, new_slot(generaliser, powers[i].atom));
      }
      powers[i].atom = slot_atom(index);
    }
  }
  return unit_of_powers(arena, powers, normal->count);
}

// The part of a written unit that the slots do not supply.
static const Unit *written_beside_slots(const IrDeclaration *declaration, Value value) {
  const IrStated *stated = declaration->stated;
  if (!unit_has(value.term, 1U << ATOM_NAME)) {
    return value.written;
  }
  if (stated != NULL) {
    return stated->abstract == NULL && !stated->is_generated ? stated->written : NULL;
  }
  return unit_has(value.term, ~(1U << ATOM_NAME)) ? NULL : unit_one();
}

static Value scheme_of(Generaliser *generaliser, const IrDeclaration *declaration) {
  Value value = interpreter_state(generaliser->interpreter, declaration)->value;
  if (value.kind == VALUE_FIELDS) {
    Value *parts = ARENA_ARRAY(generaliser->system->arena, Value, value.part_count);
    for (size_t i = 0; i < value.part_count; i++) {
      parts[i] = scheme_of(generaliser, declaration->fields[i]);
    }
    value.parts = parts;
  } else if (value.kind == VALUE_TERM) {
    value.term = over_slots(generaliser, value.term);
    if (value.term == NULL) {
      return value_any();
    }
    value.written = written_beside_slots(declaration, value);
    value.fine = declaration->stated != NULL ? value.fine : NULL;
  }
  return value;
}

// Counts the term's own atoms, and how many of them have a slot.
static size_t count_slots(const Generaliser *generaliser, const Summary *summary, const Unit *term,
                          size_t *own) {
  const Unit *normal = solver_normalise(generaliser->system->solver, term);
  size_t count = 0;
  for (size_t i = 0; normal != NULL && i < normal->count; i++) {
    if (is_own(generaliser, normal->powers[i].atom)) {
      ++*own;
      count += find_slot(summary, normal->powers[i].atom) < summary->slots.count;
    }
  }
  return count;
}

static void defer(Generaliser *generaliser, EquationId id) {
  Summary *summary = generaliser->summary;
  Equation copy = *system_equation(generaliser->system, id);
  copy.expected.term = over_slots(generaliser, copy.expected.term);
  copy.actual.term = over_slots(generaliser, copy.actual.term);
  copy.purpose = copy.purpose == PURPOSE_DEFINITION ? PURPOSE_OPERAND : copy.purpose;
  if (copy.expected.term == NULL || copy.actual.term == NULL ||
      (copy.role != ROLE_CONVERSION && unit_equal(copy.expected.term, copy.actual.term))) {
    return;
  }
  for (size_t i = 0; i < summary->deferred.count; i++) {
    const Equation *other = &summary->deferred.items[i];
    if (other->role == copy.role && copy.role == ROLE_LINK &&
        unit_equal(other->expected.term, copy.expected.term) &&
        unit_equal(other->actual.term, copy.actual.term)) {
      return;
    }
  }
  VECTOR_PUSH(generaliser->system->arena, &summary->deferred, copy);
  VECTOR_PUSH(generaliser->system->arena, &generaliser->copied, id);
}

// Defers the waiting equations that the slots reach. False if they are too many.
static bool defer_connected(Generaliser *generaliser) {
  const Summary *summary = generaliser->summary;
  bool *is_taken = ARENA_ARRAY(generaliser->system->arena, bool, generaliser->waiting.count);
  for (size_t known = 0; known < summary->slots.count;) {
    known = summary->slots.count;
    for (size_t i = 0; i < generaliser->waiting.count; i++) {
      const Equation *equation =
          system_equation(generaliser->system, generaliser->waiting.items[i]);
      size_t own = 0;
      if (is_taken[i] || count_slots(generaliser, summary, equation->expected.term, &own) +
                                 count_slots(generaliser, summary, equation->actual.term, &own) ==
                             0) {
        continue;
      }
      if (summary->deferred.count == DEFERRED_MAX) {
        return false;
      }
      is_taken[i] = true;
      defer(generaliser, generaliser->waiting.items[i]);
    }
  }
  return true;
}

static bool summarise(Generaliser *generaliser, const IrFunction *function) {
  Summary *summary = ARENA_NEW(generaliser->system->arena, Summary);
  generaliser->summary = summary;
  generaliser->copied.count = 0;
  summary->parameters = ARENA_ARRAY(generaliser->system->arena, Value, function->parameter_count);
  for (size_t i = 0; i < function->parameter_count; i++) {
    summary->parameters[i] = scheme_of(generaliser, function->parameters[i]);
  }
  summary->result = scheme_of(generaliser, function->result);
  generaliser->interpreter->summaries[function->id] = summary;
  return defer_connected(generaliser);
}

static bool lets_variable_escape(System *system, const Equation *equation) {
  const Unit *residue = solver_normalise(
      system->solver, unit_divide(system->arena, equation->expected.term, equation->actual.term));
  return residue != NULL && unit_has(residue, 1U << ATOM_VARIABLE);
}

// A mistake among the facts is left for the whole model's solving to find and to report.
static void solve_body(Generaliser *generaliser) {
  System *system = generaliser->system;
  bool has_escape = false;
  for (size_t id = generaliser->extent.first_equation; id < system->equations.count; id++) {
    Equation *equation = &system->equations.items[id];
    bool is_firm = equation->role <= ROLE_USE;
    if (equation->is_removed || equation->is_ignorable || equation->is_objective ||
        (is_firm && solver_unify(system->solver, equation->expected.term, equation->actual.term,
                                 (Cause)id) != SOLVER_BELOW_FLOOR)) {
      continue;
    }
    if (equation_is_fact(equation) && lets_variable_escape(system, equation)) {
      equation->role = ROLE_CHECK;
      equation->purpose = PURPOSE_ESCAPE;
      equation->is_removed = has_escape;
      has_escape = true;
    } else if (equation->role != ROLE_STATED) {
      VECTOR_PUSH(system->arena, &generaliser->waiting, (EquationId)id);
    }
  }
}

static void assume_plain_factors(Generaliser *generaliser) {
  for (size_t i = 0; i < generaliser->waiting.count; i++) {
    EquationId id = generaliser->waiting.items[i];
    const Equation *equation = system_equation(generaliser->system, id);
    if (equation->role == ROLE_FACTOR) {
      solver_unify(generaliser->system->solver, equation->expected.term, equation->actual.term, id);
    }
  }
}

// A declaration is generic if all that is open in its unit is a slot of its function.
static void note_generic(Generaliser *generaliser) {
  const System *system = generaliser->system;
  for (size_t i = generaliser->extent.first_unknown; i < system->quantities.count; i++) {
    const IrDeclaration *declaration = system->quantities.items[i].declaration;
    if (declaration == NULL) {
      continue;
    }
    DeclarationState *state = interpreter_state(generaliser->interpreter, declaration);
    const Summary *summary = generaliser->interpreter->summaries[declaration->function->id];
    size_t own = 0;
    if (state->value.kind == VALUE_TERM) {
      size_t with_slot = count_slots(generaliser, summary, state->value.term, &own);
      state->is_generic = own > 0 && with_slot == own;
    }
  }
}

void summary_generalise(Interpreter *interpreter, const IrFunction *const *functions, size_t count,
                        Extent extent) {
  System *system = interpreter->system;
  Generaliser generaliser = {.interpreter = interpreter, .system = system, .extent = extent};
  SolverMark mark = solver_mark(system->solver);
  solver_set_floor(system->solver, extent.first_unknown);
  solve_body(&generaliser);
  if (count > DEFERRING_FUNCTIONS_MAX) {
    assume_plain_factors(&generaliser);
    generaliser.waiting.count = 0;
  }
  EquationIds copied = {0};
  for (size_t i = 0; i < count; i++) {
    if (!summarise(&generaliser, functions[i])) {
      assume_plain_factors(&generaliser);
      summarise(&generaliser, functions[i]);
    }

    for (size_t j = 0; j < generaliser.copied.count; j++) {
      VECTOR_PUSH(system->arena, &copied, generaliser.copied.items[j]);
    }
  }
  note_generic(&generaliser);
  // Literals that each call judges are not judged in the body too.
  for (size_t i = 0; i < copied.count; i++) {
    Equation *equation = system_equation(system, copied.items[i]);
    equation->role = equation->purpose == PURPOSE_LITERALS ? ROLE_DEFAULT : equation->role;
  }
  solver_set_floor(system->solver, 0);
  solver_undo(system->solver, mark);
}
