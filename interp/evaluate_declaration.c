// Declarations: their domains, index sets and definitions.
#include "interp/evaluate.h"

#include "interp/agree.h"
#include "interp/scaling.h"
#include "interp/shape.h"

// ---- Domains and index sets ----

static bool names_annotated_set(const Interpreter *interpreter, const IrNode *domain) {
  return domain->kind == IR_REFERENCE &&
         interpreter_state(interpreter, domain->declaration)->is_stated;
}

// `0@kg..limit` states a unit as plainly as an annotation does.
static bool is_written_with_unit(const IrNode *set) {
  if (set->kind == IR_REFERENCE && set->declaration->definition != NULL) {
    set = set->declaration->definition;
  }
  bool is_written = set->kind == IR_QUANTITY;
  for (size_t i = 0; i < set->count && (set->kind == IR_RANGE || set->kind == IR_LITERAL); i++) {
    is_written |= set->operands[i]->kind == IR_QUANTITY;
  }
  return is_written;
}

// Makes the domain's unit the declaration's, as firmly as an annotation would. Returns whether the
// domain has then said all that it has to say.
static bool inherit_domain(Interpreter *interpreter, const IrDeclaration *declaration,
                           Value domain) {
  DeclarationState *own = interpreter_state(interpreter, declaration);
  const IrNode *set = declaration->domain;
  bool is_named = set != NULL && names_annotated_set(interpreter, set);
  if (own->value.kind != VALUE_TERM || own->is_stated) {
    // A use of a synonym has a copy of its annotation, which is refined on its own.
    return is_named && set->declaration->scope == IR_SCOPE_SYNONYM;
  }
  bool is_strict = interpreter->model->is_strict;
  if (set != NULL && domain.kind == VALUE_TERM &&
      (is_named || is_strict || (domain.written != NULL && is_written_with_unit(set)))) {
    evaluate_state(interpreter, declaration, own->value.term, value_side(&domain), PURPOSE_DOMAIN);
    own->value.written = domain.written;
    own->is_stated = true;
    return true;
  }
  if (is_strict && !declaration->is_any && declaration->has_own_text &&
      declaration->type->variable == NULL) {
    evaluate_state(interpreter, declaration, own->value.term, (Side){unit_one(), declaration->span},
                   PURPOSE_ANNOTATION);
    own->value.written = unit_one();
    own->is_stated = true;
  }
  return false;
}

// The bounds of what may mix units often repeat the mix.
static Value evaluate_bound(Interpreter *interpreter, const IrNode *node, Bounds bounds) {
  System *system = interpreter->system;
  size_t first = system->equations.count;
  Value value = node != NULL ? evaluate(interpreter, node) : value_any();
  for (size_t id = first; id < system->equations.count && bounds != BOUNDS_NOTHING; id++) {
    Equation *equation = &system->equations.items[id];
    equation->is_objective = bounds == BOUNDS_OBJECTIVE;
    equation->is_removed = bounds == BOUNDS_MIXTURE;
  }
  return value;
}

static Bounds bounds_of(const Usage *usage, const IrDeclaration *declaration) {
  if (usage->declarations[declaration->id].is_mixed) {
    return BOUNDS_MIXTURE;
  }
  return declaration == usage->objective_variable ? BOUNDS_OBJECTIVE : BOUNDS_NOTHING;
}

static void link_domain(Interpreter *interpreter, const IrDeclaration *declaration, Value domain) {
  Value own = interpreter_state(interpreter, declaration)->value;
  if (own.kind != VALUE_TERM || domain.kind != VALUE_TERM) {
    return;
  }
  bool is_stated = agree_is_stated(interpreter, domain.term) && !interpreter->model->is_strict;
  Scaling scaling =
      scaling_assign(interpreter, own.written, &domain, declaration->type->base == IR_BASE_INT);
  if (!scaling.has_finding) {
    system_add(interpreter->system, (Equation){
                                        .expected = value_side(&domain),
                                        .actual = {own.term, declaration->span},
                                        .place = domain.core,
                                        .declaration = declaration,
                                        .role = ROLE_LINK,
                                        .purpose = PURPOSE_DOMAIN,
                                        .obstacle = scaling.obstacle,
                                        .is_stated_side = is_stated,
                                    });
  }
}

static void evaluate_indices(Interpreter *interpreter, const IrDeclaration *declaration) {
  if (declaration->index_sets == NULL) {
    return;
  }
  Value *indices = ARENA_ARRAY(interpreter->arena, Value, declaration->type->rank);
  for (size_t i = 0; i < declaration->type->rank; i++) {
    const IrNode *set = declaration->index_sets[i];
    indices[i] = set != NULL ? evaluate(interpreter, set) : value_any();
  }
  interpreter_state(interpreter, declaration)->indices = indices;
}

// ---- Definitions ----

// What follows from the bottom up passes to a declaration that does not state its own.
static void adopt(Interpreter *interpreter, const IrDeclaration *declaration, Value defined) {
  DeclarationState *own = interpreter_state(interpreter, declaration);
  if (own->value.kind == VALUE_FIELDS) {
    for (size_t i = 0; i < own->value.part_count; i++) {
      adopt(interpreter, declaration->fields[i], agree_field(interpreter, &defined, i));
    }
    own->value = evaluate_fields(interpreter, declaration);
    return;
  }
  if (own->value.kind != VALUE_TERM) {
    return;
  }
  own->value.is_range = !declaration->type->is_var && defined.node != NULL &&
                        (defined.is_range || defined.node->kind == IR_RANGE);
  bool is_generated = declaration->stated != NULL && declaration->stated->is_generated;
  if (defined.kind == VALUE_TERM && (!own->is_stated || is_generated)) {
    own->value.written = defined.written;
    own->value.factors = defined.factors;
    own->value.fine = defined.fine;
    own->value.is_fractional = defined.is_fractional && declaration->is_any;
  }
}

