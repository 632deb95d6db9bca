#include "interp/scaling.h"

#include "domain/downcast.h"
#include "domain/magnitude.h"
#include "domain/spelling.h"
#include "interp/describe.h"

#include <math.h>

enum {
  FACTORS_KEPT = 16,
  SCALES_COMPARED = 16,
};

const FactorList *scaling_add_factors(Arena *arena, const FactorList *list,
                                      const FactorList *more) {
  if (list == NULL) {
    return more;
  }
  size_t count = 0;
  for (const FactorList *item = list; item != NULL && more != NULL; item = item->next) {
    count++;
  }
  for (; more != NULL && count < FACTORS_KEPT; more = more->next, count++) {
    FactorList *added = ARENA_NEW(arena, FactorList);
    *added = (FactorList){more->factor, list};
    list = added;
  }
  return list;
}

static bool is_exempt(const Value *value) {
  return value->kind == VALUE_BARE && (value->is_zero || value->is_wildcard);
}

static const Unit *factor_between(Interpreter *interpreter, const Unit *from, const Unit *to) {
  return registry_value(interpreter->model->registry, unit_divide(interpreter->arena, from, to));
}

// Fills in the numbers. False if MiniZinc could not hold them.
static bool set_factor(ResultRescale *rescale, const Unit *factor) {
  rescale->factor = magnitude_to_double(factor);
  if (magnitude_to_fraction(factor, &rescale->numerator, &rescale->denominator)) {
    return true;
  }
  rescale->numerator = 0;
  rescale->denominator = 0;
  bool is_float = rescale->operand->type->base == IR_BASE_FLOAT || unit_has(factor, 1U << ATOM_PI);
  return is_float && isnormal(rescale->factor);
}

// ---- Downcasts ----

static Obstacle obstacle_to(const Value *value, const Unit *factor, bool needs_integers) {
  if (value->node == NULL) {
    return OBSTACLE_FIELD;
  }
  const IrType *type = value->node->type;
  if (type->is_set && !value->is_range) {
    return OBSTACLE_SET;
  }
  if (!magnitude_is_whole(factor) &&
      (needs_integers || (type->is_set && type->base != IR_BASE_FLOAT))) {
    return OBSTACLE_FRACTION;
  }
  return set_factor(&(ResultRescale){.operand = value->node}, factor) ? OBSTACLE_NONE
                                                                      : OBSTACLE_OVERFLOW;
}

static bool converts_twice(Interpreter *interpreter, const Value *value, const Unit *other) {
  const Unit *factor = factor_between(interpreter, value->written, other);
  if (!magnitude_is_pure(factor) || unit_is_one(factor)) {
    return false;
  }
  for (const FactorList *item = value->factors; item != NULL; item = item->next) {
    const Factor *literals = item->factor;
    if (!literals_make(interpreter->arena, literals->literals, literals->count, factor, NULL)) {
      continue;
    }
    const Registry *registry = interpreter->model->registry;
    Finding *finding = interpreter_report(
        interpreter, FINDING_CONVERSION, value->core,
        arena_format(interpreter->arena,
                     "this would be converted twice: the factor %s between \"%s\" and \"%s\" is "
                     "written here, and is inserted too",
                     magnitude_text(interpreter->arena, factor),
                     spelling_product(registry, value->written),
                     spelling_product(registry, other)));
    finding_note(interpreter->workspace->findings, finding, literals->span,
                 "leave the factor out, or mark this as `/*@ conversion */ (...)`");
    return true;
  }
  return false;
}

static bool any_converts_twice(Interpreter *interpreter, const Value *operands, size_t count,
                               const Unit *target) {
  const Unit *scales[SCALES_COMPARED] = {target};
  size_t scale_count = 1;
  for (size_t i = 0; i < count && scale_count < SCALES_COMPARED; i++) {
    bool is_new = !is_exempt(&operands[i]);
    for (size_t j = 0; j < scale_count && is_new; j++) {
      is_new = !unit_equal(scales[j], operands[i].written);
    }
    if (is_new) {
      scales[scale_count++] = operands[i].written;
    }
  }
  for (size_t i = 0; i < count; i++) {
    for (size_t j = 0; j < scale_count && operands[i].factors != NULL; j++) {
      if (converts_twice(interpreter, &operands[i], scales[j])) {
        return true;
      }
    }
  }
  return false;
}

static const Unit *downcast_factor(Interpreter *interpreter, const Value *value,
                                   const Unit *target) {
  if (is_exempt(value) || value->written == target) {
    return unit_one();
  }
  return factor_between(interpreter, value->written, target);
}

