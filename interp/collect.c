#include "interp/collect.h"

#include "domain/magnitude.h"
#include "interp/collect_expression.h"
#include "interp/describe.h"
#include "interp/evidence.h"
#include "src/base/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  Interpreter *interpreter;
  const ResultRequest *request;
  Arena *arena;
  Result *result;
  GenericNames *generic_names;      // by function
  const ResultDeclaration **listed; // by declaration
  Map synonym_units; // by annotation, which its uses share: the type synonym that has it
} Collector;

static bool is_listed(const IrDeclaration *declaration) {
  if (declaration->scope == IR_SCOPE_GENERATOR ||
      (declaration->function != NULL && declaration->function->is_library)) {
    return false;
  }
  return declaration->type->field_count == 0 &&
         (declaration->stated != NULL ||
          (declaration->scope != IR_SCOPE_ENUM && ir_type_is_numeric(declaration->type)));
}

static void count_origin(ResultTotals *totals, ResultOrigin origin) {
  totals->stated += origin == ORIGIN_STATED;
  totals->inferred += origin == ORIGIN_INFERRED;
  totals->unknown += origin == ORIGIN_UNKNOWN || origin == ORIGIN_CONFLICT;
}

ResultTotals collect_unannotated_totals(const IrModel *model) {
  ResultTotals totals = {0};
  for (size_t i = 0; i < model->declarations.count; i++) {
    const IrDeclaration *declaration = model->declarations.items[i];
    if (is_listed(declaration)) {
      count_origin(&totals, declaration->is_indicator ? ORIGIN_INFERRED : ORIGIN_UNKNOWN);
    }
  }
  return totals;
}

void collect_unannotated_origins(Result *result, const IrModel *model) {
  result->totals = collect_unannotated_totals(model);
  for (size_t i = 0; i < result->declarations.count; i++) {
    ResultDeclaration *listed = &result->declarations.items[i];
    listed->origin = listed->declaration->is_indicator ? ORIGIN_INFERRED : ORIGIN_UNKNOWN;
  }
}

// ---- Declarations ----

static Lattice element_of(Interpreter *interpreter, const DeclarationState *state) {
  if (state->is_conflict) {
    return (Lattice){LATTICE_CONFLICT, NULL};
  }
  if (state->value.kind == VALUE_TERM) {
    return describe_lattice(interpreter, state->value.term);
  }
  Lattice joined = {LATTICE_UNKNOWN, NULL};
  for (size_t i = 0; i < state->pieces.count; i++) {
    joined = lattice_join(interpreter->arena, joined,
                          describe_lattice(interpreter, state->pieces.items[i].term));
  }
  return joined;
}

static bool is_stated_by_type(const Collector *collector, const IrDeclaration *declaration) {
  const IrDeclaration *owner = map_get(&collector->synonym_units, map_key(declaration->stated));
  return owner != NULL && owner != declaration;
}

static ResultOrigin origin_of(const Collector *collector, const IrDeclaration *declaration,
                              const DeclarationState *state, Lattice element) {
  if (declaration->stated != NULL) {
    return is_stated_by_type(collector, declaration) ? ORIGIN_INFERRED : ORIGIN_STATED;
  }
  if (element.level == LATTICE_CONFLICT) {
    return state->pieces.count > 0 ? ORIGIN_INFERRED : ORIGIN_CONFLICT;
  }
  bool is_known =
      element.level != LATTICE_UNKNOWN || state->is_generic || state->value.kind == VALUE_BARE;
  return is_known ? ORIGIN_INFERRED : ORIGIN_UNKNOWN;
}

static const char *as_position(const Collector *collector, const DeclarationState *state,
                               const char *unit) {
  return state->is_position ? arena_format(collector->arena, "coord(%s)", unit) : unit;
}

