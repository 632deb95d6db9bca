#include "interp/counter.h"

// ---- Counts ----

Count count_bare(void) {
  return (Count){.kind = COUNT_BARE, .form.offset = {0, 1}};
}

Count count_constant(double positions) {
  return (Count){.kind = COUNT_FORM, .form.offset = {positions, positions}};
}

Count count_fresh(Counter *counter, BitMeaning meaning) {
  TallyTerm *term = ARENA_NEW(counter->arena, TallyTerm);
  *term = (TallyTerm){tally_new_bit(counter->tally), 1};
  VECTOR_PUSH(counter->arena, &counter->bits, meaning);
  return (Count){.kind = COUNT_FORM, .form = {.count = 1, .terms = term}};
}

bool count_is_surely_zero(const Counter *counter, Count count) {
  for (size_t i = 0; i < count.form.count; i++) {
    if (!counter->bits.items[count.form.terms[i].bit].is_stated_difference) {
      return false;
    }
  }
  return count.kind == COUNT_FORM && interval_is(count.form.offset, 0);
}

const Unit *count_unit(const Counter *counter, const IrNode *node) {
  const Observation *observation = map_get(&counter->observations, map_key(node));
  Solver *solver = counter->interpreter->system->solver;
  return observation != NULL ? solver_normalise(solver, observation->term) : NULL;
}

const Unit *count_declared_unit(const Counter *counter, const IrDeclaration *declaration) {
  const Value *value = &interpreter_state(counter->interpreter, declaration)->value;
  Solver *solver = counter->interpreter->system->solver;
  return value->kind == VALUE_TERM ? solver_normalise(solver, value->term) : NULL;
}

// ---- Rules ----

Rank count_operand_rank(const Counter *counter) {
  return counter->rank == RANK_DEFINITION ? RANK_USE : counter->rank;
}

static void add_rule(Counter *counter, Demand demand, Rank rank, RuleGroup group) {
  if (span_is_nowhere(demand.place) && demand.actual.node != NULL) {
    demand.place = demand.actual.node->span;
  }
  Span start = {demand.place.start, demand.place.start + 1};
  if (demand.kind != DEMAND_STATED && span_set_overlaps(&counter->ignored, start)) {
    return;
  }
  if (rank != RANK_GIVEN && counter->rank >= RANK_TEST) {
    rank = counter->rank;
  } else if (rank != RANK_GIVEN && span_set_overlaps(&counter->tested, start)) {
    rank = RANK_TEST;
  }
  demand.instance = counter->instance;
  demand.owner = counter->owner;
  demand.comparison = counter->comparison;
  tally_demand(counter->tally, demand.actual.form, demand.expected.form, rank, group);
  VECTOR_PUSH(counter->arena, &counter->demands, demand);
}

static bool is_number(Count count) {
  return count.kind == COUNT_BARE || count.kind == COUNT_FORM;
}

static bool is_one_bit(Form form) {
  return form.count == 1 && interval_is(form.offset, 0) &&
         interval_is((Interval){form.terms[0].coefficient, form.terms[0].coefficient}, 1);
}

// Most agreements of a large model are like these, and need no rule.
static bool holds_anyway(const Counter *counter, Count left, Count right) {
  if (left.kind == COUNT_BARE) {
    return right.kind == COUNT_BARE || is_one_bit(right.form);
  }
  return count_is_surely_zero(counter, left) && count_is_surely_zero(counter, right);
}

static void demand_parts(Counter *counter, Demand demand) {
  for (size_t i = 0; i < demand.expected.part_count && i < demand.actual.part_count; i++) {
    Demand part = demand;
    part.expected = demand.expected.parts[i];
    part.actual = demand.actual.parts[i];
    if (part.actual.node == NULL && span_is_nowhere(part.place) && demand.actual.node != NULL) {
      part.place = demand.actual.node->span;
    }
    count_demand(counter, part);
  }
}

void count_demand(Counter *counter, Demand demand) {
  if (demand.kind == DEMAND_STATED) {
    add_rule(counter, demand, RANK_GIVEN, 0);
    return;
  }
  bool has_parts = demand.expected.part_count > 0 && demand.expected.kind == demand.actual.kind;
  if (!has_parts && (!is_number(demand.expected) || !is_number(demand.actual) ||
                     holds_anyway(counter, demand.expected, demand.actual) ||
                     holds_anyway(counter, demand.actual, demand.expected))) {
    return;
  }
  RuleGroup outer = counter->group;
  counter->group = outer != 0 ? outer : tally_new_group(counter->tally);
  if (has_parts) {
    demand_parts(counter, demand);
  } else {
    add_rule(counter, demand, counter->rank, counter->group);
  }
  counter->group = outer;
}

