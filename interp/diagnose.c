#include "interp/diagnose.h"

#include "domain/magnitude.h"
#include "domain/spelling.h"
#include "interp/describe.h"
#include "interp/evidence.h"
#include "src/base/limits.h"

#include <math.h>
#include <stdlib.h>

enum {
  STATED_UNITS_SEARCHED = 64,
  UNSTATED_STEPS_SEARCHED = 8,
};

// A finding in the making.
typedef struct {
  Interpreter *interpreter;
  Arena *arena;
  const Equation *equation;
  FindingCode code;
  Side expected;
  Side actual;
  Text message;
  const char *hint;
} Draft;

const char *diagnose_factor(Arena *arena, const Unit *factor) {
  const Unit *inverse = unit_power(arena, factor, -1);
  if (!unit_is_one(factor) && magnitude_is_whole(inverse)) {
    return arena_format(arena, "divide by %s", magnitude_text(arena, inverse));
  }
  return arena_format(arena, "multiply by %s", magnitude_text(arena, factor));
}

static const Unit *normal(const Draft *draft, const Unit *term) {
  return solver_normalise(draft->interpreter->system->solver, term);
}

static const char *quoted(const Draft *draft, const Unit *term) {
  return describe_quoted(draft->interpreter, term);
}

static const char *spelt(const Draft *draft, const Unit *term) {
  return describe_term(draft->interpreter, term);
}

// ---- Two sides that differ ----

static void say_where(Draft *draft) {
  const Equation *equation = draft->equation;
  const IrDeclaration *declaration = equation->declaration;
  Purpose purpose = equation->purpose;
  if (purpose == PURPOSE_ARGUMENT) {
    text_format(&draft->message, " for the argument \"%s\"", declaration->name);
  } else if (purpose == PURPOSE_DOMAIN) {
    text_format(&draft->message, " in the domain of \"%s\"", declaration->name);
  } else if (purpose == PURPOSE_SUBSCRIPT) {
    text_append(&draft->message, " as a subscript");
  } else if (purpose == PURPOSE_EXPONENT) {
    text_append(&draft->message, " as an exponent");
    draft->hint = "if it is a number of periods, say so with `/*@ as 1 */ (...)`";
  } else if (purpose == PURPOSE_MODULUS) {
    text_append(&draft->message, " to the right of \"mod\"");
  } else if (purpose == PURPOSE_QUANTITY) {
    text_append(&draft->message, ": only a number with no unit can be given one");
  }
}

static const char *unstated_hint(const Draft *draft) {
  const System *system = draft->interpreter->system;
  EvidenceTrail trail = evidence_trail(draft->interpreter, draft->actual.term, draft->expected.term,
                                       UNSTATED_STEPS_SEARCHED);
  for (size_t i = 0; i < trail.count && trail.steps[i].unknown < system->quantities.count; i++) {
    const IrDeclaration *declaration = system->quantities.items[trail.steps[i].unknown].declaration;
    if (declaration != NULL && declaration->scope != IR_SCOPE_GENERATOR &&
        interpreter_state(draft->interpreter, declaration)->value.written == NULL) {
      return arena_format(draft->arena,
                          "state the unit of \"%s\" in full, and the factor is inserted: an "
                          "inferred unit is never converted",
                          declaration->name);
    }
  }
  return "nothing is converted here, because not every operand's unit is stated; only a zero needs "
         "none";
}

static const char *obstacle_hint(const Draft *draft) {
  switch (draft->equation->obstacle) {
  case OBSTACLE_NONE:
  case OBSTACLE_UPCAST:
    break;
  case OBSTACLE_UNSTATED:
    return unstated_hint(draft);
  case OBSTACLE_SET:
    return "only a range can be converted, by its bounds, and no other set";
  case OBSTACLE_FIELD:
    return "this is only a part of what is written here, and cannot be converted on its own";
  case OBSTACLE_FRACTION:
    return "the factor is no integer, and an integer is needed here";
  case OBSTACLE_OVERFLOW:
    return "the factor is too large for MiniZinc's integers";
  }
  return NULL;
}

