#include "interp/agree.h"

#include "interp/fine.h"
#include "interp/scaling.h"

bool agree_is_stated(const Interpreter *interpreter, const Unit *term) {
  for (size_t i = term_unknown_count(term); i-- > 0;) {
    const IrDeclaration *declaration =
        interpreter->system->quantities.items[term_unknown_at(term, i)].declaration;
    if (declaration == NULL || !interpreter_state(interpreter, declaration)->is_stated) {
      return false;
    }
  }
  return true;
}

// A field that is not written out has the span of its tuple, which erasure then rebuilds.
static const IrNode *implied_field(Interpreter *interpreter, const IrNode *tuple, size_t index) {
  if (!interpreter->model->is_erased || tuple == NULL || index >= tuple->type->field_count) {
    return NULL;
  }
  IrNode *field = arena_allocate(interpreter->arena, sizeof(IrNode) + sizeof(IrNode *));
  *field = (IrNode){.kind = IR_FIELD,
                    .count = 1,
                    .span = tuple->span,
                    .type = tuple->type->fields[index].type,
                    .field = index};
  field->operands[0] = tuple;
  return field;
}

Value agree_field(Interpreter *interpreter, const Value *tuple, size_t index) {
  bool has_field = tuple->kind == VALUE_FIELDS && index < tuple->part_count;
  Value field = has_field ? tuple->parts[index] : value_any();
  if (tuple->kind == VALUE_BARE) {
    field = *tuple;
    field.node = NULL;
  }
  if (field.node == NULL) {
    field.span = tuple->span;
    field.core = tuple->core;
    field.node = has_field ? implied_field(interpreter, tuple->node, index) : NULL;
  }
  return field;
}

// With --strict, a bare number does not adapt.
static void harden(const Interpreter *interpreter, Value *value) {
  if (interpreter->model->is_strict && value->kind == VALUE_BARE && !value->is_wildcard) {
    value->kind = VALUE_TERM;
    value->term = unit_one();
    value->written = unit_one();
  }
}

// ---- Operands ----

// A downcast of a field goes to that field in each operand, wherever they are all written out.
static const IrNode *gather_nodes(Interpreter *interpreter, const Value *fields, size_t count,
                                  const IrNode *whole) {
  if (!interpreter->model->is_erased) {
    return NULL;
  }
  IrNode *all = arena_allocate(interpreter->arena, sizeof(IrNode) + count * sizeof(IrNode *));
  *all = (IrNode){.kind = IR_LITERAL, .count = (uint32_t)count, .span = whole->span};
  for (size_t i = 0; i < count; i++) {
    if (fields[i].node == NULL) {
      return NULL;
    }
    all->operands[i] = fields[i].node;
    all->type = fields[i].node->type;
  }
  return all;
}

static Value agree_by_field(Interpreter *interpreter, const Value *operands, size_t count,
                            uint32_t field_count, Agreement agreement) {
  Value *parts = ARENA_ARRAY(interpreter->arena, Value, field_count);
  Value *fields = arena_resize(interpreter->arena, NULL, 0, count * sizeof(Value));
  for (size_t field = 0; field < field_count; field++) {
    for (size_t i = 0; i < count; i++) {
      fields[i] = agree_field(interpreter, &operands[i], field);
    }
    parts[field] = agree_operands(interpreter, fields, count, agreement);
    parts[field].node = gather_nodes(interpreter, fields, count, agreement.node);
  }
  arena_resize(interpreter->arena, fields, count * sizeof(Value), 0);
  return (Value){.kind = VALUE_FIELDS, .part_count = field_count, .parts = parts};
}

static Value agree_without_terms(const Value *operands, size_t count) {
  Value result = {.kind = VALUE_BARE, .is_zero = true, .is_wildcard = true};
  for (size_t i = 0; i < count; i++) {
    if (operands[i].kind != VALUE_BARE) {
      return value_any();
    }
    result.is_zero &= operands[i].is_zero || operands[i].is_wildcard;
    result.is_wildcard &= operands[i].is_wildcard;
  }
  return result;
}

// Each operand is held to the result and not to its neighbour, so that any one can be the odd one
// out while the others still agree.
static const Unit *equate_with_result(Interpreter *interpreter, const Value *operands, size_t count,
                                      Agreement agreement, Obstacle obstacle) {
  const Value *first = operands;
  while (first->kind != VALUE_TERM) {
    first++;
  }
  const Value *second = NULL; // the first that differs from it
  for (size_t i = 0; i < count && second == NULL; i++) {
    if (operands[i].kind == VALUE_TERM && !unit_equal(first->term, operands[i].term)) {
      second = &operands[i];
    }
  }
  if (second == NULL) {
    return first->term;
  }
  System *system = interpreter->system;
  Group group = agreement.group != 0 ? agreement.group : system_new_group(system);
  const Unit *result = system_fresh(system, ATOM_UNKNOWN, (Quantity){.group = group});
  const Unit *previous = NULL;
  for (size_t i = 0; i < count; i++) {
    const Value *operand = &operands[i];
    if (operand->kind != VALUE_TERM || operand->term == previous) {
      continue;
    }
    previous = operand->term;
    system_add(system,
               (Equation){
                   .expected = {result, (operand == first ? second : first)->span},
                   .actual = value_side(operand),
                   .place = operand->core,
                   .declaration = agreement.parameters != NULL ? agreement.parameters[i] : NULL,
                   .group = group,
                   .role = interpreter->role,
                   .purpose = agreement.parameters != NULL ? PURPOSE_ARGUMENT : PURPOSE_OPERAND,
                   .obstacle = obstacle,
               });
  }
  return result;
}

