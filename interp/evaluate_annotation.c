// Stated units, and the value that a declaration has before anything about it is evaluated.
#include "interp/evaluate.h"

#include "interp/fine.h"

// A function is generalised over what is least readily bound, and that should be its parameters.
enum {
  PARAMETER_WEIGHT = 1 << 24
};

static uint64_t variable_key(const IrFunction *function, Symbol name) {
  return map_key(name) ^ (uint64_t)(function->id + 1) * UINT64_C(0x9E3779B97F4A7C15);
}

const Unit *evaluate_variable(const Interpreter *interpreter, const IrFunction *function,
                              Symbol name) {
  return function != NULL ? map_get(&interpreter->variable_atoms, variable_key(function, name))
                          : NULL;
}

static const Unit *variable_term(Interpreter *interpreter, Symbol name) {
  const IrFunction *function = interpreter->function;
  const Unit *term = evaluate_variable(interpreter, function, name);
  if (term == NULL && function != NULL) {
    term = unit_of_atom(interpreter->arena,
                        atom_make(ATOM_VARIABLE, interpreter->variable_names.count));
    VECTOR_PUSH(interpreter->arena, &interpreter->variable_names, name);
    map_put(interpreter->arena, &interpreter->variable_atoms, variable_key(function, name),
            (void *)term);
  }
  return term;
}

Value evaluate_stated(Interpreter *interpreter, const IrStated *stated) {
  if (stated->kind != IR_STATED_UNIT) {
    return value_any();
  }
  const IrModel *model = interpreter->model;
  const Unit *term = stated->unit;
  if (stated->abstract != NULL) {
    term = unit_multiply(interpreter->arena, term,
                         system_fresh(interpreter->system, ATOM_UNKNOWN_SCALE, (Quantity){0}));
  }
  for (size_t i = 0; i < stated->part_count; i++) {
    IrPart part = stated->parts[i];
    if (part.kind == IR_PART_UNIT_VARIABLE || part.kind == IR_PART_ENUM_VARIABLE) {
      term = unit_multiply_power(interpreter->arena, term, variable_term(interpreter, part.name),
                                 part.exponent);
    }
  }
  if (term == NULL) {
    return value_any();
  }
  bool is_in_full = term == stated->unit && !stated->is_generated;
  Value value = value_of_term(
      term, is_in_full && (model->is_erased || model->is_strict) ? stated->written : NULL);
  value.fine = fine_of_stated(interpreter, stated);
  return value;
}

static const Unit *new_unknown(Interpreter *interpreter, const IrDeclaration *declaration) {
  const Unit *unknown =
      system_fresh(interpreter->system, ATOM_UNKNOWN, (Quantity){.declaration = declaration});
  if (declaration->scope == IR_SCOPE_PARAMETER) {
    solver_add_weight(interpreter->system->solver, term_unknown_at(unknown, 0), PARAMETER_WEIGHT);
  }
  return unknown;
}

void evaluate_state(Interpreter *interpreter, const IrDeclaration *declaration, const Unit *unknown,
                    Side unit, Purpose purpose) {
  system_add(interpreter->system, (Equation){
                                      .expected = unit,
                                      .actual = {unknown, declaration->span},
                                      .place = unit.span,
                                      .declaration = declaration,
                                      .role = ROLE_STATED,
                                      .purpose = purpose,
                                  });
}

// Even a stated declaration has an unknown, so that chains of evidence pass through it.
static Value annotated_value(Interpreter *interpreter, const IrDeclaration *declaration,
                             const IrStated *stated) {
  if (stated->kind == IR_STATED_COLUMNS) {
    Value *columns = ARENA_ARRAY(interpreter->arena, Value, stated->column_count);
    for (size_t i = 0; i < stated->column_count; i++) {
      columns[i] = annotated_value(interpreter, declaration, &stated->columns[i]);
    }
    return (Value){
        .kind = VALUE_COLUMNS, .part_count = (uint32_t)stated->column_count, .parts = columns};
  }
  Value value = evaluate_stated(interpreter, stated);
  if (value.kind == VALUE_TERM) {
    Side unit = {value.term, stated->span};
    value.term = new_unknown(interpreter, declaration);
    evaluate_state(interpreter, declaration, value.term, unit, PURPOSE_ANNOTATION);
  }
  return value;
}

Value evaluate_fields(Interpreter *interpreter, const IrDeclaration *declaration) {
  size_t count = declaration->type->field_count;
  Value *parts = ARENA_ARRAY(interpreter->arena, Value, count);
  for (size_t i = 0; i < count; i++) {
    evaluate_declare(interpreter, declaration->fields[i]);
    parts[i] = interpreter_state(interpreter, declaration->fields[i])->value;
  }
  return (Value){.kind = VALUE_FIELDS, .part_count = (uint32_t)count, .parts = parts};
}

static bool has_fields(const IrDeclaration *declaration) {
  return declaration->fields != NULL && declaration->type->field_count > 0 &&
         (declaration->stated == NULL || declaration->stated->kind != IR_STATED_ANY);
}

void evaluate_declare(Interpreter *interpreter, const IrDeclaration *declaration) {
  DeclarationState *own = interpreter_state(interpreter, declaration);
  if (own->has_value) {
    return;
  }
  own->has_value = true;
  own->is_stated = declaration->stated != NULL;
  if (has_fields(declaration)) {
    own->value = evaluate_fields(interpreter, declaration);
  } else if (declaration->stated != NULL) {
    own->value = annotated_value(interpreter, declaration, declaration->stated);
  } else if (interpreter->usage->declarations[declaration->id].is_mixed) {
    own->value = value_any();
  } else if (declaration->is_indicator || !ir_type_is_numeric(declaration->type)) {
    own->value = value_bare();
  } else {
    own->value = value_of_term(new_unknown(interpreter, declaration), NULL);
  }
}
