#include "interp/evidence.h"

#include "interp/derivation.h"
#include "interp/describe.h"
#include "src/base/text.h"

#include <string.h>

enum {
  SHORT_CHAIN = 6,
  STEPS_FOR_EACH_REMARK = 16,
  MISSING_USES_MAX = 4,
  MISSING_USES_SEARCHED = 64,
};

struct Evidence {
  VECTOR(EvidenceStep) steps;
  VECTOR(uint32_t) visited; // by unknown: the question that last reached it
  uint32_t question;
  Derivation *derivation;
};

// ---- Following the links ----

static void visit(Interpreter *interpreter, Unknown unknown, size_t parent) {
  struct Evidence *evidence = interpreter->evidence;
  const Solver *solver = interpreter->system->solver;
  if (unknown == UNKNOWN_NONE || !solver_is_bound(solver, unknown)) {
    return;
  }
  while (evidence->visited.count <= unknown) {
    VECTOR_PUSH(interpreter->arena, &evidence->visited, 0);
  }
  if (evidence->visited.items[unknown] != evidence->question) {
    evidence->visited.items[unknown] = evidence->question;
    VECTOR_PUSH(
        interpreter->arena, &evidence->steps,
        (EvidenceStep){unknown, derivation_cause(evidence->derivation, unknown), (uint32_t)parent});
  }
}

static void visit_term(Interpreter *interpreter, const Unit *term, size_t parent) {
  size_t count = term != NULL ? term_unknown_count(term) : 0;
  for (size_t i = 0; i < count; i++) {
    visit(interpreter, term_unknown_at(term, i), parent);
  }
}

EvidenceTrail evidence_trail(Interpreter *interpreter, const Unit *first, const Unit *second,
                             size_t limit) {
  if (interpreter->evidence == NULL) {
    interpreter->evidence = ARENA_NEW(interpreter->arena, struct Evidence);
    interpreter->evidence->derivation = derivation_create(interpreter->fixpoint);
  }
  struct Evidence *evidence = interpreter->evidence;
  evidence->question++;
  evidence->steps.count = 0;
  visit_term(interpreter, first, 0);
  visit_term(interpreter, second, 0);
  size_t next = 0;
  for (; next < evidence->steps.count && next < limit; next++) {
    EvidenceStep step = evidence->steps.items[next];
    const Equation *cause = system_equation(interpreter->system, step.cause);
    visit_term(interpreter, cause->expected.term, next + 1);
    visit_term(interpreter, cause->actual.term, next + 1);
    visit(interpreter, solver_successor(interpreter->system->solver, step.unknown), next + 1);
  }
  return (EvidenceTrail){evidence->steps.items, next, next < evidence->steps.count};
}

// ---- In words ----

static const char *reason(Arena *arena, const Equation *cause, const IrDeclaration *declaration) {
  if (cause->role == ROLE_CONSTANT) {
    return cause->declaration == declaration
               ? "since it is a constant that is only used as a factor"
               : "if this constant is dimensionless";
  }
  if (cause->role == ROLE_DEFAULT && cause->purpose != PURPOSE_LITERALS) {
    return "if the bare number here is dimensionless";
  }
  bool is_own = cause->declaration == declaration;
  switch (cause->purpose) {
  case PURPOSE_ANNOTATION:
    return declaration->stated != NULL ? "as stated here" : "since it has no annotation (--strict)";
  case PURPOSE_DEFINITION:
    if (is_own) {
      return declaration->scope == IR_SCOPE_GENERATOR ? "by what it ranges over"
                                                      : "by its definition";
    }
    return arena_format(arena, "by the definition of \"%s\"", cause->declaration->name);
  case PURPOSE_DOMAIN:
    return is_own ? "by its domain" : "by the domain here";
  case PURPOSE_SUBSCRIPT:
    return "as a subscript here";
  case PURPOSE_ARGUMENT:
    return "by the call here";
  case PURPOSE_LITERALS:
    return "if the literals here are dimensionless";
  case PURPOSE_CONVERSION:
    return "by the conversion here";
  case PURPOSE_EXPONENT:
  case PURPOSE_BASE:
  case PURPOSE_HUGE_POWER:
  case PURPOSE_ROOT:
    return "by the power here";
  case PURPOSE_OPERAND:
  case PURPOSE_QUANTITY:
  case PURPOSE_NAMED_FACTOR:
  case PURPOSE_MODULUS:
  case PURPOSE_OR_DIMENSIONLESS:
  case PURPOSE_ESCAPE:
    break;
  }
  return "by its use here";
}

static const Unit *term_of_unknown(Interpreter *interpreter, Unknown unknown) {
  return unit_of_atom(interpreter->arena, atom_make(ATOM_UNKNOWN, unknown));
}

// Intermediate results have no name, so they speak only where they rest on something.
static Remark remark_on(Interpreter *interpreter, EvidenceStep step) {
  const System *system = interpreter->system;
  const Equation *cause = system_equation(system, step.cause);
  const IrDeclaration *declaration = step.unknown < system->quantities.count
                                         ? system->quantities.items[step.unknown].declaration
                                         : NULL;
  if (declaration == NULL) {
    const char *text = NULL;
    if (cause->purpose == PURPOSE_LITERALS) {
      text = "the literals here are taken to be dimensionless";
    } else if (cause->purpose == PURPOSE_CONVERSION) {
      text = "the conversion here changes the scale";
    }
    return (Remark){cause->actual.span, text};
  }
  const Unit *term = term_of_unknown(interpreter, step.unknown);
  if (describe_lattice(interpreter, term).level == LATTICE_UNKNOWN) {
    return (Remark){0};
  }
  const IrStated *stated = declaration->stated;
  const char *unit = stated != NULL && stated->kind == IR_STATED_UNIT
                         ? stated->text
                         : describe_term(interpreter, term);
  return (Remark){cause->place,
                  arena_format(interpreter->arena, "\"%s\" is %s, %s", declaration->name, unit,
                               reason(interpreter->arena, cause, declaration))};
}