// Whether scaling this operand, with the others for which that holds, scales the whole.
static bool scales_whole(const IrNode *node, size_t index) {
  IrKind kind = node->kind;
  if (kind == IR_CALL) {
    const IrFunction *function = node->function;
    return function->is_library && function->result->type->rank == 0 &&
           ((function->traits & IR_TRAIT_ADDS_UP) != 0 ||
            (function->result->type->variable != NULL &&
             function->parameters[index]->type->variable == function->result->type->variable));
  }
  bool is_last = index + 1 == node->count;
  return kind == IR_SUM || kind == IR_LITERAL ||
         (kind == IR_CHOICE && (index % 2 == 1 || is_last)) ||
         ((kind == IR_COMPREHENSION || kind == IR_LET) && is_last);
}

static bool holds_integer_division(const IrNode *node) {
  for (size_t i = 0; i < node->count; i++) {
    if (node->kind == IR_PRODUCT
            ? node->operands[i]->is_floored
            : scales_whole(node, i) && holds_integer_division(node->operands[i])) {
      return true;
    }
  }
  return false;
}

static void add_rescale(Interpreter *interpreter, const IrNode *node, const Unit *factor,
                        bool enters_divisions) {
  if (!enters_divisions || !holds_integer_division(node)) {
    ResultRescale rescale = {.kind = node->type->is_set ? RESCALE_RANGE : RESCALE_DOWNCAST,
                             .operand = node};
    set_factor(&rescale, factor);
    VECTOR_PUSH(interpreter->arena, &interpreter->result->rescales, rescale);
    return;
  }
  for (size_t i = 0; i < node->count; i++) {
    if (node->kind == IR_PRODUCT ? i == 0 : scales_whole(node, i)) {
      add_rescale(interpreter, node->operands[i], factor, node->kind != IR_PRODUCT);
    }
  }
}

// As in `kg/gram`, the factor then belongs to a dividend, before `div` drops the fraction.
static bool has_two_scales(const Interpreter *interpreter, const Value *value) {
  const Unit *pair[2];
  return downcast_keeps_two_scales(interpreter->model->registry, value->written, pair);
}

static void downcast(Interpreter *interpreter, Value *value, const Unit *factor) {
  add_rescale(interpreter, value->node, factor,
              magnitude_is_whole(factor) && has_two_scales(interpreter, value));
  value->term = unit_divide(interpreter->arena, value->term, factor);
  value->is_rescaled = true;
  value->is_fractional |= !magnitude_is_whole(factor) && value->node->type->base != IR_BASE_FLOAT;
}

static Scaling downcast_all(Interpreter *interpreter, Value *operands, size_t count,
                            const Unit *target, bool needs_integers) {
  bool changes = false;
  for (size_t i = 0; i < count; i++) {
    const Unit *factor = downcast_factor(interpreter, &operands[i], target);
    if (!magnitude_is_pure(factor)) {
      return (Scaling){0};
    }
    Obstacle obstacle =
        unit_is_one(factor) ? OBSTACLE_NONE : obstacle_to(&operands[i], factor, needs_integers);
    if (obstacle != OBSTACLE_NONE) {
      return (Scaling){.obstacle = obstacle};
    }
    changes |= !unit_is_one(factor);
  }
  bool has_finding = changes && any_converts_twice(interpreter, operands, count, target);
  for (size_t i = 0; i < count && changes; i++) {
    const Unit *factor = downcast_factor(interpreter, &operands[i], target);
    if (!unit_is_one(factor)) {
      downcast(interpreter, &operands[i], factor);
    }
  }
  return (Scaling){.written = target, .has_finding = has_finding};
}

static Scaling find_meet(Interpreter *interpreter, const Value *operands, size_t count) {
  const IrModel *model = interpreter->model;
  const Unit *meet = NULL;
  for (size_t i = 0; i < count; i++) {
    const Unit *written = operands[i].written;
    if (is_exempt(&operands[i]) || (written != NULL && written == meet)) {
      continue;
    }
    if (written == NULL) {
      return (Scaling){.obstacle = model->is_erased ? OBSTACLE_UNSTATED : OBSTACLE_NONE};
    }
    meet = meet != NULL ? downcast_meet(model->registry, meet, written) : written;
    if (meet == NULL) {
      break;
    }
  }
  return (Scaling){.written = meet};
}

bool scaling_can_meet(Interpreter *interpreter, const Value *operands, size_t count) {
  return find_meet(interpreter, operands, count).written != NULL;
}

