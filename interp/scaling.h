// Downcasts. They are decided while evaluating, from the bottom up and from annotations alone, so
// that no inference and no assumption can ever change what a model computes. A downcast operand's
// term is multiplied by the factor, and the equations then find that the operands agree.
#ifndef INTERP_SCALING_H
#define INTERP_SCALING_H

#include "interp/interpreter.h"

typedef struct {
  const Unit *written; // the unit that all are in now, or NULL
  Obstacle obstacle;   // why they are not
  bool has_finding;
} Scaling;

// Downcasts operands to their nearest common ancestor, if the model is erased.
Scaling scaling_meet(Interpreter *interpreter, Value *operands, size_t count, bool needs_integers);

// Whether the operands have such an ancestor.
bool scaling_can_meet(Interpreter *interpreter, const Value *operands, size_t count);

// Downcasts a value to a declared unit, if the model is erased.
Scaling scaling_assign(Interpreter *interpreter, const Unit *declared, Value *value,
                       bool needs_integers);

// Reports a value that a downcast has made a float. It is then unchecked, and false is returned.
bool scaling_check_integer(Interpreter *interpreter, Value *value);

// A bare number cannot adapt to operands that had several scales: nobody said which it is in.
// Reports that, and then returns false.
bool scaling_check_bare(Interpreter *interpreter, const Value *operands, size_t count);

// Notes an IR_UPCAST. Its factor follows from the operand's term, once that is solved.
void scaling_begin_upcast(Interpreter *interpreter, const IrNode *call, const Value *operand);

// Gives each upcast its factor, or a finding.
void scaling_finish_upcasts(Interpreter *interpreter);

// The literals of both lists, or as many as are worth keeping.
const FactorList *scaling_add_factors(Arena *arena, const FactorList *list, const FactorList *more);

#endif
