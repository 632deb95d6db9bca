#include "interp/coordinates.h"

#include "interp/counter.h"
#include "src/base/limits.h"

#include <stdlib.h>
#include <string.h>

// ---- Places that teach nothing ----

static int compare_starts(const void *left, const void *right) {
  uint32_t first = ((const Span *)left)->start;
  uint32_t second = ((const Span *)right)->start;
  return (first > second) - (first < second);
}

void span_set_close(SpanSet *set) {
  if (set->count == 0) {
    return;
  }
  qsort(set->items, set->count, sizeof *set->items, compare_starts);
  for (size_t i = 1; i < set->count; i++) {
    if (set->items[i].end < set->items[i - 1].end) {
      set->items[i].end = set->items[i - 1].end;
    }
  }
}

bool span_set_overlaps(const SpanSet *set, Span span) {
  size_t low = 0;
  size_t high = set->count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (set->items[middle].start < span.end) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low > 0 && set->items[low - 1].end > span.start;
}

static void find_silent_places(Counter *counter) {
  const Findings *findings = counter->interpreter->workspace->findings;
  for (size_t i = 0; i < findings->list.count; i++) {
    VECTOR_PUSH(counter->arena, &counter->findings, findings->list.items[i]->span);
  }
  for (size_t i = 0; i < counter->model->ignored.count; i++) {
    IrIgnored ignored = counter->model->ignored.items[i];
    bool is_silent = !ignored.has_code || ignored.code == FINDING_COORDINATE;
    SpanSet *set = is_silent ? &counter->ignored : &counter->tested;
    VECTOR_PUSH(counter->arena, set, ignored.span);
  }
  span_set_close(&counter->findings);
  span_set_close(&counter->ignored);
  span_set_close(&counter->tested);
}

// ---- Declarations ----

Symbol count_unit_variable(const IrStated *stated) {
  bool is_variable = stated != NULL && stated->kind == IR_STATED_UNIT && stated->part_count == 1 &&
                     stated->parts[0].kind == IR_PART_UNIT_VARIABLE &&
                     stated->parts[0].exponent == 1 && unit_is_one(stated->written);
  return is_variable ? stated->parts[0].name : NULL;
}

static bool is_coordinate_variable(const IrDeclaration *declaration, Symbol variable) {
  return count_unit_variable(declaration->stated) == variable && declaration->stated->is_coordinate;
}

bool count_has_coordinate(const IrFunction *function, Symbol variable) {
  for (size_t i = 0; i < function->parameter_count; i++) {
    if (is_coordinate_variable(function->parameters[i], variable)) {
      return true;
    }
  }
  return is_coordinate_variable(function->result, variable);
}

// A `$u` serves positions too, unless its function has `coord($u)` to set against it. What
// `annotate` wrote may be no more than the guess that it is a difference.
static bool settles_count(const IrStated *stated, const IrFunction *function) {
  if (stated->kind != IR_STATED_UNIT || stated->is_coordinate) {
    return stated->kind == IR_STATED_UNIT;
  }
  Symbol variable = count_unit_variable(stated);
  if (variable != NULL && function != NULL) {
    return count_has_coordinate(function, variable);
  }
  return !stated->is_generated;
}

// The annotation that settles a declaration's count: its own, or that of a set that is its domain.
static const IrStated *find_statement(const IrDeclaration *declaration) {
  for (size_t depth = 0; depth < LIMIT_NESTING; depth++) {
    const IrStated *stated = declaration->stated;
    if (stated != NULL && settles_count(stated, declaration->function)) {
      return stated;
    }
    const IrNode *domain = declaration->domain;
    if ((stated != NULL && !stated->is_generated) || domain == NULL ||
        domain->kind != IR_REFERENCE) {
      return NULL;
    }
    declaration = domain->declaration;
  }
  return NULL;
}

bool count_is_stated(const IrDeclaration *declaration) {
  return find_statement(declaration) != NULL;
}

static Count declare_bit(Counter *counter, BitMeaning meaning, const IrStated *stated) {
  meaning.is_stated_difference = stated != NULL && !stated->is_coordinate;
  Count count = count_fresh(counter, meaning);
  if (stated != NULL) {
    count_demand(counter, (Demand){.kind = DEMAND_STATED,
                                   .expected = count_constant(stated->is_coordinate),
                                   .actual = count,
                                   .place = stated->span,
                                   .declaration = meaning.declaration});
  }
  return count;
}

