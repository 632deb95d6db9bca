// What a call needs to know about a function: a type scheme.
//
// The parameters and the result are values over *slots*, which each call fills anew. A library
// function's slots are the variables of its signature. For one of the model's own they are found as
// Gundry generalises: solve the body's equations for the function's own unknowns alone, and what
// stays free is a slot. A global's unknown is never bound or renamed, so it is never generalised.
#ifndef INTERP_SUMMARY_H
#define INTERP_SUMMARY_H

#include "interp/interpreter.h"

typedef struct {
  Atom atom;      // what it stands for in the body
  Symbol name;    // in the signature, or NULL
  bool is_count;  // `$$E` as a unit: it counts the enum that the arguments' types give
  bool is_factor; // the unknown of a product's literals
} Slot;

// In its terms, slot i is the ATOM_NAME of index i: terms have no other use for names. A parameter
// that is no term is not checked.
typedef struct Summary {
  Value *parameters;
  Value result;
  VECTOR(Slot) slots;
  VECTOR(Equation) deferred; // the body's links and assumptions that depend on the call
} Summary;

// Where the equations and unknowns of some bodies start. They reach to the end of the system.
typedef struct {
  size_t first_equation;
  Unknown first_unknown;
} Extent;

// The summary of a function; NULL while its own body is being evaluated.
const Summary *summary_of(Interpreter *interpreter, const IrFunction *function);

// Summarises functions that call each other, or one alone, after their bodies.
void summary_generalise(Interpreter *interpreter, const IrFunction *const *functions, size_t count,
                        Extent extent);

#endif
