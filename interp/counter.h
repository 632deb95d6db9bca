// The state of the pass that counts positions, which the files `coordinates*.c` share.
//
// A position has the count 1 and a difference 0. Each declaration gets a bit for its count, each
// expression a linear form over those bits, and each agreement a rule of domain/tally.h.
//
//     coordinates.c             declarations and items
//     coordinates_demand.c      counts, and what can be demanded of them
//     coordinates_expression.c  the walk
//     coordinates_arithmetic.c  sums and products
//     coordinates_call.c        library signatures, and the model's own functions
//     coordinates_finding.c     the words for a rule that failed
#ifndef INTERP_COUNTER_H
#define INTERP_COUNTER_H

#include "domain/tally.h"
#include "interp/interpreter.h"

typedef enum {
  COUNT_UNCHECKED,
  COUNT_BARE, // either 0 or 1, anew at each use
  COUNT_FORM,
  COUNT_FIELDS,
  COUNT_COLUMNS,
} CountKind;

// How many positions an expression holds. A collection has the count of its elements.
typedef struct Count {
  CountKind kind : 8;
  bool is_selector : 1;  // a Boolean or an indicator
  bool is_selection : 1; // a selector times something
  bool is_fixed : 1;     // a selection of something that is no decision
  uint32_t part_count;
  const struct Count *parts; // the fields or columns
  Form form;
  const IrNode *node; // the expression, or NULL
} Count;

// One call of one of the model's own functions. The body is walked again for each.
typedef struct Instance {
  const IrNode *call;
  const Count *arguments;
  const Count *parameters;
  Count result;
  struct Instance *caller; // the instance whose body holds the call, or NULL
  const IrFunction *owner; // the function that holds the outermost call, or NULL
  Rank rank;
  RuleGroup group;
  bool is_reported;
} Instance;

typedef enum {
  DEMAND_STATED,
  DEMAND_DEFINITION,
  DEMAND_OPERAND,
  DEMAND_ARGUMENT,
  DEMAND_PASSED, // it is a position or a difference, and nothing else
  DEMAND_FACTOR,
  DEMAND_SUMMAND,
  DEMAND_BASIC,  // with --strict, one of the three operations
  DEMAND_RESULT, // of an operation on differences
} DemandKind;

// Why a rule is there.
typedef struct {
  DemandKind kind;
  Count expected;
  Count actual;
  Span place;                       // the actual side, unless given
  const IrDeclaration *declaration; // the one stated or defined, or the parameter
  Instance *instance;               // whose body it lies in, or NULL
  const IrFunction *owner;          // whose own check it is part of, or NULL
  const IrNode *comparison;         // the nearest around it, which has one finding at most; or NULL
} Demand;

// What a bit stands for.
typedef struct {
  const IrDeclaration *declaration; // or NULL for an intermediate result
  bool is_copy;                     // made for one call
  bool is_stated_difference;
} BitMeaning;

// Spans in the order of their starts, each end raised to the furthest so far.
typedef VECTOR(Span) SpanSet;

typedef struct {
  Arena *arena;
  Interpreter *interpreter;
  const IrModel *model;
  Tally *tally;
  VECTOR(BitMeaning) bits; // by bit
  VECTOR(Demand) demands;  // by rule
  VECTOR(Instance *) instances;
  Count *declarations; // by id; a parameter's or local's is that of the body being walked
  Map observations;    // by node
  SpanSet findings;    // those of the units
  SpanSet ignored;
  SpanSet tested; // ignored for another code, so it teaches nothing
  size_t copied_nodes;
  // Where the walk is.
  Instance *instance;
  const IrFunction *owner;
  const IrNode *comparison;
  Rank rank;
  RuleGroup group; // for every rule, or 0 to give each its own
  bool may_mix;    // elements need not agree
  bool is_in_conversion;
} Counter;

// ---- coordinates.c ----

// The `$u` of a stated unit that is `$u` or `coord($u)`, or NULL.
Symbol count_unit_variable(const IrStated *stated);

// Whether a function's signature has `coord` of this variable.
bool count_has_coordinate(const IrFunction *function, Symbol variable);

// Whether an annotation says that a declaration is a position, or that it is not.
bool count_is_stated(const IrDeclaration *declaration);

// A new count for a declaration.
Count count_declare(Counter *counter, const IrDeclaration *declaration, bool is_copy);

// Walks the definition of a declaration whose count is `declared`.
void count_define(Counter *counter, const IrDeclaration *declaration, Count declared);

// Walks what `--strict` alone counts: a domain, a subscript or output.
void count_if_strict(Counter *counter, const IrNode *node);

// Puts a list of spans in that order.
void span_set_close(SpanSet *set);

// Whether one of the spans overlaps this one.
bool span_set_overlaps(const SpanSet *set, Span span);

// ---- coordinates_demand.c ----

// The count of a bare number, of a known number of positions, and of a new bit.
Count count_bare(void);
Count count_constant(double positions);
Count count_fresh(Counter *counter, BitMeaning meaning);

// Whether annotations alone show that a count is 0.
bool count_is_surely_zero(const Counter *counter, Count count);

// The rank of operands that must agree. Within a definition too, they are uses and define nothing.
Rank count_operand_rank(const Counter *counter);

// Adds the rules for a demand, field by field.
void count_demand(Counter *counter, Demand demand);

// The same count, which must be that of a position or a difference.
Count count_passed(Counter *counter, Count count, DemandKind kind);

// The count of operands that agree.
Count count_join(Counter *counter, const Count *operands, size_t count);

// The result of an operation that takes no position. Where it is given one, nothing follows.
Count count_restrict(Counter *counter, const Count *operands, size_t count, DemandKind kind);

// The unit of an expression or a declaration as far as it is known, or NULL if it has none.
const Unit *count_unit(const Counter *counter, const IrNode *node);
const Unit *count_declared_unit(const Counter *counter, const IrDeclaration *declaration);

// ---- coordinates_expression.c ----

// Walks an expression, adding its rules.
Count count_expression(Counter *counter, const IrNode *node);

// Walks all the operands of a node.
Count *count_operands(Counter *counter, const IrNode *node);

// ---- coordinates_arithmetic.c ----

// Walks an IR_SUM or an IR_PRODUCT.
Count count_sum(Counter *counter, const IrNode *node);
Count count_product(Counter *counter, const IrNode *node);

// ---- coordinates_call.c ----

// Walks an IR_CALL. The body of one of the model's functions is left for later.
Count count_call(Counter *counter, const IrNode *node);

// Walks a function's body for its own sake, and then for each call met so far.
void count_function(Counter *counter, const IrFunction *function);
void count_instances(Counter *counter);

// ---- coordinates_finding.c ----

// Adds a finding for each rule that failed, but for those that repeat a function's own.
void count_report(Counter *counter, const RuleIds *failures);

#endif