static Count declare_columns(Counter *counter, BitMeaning meaning) {
  const IrStated *stated = meaning.declaration->stated;
  Count *columns = ARENA_ARRAY(counter->arena, Count, stated->column_count);
  meaning.is_copy = true; // no one column speaks for the array
  for (size_t i = 0; i < stated->column_count; i++) {
    if (settles_count(&stated->columns[i], meaning.declaration->function)) {
      columns[i] = declare_bit(counter, meaning, &stated->columns[i]);
    }
  }
  return (Count){
      .kind = COUNT_COLUMNS, .parts = columns, .part_count = (uint32_t)stated->column_count};
}

static Count declare_fields(Counter *counter, const IrDeclaration *declaration, bool is_copy) {
  size_t count = declaration->type->field_count;
  Count *fields = ARENA_ARRAY(counter->arena, Count, count);
  for (size_t i = 0; i < count; i++) {
    fields[i] = count_declare(counter, declaration->fields[i], is_copy);
  }
  return (Count){.kind = COUNT_FIELDS, .parts = fields, .part_count = (uint32_t)count};
}

Count count_declare(Counter *counter, const IrDeclaration *declaration, bool is_copy) {
  if (declaration->type->field_count > 0 && declaration->fields != NULL) {
    return declare_fields(counter, declaration, is_copy);
  }
  BitMeaning meaning = {.declaration = declaration, .is_copy = is_copy};
  if (declaration->stated != NULL && declaration->stated->kind == IR_STATED_COLUMNS) {
    return declare_columns(counter, meaning);
  }
  const DeclarationState *state = interpreter_state(counter->interpreter, declaration);
  const IrStated *stated = find_statement(declaration);
  Count count = {.kind = COUNT_UNCHECKED};
  if (stated != NULL || (state->value.kind == VALUE_TERM && !state->is_conflict)) {
    count = declare_bit(counter, meaning, stated);
  } else if (state->value.kind == VALUE_BARE) {
    count = count_bare();
  }
  count.is_selector = declaration->is_indicator && (stated == NULL || !stated->is_coordinate);
  return count;
}

// A fixed position may be given as an offset from the origin.
static Count allow_offsets(Counter *counter, const IrDeclaration *declaration, Count declared) {
  if (declaration->type->is_var || declaration->scope == IR_SCOPE_RESULT) {
    return declared;
  }
  if (declared.kind == COUNT_FIELDS) {
    Count *fields = ARENA_ARRAY(counter->arena, Count, declared.part_count);
    for (size_t i = 0; i < declared.part_count; i++) {
      fields[i] = allow_offsets(counter, declaration->fields[i], declared.parts[i]);
    }
    declared.parts = fields;
    return declared;
  }
  const IrStated *stated = find_statement(declaration);
  return stated != NULL && stated->is_coordinate ? count_bare() : declared;
}

static bool may_be_offset(const Counter *counter, const IrDeclaration *declaration) {
  return !counter->model->is_strict && declaration->scope == IR_SCOPE_GLOBAL &&
         !declaration->type->is_var && declaration->type->rank == 0 &&
         !count_is_stated(declaration);
}

// `horizon = sum(takes)` is a position if its uses need one. `closes - opens` never is: each
// position in the definition takes that freedom away.
static void define_possible_offset(Counter *counter, Demand demand) {
  RuleGroup outer = counter->group;
  Rank rank = counter->rank;
  counter->group = tally_new_group(counter->tally);
  Form definition = demand.actual.form;
  Count exact = count_passed(counter, demand.actual, DEMAND_PASSED);
  demand.actual = exact;
  demand.actual.form.offset.high += 1;
  count_demand(counter, demand);
  for (size_t i = 0; i < definition.count && exact.form.count == 1; i++) {
    TallyTerm terms[] = {exact.form.terms[0], {definition.terms[i].bit, -1}};
    TallyTerm *kept = ARENA_ARRAY(counter->arena, TallyTerm, COUNT_OF(terms));
    memcpy(kept, terms, sizeof terms);
    demand.actual.form = (Form){{0, 1}, COUNT_OF(terms), kept};
    count_demand(counter, demand);
  }
  counter->rank = RANK_GUESS;
  demand.actual = exact;
  count_demand(counter, demand);
  counter->rank = rank;
  counter->group = outer;
}

void count_if_strict(Counter *counter, const IrNode *node) {
  if (counter->model->is_strict && node != NULL) {
    count_expression(counter, node);
  }
}

