#include "interp/verdict.h"

#include "interp/diagnose.h"

#include <stdlib.h>

enum {
  NEIGHBOURS = 8 // how many findings either way can be about the same expression
};

typedef struct {
  Finding *finding;
  const Equation *equation;
} Verdict;

struct Verdicts {
  Interpreter *interpreter;
  bool *has_finding; // by group
  VECTOR(Verdict) list;
};

Verdicts *verdicts_create(Interpreter *interpreter) {
  Verdicts *verdicts = ARENA_NEW(interpreter->arena, Verdicts);
  verdicts->interpreter = interpreter;
  verdicts->has_finding =
      ARENA_ARRAY(interpreter->arena, bool, interpreter->system->group_count + 1);
  return verdicts;
}

void verdicts_add(Verdicts *verdicts, Conflict conflict) {
  const Equation *equation = system_equation(verdicts->interpreter->system, conflict.equation);
  if (!verdicts->has_finding[equation->group]) {
    verdicts->has_finding[equation->group] = true;
    Verdict verdict = {diagnose_conflict(verdicts->interpreter, conflict), equation};
    VECTOR_PUSH(verdicts->interpreter->arena, &verdicts->list, verdict);
  }
}

static bool is_error(const Verdicts *verdicts, Verdict verdict) {
  const Finding *finding = verdict.finding;
  return finding_severity(finding->code) != SEVERITY_WARNING &&
         (ignores_at(verdicts->interpreter->system->ignores, finding->span) &
          1U << finding->code) == 0;
}

static bool has_error_in(const Verdicts *verdicts, Span span) {
  size_t low = 0;
  size_t high = verdicts->list.count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (verdicts->list.items[middle].finding->span.start < span.start) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  for (; low < verdicts->list.count && verdicts->list.items[low].finding->span.start < span.end;
       low++) {
    if (is_error(verdicts, verdicts->list.items[low])) {
      return true;
    }
  }
  return false;
}

// A function with a mistake in its body has no inferred signature that a call could be held to.
static bool calls_faulty_function(const Verdicts *verdicts, Verdict verdict) {
  const Equation *equation = verdict.equation;
  const IrFunction *callee = map_get(&verdicts->interpreter->system->callees, equation->group);
  const IrNode *body = callee != NULL ? callee->result->definition : NULL;
  bool is_stated = equation->purpose == PURPOSE_ARGUMENT && equation->is_stated_side;
  return body != NULL && !is_stated && !span_holds(body->span, verdict.finding->span.start) &&
         has_error_in(verdicts, body->span);
}

static bool is_about(Side side, Span subscript, const Unit *array) {
  return span_holds(side.span, subscript.start) &&
         unit_exponent(side.term, array->powers[0].atom) != 0;
}

// The wrong array has the wrong index set as well as the wrong elements.
static bool subscripts_wrong_array(const Verdicts *verdicts, size_t index) {
  const Equation *link = verdicts->list.items[index].equation;
  if (link->purpose != PURPOSE_SUBSCRIPT) {
    return false;
  }
  Value array = interpreter_state(verdicts->interpreter, link->declaration)->value;
  size_t first = index > NEIGHBOURS ? index - NEIGHBOURS : 0;
  for (size_t i = first; i < verdicts->list.count && i <= index + NEIGHBOURS; i++) {
    const Equation *other = verdicts->list.items[i].equation;
    if (array.kind == VALUE_TERM && i != index && is_error(verdicts, verdicts->list.items[i]) &&
        (is_about(other->actual, link->place, array.term) ||
         is_about(other->expected, link->place, array.term))) {
      return true;
    }
  }
  return false;
}

static int by_place(const void *left, const void *right) {
  const Finding *first = ((const Verdict *)left)->finding;
  const Finding *second = ((const Verdict *)right)->finding;
  if (first->span.start != second->span.start) {
    return first->span.start < second->span.start ? -1 : 1;
  }
  return (first->sequence > second->sequence) - (first->sequence < second->sequence);
}

void verdicts_review(const Verdicts *verdicts) {
  if (verdicts->list.count < 2) {
    return;
  }
  qsort(verdicts->list.items, verdicts->list.count, sizeof(Verdict), by_place);
  for (size_t i = 0; i < verdicts->list.count; i++) {
    Verdict verdict = verdicts->list.items[i];
    if (calls_faulty_function(verdicts, verdict) || subscripts_wrong_array(verdicts, i)) {
      interpreter_withdraw(verdicts->interpreter, verdict.finding);
    }
  }
}
