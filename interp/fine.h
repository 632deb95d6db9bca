// Fine counting units: `price[d]` is in euro/DISH(d), and cancels only against DISH(d).
//
// A value's term always has the coarse unit, euro/DISH, so the equations never see fine units. Tags
// beside the term say which dish each DISH in it means. To make a fine unit coarse is then just to
// drop its tag, and the only new errors are tags that clash.
#ifndef INTERP_FINE_H
#define INTERP_FINE_H

#include "interp/interpreter.h"

// A list of tags. NULL is the empty one.
typedef struct FineUnit FineUnit;

// The tags of an annotation's indices and generators.
const FineUnit *fine_of_stated(Interpreter *interpreter, const IrStated *stated);

// left * right^exponent
const FineUnit *fine_multiply(Interpreter *interpreter, const FineUnit *left, const FineUnit *right,
                              int64_t exponent);

// The tags of a sum. Where the operands differ, only a coarse unit can meet the result.
const FineUnit *fine_join(Interpreter *interpreter, const FineUnit *left, const FineUnit *right);

// These two report a clash, and then return false.
bool fine_check_product(Interpreter *interpreter, const FineUnit *fine, Span product);
bool fine_check_agreement(Interpreter *interpreter, const Value *expected, const Value *actual);

// An array's value, under an IR_SUBSCRIPT.
Value fine_subscript(Interpreter *interpreter, Value array, const IrNode *subscript);

// Ends a product: what is left of an object that a decision variable picks drops out below the
// line, and is coarse above it.
Value fine_settle(Interpreter *interpreter, Value value);

// The value of an IR_COMPREHENSION or an IR_LET, from that of its last operand.
Value fine_leave(Interpreter *interpreter, Value value, const IrNode *scope);

// The value of an array that is used whole.
Value fine_use_whole(Interpreter *interpreter, Value value);

#endif
