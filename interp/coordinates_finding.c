#include "interp/counter.h"
#include "interp/describe.h"

#include <math.h>

enum {
  NOTE_LIMIT = 8
};

// ---- Counts in words ----

static bool is_either(Interval range) {
  return interval_is((Interval){range.low, range.high - 1}, 0);
}

// The end of a range that is nearest to another. "A position or a difference" stays whole.
static Interval nearest(Interval range, Interval other) {
  double end = range.low > other.high ? range.low : range.high;
  bool keeps_both = is_either(range) && !interval_is(other, 0) && !interval_is(other, 1);
  return keeps_both ? range : (Interval){end, end};
}

// `2`, `-1` or `1/3`, in any locale.
static const char *number_text(Arena *arena, double number) {
  enum {
    DENOMINATOR_LIMIT = 100 * 1000
  };
  for (int denominator = 1; denominator <= DENOMINATOR_LIMIT; denominator++) {
    double numerator = number * denominator;
    if (round(numerator) != 0 && interval_is((Interval){numerator, numerator}, round(numerator))) {
      return denominator == 1 ? arena_format(arena, "%.0f", numerator)
                              : arena_format(arena, "%.0f/%d", numerator, denominator);
    }
  }
  return "a multiple of";
}

static const char *count_words(Arena *arena, Interval range) {
  if (is_either(range)) {
    return "a position or a difference";
  }
  if (interval_is(range, 0) || interval_is(range, 1)) {
    return interval_is(range, 1) ? "a position" : "a difference";
  }
  if (interval_is(range, -1)) {
    return "a negated position";
  }
  return arena_format(arena, "%s times a position", number_text(arena, range.low));
}

// `m`, `coord(m)` or `2*coord(m)`.
static const char *count_text(Arena *arena, Interval range, const char *unit) {
  if (is_either(range) || interval_is(range, 0)) {
    return unit;
  }
  if (interval_is(range, 1)) {
    return arena_format(arena, "coord(%s)", unit);
  }
  return arena_format(arena, "%s * coord(%s)", number_text(arena, range.low), unit);
}

// The unit of a side, or of the first declaration in it that has one. NULL if none has.
static const char *unit_text(Counter *counter, Count count) {
  const Observation *observation =
      count.node != NULL ? map_get(&counter->observations, map_key(count.node)) : NULL;
  const Unit *term = observation != NULL ? observation->term : NULL;
  for (size_t i = 0;; i++) {
    if (term != NULL && describe_lattice(counter->interpreter, term).unit != NULL) {
      return describe_term(counter->interpreter, term);
    }
    if (i == count.form.count) {
      return NULL;
    }
    const IrDeclaration *declaration = counter->bits.items[count.form.terms[i].bit].declaration;
    term = declaration != NULL ? count_declared_unit(counter, declaration) : NULL;
  }
}

// ---- The parts of a finding ----

static void label(Counter *counter, Finding *finding, Count count, Interval range) {
  if (count.node == NULL || count.kind != COUNT_FORM) {
    return;
  }
  const char *unit = unit_text(counter, count);
  const char *text =
      unit != NULL ? count_text(counter->arena, range, unit) : count_words(counter->arena, range);
  finding_label(counter->interpreter->workspace->findings, finding, count.node->span, text);
}

static const char *explain_cause(Arena *arena, const Demand *cause, const IrDeclaration *subject) {
  if (cause->kind == DEMAND_STATED) {
    return subject->stated != NULL ? "as stated here" : "as its domain is stated here";
  }
  if (cause->kind == DEMAND_ARGUMENT) {
    return arena_format(arena, "as \"%s\" needs here", cause->declaration->function->name);
  }
  return cause->kind == DEMAND_DEFINITION && cause->declaration == subject ? "by its definition"
                                                                           : "by its use here";
}

static void add_notes(Counter *counter, Finding *finding, RuleId rule) {
  Findings *findings = counter->interpreter->workspace->findings;
  Bit bits[NOTE_LIMIT];
  size_t count = tally_explain(counter->tally, rule, bits, NOTE_LIMIT);
  const IrDeclaration *offset = NULL;
  for (size_t i = 0; i < count; i++) {
    const IrDeclaration *declaration = counter->bits.items[bits[i]].declaration;
    if (declaration == NULL) {
      continue;
    }
    const Demand *cause = &counter->demands.items[tally_cause(counter->tally, bits[i])];
    Interval range = tally_bit_range(counter->tally, bits[i]);
    finding_note(findings, finding, cause->place, "\"%s\" is %s, %s", declaration->name,
                 count_words(counter->arena, range),
                 explain_cause(counter->arena, cause, declaration));
    if (offset == NULL && interval_is(range, 0) && cause->kind == DEMAND_DEFINITION &&
        cause->declaration == declaration && !declaration->type->is_var &&
        declaration->scope == IR_SCOPE_GLOBAL) {
      offset = declaration;
    }
  }
  if (offset != NULL) {
    finding_note(findings, finding, (Span){0},
                 "if \"%s\" is measured from the origin, state its unit as coord(...)",
                 offset->name);
  }
}

// What the rule demands, where the two counts alone would not say it.
static const char *reason(Arena *arena, const Demand *demand) {
  switch (demand->kind) {
  case DEMAND_FACTOR:
    return ": a position cannot be multiplied or divided";
  case DEMAND_SUMMAND:
    return ": positions cannot be added up";
  case DEMAND_BASIC:
    return ": with --strict, a position can only be moved, or subtracted from another";
  case DEMAND_ARGUMENT:
    return arena_format(arena, ", in a call of \"%s\"", demand->declaration->function->name);
  case DEMAND_STATED:
  case DEMAND_DEFINITION:
  case DEMAND_OPERAND:
  case DEMAND_PASSED:
  case DEMAND_RESULT:
    break;
  }
  return "";
}

