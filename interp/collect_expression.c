#include "interp/collect_expression.h"

#include "interp/describe.h"

#include <stdlib.h>

static int by_start_outer_first(const void *left, const void *right) {
  Span first = ((const ResultExpression *)left)->span;
  Span second = ((const ResultExpression *)right)->span;
  if (first.start != second.start) {
    return first.start < second.start ? -1 : 1;
  }
  return (first.end < second.end) - (first.end > second.end);
}

void collect_expressions(Interpreter *interpreter, const ResultDeclaration *const *listed) {
  Result *result = interpreter->result;
  for (size_t i = 0; i < interpreter->observations.count; i++) {
    Observation seen = interpreter->observations.items[i];
    ResultExpression expression = {.span = seen.node->span};
    if (seen.node->kind == IR_REFERENCE) {
      expression.declaration = listed[seen.node->declaration->id];
    }
    bool is_known = describe_lattice(interpreter, seen.term).level != LATTICE_UNKNOWN;
    if (expression.declaration != NULL) {
      expression.unit = expression.declaration->unit;
    } else {
      expression.unit = is_known ? describe_term(interpreter, seen.term) : "?";
    }
    if (system_is_conflict(interpreter->system, seen.term)) {
      VECTOR_PUSH(interpreter->arena, &result->conflicts, expression.span);
    }
    // A wrapper with no text of its own comes straight after what it wraps, and has the last word.
    if (result->expressions.count > 0 &&
        by_start_outer_first(&result->expressions.items[result->expressions.count - 1],
                             &expression) == 0) {
      result->expressions.count--;
    }
    VECTOR_PUSH(interpreter->arena, &result->expressions, expression);
  }
  if (result->expressions.count > 1) {
    qsort(result->expressions.items, result->expressions.count, sizeof(ResultExpression),
          by_start_outer_first);
  }
}

static int by_span(const void *left, const void *right) {
  return by_start_outer_first(&(ResultExpression){.span = *(const Span *)left},
                              &(ResultExpression){.span = *(const Span *)right});
}

// The place of each error is ⊤ too, though a comparison has no unit of its own.
void collect_conflicts(Interpreter *interpreter) {
  const Findings *findings = interpreter->workspace->findings;
  Result *result = interpreter->result;
  for (size_t i = 0; i < findings->list.count; i++) {
    if (finding_severity(findings->list.items[i]->code) == SEVERITY_ERROR) {
      VECTOR_PUSH(interpreter->arena, &result->conflicts, findings->list.items[i]->span);
    }
  }
  if (result->conflicts.count < 2) {
    return;
  }
  Span *spans = result->conflicts.items;
  qsort(spans, result->conflicts.count, sizeof *spans, by_span);
  size_t kept = 1;
  for (size_t i = 1; i < result->conflicts.count; i++) {
    if (by_span(&spans[kept - 1], &spans[i]) != 0) {
      spans[kept++] = spans[i];
    }
  }
  result->conflicts.count = kept;
}
