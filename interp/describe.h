// Units and expressions in words, as things stand in the solver.
#ifndef INTERP_DESCRIBE_H
#define INTERP_DESCRIBE_H

#include "domain/lattice.h"
#include "interp/interpreter.h"

// What is known of a term: ⊤ if it depends on a conflict.
Lattice describe_lattice(Interpreter *interpreter, const Unit *term);

// A lattice element, ready for a pragma; or `?` or `!`.
const char *describe_element(Interpreter *interpreter, Lattice element);

// The same for a term, in the words of its annotations where they give it. What is open in a
// partly known term is a `?`: `kg*?`.
const char *describe_term(Interpreter *interpreter, const Unit *term);

// A term in quotes, with its normal form where that differs: "flow/s = litre*s^-2".
const char *describe_quoted(Interpreter *interpreter, const Unit *term);

// The open unknowns of one function, named `$a`, `$b` and so on as they are met.
typedef VECTOR(Atom) GenericNames;

// As `describe_term`, with names for the open unknowns: `$a^2`.
const char *describe_generic(Interpreter *interpreter, const Unit *term, GenericNames *names);

// Source text on one line, shortened if it is long.
const char *describe_source(Interpreter *interpreter, Span span);

#endif