static void add_once(Interpreter *interpreter, Remarks *chain, Remark remark) {
  for (size_t i = 0; i < chain->count; i++) {
    if (chain->items[i].span.start == remark.span.start &&
        strcmp(chain->items[i].text, remark.text) == 0) {
      return;
    }
  }
  VECTOR_PUSH(interpreter->arena, chain, remark);
  // A hint stays last.
  Remark *last = &chain->items[chain->count - 1];
  if (chain->count > 1 && span_is_nowhere(last[-1].span)) {
    *last = last[-1];
    last[-1] = remark;
  }
}

// A step that rests on no other: an annotation, an assumption, or a unit written in an expression.
static bool is_source(const Interpreter *interpreter, EvidenceStep step) {
  const Equation *cause = system_equation(interpreter->system, step.cause);
  return cause->role == ROLE_CONVERSION || term_unknown_count(cause->expected.term) == 0 ||
         term_unknown_count(cause->actual.term) == 0 || cause->purpose == PURPOSE_ANNOTATION;
}

// The remarks on the way from a source back to what has been told already, the source first.
static Remarks path_from(Interpreter *interpreter, EvidenceTrail trail, size_t source,
                         bool *is_told) {
  Remarks path = {0};
  for (size_t at = source + 1; at != 0 && !is_told[at - 1]; at = trail.steps[at - 1].parent) {
    is_told[at - 1] = true;
    Remark remark = remark_on(interpreter, trail.steps[at - 1]);
    if (remark.text != NULL) {
      VECTOR_PUSH(interpreter->arena, &path, remark);
    }
  }
  return path;
}

// Tells the path to each source in turn, the nearest first. One that is too long keeps its ends.
void evidence_chain(Interpreter *interpreter, const Unit *term, size_t limit, Remarks *chain) {
  limit = limit != 0 ? limit : SHORT_CHAIN;
  EvidenceTrail trail = evidence_trail(interpreter, term, NULL, limit * STEPS_FOR_EACH_REMARK);
  bool *is_told = ARENA_ARRAY(interpreter->arena, bool, trail.count);
  size_t end = chain->count + limit;
  bool has_gap = trail.is_cut_short;
  for (size_t i = 0; i < trail.count; i++) {
    bool is_last_in_sight = i + 1 == trail.count && !is_told[0];
    if (!is_source(interpreter, trail.steps[i]) && !is_last_in_sight) {
      continue;
    }
    if (chain->count >= end) {
      has_gap = true;
      break;
    }
    Remarks path = path_from(interpreter, trail, i, is_told);
    for (size_t j = path.count; j-- > 0;) {
      bool fits = j == 0 || chain->count + 1 < end;
      if (fits) {
        add_once(interpreter, chain, path.items[j]);
      }
      has_gap |= !fits;
    }
  }
  if (has_gap) {
    add_once(interpreter, chain,
             (Remark){.text = "some steps are left out; `explain` continues from any name"});
  }
}

// ---- What is missing ----

static const char *open_names(Interpreter *interpreter, const Equation *equation, Unknown own) {
  const System *system = interpreter->system;
  Text names = {.arena = interpreter->arena};
  size_t count = equation_unknown_count(equation);
  for (size_t i = 0; i < count && i < MISSING_USES_SEARCHED; i++) {
    Unknown unknown = equation_unknown_at(equation, i);
    const IrDeclaration *declaration = system->quantities.items[unknown].declaration;
    if (unknown != own && declaration != NULL && declaration->scope != IR_SCOPE_GENERATOR &&
        describe_lattice(interpreter, term_of_unknown(interpreter, unknown)).level ==
            LATTICE_UNKNOWN) {
      text_format(&names, "%s\"%s\"", names.length > 0 ? " and " : "", declaration->name);
    }
  }
  return names.length > 0 ? text_string(&names) : NULL;
}

void evidence_missing(Interpreter *interpreter, const Unit *term, Remarks *chain) {
  const System *system = interpreter->system;
  Unknown unknown = term_unknown_at(term, 0);
  const char *name = system->quantities.items[unknown].declaration->name;
  size_t first = system->first_mention[unknown];
  size_t count = system->first_mention[unknown + 1] - first;
  for (size_t i = 0; i < count && i < MISSING_USES_SEARCHED && chain->count < MISSING_USES_MAX;
       i++) {
    const Equation *equation = system_equation(system, system->mentions[first + i]);
    bool flows_here = equation->role != ROLE_LINK ||
                      unit_exponent(equation->actual.term, term->powers[0].atom) != 0;
    if (equation->is_removed || equation->role >= ROLE_CONSTANT || !flows_here) {
      continue;
    }
    const char *others = open_names(interpreter, equation, unknown);
    add_once(interpreter, chain,
             (Remark){equation->place,
                      arena_format(interpreter->arena, "it would follow here from a unit for %s",
                                   others != NULL ? others : "the other operands")});
  }
  VECTOR_PUSH(
      interpreter->arena, chain,
      (Remark){.text = arena_format(interpreter->arena, "%s; state one with `%%@ unit UNIT for %s`",
                                    count == 0 ? "nothing relates it to a quantity with a unit"
                                               : "no annotation determines its unit",
                                    name)});
}