static Value evaluate_definition(Interpreter *interpreter, const IrDeclaration *declaration) {
  DeclarationState *own = interpreter_state(interpreter, declaration);
  DeclarationUsage usage = interpreter->usage->declarations[declaration->id];
  size_t errors = interpreter->error_count;
  Values *outer_pieces = interpreter->pieces;
  interpreter->pieces = usage.is_mixed ? &own->pieces : NULL;
  Value defined = evaluate_bound(interpreter, declaration->definition, usage.bounds);
  interpreter->pieces = outer_pieces;
  if (usage.is_mixed && defined.kind == VALUE_TERM) {
    VECTOR_PUSH(interpreter->arena, &own->pieces, defined);
  }
  // A default is for the calls that leave it out, and must not tie down the others.
  if (declaration->scope == IR_SCOPE_PARAMETER && !own->is_stated) {
    return value_any();
  }
  Value target = own->value;
  target.span = declaration->span;
  agree_with_target(interpreter, target, defined,
                    (Equation){.declaration = declaration,
                               .role = ROLE_DEFINITION,
                               .purpose = PURPOSE_DEFINITION});
  if (declaration->scope != IR_SCOPE_PARAMETER) {
    adopt(interpreter, declaration, defined);
  }
  if (own->value.kind == VALUE_TERM && !own->is_stated && defined.kind == VALUE_ANY &&
      interpreter->error_count > errors) {
    own->is_conflict = true;
    own->value = value_any();
  }
  return defined;
}

// A fixed scalar that serves as a factor may be a plain number, or a conversion in hiding.
static void examine_named_factor(Interpreter *interpreter, const IrDeclaration *declaration,
                                 Value defined) {
  const DeclarationState *own = interpreter_state(interpreter, declaration);
  DeclarationUsage usage = interpreter->usage->declarations[declaration->id];
  const IrType *type = declaration->type;
  if (own->value.kind != VALUE_TERM || own->is_stated || !usage.is_factor || type->is_var ||
      type->rank > 0 || type->is_set || declaration->scope == IR_SCOPE_PARAMETER) {
    return;
  }
  Equation equation = {
      .expected = {.term = unit_one()},
      .actual = {own->value.term, declaration->span},
      .declaration = declaration,
      .role = ROLE_CONSTANT,
      .purpose = PURPOSE_OPERAND,
  };
  // Until some unit is stated, constants are the model's data, and the first things to annotate.
  bool may_be_plain = interpreter->model->states_units || shape_is_pi(declaration);
  if (defined.kind == VALUE_BARE && !usage.has_other_uses && may_be_plain) {
    system_add(interpreter->system, equation);
  }
  // A quotient of quantities has the scale that its definition gives it, and hides nothing.
  if (defined.kind != VALUE_TERM || declaration->has_value) {
    equation.role = ROLE_CHECK;
    equation.purpose = PURPOSE_NAMED_FACTOR;
    system_add(interpreter->system, equation);
  }
}

// A result that is never more than a bare number, or never checked, is so at each call too.
static void simplify_result(Interpreter *interpreter, const IrDeclaration *result, Value defined) {
  DeclarationState *own = interpreter_state(interpreter, result);
  if (own->value.kind == VALUE_TERM && !own->is_stated && defined.kind != VALUE_TERM) {
    own->value = defined.kind == VALUE_BARE ? value_bare() : value_any();
  }
}

void evaluate_define(Interpreter *interpreter, const IrDeclaration *declaration) {
  DeclarationState *own = interpreter_state(interpreter, declaration);
  Role outer = interpreter->role;
  interpreter->role = ROLE_USE;
  evaluate_indices(interpreter, declaration);
  if (own->value.kind == VALUE_FIELDS) {
    for (size_t i = 0; i < own->value.part_count; i++) {
      evaluate_define(interpreter, declaration->fields[i]);
    }
    own->value = evaluate_fields(interpreter, declaration);
  }
  Value domain =
      evaluate_bound(interpreter, declaration->domain, bounds_of(interpreter->usage, declaration));
  bool is_inherited = inherit_domain(interpreter, declaration, domain);
  interpreter->role = ROLE_DEFINITION;
  Value defined = value_any();
  if (declaration->definition != NULL && own->value.kind == VALUE_COLUMNS) {
    evaluate_columns(interpreter, declaration);
  } else if (declaration->definition != NULL && !own->is_stated &&
             declaration == interpreter->usage->objective_variable) {
    evaluate_objective(interpreter, declaration->definition, declaration, ROLE_DEFINITION);
  } else if (declaration->definition != NULL) {
    defined = evaluate_definition(interpreter, declaration);
  }
  if (!is_inherited) {
    link_domain(interpreter, declaration, domain);
  }
  examine_named_factor(interpreter, declaration, defined);
  if (declaration->scope == IR_SCOPE_RESULT && declaration->parent == NULL &&
      domain.kind != VALUE_TERM) {
    simplify_result(interpreter, declaration, defined);
  }
  interpreter->role = ROLE_USE;
  if (declaration->annotations != NULL) {
    evaluate(interpreter, declaration->annotations);
  }
  interpreter->role = outer;
}
