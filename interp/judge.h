// Whether an equation is a mistake as things stand in the solver, and of what kind. Most are when
// their sides cannot be equal. A literal may stand for a unit, though, and the checks have tests of
// their own.
#ifndef INTERP_JUDGE_H
#define INTERP_JUDGE_H

#include "interp/system.h"

// True if it is a mistake; `code` then says which. Binds nothing.
bool judge_equation(System *system, const Equation *equation, FindingCode *code);

// Whether a domain may be a worst case, as `0..n * most` is for a sum of n things: its unit is the
// declaration's but for some counts, or it could be while the declaration's is open.
bool judge_is_worst_case(System *system, const Equation *domain);

// A constant as a literal: exact if it is whole, else good to three digits.
Literal judge_literal_of_constant(Arena *arena, double value, int exponent);

#endif
