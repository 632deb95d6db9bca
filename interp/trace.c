#include "interp/trace.h"

#include "interp/describe.h"

#include <stdlib.h>
#include <string.h>

// Within an iteration, an equation is applied, values change, and what is left is deferred.
typedef enum {
  PHASE_APPLIED,
  PHASE_CHANGED,
  PHASE_DEFERRED,
  PHASE_COUNT,
} Phase;

// Until the steps are sorted, their iteration holds the phase too.
static void add_step(Interpreter *interpreter, size_t iteration, Phase phase, Span span,
                     const char *text) {
  VECTOR_PUSH(interpreter->arena, &interpreter->result->trace,
              (ResultTraceStep){iteration * PHASE_COUNT + phase, span, text});
}

// The first iteration that ends with this many bindings made.
static size_t iteration_of(const Fixpoint *fixpoint, size_t bindings) {
  size_t low = 0;
  size_t high = fixpoint->iteration_ends.count - 1;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (fixpoint->iteration_ends.items[middle] < bindings) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static void trace_declaration(Interpreter *interpreter, const IrDeclaration *declaration) {
  const DeclarationState *state = interpreter_state(interpreter, declaration);
  if (state->value.kind != VALUE_TERM || declaration->scope == IR_SCOPE_GENERATOR) {
    return;
  }
  const Unit *term = state->value.term;
  Lattice element = describe_lattice(interpreter, term);
  const Fixpoint *fixpoint = interpreter->fixpoint;
  size_t iteration = fixpoint->iteration_ends.count - 1;
  const char *before = "⊥";
  const char *after = "⊤";
  if (element.level == LATTICE_UNKNOWN) {
    return;
  }
  if (element.level != LATTICE_CONFLICT) {
    iteration = iteration_of(fixpoint, solver_settled_after(interpreter->system->solver, term));
    after = describe_term(interpreter, term);
  }
  if (declaration->stated != NULL && iteration > 0) {
    add_step(interpreter, 0, PHASE_CHANGED, declaration->span,
             arena_format(interpreter->arena, "%s: ⊥ -> %s", declaration->name,
                          declaration->stated->text));
    before = declaration->stated->text;
  }
  if (declaration->stated == NULL || iteration == 0 || element.level == LATTICE_UNIT) {
    add_step(interpreter, iteration, PHASE_CHANGED, declaration->span,
             arena_format(interpreter->arena, "%s: %s -> %s", declaration->name, before, after));
  }
}

static bool has_power_or_product(const Unit *term) {
  size_t count = term_unknown_count(term);
  return count > 1 || (count == 1 && term->powers[0].exponent != 1);
}

// Plain agreements wait too, but only products and powers are worth showing.
static void trace_equation(Interpreter *interpreter, EquationId id) {
  const Equation *equation = system_equation(interpreter->system, id);
  EquationState state = interpreter->fixpoint->states[id];
  if (!state.was_deferred || equation->is_removed ||
      !(has_power_or_product(equation->expected.term) ||
        has_power_or_product(equation->actual.term))) {
    return;
  }
  const char *expected = describe_source(interpreter, equation->expected.span);
  const char *text = arena_format(interpreter->arena, "%s%s%s", expected, *expected ? " = " : "",
                                  describe_source(interpreter, equation->actual.span));
  add_step(interpreter, 0, PHASE_DEFERRED, equation->place,
           arena_format(interpreter->arena, "deferred: %s", text));
  add_step(
      interpreter, state.iteration, PHASE_APPLIED, equation->place,
      arena_format(interpreter->arena, "%s: %s", state.is_queued ? "woken" : "eliminated", text));
}

static int by_iteration(const void *left, const void *right) {
  const ResultTraceStep *first = left;
  const ResultTraceStep *second = right;
  if (first->iteration != second->iteration) {
    return first->iteration < second->iteration ? -1 : 1;
  }
  if (first->span.start != second->span.start) {
    return first->span.start < second->span.start ? -1 : 1;
  }
  return strcmp(first->text, second->text);
}

void trace_collect(Interpreter *interpreter) {
  const IrModel *model = interpreter->model;
  for (size_t i = 0; i < model->declarations.count; i++) {
    trace_declaration(interpreter, model->declarations.items[i]);
  }
  for (size_t i = 0; i < interpreter->fixpoint->ordered.count; i++) {
    trace_equation(interpreter, interpreter->fixpoint->ordered.items[i]);
  }
  Result *result = interpreter->result;
  if (result->trace.count > 1) {
    qsort(result->trace.items, result->trace.count, sizeof(ResultTraceStep), by_iteration);
  }
  for (size_t i = 0; i < result->trace.count; i++) {
    result->trace.items[i].iteration /= PHASE_COUNT;
  }
}