// The `[i, _] ` that a pragma needs before a fine unit, or NULL if the unit names no index.
static const char *binders_of(Arena *arena, const IrDeclaration *declaration) {
  const IrStated *stated = declaration->stated;
  Text text = {.arena = arena};
  bool is_fine = false;
  for (size_t position = 0; position < declaration->type->rank; position++) {
    const char *name = "_";
    for (size_t i = 0; i < stated->part_count; i++) {
      if (stated->parts[i].kind == IR_PART_INDEX && stated->parts[i].position == position) {
        name = stated->parts[i].name;
        is_fine = true;
      }
    }
    text_format(&text, "%s%s", position == 0 ? "[" : ", ", name);
  }
  text_append(&text, "] ");
  return is_fine ? text_string(&text) : NULL;
}

static void describe_stated(const Collector *collector, ResultDeclaration *listed,
                            const DeclarationState *state, Lattice element) {
  const IrStated *stated = listed->declaration->stated;
  listed->unit = stated->text;
  listed->remark = stated->is_generated ? "stated by annotate" : "stated";
  const char *binders = binders_of(collector->arena, listed->declaration);
  if (binders != NULL) {
    listed->remark = arena_format(collector->arena, "stated as %s%s", binders, stated->text);
  }
  if (stated->kind == IR_STATED_UNIT && stated->abstract != NULL && element.level == LATTICE_UNIT) {
    listed->unit = as_position(collector, state, describe_element(collector->interpreter, element));
    listed->remark = arena_format(collector->arena, "stated as %s", stated->text);
  }
  if (listed->origin == ORIGIN_INFERRED) {
    listed->remark = "from its type";
  }
}

static const char *inferred_remark(const Collector *collector, const Unit *term) {
  Interpreter *interpreter = collector->interpreter;
  EvidenceTrail trail = evidence_trail(interpreter, term, NULL, 1);
  const Equation *cause = system_equation(interpreter->system, trail.steps[0].cause);
  if (cause->purpose == PURPOSE_ANNOTATION) {
    return "not annotated, with --strict";
  }
  if (cause->role == ROLE_CONSTANT) {
    return "a constant factor";
  }
  const SourceSet *sources = interpreter->workspace->sources;
  Position place = source_position(sources, cause->place.start);
  const IrDeclaration *declaration = system_quantity(interpreter->system, term)->declaration;
  if (place.source != source_at(sources, declaration->span.start)) {
    return arena_format(collector->arena, "inferred from %s:%u", place.source->path, place.line);
  }
  return arena_format(collector->arena, "inferred from line %u", place.line);
}

static void describe_inferred(const Collector *collector, ResultDeclaration *listed,
                              const DeclarationState *state, Lattice element) {
  Interpreter *interpreter = collector->interpreter;
  const IrDeclaration *declaration = listed->declaration;
  if (state->value.kind == VALUE_BARE) {
    listed->unit = "1";
    listed->remark = declaration->is_indicator ? "indicator" : "a bare number";
  } else if (state->value.kind != VALUE_TERM) {
    bool mixes = element.level == LATTICE_CONFLICT;
    listed->unit = mixes ? "any" : describe_element(interpreter, element);
    listed->remark = mixes ? "mixes units, which none of its uses minds" : "may mix units";
  } else if (element.level == LATTICE_UNKNOWN) {
    listed->unit = describe_generic(interpreter, state->value.term,
                                    &collector->generic_names[declaration->function->id]);
    listed->remark = "generic";
  } else {
    listed->unit = as_position(collector, state, describe_element(interpreter, element));
    listed->remark = inferred_remark(collector, state->value.term);
    if (magnitude_is_pure(element.unit) && strpbrk(listed->unit, "*/") != NULL) {
      listed->remark = arena_format(collector->arena, "%s; a change of scale: is a factor missing?",
                                    listed->remark);
    }
    listed->is_annotatable = declaration->has_own_text && !state->is_generic &&
                             state->value.fine == NULL &&
                             !unit_has(element.unit, 1U << ATOM_VARIABLE);
  }
}