// ---- Findings ----

typedef struct {
  Count expected;
  Count actual;
  Interval expected_range;
  Interval actual_range;
  Span place;
} Sides;

static bool is_whole(Interval range) {
  return interval_is(range, 0) || interval_is(range, 1) || is_either(range);
}

// Of two operands, the one that is neither a position nor a difference is the wrong one.
static Sides find_sides(const Counter *counter, const Demand *demand) {
  Interval expected = tally_range(counter->tally, demand->expected.form);
  Interval actual = tally_range(counter->tally, demand->actual.form);
  actual = nearest(actual, expected);
  expected = nearest(expected, actual);
  if (demand->kind == DEMAND_OPERAND && demand->expected.node != NULL && is_whole(actual) &&
      !is_whole(expected)) {
    return (Sides){demand->actual, demand->expected, actual, expected, demand->expected.node->span};
  }
  return (Sides){demand->expected, demand->actual, expected, actual, demand->place};
}

static Finding *report_in_place(Counter *counter, const Demand *demand, Sides sides,
                                const char *message) {
  Findings *findings = counter->interpreter->workspace->findings;
  Finding *finding = finding_add(findings, FINDING_COORDINATE, sides.place, "%s%s", message,
                                 reason(counter->arena, demand));
  label(counter, finding, sides.actual, sides.actual_range);
  if (demand->kind == DEMAND_OPERAND) {
    label(counter, finding, sides.expected, sides.expected_range);
  }
  return finding;
}

static Finding *report_at_call(Counter *counter, const Demand *demand, const Instance *outermost,
                               const char *message) {
  Findings *findings = counter->interpreter->workspace->findings;
  const IrNode *call = outermost->call;
  Finding *finding = finding_add(findings, FINDING_COORDINATE, call->span,
                                 "%s, in a call of \"%s\"", message, call->function->name);
  for (size_t i = 0; i < call->count; i++) {
    Interval range = tally_range(counter->tally, outermost->arguments[i].form);
    if (interval_is(range, range.low)) {
      label(counter, finding, outermost->arguments[i], range);
    }
  }
  finding_note(findings, finding, demand->place, "\"%s\" needs that here%s",
               demand->instance->call->function->name, reason(counter->arena, demand));
  return finding;
}

static void report(Counter *counter, RuleId rule, const Instance *outermost) {
  Arena *arena = counter->arena;
  const Demand *demand = &counter->demands.items[rule];
  Sides sides = find_sides(counter, demand);
  const char *message =
      arena_format(arena, "expected %s, but got %s", count_words(arena, sides.expected_range),
                   count_words(arena, sides.actual_range));
  Finding *finding = outermost != NULL ? report_at_call(counter, demand, outermost, message)
                                       : report_in_place(counter, demand, sides, message);
  const char *unit = unit_text(counter, sides.actual);
  unit = unit != NULL ? unit : unit_text(counter, sides.expected);
  if (unit != NULL) {
    finding->expected = count_text(arena, sides.expected_range, unit);
    finding->actual = count_text(arena, sides.actual_range, unit);
  }
  add_notes(counter, finding, rule);
}

// Whether an earlier failure lay in the same comparison. Calls are told apart by their instances.
static bool shares_comparison(Counter *counter, Map *seen, Demand *demand) {
  if (demand->comparison == NULL || demand->instance != NULL) {
    return false;
  }
  bool is_seen = map_get(seen, map_key(demand->comparison)) != NULL;
  map_put(counter->arena, seen, map_key(demand->comparison), demand);
  return is_seen;
}

// Whether a form holds a declaration whose definition, elsewhere, has a finding of its own.
static bool follows_from(const Counter *counter, const SpanSet *failed, Form form, Span place) {
  for (size_t i = 0; i < form.count; i++) {
    const IrDeclaration *declaration = counter->bits.items[form.terms[i].bit].declaration;
    const IrNode *definition = declaration != NULL ? declaration->definition : NULL;
    if (definition != NULL && !count_is_stated(declaration) &&
        !span_holds(definition->span, place.start) && span_set_overlaps(failed, definition->span)) {
      return true;
    }
  }
  return false;
}

void count_report(Counter *counter, const RuleIds *failures) {
  SpanSet failed = {0};
  Map comparisons = {0};
  bool *is_faulty = ARENA_ARRAY(counter->arena, bool, counter->model->functions.count);
  for (size_t i = 0; i < failures->count; i++) {
    const IrFunction *owner = counter->demands.items[failures->items[i]].owner;
    if (owner != NULL) {
      is_faulty[owner->id] = true;
    }
    VECTOR_PUSH(counter->arena, &failed, counter->demands.items[failures->items[i]].place);
  }
  span_set_close(&failed);
  for (size_t i = 0; i < failures->count; i++) {
    Instance *outermost = NULL;
    Demand *demand = &counter->demands.items[failures->items[i]];
    bool is_repeat = shares_comparison(counter, &comparisons, demand) ||
                     follows_from(counter, &failed, demand->expected.form, demand->place) ||
                     follows_from(counter, &failed, demand->actual.form, demand->place);
    for (Instance *instance = demand->instance; instance != NULL; instance = instance->caller) {
      is_repeat = is_repeat || is_faulty[instance->call->function->id] || instance->is_reported;
      outermost = instance;
    }
    if (!is_repeat) {
      report(counter, failures->items[i], outermost);
    }
    if (outermost != NULL) {
      outermost->is_reported = true;
    }
  }
}