static void say_scale(Draft *draft, const Unit *ratio) {
  if (!magnitude_is_pure(ratio)) {
    text_append(&draft->message, unit_has(ratio, 1U << ATOM_ORIGIN)
                                     ? ": their zeros differ, so it takes a marked conversion"
                                     : ": there is no fixed factor between them");
  } else if (draft->equation->obstacle == OBSTACLE_UPCAST) {
    text_format(&draft->message, ": %s, with ceil(%s, ...), floor or round",
                diagnose_factor(draft->arena, ratio), spelt(draft, draft->expected.term));
    draft->hint = "to keep the fraction, write the factor out inside `/*@ conversion */ (...)`";
  } else {
    text_format(&draft->message, ": %s", diagnose_factor(draft->arena, ratio));
    draft->hint = obstacle_hint(draft);
  }
}

// One name too few or too many is usually a forgotten or a stray factor.
static void say_missing_factor(Draft *draft, const Unit *ratio) {
  Registry *registry = draft->interpreter->model->registry;
  if (unit_has(ratio, ATOMS_UNKNOWN | 1U << ATOM_VARIABLE) ||
      unit_is_one(normal(draft, draft->expected.term)) ||
      unit_is_one(normal(draft, draft->actual.term))) {
    return;
  }
  const Unit *written = spelling_find(registry, ratio);
  if (written == NULL || written->count != 1 || llabs(written->powers[0].exponent) != 1) {
    return;
  }
  const char *name = registry_named(registry, written->powers[0].atom)->name;
  text_format(&draft->message,
              written->powers[0].exponent < 0 ? ": a factor in \"%s\" is missing"
                                              : ": there is a factor in \"%s\" too many",
              name);
}

// A large constant that serves quantities of several units is a big-M.
static const char *big_constant_hint(const Draft *draft, const Unit *term) {
  const Quantity *quantity = system_quantity(draft->interpreter->system, term);
  const IrDeclaration *declaration = quantity != NULL ? quantity->declaration : NULL;
  if (declaration == NULL || declaration->stated != NULL || !declaration->has_value ||
      !draft->interpreter->usage->declarations[declaration->id].is_factor) {
    return draft->hint;
  }
  return arena_format(draft->arena,
                      "if \"%s\" is meant to serve several units, state `%%@ unit any` for it",
                      declaration->name);
}

static void say_mismatch(Draft *draft) {
  draft->hint = big_constant_hint(draft, draft->expected.term);
  draft->hint = big_constant_hint(draft, draft->actual.term);
  text_format(&draft->message, "expected %s%s, but got %s", quoted(draft, draft->expected.term),
              draft->equation->purpose == PURPOSE_OR_DIMENSIONLESS ? " or no unit" : "",
              quoted(draft, draft->actual.term));
  say_where(draft);
  const Unit *ratio = unit_divide(draft->arena, normal(draft, draft->actual.term),
                                  normal(draft, draft->expected.term));
  if (draft->equation->purpose == PURPOSE_ESCAPE) {
    text_append(&draft->message, ": a unit variable agrees only with itself");
  } else if (ratio != NULL && draft->code == FINDING_SCALE_MISMATCH) {
    say_scale(draft, ratio);
  } else if (ratio != NULL && draft->equation->purpose != PURPOSE_QUANTITY) {
    say_missing_factor(draft, ratio);
  }
}

// ---- Powers ----

static void say_exponent(Draft *draft) {
  if (draft->equation->purpose == PURPOSE_BASE) {
    text_format(&draft->message,
                "the base is %s, but must be dimensionless: the exponent is no whole constant",
                quoted(draft, draft->actual.term));
    return;
  }
  const Unit *actual = normal(draft, draft->actual.term);
  bool is_actual_known = actual != NULL && !unit_has(actual, 1U << ATOM_UNKNOWN);
  text_format(&draft->message, "this takes a root of %s, and no unit has a fractional exponent",
              quoted(draft, is_actual_known ? draft->actual.term : draft->expected.term));
}

