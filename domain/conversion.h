// Conversions that the author wrote out: `60 * hours`, `oven * 9.0 / 5.0 + 32.0`.
//
// An integer means exactly what it says. A float means anything that rounds to it, so `1.609`
// converts miles to kilometres and `1.61` does too, but `1.62` does not. All units here are values.
#ifndef DOMAIN_CONVERSION_H
#define DOMAIN_CONVERSION_H

#include "domain/registry.h"

// A number in a product, without its sign.
typedef struct {
  double value;
  const Unit *magnitude; // exactly as written; NULL for zero, or with too many digits
  double tolerance;      // half a unit of a float's last digit; 0 for an integer
  int exponent;          // 1 for a factor, -1 for a divisor
} Literal;

// What turns a number of one unit into a number of another: multiply, then add.
typedef struct {
  const Unit *slope; // a magnitude
  double offset;     // 0 unless the origins differ
} Conversion;

// The same, as the author wrote it.
typedef struct {
  Literal slope; // from `literal_product`
  double offset;
  double offset_tolerance;
} WrittenConversion;

// Reads a MiniZinc number. Other text gives the literal 0.
Literal literal_of_text(Arena *arena, const char *text, size_t length, int exponent);

// All the literals as one, with exponent 1. With none, it is the integer 1.
Literal literal_product(Arena *arena, const Literal *literals, size_t count);

// Whether the literals, or some of them, make the magnitude `factor`. If so and `chosen` is not
// NULL, `chosen[i]` tells whether literal i is among the fewest that do. In a product of more than
// a dozen, those past the twelfth are tried only alone and all together.
bool literals_make(Arena *arena, const Literal *literals, size_t count, const Unit *factor,
                   bool *chosen);

// The conversion from one unit to another. False if they differ in more than scale and origin.
bool conversion_between(const Registry *registry, const Unit *from, const Unit *to,
                        Conversion *conversion);

// Whether the author's slope and offset are these, to the digits written.
bool conversion_matches(const Conversion *conversion, const WrittenConversion *written);

// The unit that a written conversion leads to from `from`: one that the model uses, else one of
// the library, else the exact quotient. NULL if there is none, as with an offset that fits nothing.
const Unit *conversion_find_target(Registry *registry, const Unit *from,
                                   const WrittenConversion *written);

// Likewise, the unit that it must start from to arrive at `to`.
const Unit *conversion_find_source(Registry *registry, const Unit *to,
                                   const WrittenConversion *written);

#endif
