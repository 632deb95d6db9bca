// Exact positive numbers, as units over ATOM_PRIME and ATOM_PI.
//
// 60 is 2^2 * 3 * 5 and 0.001 is 2^-3 * 5^-3, so the unit operations multiply and compare numbers
// with no rounding and no overflow. The functions that read a magnitude pass over any other atoms.
// Nothing here depends on the locale.
#ifndef DOMAIN_MAGNITUDE_H
#define DOMAIN_MAGNITUDE_H

#include "domain/unit.h"
#include "src/base/text.h"

// How a unit expression spells ATOM_PI.
#define MAGNITUDE_PI_NAME "pi"

enum {
  MAGNITUDE_DIGITS_MAX = 18, // a number with no more significant digits always has a magnitude
};

// A MiniZinc number, taken apart: significand * base^exponent.
typedef struct {
  uint64_t significand;
  int base;         // 10, or 2 for a hexadecimal, octal or binary number
  int64_t exponent; // of the last digit in `significand`
  bool is_float;
  bool has_point;
  bool is_rounded; // it has more digits than `significand` holds
} Numeral;

// Reads `60`, `0x3c`, `0o74`, `0b11`, `2.54`, `1e-3` or `0x1.8p3`. False for any other text.
bool numeral_read(const char *text, size_t length, Numeral *numeral);

// The value as a double; infinite or 0 if it is out of range.
double numeral_to_double(const Numeral *numeral);

// NULL for zero, and for too many digits.
const Unit *magnitude_of_numeral(Arena *arena, const Numeral *numeral);

// NULL for zero, and possibly past MAGNITUDE_DIGITS_MAX digits.
const Unit *magnitude_of_integer(Arena *arena, uint64_t number);

// NULL for text that is no number, for zero, and possibly past MAGNITUDE_DIGITS_MAX digits.
const Unit *magnitude_of_text(Arena *arena, const char *text, size_t length);

// The value as a double; infinite or 0 if it is out of range.
double magnitude_to_double(const Unit *magnitude);

// The natural logarithm, which is never out of range.
double magnitude_logarithm(const Unit *magnitude);

// The fraction in lowest terms. False if it has pi, or if a side does not fit.
bool magnitude_to_fraction(const Unit *magnitude, int64_t *numerator, int64_t *denominator);

// Whether a unit is a number and nothing else. False for NULL.
bool magnitude_is_pure(const Unit *unit);

// Whether it is an integer, however large.
bool magnitude_is_whole(const Unit *magnitude);

// Text that a pragma reads back exactly: `60`, `1/60`, `pi/180`, `10^24`, `3*2^70`.
const char *magnitude_text(Arena *arena, const Unit *magnitude);

// The factors above or below the line of a product, as text.
typedef struct {
  Text text;
  size_t count;
} ProductSide;

// The numbers of a magnitude that stand above the line (`sign` 1) or below it (-1).
ProductSide magnitude_side(Arena *arena, const Unit *magnitude, int sign);

// Appends `base^exponent`.
void product_side_add(ProductSide *side, const char *base, int64_t exponent);

// Both sides as one text: `a*b/(c*d)`, `1/c`, `1`.
const char *product_text(const ProductSide *above, const ProductSide *below);

#endif
