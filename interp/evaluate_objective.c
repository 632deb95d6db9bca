// The objective, whose top-level sum may add terms of different units. Its terms are held to the
// sum by assumptions instead of facts, and fixpoint.c withdraws them all if one fails.
#include "interp/evaluate.h"

#include "interp/agree.h"
#include "interp/scaling.h"
#include "interp/shape.h"

enum {
  DIMENSIONS_MAX = 64
};

typedef struct {
  Interpreter *interpreter;
  Values terms;
} Objective;

static bool adds_up_a_list(const IrNode *node) {
  if (node->kind != IR_CALL || (node->function->traits & IR_TRAIT_ADDS_UP) == 0 ||
      node->count != 1) {
    return false;
  }
  const IrNode *list = node->operands[0];
  return list->type->base != IR_BASE_BOOL &&
         (list->kind == IR_LITERAL ||
          (list->kind == IR_COMPREHENSION && shape_last(list)->kind != IR_CALL) ||
          (list->kind == IR_COMPREHENSION && adds_up_a_list(shape_last(list))));
}

static void collect_terms(Objective *objective, const IrNode *node) {
  Interpreter *interpreter = objective->interpreter;
  IrKind kind = node->kind;
  if (kind == IR_SUM || kind == IR_LITERAL || adds_up_a_list(node)) {
    for (size_t i = 0; i < node->count; i++) {
      collect_terms(objective, node->operands[i]);
    }
  } else if (kind == IR_LET || kind == IR_COMPREHENSION) {
    for (size_t i = 0; i + 1 < node->count; i++) {
      evaluate(interpreter, node->operands[i]);
    }
    collect_terms(objective, shape_last(node));
  } else if (kind == IR_ANNOTATED) {
    evaluate(interpreter, shape_last(node));
    collect_terms(objective, node->operands[0]);
  } else {
    Value term = evaluate(interpreter, node);
    term.fine = NULL;
    VECTOR_PUSH(interpreter->arena, &objective->terms, term);
  }
}

static bool is_weight(const System *system, const Unit *term, size_t position) {
  return system->quantities.items[term_unknown_at(term, position)].is_factor;
}

// Returns whether the term has a literal weight, and notes its unknown in `weights`.
static bool find_weights(Interpreter *interpreter, const Unit *term, Map *weights) {
  bool is_weighted = false;
  for (size_t i = term_unknown_count(term); i-- > 0;) {
    if (is_weight(interpreter->system, term, i)) {
      map_put(interpreter->arena, weights, term_unknown_at(term, i) + UINT64_C(1), weights);
      is_weighted = true;
    }
  }
  return is_weighted;
}

static void mark_weights(System *system, size_t first_equation, const Map *weights) {
  for (size_t id = first_equation; id < system->equations.count; id++) {
    Equation *equation = &system->equations.items[id];
    if (equation->purpose == PURPOSE_LITERALS && term_unknown_count(equation->actual.term) == 1) {
      equation->is_weight =
          map_get(weights, term_unknown_at(equation->actual.term, 0) + UINT64_C(1)) != NULL;
      equation->is_objective |= equation->is_weight;
    }
  }
}

// Terms that differ in dimension are left so, but those of each one meet. False after a finding.
static bool meet_by_dimension(Interpreter *interpreter, Values terms) {
  for (size_t start = 0, groups = 0; start < terms.count && groups < DIMENSIONS_MAX; groups++) {
    size_t end = start + 1;
    for (size_t i = end; i < terms.count && terms.items[start].written != NULL; i++) {
      Value pair[] = {terms.items[start], terms.items[i]};
      if (scaling_can_meet(interpreter, pair, COUNT_OF(pair))) {
        terms.items[i] = terms.items[end];
        terms.items[end++] = pair[1];
      }
    }
    if (scaling_meet(interpreter, &terms.items[start], end - start, false).has_finding) {
      return false;
    }
    start = end;
  }
  return true;
}

static Value assume_terms_agree(Objective *objective, size_t first_equation) {
  Interpreter *interpreter = objective->interpreter;
  Values terms = objective->terms;
  Scaling scaling = scaling_meet(interpreter, terms.items, terms.count, false);
  bool has_several =
      interpreter->model->is_erased && scaling.written == NULL && scaling.obstacle == OBSTACLE_NONE;
  if (scaling.has_finding || (has_several && !meet_by_dimension(interpreter, terms))) {
    return value_any();
  }
  System *system = interpreter->system;
  const Unit *sum = system_fresh(system, ATOM_UNKNOWN, (Quantity){0});
  system->has_objective_sum = true;
  Map weights = {0};
  for (size_t i = 0; i < terms.count; i++) {
    const Value *term = &terms.items[i];
    if (term->kind == VALUE_TERM) {
      bool is_weighted = find_weights(interpreter, term->term, &weights);
      system_add(system,
                 (Equation){
                     .expected = {.term = sum},
                     .actual = value_side(term),
                     .role = is_weighted ? ROLE_OBJECTIVE_WEIGHTED_TERM : ROLE_OBJECTIVE_TERM,
                     .purpose = PURPOSE_OPERAND,
                     .is_objective = true,
                 });
    }
  }
  mark_weights(system, first_equation, &weights);
  return value_of_term(sum, scaling.written);
}

void evaluate_objective(Interpreter *interpreter, const IrNode *node, const IrDeclaration *variable,
                        Role role) {
  size_t first_equation = interpreter->system->equations.count;
  bool was_in_objective = interpreter->is_in_objective;
  interpreter->is_in_objective = true;
  Objective objective = {.interpreter = interpreter};
  collect_terms(&objective, node);
  interpreter->is_in_objective = was_in_objective;
  size_t term_count = 0;
  for (size_t i = 0; i < objective.terms.count; i++) {
    term_count += objective.terms.items[i].kind == VALUE_TERM;
  }
  bool may_differ = term_count > 1 && !interpreter->model->is_strict;
  Value sum = may_differ ? value_at(assume_terms_agree(&objective, first_equation), node)
                         : agree_operands(interpreter, objective.terms.items, objective.terms.count,
                                          (Agreement){.node = node});
  if (objective.terms.count > 1) {
    evaluate_observe(interpreter, &sum);
  }
  if (variable == NULL) {
    return;
  }
  Value *own = &interpreter_state(interpreter, variable)->value;
  Value target = *own;
  target.span = variable->span;
  agree_with_target(interpreter, target, sum,
                    (Equation){
                        .declaration = variable,
                        .role = may_differ ? ROLE_OBJECTIVE_VALUE : role,
                        .purpose = role == ROLE_DEFINITION ? PURPOSE_DEFINITION : PURPOSE_OPERAND,
                        .is_objective = may_differ,
                    });
  if (role == ROLE_DEFINITION && own->kind == VALUE_TERM) {
    own->written = sum.written;
  }
}