static void say_limit(Draft *draft) {
  if (draft->equation->purpose == PURPOSE_HUGE_POWER) {
    text_format(&draft->message, "the exponent of a unit is past the limit of %d",
                LIMIT_WRITTEN_EXPONENT);
  } else {
    text_format(&draft->message, "the exponents of this unit are past the limit of %d",
                UNIT_EXPONENT_MAX);
  }
}

// ---- Factors ----

static const char *number_text(Arena *arena, Literal literal) {
  return literal.magnitude != NULL && literal.tolerance == 0
             ? magnitude_text(arena, literal.magnitude)
             : arena_format(arena, "%g", literal.value);
}

// A quotient of two scales reads better than the number that it is.
static const char *scale_words(const Draft *draft, const Unit *unit) {
  const Registry *registry = draft->interpreter->model->registry;
  for (size_t i = 0; i < registry->stated.count && i < STATED_UNITS_SEARCHED; i++) {
    const Unit *from = registry->stated.items[i];
    const Unit *target = unit_multiply(draft->arena, registry_value(registry, from), unit);
    for (size_t j = 0; target != NULL && j < registry->stated.count && j < STATED_UNITS_SEARCHED;
         j++) {
      const Unit *to = registry_value(registry, registry->stated.items[j]);
      if (to != NULL && unit_equal(to, target)) {
        return arena_format(draft->arena, " from \"%s\" to \"%s\"",
                            spelling_product(registry, from),
                            spelling_product(registry, registry->stated.items[j]));
      }
    }
  }
  return "";
}

static void say_literals(Draft *draft) {
  Arena *arena = draft->arena;
  const Factor *factor = draft->equation->factor;
  const Unit *unit = normal(draft, draft->actual.term);
  const char *number = number_text(arena, literal_product(arena, factor->literals, factor->count));
  if (magnitude_is_pure(unit)) {
    text_format(&draft->message, "the factor is %s, but converting%s takes %s", number,
                scale_words(draft, unit), magnitude_text(arena, unit_power(arena, unit, -1)));
  } else if (draft->code == FINDING_SCALE_MISMATCH) {
    text_append(&draft->message, "a factor cannot convert between scales whose zeros differ");
    draft->hint = "mark the whole conversion, with its offset, as `/*@ conversion */ (...)`";
  } else if (unit_has(unit, 1U << ATOM_UNKNOWN)) {
    text_format(&draft->message,
                "no units fit here unless the factor %s has one, which is not stated", number);
  } else {
    const char *rate = spelt(draft, draft->actual.term);
    text_format(&draft->message, "the factor %s stands for a rate in \"%s\", which is not stated",
                number, rate);
    draft->hint = arena_format(arena, "if that is meant, write `/*@ unit %s */` before it", rate);
  }
}

static void say_named_factor(Draft *draft) {
  const Unit *unit = normal(draft, draft->actual.term);
  const char *factor = magnitude_text(draft->arena, unit_power(draft->arena, unit, -1));
  text_format(&draft->message, "\"%s\" converts%s, but is not defined as %s",
              draft->equation->declaration->name, scale_words(draft, unit), factor);
  draft->hint = "state its unit if it is a conversion factor; if it is none, one is missing";
}

static const char *formula(Arena *arena, const char *slope, double offset) {
  return offset == 0 ? slope
                     : arena_format(arena, "%s and then %s %g", slope,
                                    offset > 0 ? "adding" : "subtracting", fabs(offset));
}

static void say_conversion(Draft *draft) {
  Arena *arena = draft->arena;
  const WrittenConversion *written = draft->equation->conversion;
  const char *given = formula(arena, number_text(arena, written->slope), written->offset);
  const Unit *from = normal(draft, draft->actual.term);
  const Unit *to = normal(draft, draft->expected.term);
  Conversion right;
  if (unit_has(from, ATOMS_UNKNOWN) || unit_has(to, ATOMS_UNKNOWN)) {
    bool knows_source = !unit_has(from, ATOMS_UNKNOWN);
    text_format(&draft->message, "a factor of %s converts %s", given,
                knows_source ? arena_format(arena, "%s to no unit", quoted(draft, from))
                             : arena_format(arena, "no unit to %s", quoted(draft, to)));
  } else if (conversion_between(draft->interpreter->model->registry, from, to, &right)) {
    text_format(&draft->message, "the factor is %s, but converting from %s to %s takes %s", given,
                quoted(draft, draft->actual.term), quoted(draft, to),
                formula(arena, magnitude_text(arena, right.slope), right.offset));
  } else {
    text_format(&draft->message, "there is no fixed conversion from %s to %s",
                quoted(draft, draft->actual.term), quoted(draft, to));
    draft->hint = "give the rate a unit instead, as in `/*@ unit dollar/euro */ 1.1`";
  }
}