static void add_chain(const Collector *collector, ResultDeclaration *listed,
                      const DeclarationState *state, Lattice element) {
  Interpreter *interpreter = collector->interpreter;
  const IrDeclaration *declaration = listed->declaration;
  const Unit *term = state->value.kind == VALUE_TERM ? state->value.term : NULL;
  const char *hint = NULL;
  if (listed->origin == ORIGIN_CONFLICT) {
    hint = "its unit depends on a conflict; `check` shows which";
  } else if (term != NULL && element.level != LATTICE_UNKNOWN) {
    evidence_chain(interpreter, term, collector->request->chain_limit, &listed->chain);
  } else if (declaration->stated != NULL) {
    VECTOR_PUSH(collector->arena, &listed->chain,
                (Remark){declaration->stated->span,
                         arena_format(collector->arena, "\"%s\" is %s, as stated here",
                                      declaration->name, declaration->stated->text)});
  } else if (state->is_generic) {
    hint = "each call of its function may give it another unit";
  } else if (declaration == interpreter->usage->objective_variable &&
             interpreter->fixpoint->objective_differs) {
    hint = "the objective's terms differ in unit, so their sum is not checked";
  } else if (term != NULL) {
    evidence_missing(interpreter, term, &listed->chain);
  } else if (state->value.kind == VALUE_BARE) {
    hint = "a bare number takes the unit of what it meets, and is dimensionless as a factor";
  } else {
    hint = "it is not checked: no constraint depends on its unit";
  }
  if (hint != NULL) {
    VECTOR_PUSH(collector->arena, &listed->chain, (Remark){.text = hint});
  }
}

static void collect_declaration(Collector *collector, const IrDeclaration *declaration) {
  const DeclarationState *state = interpreter_state(collector->interpreter, declaration);
  Lattice element = element_of(collector->interpreter, state);
  ResultDeclaration listed = {declaration, origin_of(collector, declaration, state, element),
                              .unit = "?"};
  count_origin(&collector->result->totals, listed.origin);
  if (listed.origin == ORIGIN_CONFLICT) {
    listed.unit = "!";
    VECTOR_PUSH(collector->arena, &collector->result->conflicts, declaration->span);
  }
  if (!collector->request->wants_declarations) {
    return;
  }
  if (declaration->stated != NULL) {
    describe_stated(collector, &listed, state, element);
  } else if (listed.origin == ORIGIN_INFERRED) {
    describe_inferred(collector, &listed, state, element);
  }
  if (collector->request->wants_chains) {
    add_chain(collector, &listed, state, element);
  }
  VECTOR_PUSH(collector->arena, &collector->result->declarations, listed);
}

// A field that has no text of its own shares its parent's place.
static int by_place(const void *left, const void *right) {
  const IrDeclaration *first = *(const IrDeclaration *const *)left;
  const IrDeclaration *second = *(const IrDeclaration *const *)right;
  if (first->span.start != second->span.start) {
    return first->span.start < second->span.start ? -1 : 1;
  }
  return (first->id > second->id) - (first->id < second->id);
}

// ---- Functions ----

static const char *signature_unit(Collector *collector, const IrDeclaration *declaration) {
  const DeclarationState *state = interpreter_state(collector->interpreter, declaration);
  if (state->value.kind == VALUE_FIELDS) {
    Text text = {.arena = collector->arena};
    for (size_t i = 0; i < declaration->type->field_count; i++) {
      const char *unit = signature_unit(collector, declaration->fields[i]);
      text_format(&text, "%s%s", i > 0 ? ", " : "(", unit != NULL ? unit : "_");
    }
    text_append(&text, ")");
    return text_string(&text);
  }
  const ResultDeclaration *listed = collector->listed[declaration->id];
  return listed != NULL ? listed->unit : NULL;
}

