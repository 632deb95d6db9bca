#include "interp/interpreter.h"

#include "interp/blame.h"
#include "interp/collect.h"
#include "interp/coordinates.h"
#include "interp/evaluate.h"
#include "interp/scaling.h"
#include "interp/suggest.h"
#include "interp/summary.h"
#include "interp/trace.h"

Finding *interpreter_report(Interpreter *interpreter, FindingCode code, Span span,
                            const char *message) {
  interpreter->error_count++;
  return finding_add(interpreter->workspace->findings, code, span, "%s", message);
}

// ---- Evaluating the items ----

static bool is_global(const IrDeclaration *declaration) {
  return declaration->scope <= IR_SCOPE_SYNONYM && declaration->parent == NULL;
}

// The model's own function whose result this is, or NULL.
static const IrFunction *function_of_result(const IrDeclaration *declaration) {
  const IrFunction *function = declaration->function;
  return function != NULL && function->result == declaration && !function->is_library ? function
                                                                                      : NULL;
}

// One whose unit is the same at every call.
static bool is_stated_in_full(const IrDeclaration *declaration) {
  const IrStated *stated = declaration->stated;
  return stated != NULL && stated->kind == IR_STATED_UNIT && stated->abstract == NULL &&
         stated->part_count == 0 && declaration->function != NULL &&
         !declaration->function->is_library;
}

static void each_declaration_of(Interpreter *interpreter, const IrFunction *function,
                                void (*step)(Interpreter *, const IrDeclaration *)) {
  interpreter->function = function;
  interpreter->product_count = 0;
  interpreter->item = function->result->whole;
  for (size_t i = 0; i < function->parameter_count; i++) {
    step(interpreter, function->parameters[i]);
  }
  step(interpreter, function->result);
  interpreter->function = NULL;
}

// Evaluates declarations that depend on each other: functions first, then globals.
static void evaluate_cycle(Interpreter *interpreter, const uint32_t *ids, size_t count) {
  const IrDeclaration *const *declarations = interpreter->model->declarations.items;
  Extent extent = {interpreter->system->equations.count,
                   (Unknown)interpreter->system->quantities.count};
  VECTOR(const IrFunction *) functions = {0};
  for (size_t i = 0; i < count; i++) {
    const IrFunction *function = function_of_result(declarations[ids[i]]);
    if (function != NULL) {
      VECTOR_PUSH(interpreter->arena, &functions, function);
      each_declaration_of(interpreter, function, evaluate_declare);
    }
  }
  for (size_t i = 0; i < functions.count; i++) {
    each_declaration_of(interpreter, functions.items[i], evaluate_define);
  }
  if (functions.count > 0) {
    summary_generalise(interpreter, functions.items, functions.count, extent);
  }
  for (size_t i = 0; i < count; i++) {
    if (is_global(declarations[ids[i]])) {
      interpreter->item = declarations[ids[i]]->whole;
      evaluate_define(interpreter, declarations[ids[i]]);
    }
  }
}

static void evaluate_declarations(Interpreter *interpreter) {
  const IrModel *model = interpreter->model;
  size_t count = model->declarations.count;
  // These get their unknowns before any function's, so that no function generalises them.
  for (size_t i = 0; i < count; i++) {
    const IrDeclaration *declaration = model->declarations.items[i];
    if (is_global(declaration) || is_stated_in_full(declaration)) {
      evaluate_declare(interpreter, declaration);
    }
  }
  GraphOrder graph = interpreter->usage->order;
  for (size_t start = 0, end = 0; start < count; start = end) {
    while (end < count &&
           graph.component[graph.order[end]] == graph.component[graph.order[start]]) {
      end++;
    }
    evaluate_cycle(interpreter, &graph.order[start], end - start);
  }
}

static void evaluate_items(Interpreter *interpreter, const IrNodes *items) {
  for (size_t i = 0; i < items->count; i++) {
    interpreter->item = items->items[i]->span;
    evaluate(interpreter, items->items[i]);
  }
}