// An annotated declaration learns nothing from its definition, which is just one more use of what
// it mentions. The objective is not counted, but may still show that its variable is a position.
// The same goes for its bounds, which often repeat it.
static Rank definition_rank(const Counter *counter, const IrDeclaration *declaration) {
  const Usage *usage = counter->interpreter->usage;
  bool is_only_a_bound = usage->declarations[declaration->id].bounds != BOUNDS_NOTHING;
  if ((declaration == usage->objective_variable || is_only_a_bound) && !counter->model->is_strict) {
    return RANK_GUESS;
  }
  bool teaches =
      counter->rank == RANK_USE && counter->instance == NULL && !count_is_stated(declaration);
  return teaches ? RANK_DEFINITION : counter->rank;
}

void count_define(Counter *counter, const IrDeclaration *declaration, Count declared) {
  count_if_strict(counter, declaration->domain);
  const IrNode *definition = declaration->definition;
  if (definition == NULL || span_set_overlaps(&counter->findings, definition->span)) {
    return;
  }
  Rank rank = counter->rank;
  bool may_mix = counter->may_mix;
  bool is_numeric = declaration->type->base != IR_BASE_BOOL;
  counter->rank = is_numeric ? definition_rank(counter, declaration) : rank;
  counter->may_mix =
      is_numeric && (declared.kind == COUNT_COLUMNS || declared.kind == COUNT_UNCHECKED);
  Count actual = count_expression(counter, definition);
  Demand demand = {.kind = DEMAND_DEFINITION,
                   .expected = allow_offsets(counter, declaration, declared),
                   .actual = actual,
                   .declaration = declaration};
  if (actual.kind == COUNT_FORM && may_be_offset(counter, declaration)) {
    define_possible_offset(counter, demand);
  } else {
    count_demand(counter, demand);
  }
  counter->rank = rank;
  counter->may_mix = may_mix;
}

// ---- The model ----

static bool is_top_level(const IrDeclaration *declaration) {
  if (declaration->parent != NULL) {
    return false;
  }
  return declaration->scope == IR_SCOPE_GLOBAL || declaration->scope == IR_SCOPE_SYNONYM ||
         (declaration->scope == IR_SCOPE_RESULT && !declaration->function->is_library);
}

static void count_declarations(Counter *counter) {
  const IrModel *model = counter->model;
  for (size_t id = 0; id < model->declarations.count; id++) {
    if (is_top_level(model->declarations.items[id])) {
      counter->declarations[id] = count_declare(counter, model->declarations.items[id], false);
    }
  }
  for (size_t id = 0; id < model->declarations.count; id++) {
    const IrDeclaration *declaration = model->declarations.items[id];
    if (is_top_level(declaration) && declaration->scope == IR_SCOPE_RESULT) {
      count_function(counter, declaration->function);
    } else if (is_top_level(declaration)) {
      count_define(counter, declaration, counter->declarations[id]);
    }
  }
}

static void count_item(Counter *counter, const IrNode *node) {
  if (node != NULL && !span_set_overlaps(&counter->findings, node->span)) {
    count_expression(counter, node);
  }
}

static void count_items(Counter *counter) {
  const IrModel *model = counter->model;
  for (size_t i = 0; i < model->constraints.count; i++) {
    count_item(counter, model->constraints.items[i]);
  }
  if (model->is_strict) {
    count_item(counter, model->objective);
    counter->may_mix = true;
    for (size_t i = 0; i < model->displays.count; i++) {
      count_item(counter, model->displays.items[i]);
    }
    counter->may_mix = false;
  }
}

static void mark_positions(Counter *counter) {
  for (Bit bit = 0; bit < counter->bits.count; bit++) {
    BitMeaning meaning = counter->bits.items[bit];
    if (meaning.declaration != NULL && !meaning.is_copy) {
      interpreter_state(counter->interpreter, meaning.declaration)->is_position =
          interval_is(tally_bit_range(counter->tally, bit), 1);
    }
  }
}

void coordinates_check(Interpreter *interpreter) {
  Arena *arena = interpreter->arena;
  Counter counter = {
      .arena = arena,
      .interpreter = interpreter,
      .model = interpreter->model,
      .tally = tally_create(arena),
      .declarations = ARENA_ARRAY(arena, Count, interpreter->model->declarations.count),
      .rank = RANK_USE,
  };
  for (size_t i = 0; i < interpreter->observations.count; i++) {
    Observation *observation = &interpreter->observations.items[i];
    map_put(arena, &counter.observations, map_key(observation->node), observation);
  }
  find_silent_places(&counter);
  count_declarations(&counter);
  count_items(&counter);
  count_instances(&counter);
  RuleIds failures = tally_solve(counter.tally);
  count_report(&counter, &failures);
  tally_guess(counter.tally);
  mark_positions(&counter);
}