static void collect_function(Collector *collector, const IrFunction *function) {
  Text text = {.arena = collector->arena};
  bool has_numbers = false;
  text_append(&text, "(");
  for (size_t i = 0; i < function->parameter_count; i++) {
    const char *name = function->parameters[i]->name;
    const char *unit = signature_unit(collector, function->parameters[i]);
    size_t prefix = strlen(function->name);
    name += strncmp(name, function->name, prefix) == 0 && name[prefix] == '.' ? prefix + 1 : 0;
    text_format(&text, "%s%s%s%s", i > 0 ? ", " : "", name, unit != NULL ? ": " : "",
                unit != NULL ? unit : "");
    has_numbers |= unit != NULL;
  }
  const char *unit = signature_unit(collector, function->result);
  text_format(&text, ")%s%s", unit != NULL ? " -> " : "", unit != NULL ? unit : "");
  if (has_numbers || unit != NULL) {
    VECTOR_PUSH(collector->arena, &collector->result->functions,
                (ResultFunction){function, text_string(&text)});
  }
}

// ---- All of it ----

static void collect_features(Interpreter *interpreter, ResultTotals *totals) {
  totals->iterations = interpreter->fixpoint->iteration - 1;
  totals->uses_counting = interpreter->model->has_counting_units;
  totals->uses_fine = interpreter->model->has_fine_units;
  totals->uses_coordinates = interpreter->model->coordinate_dimensions.count > 0;
  for (size_t i = 0; i < interpreter->global_arguments.count && !totals->uses_globals; i++) {
    const Unit *unit = describe_lattice(interpreter, interpreter->global_arguments.items[i]).unit;
    totals->uses_globals = unit != NULL && !unit_is_one(unit);
  }
}

static void collect_declarations(Collector *collector) {
  const IrModel *model = collector->interpreter->model;
  const IrDeclaration **chosen =
      ARENA_ARRAY(collector->arena, const IrDeclaration *, model->declarations.count);
  size_t count = 0;
  for (size_t i = 0; i < model->declarations.count; i++) {
    const IrDeclaration *declaration = model->declarations.items[i];
    if (is_listed(declaration)) {
      chosen[count++] = declaration;
    }
    if (declaration->scope == IR_SCOPE_SYNONYM && declaration->stated != NULL &&
        (declaration->has_own_text ||
         map_get(&collector->synonym_units, map_key(declaration->stated)) == NULL)) {
      map_put(collector->arena, &collector->synonym_units, map_key(declaration->stated),
              (void *)declaration);
    }
  }
  if (collector->request->wants_declarations) {
    qsort((void *)chosen, count, sizeof *chosen, by_place);
  }
  for (size_t i = 0; i < count; i++) {
    collect_declaration(collector, chosen[i]);
  }
}

// A function's generic units are named in the order of its parameters, though its result is
// written first.
static void name_generic_units(Collector *collector, const IrFunction *function) {
  for (size_t i = 0; i < function->parameter_count; i++) {
    const DeclarationState *state =
        interpreter_state(collector->interpreter, function->parameters[i]);
    if (state->is_generic) {
      describe_generic(collector->interpreter, state->value.term,
                       &collector->generic_names[function->id]);
    }
  }
}

void collect_result(Interpreter *interpreter, const ResultRequest *request) {
  const IrModel *model = interpreter->model;
  Arena *arena = interpreter->arena;
  Result *result = interpreter->result;
  Collector collector = {
      .interpreter = interpreter, .request = request, .arena = arena, .result = result};
  collect_features(interpreter, &result->totals);
  if (!request->wants_declarations) {
    collect_declarations(&collector);
    return;
  }
  collector.generic_names = ARENA_ARRAY(arena, GenericNames, model->functions.count);
  collector.listed = ARENA_ARRAY(arena, const ResultDeclaration *, model->declarations.count);
  for (size_t i = 0; i < model->functions.count; i++) {
    name_generic_units(&collector, model->functions.items[i]);
  }
  collect_declarations(&collector);
  for (size_t i = 0; i < result->declarations.count; i++) {
    collector.listed[result->declarations.items[i].declaration->id] =
        &result->declarations.items[i];
  }
  for (size_t i = 0; i < model->functions.count; i++) {
    if (!model->functions.items[i]->is_library) {
      collect_function(&collector, model->functions.items[i]);
    }
  }
  if (request->wants_expressions) {
    collect_expressions(interpreter, collector.listed);
  }
  collect_conflicts(interpreter);
}
