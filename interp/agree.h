// The three ways in which values agree. Each lets bare numbers adapt, goes into tuples field by
// field, inserts any downcasts, and writes the equations that are left.
#ifndef INTERP_AGREE_H
#define INTERP_AGREE_H

#include "interp/interpreter.h"

// What several operands that agree are the operands of.
typedef struct {
  const IrNode *node;
  Group group;                            // 0 for one of their own
  const IrDeclaration *const *parameters; // one for each, if they are arguments
  bool needs_integers;
} Agreement;

// The operands of `+`, `max` or `if`. Returns their common value. Changes `operands`.
Value agree_operands(Interpreter *interpreter, Value *operands, size_t count, Agreement agreement);

// The sides of a comparison.
void agree_sides(Interpreter *interpreter, Value left, Value right);

// A value with the declaration or parameter that it goes to. `pattern` is the equation without its
// sides, and has that declaration.
void agree_with_target(Interpreter *interpreter, Value target, Value value, Equation pattern);

// Whether annotations alone give a term.
bool agree_is_stated(const Interpreter *interpreter, const Unit *term);

// A field of a tuple's value, or ANY if there is none such.
Value agree_field(Interpreter *interpreter, const Value *tuple, size_t index);

#endif
