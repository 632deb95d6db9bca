// The transfer functions. Each gives an expression's value from those of its operands, and writes
// down as equations what the operator demands of them. Every node is evaluated exactly once.
//
// This header is shared by the evaluate_*.c files, which divide the kinds of node among them.
#ifndef INTERP_EVALUATE_H
#define INTERP_EVALUATE_H

#include "interp/interpreter.h"

// ---- evaluate.c ----

// The value of any expression.
Value evaluate(Interpreter *interpreter, const IrNode *node);

// As `evaluate`, for a factor: a fine unit that a decision variable picks may yet cancel.
Value evaluate_factor(Interpreter *interpreter, const IrNode *node);

// Evaluates a node and pushes its value on the interpreter's `operands`.
void evaluate_operand(Interpreter *interpreter, const IrNode *node);

// Pops the operands from `base` on, which agree, and returns their value.
Value evaluate_agreement(Interpreter *interpreter, const IrNode *node, size_t base);

// Records an expression's value, for the passes and reports that ask for it.
void evaluate_observe(Interpreter *interpreter, const Value *value);

// ---- evaluate_annotation.c ----

// What a stated unit means here. An abstract one gets a scale of its own.
Value evaluate_stated(Interpreter *interpreter, const IrStated *stated);

// The atom of a function's unit variable, as a term. NULL if the function has not written it.
const Unit *evaluate_variable(const Interpreter *interpreter, const IrFunction *function,
                              Symbol name);

// Gives a declaration its unknown and its annotation, unless it has them.
void evaluate_declare(Interpreter *interpreter, const IrDeclaration *declaration);

// Binds a declaration's unknown to a unit, as an annotation does.
void evaluate_state(Interpreter *interpreter, const IrDeclaration *declaration, const Unit *unknown,
                    Side unit, Purpose purpose);

// The value of a tuple or record, from those that its fields have now.
Value evaluate_fields(Interpreter *interpreter, const IrDeclaration *declaration);

// ---- evaluate_declaration.c ----

// Evaluates a declaration's domain, index sets and definition.
void evaluate_define(Interpreter *interpreter, const IrDeclaration *declaration);

// ---- evaluate_product.c ----

// `*`, `/` and `div`.
Value evaluate_product(Interpreter *interpreter, const IrNode *node);

// A number, or arithmetic on numbers, that has this value.
Literal evaluate_literal(Interpreter *interpreter, const IrNode *node, double value, int exponent);

// ---- evaluate_power.c ----

// `^` and `pow`.
Value evaluate_power(Interpreter *interpreter, const IrNode *node);

// `mod`.
Value evaluate_modulo(Interpreter *interpreter, const IrNode *node);

// ---- evaluate_collection.c ----

// Literals, `++`, `if` and the other operators whose operands give the result its unit.
Value evaluate_collection(Interpreter *interpreter, const IrNode *node);

// A tuple or record literal.
Value evaluate_tuple(Interpreter *interpreter, const IrNode *node);

// An element or a slice.
Value evaluate_subscript(Interpreter *interpreter, const IrNode *node);

// Comprehensions and `let`.
Value evaluate_scope(Interpreter *interpreter, const IrNode *node);

// Gives a local or a generator's variable its value.
void evaluate_binding(Interpreter *interpreter, const IrNode *node);

// ---- evaluate_conversion.c ----

// `e@u` and `as U`.
Value evaluate_quantity(Interpreter *interpreter, const IrNode *node);

// The `conversion` pragma.
Value evaluate_conversion(Interpreter *interpreter, const IrNode *node);

// `ceil(u, e)` and the like.
Value evaluate_upcast(Interpreter *interpreter, const IrNode *node);

// ---- evaluate_call.c and evaluate_table.c ----

// A call of the library's function or the model's own.
Value evaluate_call(Interpreter *interpreter, const IrNode *node);

// A call whose array literals agree position by position.
Value evaluate_by_position(Interpreter *interpreter, const IrNode *call);

// The definition of an array that has a unit for each column.
void evaluate_columns(Interpreter *interpreter, const IrDeclaration *declaration);

// ---- evaluate_count.c ----

// The unit `$$E` in a call: a count of the set that the arguments' types give that variable.
Value evaluate_count(const Interpreter *interpreter, const IrNode *call, Symbol name);

// The sum of a list of bare numbers: if they are Booleans, a count of its index set.
Value evaluate_booleans(const Interpreter *interpreter, const IrNode *list);

// ---- evaluate_objective.c ----

// Evaluates the objective. `variable` is the declaration that it is the value of, or NULL, and
// `role` says how: by a definition or by an equation.
void evaluate_objective(Interpreter *interpreter, const IrNode *node, const IrDeclaration *variable,
                        Role role);

#endif
