// ⊤ is absorbing. Once a mistake has its finding, the equations of whatever depends on it are
// removed, so that they can report nothing further.
#ifndef INTERP_POISON_H
#define INTERP_POISON_H

#include "interp/interpreter.h"

// Removes an equation with the rest of its operator or call, whose result becomes ⊤.
void poison_group(Interpreter *interpreter, EquationId member);

// Makes an unknown ⊤.
void poison_unknown(Interpreter *interpreter, Unknown unknown);

// The unannotated declaration that an equation defines, as its unknown; else UNKNOWN_NONE.
Unknown poison_defined_unknown(const Interpreter *interpreter, const Equation *equation);

#endif