static Value agree_terms(Interpreter *interpreter, Value *operands, size_t count,
                         Agreement agreement) {
  for (size_t i = 0; i < count; i++) {
    harden(interpreter, &operands[i]);
    if (agreement.needs_integers && !scaling_check_integer(interpreter, &operands[i])) {
      return value_any();
    }
  }
  if (!scaling_check_bare(interpreter, operands, count)) {
    return value_any();
  }
  Scaling scaling = scaling_meet(interpreter, operands, count, agreement.needs_integers);
  if (scaling.has_finding) {
    return value_any();
  }
  Value result =
      value_of_term(equate_with_result(interpreter, operands, count, agreement, scaling.obstacle),
                    scaling.written);
  bool is_first = true;
  for (size_t i = 0; i < count; i++) {
    const Value *operand = &operands[i];
    if (operand->kind == VALUE_TERM) {
      result.is_range = operand->is_range && (is_first || result.is_range);
      result.is_fractional |= operand->is_fractional;
      result.is_rescaled |= operand->is_rescaled;
      result.fine = is_first ? operand->fine : fine_join(interpreter, result.fine, operand->fine);
      result.factors = scaling_add_factors(interpreter->arena, result.factors, operand->factors);
      is_first = false;
    }
  }
  return result;
}

Value agree_operands(Interpreter *interpreter, Value *operands, size_t count, Agreement agreement) {
  bool has_term = false;
  for (size_t i = 0; i < count; i++) {
    if (operands[i].kind == VALUE_FIELDS) {
      return value_at(
          agree_by_field(interpreter, operands, count, operands[i].part_count, agreement),
          agreement.node);
    }
    has_term |= operands[i].kind == VALUE_TERM;
  }
  return value_at(has_term ? agree_terms(interpreter, operands, count, agreement)
                           : agree_without_terms(operands, count),
                  agreement.node);
}

// ---- Two sides ----

static bool are_both_terms(const Interpreter *interpreter, Value *left, Value *right) {
  if (left->kind == VALUE_TERM || right->kind == VALUE_TERM) {
    harden(interpreter, left);
    harden(interpreter, right);
  }
  return left->kind == VALUE_TERM && right->kind == VALUE_TERM;
}

static bool is_plain_name(const Value *value) {
  return value->node != NULL && value->node->kind == IR_REFERENCE;
}

static void compare(Interpreter *interpreter, Value expected, Value actual, Group group) {
  if (expected.kind == VALUE_FIELDS || actual.kind == VALUE_FIELDS) {
    group = group != 0 ? group : system_new_group(interpreter->system);
    for (size_t i = 0; i < expected.part_count || i < actual.part_count; i++) {
      compare(interpreter, agree_field(interpreter, &expected, i),
              agree_field(interpreter, &actual, i), group);
    }
    return;
  }
  bool are_terms = are_both_terms(interpreter, &expected, &actual);
  Value sides[] = {expected, actual};
  if (!scaling_check_bare(interpreter, sides, COUNT_OF(sides)) || !are_terms ||
      !fine_check_agreement(interpreter, &expected, &actual)) {
    return;
  }
  Scaling scaling = scaling_meet(interpreter, sides, COUNT_OF(sides), false);
  if (!scaling.has_finding) {
    system_add(interpreter->system, (Equation){
                                        .expected = value_side(&sides[0]),
                                        .actual = value_side(&sides[1]),
                                        .place = actual.core,
                                        .group = group,
                                        .role = ROLE_USE,
                                        .purpose = PURPOSE_OPERAND,
                                        .obstacle = scaling.obstacle,
                                    });
  }
}

// A plain name is less likely to be the mistake than an expression is.
void agree_sides(Interpreter *interpreter, Value left, Value right) {
  bool is_turned = (is_plain_name(&right) && !is_plain_name(&left)) || left.kind == VALUE_BARE;
  compare(interpreter, is_turned ? right : left, is_turned ? left : right, 0);
}

void agree_with_target(Interpreter *interpreter, Value target, Value value, Equation pattern) {
  const IrDeclaration *declaration = pattern.declaration;
  for (size_t i = 0; target.kind == VALUE_FIELDS && i < target.part_count; i++) {
    pattern.declaration = i < declaration->type->field_count ? declaration->fields[i] : declaration;
    agree_with_target(interpreter, agree_field(interpreter, &target, i),
                      agree_field(interpreter, &value, i), pattern);
  }
  bool needs_integers = declaration->type->base == IR_BASE_INT && !declaration->is_any;
  if (needs_integers && !scaling_check_integer(interpreter, &value)) {
    return;
  }
  if (!are_both_terms(interpreter, &target, &value) ||
      !fine_check_agreement(interpreter, &target, &value)) {
    return;
  }
  Scaling scaling = scaling_assign(interpreter, target.written, &value, needs_integers);
  if (!scaling.has_finding) {
    pattern.expected = value_side(&target);
    pattern.actual = value_side(&value);
    pattern.place = value.core;
    pattern.obstacle = scaling.obstacle;
    pattern.is_stated_side = declaration->stated != NULL;
    system_add(interpreter->system, pattern);
  }
}