// ---- Operations that several kinds of expression share ----

Count count_passed(Counter *counter, Count count, DemandKind kind) {
  if (count.kind != COUNT_FORM || is_one_bit(count.form) || count_is_surely_zero(counter, count)) {
    return count;
  }
  Count passed = count_fresh(counter, (BitMeaning){0});
  count_demand(counter, (Demand){.kind = kind, .expected = passed, .actual = count});
  count.form = passed.form;
  return count;
}

// The operand that the others are held against: the first whose count has no slack, if any.
static size_t find_pattern(const Count *operands, size_t count) {
  size_t pattern = 0;
  for (size_t i = 0; i < count; i++) {
    Interval offset = operands[i].form.offset;
    if (operands[i].kind == COUNT_FORM && interval_is(offset, offset.low)) {
      return i;
    }
    bool is_better =
        operands[pattern].kind == COUNT_BARE
            ? operands[i].kind != COUNT_BARE
            : operands[pattern].kind == COUNT_UNCHECKED && operands[i].kind > COUNT_BARE;
    pattern = is_better ? i : pattern;
  }
  return pattern;
}

static Count join_fields(Counter *counter, const Count *operands, size_t count, Count pattern) {
  Count *fields = ARENA_ARRAY(counter->arena, Count, pattern.part_count);
  Count *column = ARENA_ARRAY(counter->arena, Count, count);
  for (size_t field = 0; field < pattern.part_count; field++) {
    for (size_t i = 0; i < count; i++) {
      bool has_field = operands[i].kind == pattern.kind && field < operands[i].part_count;
      column[i] = has_field ? operands[i].parts[field] : count_bare();
      column[i].node = column[i].node != NULL ? column[i].node : operands[i].node;
    }
    fields[field] = count_join(counter, column, count);
  }
  pattern.parts = fields;
  return pattern;
}

// Whether an operand limits the others to a position or a difference, as the 0 of `max(0, e)` does.
static bool has_bare_operand(const Count *operands, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (operands[i].kind == COUNT_BARE && operands[i].form.offset.low == 0) {
      return true;
    }
  }
  return false;
}

Count count_join(Counter *counter, const Count *operands, size_t count) {
  if (count <= 1) {
    return count == 1 ? operands[0] : count_bare();
  }
  size_t pattern = find_pattern(operands, count);
  Count joined = operands[pattern];
  if (joined.part_count > 0) {
    return join_fields(counter, operands, count, joined);
  }
  if (!interval_is(joined.form.offset, joined.form.offset.low) ||
      has_bare_operand(operands, count)) {
    joined = count_passed(counter, joined, DEMAND_PASSED);
  }
  RuleGroup outer = counter->group;
  counter->group = outer != 0 ? outer : tally_new_group(counter->tally);
  Rank rank = counter->rank;
  counter->rank = count_operand_rank(counter);
  for (size_t i = 0; i < count; i++) {
    if (i != pattern) {
      count_demand(counter,
                   (Demand){.kind = DEMAND_OPERAND, .expected = joined, .actual = operands[i]});
    }
    joined.is_selector = joined.is_selector && operands[i].is_selector;
    joined.is_selection =
        joined.is_selection && (operands[i].is_selection || operands[i].kind == COUNT_BARE);
  }
  counter->rank = rank;
  counter->group = outer;
  return joined;
}

Count count_restrict(Counter *counter, const Count *operands, size_t count, DemandKind kind) {
  Demand demand = {.kind = kind, .expected = count_constant(0)};
  RuleGroup group = 0;
  for (size_t i = 0; i < count; i++) {
    if (operands[i].kind == COUNT_FORM && !count_is_surely_zero(counter, operands[i])) {
      group = group != 0 ? group : tally_new_group(counter->tally);
      demand.actual = operands[i];
      add_rule(counter, demand, RANK_RESTRICTION, group);
    }
  }
  if (group == 0) {
    return demand.expected;
  }
  demand.kind = DEMAND_RESULT;
  demand.place = demand.actual.node->span;
  demand.actual = count_fresh(counter, (BitMeaning){0});
  add_rule(counter, demand, RANK_GIVEN, group);
  return demand.actual;
}
