// The abstract value of an expression: its unit as a term, and the little else that the rules need.
// An array, set or optional has the value of its elements.
#ifndef INTERP_VALUE_H
#define INTERP_VALUE_H

#include "interp/system.h"

typedef enum {
  VALUE_ANY,  // not checked: `any`, a name from the data, or what follows from a finding
  VALUE_BARE, // takes the unit of what it meets, and is dimensionless as a factor
  VALUE_TERM,
  VALUE_FIELDS,  // a tuple or record
  VALUE_COLUMNS, // an array with a unit for each value of its last subscript
} ValueKind;

typedef struct FactorList {
  const Factor *factor;
  const struct FactorList *next;
} FactorList;

typedef struct Value {
  ValueKind kind : 8;
  bool is_zero : 1;       // a bare number that is the same in every unit
  bool is_wildcard : 1;   // a bare number that adapts even with --strict
  bool is_range : 1;      // a set that can be downcast by its bounds
  bool is_fractional : 1; // a downcast made it a float
  bool is_rescaled : 1;   // its operands had different scales, and were downcast
  uint32_t part_count;
  const struct Value *parts; // the fields or columns
  const Unit *term;
  // Its unit over names, where annotations alone give it from the bottom up. A downcast needs it.
  const Unit *written;
  const FactorList *factors;   // the literals that went into it, while it has `written`
  const struct FineUnit *fine; // see fine.h
  const IrNode *node;          // the expression, or NULL for a part with no text of its own
  Span span;                   // where it is, in any case
  Span core;                   // the part of that which decides its unit
} Value;

typedef VECTOR(Value) Values;

static inline Value value_any(void) {
  return (Value){.kind = VALUE_ANY};
}

static inline Value value_bare(void) {
  return (Value){.kind = VALUE_BARE};
}

static inline Value value_of_term(const Unit *term, const Unit *written) {
  return (Value){.kind = VALUE_TERM, .term = term, .written = written};
}

// The same value, as that of an expression.
static inline Value value_at(Value value, const IrNode *node) {
  value.node = node;
  value.span = node->span;
  value.core = node->span;
  return value;
}

static inline Side value_side(const Value *value) {
  return (Side){value->term, value->span};
}

#endif