// The sum itself is unchecked by now, so the other side is a term that differs from this one.
static void say_objective(Draft *draft) {
  System *system = draft->interpreter->system;
  for (size_t id = 0; id < system->equations.count; id++) {
    const Equation *other = &system->equations.items[id];
    if (other->role == ROLE_OBJECTIVE_TERM &&
        solver_test(system->solver, other->actual.term, draft->actual.term) > SOLVER_REDUNDANT) {
      draft->expected = other->actual;
      break;
    }
  }
  text_format(&draft->message, "the objective adds %s to %s with no literal weight",
              quoted(draft, draft->actual.term), quoted(draft, draft->expected.term));
  draft->hint = "a literal weight on a term, as in `10 * late`, says that the mix is meant";
}

// ---- The whole finding ----

// Returns whether the two sides are operands that a reader can see.
static bool say(Draft *draft) {
  Purpose purpose = draft->equation->purpose;
  if (draft->code == FINDING_LIMIT) {
    say_limit(draft);
  } else if (purpose == PURPOSE_LITERALS) {
    say_literals(draft);
  } else if (purpose == PURPOSE_NAMED_FACTOR) {
    say_named_factor(draft);
  } else if (purpose == PURPOSE_CONVERSION) {
    say_conversion(draft);
  } else if (draft->code == FINDING_EXPONENT) {
    say_exponent(draft);
  } else if (draft->equation->role == ROLE_OBJECTIVE_TERM) {
    say_objective(draft);
    return true;
  } else {
    say_mismatch(draft);
    return true;
  }
  return false;
}

static void label(const Draft *draft, Finding *finding, Side side) {
  const Source *source = source_at(draft->interpreter->workspace->sources, side.span.start);
  if (source != NULL && source->role == SOURCE_MODEL) {
    finding_label(draft->interpreter->workspace->findings, finding, side.span,
                  spelt(draft, side.term));
  }
}

Finding *diagnose_conflict(Interpreter *interpreter, Conflict conflict) {
  Findings *findings = interpreter->workspace->findings;
  const Equation *equation = system_equation(interpreter->system, conflict.equation);
  // A declaration is held to its domain, but a reader blames the domain.
  bool is_swapped = equation->purpose == PURPOSE_DOMAIN;
  Draft draft = {
      .interpreter = interpreter,
      .arena = interpreter->arena,
      .equation = equation,
      .code = conflict.code,
      .expected = is_swapped ? equation->actual : equation->expected,
      .actual = is_swapped ? equation->expected : equation->actual,
      .message = {.arena = interpreter->arena},
  };
  bool has_sides = say(&draft);
  Finding *finding =
      finding_add(findings, conflict.code, equation->place, "%s", text_string(&draft.message));
  if (has_sides) {
    finding->expected = spelt(&draft, draft.expected.term);
    finding->actual = spelt(&draft, draft.actual.term);
    label(&draft, finding, draft.actual);
    label(&draft, finding, draft.expected);
  }
  if (!span_is_nowhere(equation->actual.span) && equation->purpose != PURPOSE_ARGUMENT &&
      map_get(&interpreter->system->callees, equation->group) != NULL) {
    finding_note(findings, finding, equation->actual.span, "the function's body asks for it here");
  }
  if (conflict.code != FINDING_LIMIT) {
    evidence_chain(interpreter, draft.actual.term, 0, &finding->notes);
    evidence_chain(interpreter, draft.expected.term, 0, &finding->notes);
  }
  if (draft.hint != NULL) {
    finding_note(findings, finding, (Span){0}, "%s", draft.hint);
  }
  return finding;
}