// Bounds that repeat the objective's sum must not decide whether its terms agree.
static void postpone_objective_bounds(System *system) {
  for (size_t id = 0; id < system->equations.count && system->has_objective_sum; id++) {
    Equation *equation = &system->equations.items[id];
    if (equation->is_objective && equation_is_fact(equation)) {
      equation->role = ROLE_OBJECTIVE_VALUE;
    } else if (equation->is_objective && equation->purpose == PURPOSE_LITERALS) {
      equation->role = ROLE_OBJECTIVE_WEIGHT;
    }
  }
}

// If the objective's terms turn out to differ, its variable is unchecked wherever it is used.
static void mark_objective_uses(Interpreter *interpreter) {
  const IrDeclaration *variable = interpreter->usage->objective_variable;
  const DeclarationState *state =
      variable != NULL ? interpreter_state(interpreter, variable) : NULL;
  if (state == NULL || state->is_stated || state->value.kind != VALUE_TERM) {
    return;
  }
  System *system = interpreter->system;
  Unknown unknown = term_unknown_at(state->value.term, 0);
  for (size_t i = system->first_mention[unknown]; i < system->first_mention[unknown + 1]; i++) {
    system_equation(system, system->mentions[i])->is_objective = true;
  }
}

static void evaluate_model(Interpreter *interpreter) {
  const IrModel *model = interpreter->model;
  evaluate_declarations(interpreter);
  evaluate_items(interpreter, &model->constraints);
  if (model->objective != NULL) {
    interpreter->item = model->objective->span;
    evaluate_objective(interpreter, model->objective, NULL, ROLE_USE);
  }
  evaluate_items(interpreter, &model->displays);
  system_index(interpreter->system);
  postpone_objective_bounds(interpreter->system);
  mark_objective_uses(interpreter);
}

// ---- The whole analysis ----

static void drop_silenced(Interpreter *interpreter, size_t first) {
  Findings *findings = interpreter->workspace->findings;
  size_t kept = first;
  for (size_t i = first; i < findings->list.count; i++) {
    Finding *finding = findings->list.items[i];
    if ((ignores_at(interpreter->system->ignores, finding->span) & 1U << finding->code) == 0 &&
        map_get(&interpreter->withdrawn, map_key(finding)) == NULL) {
      findings->list.items[kept++] = finding;
    }
  }
  findings->list.count = kept;
}

Result interpreter_run(Workspace *workspace, const IrModel *model, const ResultRequest *request) {
  if (!model->states_units && !request->wants_declarations && !request->wants_trace) {
    return (Result){.totals = collect_unannotated_totals(model)};
  }
  Arena *arena = workspace->arena;
  bool counts_positions = model->coordinate_dimensions.count > 0 || model->is_strict;
  Result result = {0};
  Interpreter interpreter = {
      .arena = arena,
      .workspace = workspace,
      .model = model,
      .usage = usage_find(arena, model),
      .system = system_create(arena, model, workspace->sources),
      .result = &result,
      .declarations = ARENA_ARRAY(arena, DeclarationState, model->declarations.count),
      .summaries = ARENA_ARRAY(arena, const Summary *, model->functions.count),
      .observes = counts_positions || request->wants_expressions,
      .role = ROLE_USE,
  };
  size_t first_finding = workspace->findings->list.count;
  evaluate_model(&interpreter);
  interpreter.fixpoint = fixpoint_create(interpreter.system);
  blame_solve(&interpreter);
  scaling_finish_upcasts(&interpreter);
  drop_silenced(&interpreter, first_finding);
  if (counts_positions) {
    coordinates_check(&interpreter);
    drop_silenced(&interpreter, first_finding);
  }
  collect_result(&interpreter, request);
  if (request->wants_trace) {
    trace_collect(&interpreter);
  }
  if (request->wants_suggestions) {
    suggest_annotations(&interpreter);
  }
  if (!model->states_units) {
    collect_unannotated_origins(&result, model);
  }
  return result;
}
