// What an analysis found: one value, which every report and emitter reads. Units are spelt already,
// so a reader needs no algebra. It all lives in the analysis's arena.
#ifndef INTERP_RESULT_H
#define INTERP_RESULT_H

#include "src/ir/ir.h"

typedef enum {
  ORIGIN_STATED,
  ORIGIN_INFERRED,
  ORIGIN_UNKNOWN,
  ORIGIN_CONFLICT,
} ResultOrigin;

// A numeric declaration: a global, field, parameter, result, local or type synonym.
typedef struct {
  const IrDeclaration *declaration; // its name, places and scope
  ResultOrigin origin;
  const char *unit;    // ready for a pragma; else `?`, `!`, or generic as in `$a^2`
  const char *remark;  // "stated", "inferred from line 17", "indicator"; or NULL
  bool is_annotatable; // inferred, and stating `unit` in a pragma would change nothing
  bool is_unconfirmed; // inferred, and nothing else in the model cross-checks it
  Remarks chain;       // with `wants_chains`: the way back to annotations, or what is missing
} ResultDeclaration;

typedef struct {
  const IrFunction *function;
  const char *signature; // "(x: $a) -> $a^2"
} ResultFunction;

// A numeric expression that is more than a bare number.
typedef struct {
  Span span;
  const char *unit;
  const ResultDeclaration *declaration; // the one that it names, or NULL
} ResultExpression;

// A declaration worth annotating, and what would then follow.
typedef struct {
  const ResultDeclaration *declaration;
  VECTOR(const ResultDeclaration *) unlocks;
  const char *guess; // a unit that its name or comment hints at, or NULL
} ResultSuggestion;

typedef enum {
  RESCALE_DOWNCAST, // multiply `operand` by the factor
  RESCALE_RANGE,    // the same for both bounds of a set that is a range
  RESCALE_UPCAST,   // replace `call` by `operand` times the factor, rounded
} RescaleKind;

// Arithmetic that erasure inserts. Rescalings nest as their spans do; of two with one span, the
// earlier is the inner.
typedef struct {
  RescaleKind kind;
  // Its type tells scalar from array, optional, integer and float. An IR_FIELD with the span of
  // its tuple means that field within the tuple.
  const IrNode *operand;
  const IrNode *call; // the IR_UPCAST, else NULL
  // The factor. Both fit MiniZinc's integers; where it is no such fraction both are 0.
  int64_t numerator;
  int64_t denominator;
  double factor;
  bool is_float; // of an upcast: a downcast has made the operand a float, whatever its type says
} ResultRescale;

// One change that `--trace` shows.
typedef struct {
  size_t iteration;
  Span span;
  const char *text; // "pace: ⊥ -> km/hour", "deferred: a = b*c"
} ResultTraceStep;

typedef struct {
  size_t stated;
  size_t inferred;
  size_t unknown; // conflicts included
  size_t iterations;
  bool uses_counting;
  bool uses_fine;
  bool uses_coordinates;
  bool uses_globals; // a global constraint is given an argument with a unit
} ResultTotals;

typedef struct {
  ResultTotals totals;
  VECTOR(ResultDeclaration) declarations; // in source order
  VECTOR(ResultFunction) functions;       // the model's own that take or return numbers
  VECTOR(ResultExpression) expressions;   // with `wants_expressions`; by start, outer first
  VECTOR(ResultSuggestion) suggestions;   // with `wants_suggestions`; most useful first
  VECTOR(ResultRescale) rescales;
  VECTOR(ResultTraceStep) trace; // with `wants_trace`
  VECTOR(Span) conflicts;        // the expressions and declarations that are ⊤
} Result;

// The parts of a result that cost time. Findings, totals and rescales are always there.
typedef struct {
  bool wants_declarations; // and functions
  bool wants_chains;
  bool wants_expressions;
  bool wants_suggestions;
  bool wants_trace;
  size_t chain_limit; // the most steps in a declaration's chain; 0 for a short default
} ResultRequest;

#endif