Scaling scaling_meet(Interpreter *interpreter, Value *operands, size_t count, bool needs_integers) {
  Scaling scaling = find_meet(interpreter, operands, count);
  return interpreter->model->is_erased && scaling.written != NULL
             ? downcast_all(interpreter, operands, count, scaling.written, needs_integers)
             : scaling;
}

Scaling scaling_assign(Interpreter *interpreter, const Unit *declared, Value *value,
                       bool needs_integers) {
  const IrModel *model = interpreter->model;
  if (!model->is_erased) {
    return (Scaling){0};
  }
  if (declared == NULL || value->written == NULL) {
    return (Scaling){.obstacle = OBSTACLE_UNSTATED};
  }
  const Unit *factor = factor_between(interpreter, value->written, declared);
  bool cancels =
      magnitude_is_pure(factor) && magnitude_is_whole(factor) && has_two_scales(interpreter, value);
  if (cancels || downcast_is_possible(model->registry, value->written, declared)) {
    return downcast_all(interpreter, value, 1, declared, needs_integers);
  }
  // Rounding is no way from `percent` to 1, which never meet.
  bool is_upcast = downcast_meet(model->registry, value->written, declared) != NULL;
  return (Scaling){.obstacle = is_upcast ? OBSTACLE_UPCAST : OBSTACLE_NONE};
}

bool scaling_check_integer(Interpreter *interpreter, Value *value) {
  if (!value->is_fractional) {
    return true;
  }
  interpreter_report(interpreter, FINDING_SCALE_MISMATCH, value->core,
                     "an integer is needed, but a conversion here has a factor that is none; round "
                     "it with ceil, floor or round");
  *value =
      (Value){.kind = VALUE_ANY, .node = value->node, .span = value->span, .core = value->core};
  return false;
}

bool scaling_check_bare(Interpreter *interpreter, const Value *operands, size_t count) {
  const Value *rescaled = NULL;
  const Value *bare = NULL;
  for (size_t i = 0; i < count && interpreter->model->is_erased; i++) {
    rescaled = operands[i].is_rescaled && operands[i].written != NULL ? &operands[i] : rescaled;
    bare = operands[i].kind == VALUE_BARE && !is_exempt(&operands[i]) ? &operands[i] : bare;
  }
  if (rescaled == NULL || bare == NULL) {
    return true;
  }
  const char *unit = spelling_product(interpreter->model->registry, rescaled->written);
  Finding *finding =
      interpreter_report(interpreter, FINDING_SCALE_MISMATCH, bare->span,
                         arena_format(interpreter->arena,
                                      "this number has no unit, and stands beside several scales "
                                      "that are converted to \"%s\": give it one with @",
                                      unit));
  finding_label(interpreter->workspace->findings, finding, rescaled->span, unit);
  return false;
}

// ---- Upcasts ----

void scaling_begin_upcast(Interpreter *interpreter, const IrNode *call, const Value *operand) {
  if (operand->kind == VALUE_TERM) {
    VECTOR_PUSH(interpreter->arena, &interpreter->upcasts,
                (PendingUpcast){interpreter->result->rescales.count, operand->term});
  }
  VECTOR_PUSH(
      interpreter->arena, &interpreter->result->rescales,
      (ResultRescale){RESCALE_UPCAST, call->operands[0], call, 1, 1, 1, operand->is_fractional});
}

// Returns what is wrong, or NULL.
static const char *finish_upcast(Interpreter *interpreter, ResultRescale *rescale,
                                 const Unit *from) {
  const Unit *factor = unit_divide(interpreter->arena, from, rescale->call->upcast->unit->unit);
  if (factor == NULL || unit_has(factor, ATOMS_UNKNOWN | ATOMS_DIMENSION)) {
    return NULL; // the operand has a finding of its own
  }
  if (!magnitude_is_pure(factor)) {
    return "there is no fixed factor between them";
  }
  return set_factor(rescale, factor) ? NULL : "the factor is too large for MiniZinc's integers";
}

void scaling_finish_upcasts(Interpreter *interpreter) {
  for (size_t i = 0; i < interpreter->upcasts.count; i++) {
    PendingUpcast upcast = interpreter->upcasts.items[i];
    ResultRescale *rescale = &interpreter->result->rescales.items[upcast.rescale];
    const char *problem = finish_upcast(
        interpreter, rescale, solver_normalise(interpreter->system->solver, upcast.operand));
    if (problem != NULL) {
      interpreter_report(interpreter, FINDING_SCALE_MISMATCH, rescale->call->span,
                         arena_format(interpreter->arena, "cannot give %s in \"%s\": %s",
                                      describe_quoted(interpreter, upcast.operand),
                                      rescale->call->upcast->unit->text, problem));
    }
  }
}
