#include "domain/magnitude.h"

#include "domain/prime.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

// ---- Reading numbers ----

typedef struct {
  const char *next;
  const char *end;
  unsigned radix;
  int exponent_per_digit; // of the numeral's base: a hexadecimal digit is four powers of 2
} Reader;

static bool accept(Reader *reader, char lower, char upper) {
  if (reader->next == reader->end || (*reader->next != lower && *reader->next != upper)) {
    return false;
  }
  reader->next++;
  return true;
}

static bool accept_digit(Reader *reader, unsigned radix, unsigned *digit) {
  if (reader->next == reader->end) {
    return false;
  }
  char character = *reader->next;
  if ('0' <= character && character <= '9') {
    *digit = (unsigned)(character - '0');
  } else if ('a' <= character && character <= 'f') {
    *digit = (unsigned)(character - 'a') + 10;
  } else if ('A' <= character && character <= 'F') {
    *digit = (unsigned)(character - 'A') + 10;
  } else {
    return false;
  }
  reader->next += *digit < radix;
  return *digit < radix;
}

static Reader start_reading(const char *text, size_t length) {
  Reader prefix = {.next = text, .end = text + length};
  if (accept(&prefix, '0', '0')) {
    if (accept(&prefix, 'x', 'X')) {
      return (Reader){prefix.next, prefix.end, 16, 4};
    }
    if (accept(&prefix, 'o', 'o')) {
      return (Reader){prefix.next, prefix.end, 8, 3};
    }
    if (accept(&prefix, 'b', 'b')) {
      return (Reader){prefix.next, prefix.end, 2, 1};
    }
  }
  return (Reader){text, prefix.end, 10, 1};
}

// Adds a run of digits to the numeral, and counts them.
static size_t read_digits(Reader *reader, Numeral *numeral) {
  size_t count = 0;
  for (unsigned digit = 0; accept_digit(reader, reader->radix, &digit); count++) {
    if (numeral->has_point) {
      numeral->exponent -= reader->exponent_per_digit;
    }
    if (numeral->significand < UINT64_MAX / reader->radix) {
      numeral->significand = numeral->significand * reader->radix + digit;
    } else {
      numeral->exponent += reader->exponent_per_digit;
      numeral->is_rounded |= digit != 0;
    }
  }
  return count;
}

static bool read_exponent(Reader *reader, Numeral *numeral) {
  bool is_negative = accept(reader, '-', '-');
  if (!is_negative) {
    accept(reader, '+', '+');
  }
  const char *first = reader->next;
  int64_t exponent = 0;
  for (unsigned digit = 0; accept_digit(reader, 10, &digit);) {
    if (exponent <= UNIT_EXPONENT_MAX) { // past that, it is enough that it stays too large
      exponent = exponent * 10 + digit;
    }
  }
  numeral->exponent += is_negative ? -exponent : exponent;
  return reader->next > first;
}

bool numeral_read(const char *text, size_t length, Numeral *numeral) {
  Reader reader = start_reading(text, length);
  bool is_decimal = reader.radix == 10;
  *numeral = (Numeral){.base = is_decimal ? 10 : 2};
  size_t digits = read_digits(&reader, numeral);
  if (is_decimal || reader.radix == 16) {
    numeral->has_point = accept(&reader, '.', '.');
    digits += read_digits(&reader, numeral);
    bool has_exponent = is_decimal ? accept(&reader, 'e', 'E') : accept(&reader, 'p', 'P');
    if (has_exponent && !read_exponent(&reader, numeral)) {
      return false;
    }
    numeral->is_float = numeral->has_point || has_exponent;
  }
  return digits > 0 && reader.next == reader.end;
}

double numeral_to_double(const Numeral *numeral) {
  if (numeral->base == 2) {
    double exponent = fmax(-UNIT_EXPONENT_MAX, fmin((double)numeral->exponent, UNIT_EXPONENT_MAX));
    return ldexp((double)numeral->significand, (int)exponent);
  }
  if (numeral->exponent == 0) {
    return (double)numeral->significand;
  }
  // `strtod` rounds correctly, and only a decimal point would bring the locale in.
  char text[sizeof "18446744073709551615e-9223372036854775808"];
  (void)snprintf(text, sizeof text, "%" PRIu64 "e%" PRId64, numeral->significand,
                 numeral->exponent);
  return strtod(text, NULL);
}

// ---- From numbers to magnitudes ----

const Unit *magnitude_of_integer(Arena *arena, uint64_t number) {
  if (number == 0) {
    return NULL;
  }
  uint64_t primes[PRIME_FACTORS_MAX];
  UnitPower powers[PRIME_FACTORS_MAX];
  size_t count = prime_factors(number, primes);
  for (size_t i = 0; i < count; i++) {
    if (atom_index(primes[i]) != primes[i]) {
      return NULL;
    }
    powers[i] = (UnitPower){atom_make(ATOM_PRIME, primes[i]), 1};
  }
  return unit_of_powers(arena, powers, count);
}

const Unit *magnitude_of_numeral(Arena *arena, const Numeral *numeral) {
  if (numeral->is_rounded) {
    return NULL;
  }
  const Unit *significand = magnitude_of_integer(arena, numeral->significand);
  if (numeral->exponent == 0) {
    return significand;
  }
  const Unit *base = magnitude_of_integer(arena, (uint64_t)numeral->base);
  return unit_multiply_power(arena, significand, base, numeral->exponent);
}

const Unit *magnitude_of_text(Arena *arena, const char *text, size_t length) {
  Numeral numeral;
  return numeral_read(text, length, &numeral) ? magnitude_of_numeral(arena, &numeral) : NULL;
}

// ---- From magnitudes to numbers ----

// The number that an atom stands for; 1 if it is none.
static long double atom_number(Atom atom) {
  if (atom_kind(atom) == ATOM_PRIME) {
    return (long double)atom_index(atom);
  }
  return atom_kind(atom) == ATOM_PI ? M_PI : 1;
}

double magnitude_logarithm(const Unit *magnitude) {
  double logarithm = 0;
  for (size_t i = 0; i < magnitude->count; i++) {
    UnitPower power = magnitude->powers[i];
    logarithm += (double)power.exponent * log((double)atom_number(power.atom));
  }
  return logarithm;
}

double magnitude_to_double(const Unit *magnitude) {
  // One division at the end rounds once, so that 127/50 is the same double as 2.54.
  long double above = 1;
  long double below = 1;
  for (size_t i = 0; i < magnitude->count; i++) {
    UnitPower power = magnitude->powers[i];
    long double *side = power.exponent > 0 ? &above : &below;
    *side *= powl(atom_number(power.atom), (long double)imaxabs(power.exponent));
  }
  if (isinf(above) || isinf(below)) {
    return exp(magnitude_logarithm(magnitude));
  }
  return (double)(above / below);
}

// The product of the primes whose exponents have this sign. False if it does not fit.
static bool side_to_integer(const Unit *magnitude, int sign, int64_t *product) {
  *product = 1;
  for (size_t i = 0; i < magnitude->count; i++) {
    UnitPower power = magnitude->powers[i];
    if (atom_kind(power.atom) != ATOM_PRIME) {
      continue;
    }
    for (int64_t times = power.exponent * sign; times > 0; times--) {
      if (__builtin_mul_overflow(*product, (int64_t)atom_index(power.atom), product)) {
        return false;
      }
    }
  }
  return true;
}

bool magnitude_to_fraction(const Unit *magnitude, int64_t *numerator, int64_t *denominator) {
  return !unit_has(magnitude, 1U << ATOM_PI) && side_to_integer(magnitude, 1, numerator) &&
         side_to_integer(magnitude, -1, denominator);
}

bool magnitude_is_pure(const Unit *unit) {
  return unit && !unit_has(unit, ~(AtomKinds)ATOMS_MAGNITUDE);
}

bool magnitude_is_whole(const Unit *magnitude) {
  for (size_t i = 0; i < magnitude->count; i++) {
    AtomKind kind = atom_kind(magnitude->powers[i].atom);
    if (kind == ATOM_PI || (kind == ATOM_PRIME && magnitude->powers[i].exponent < 0)) {
      return false;
    }
  }
  return true;
}

// ---- From magnitudes to text ----

void product_side_add(ProductSide *side, const char *base, int64_t exponent) {
  if (exponent == 0) {
    return;
  }
  if (side->count++ > 0) {
    text_append(&side->text, "*");
  }
  text_append(&side->text, base);
  if (exponent != 1) {
    text_format(&side->text, "^%" PRId64, exponent);
  }
}

const char *product_text(const ProductSide *above, const ProductSide *below) {
  const char *numerator = above->count > 0 ? text_string(&above->text) : "1";
  if (below->count == 0) {
    return numerator;
  }
  return arena_format(above->text.arena, below->count == 1 ? "%s/%s" : "%s/(%s)", numerator,
                      text_string(&below->text));
}

static void add_integer(ProductSide *side, uint64_t number, int64_t exponent) {
  if (number != 1) {
    product_side_add(side, arena_format(side->text.arena, "%" PRIu64, number), exponent);
  }
}

static int64_t tens_in_side(const Unit *magnitude, int sign) {
  int64_t twos = unit_exponent(magnitude, atom_make(ATOM_PRIME, 2)) * sign;
  int64_t fives = unit_exponent(magnitude, atom_make(ATOM_PRIME, 5)) * sign;
  int64_t tens = twos < fives ? twos : fives;
  return tens > 0 ? tens : 0;
}

static bool add_if_short(ProductSide *side, const Unit *magnitude, int sign) {
  static const int64_t too_long = INT64_C(1000000000000000000); // past MAGNITUDE_DIGITS_MAX digits
  int64_t product = 0;
  if (!side_to_integer(magnitude, sign, &product) || product >= too_long) {
    return false;
  }
  add_integer(side, (uint64_t)product, 1);
  return true;
}

// Prime by prime, those that occur once first: `3*2^70`.
static void add_primes(ProductSide *side, const Unit *magnitude, int sign) {
  for (int wants_powers = 0; wants_powers <= 1; wants_powers++) {
    for (size_t i = 0; i < magnitude->count; i++) {
      UnitPower power = magnitude->powers[i];
      int64_t exponent = power.exponent * sign;
      if (atom_kind(power.atom) == ATOM_PRIME && exponent > 0 && (exponent > 1) == wants_powers) {
        add_integer(side, atom_index(power.atom), exponent);
      }
    }
  }
}

ProductSide magnitude_side(Arena *arena, const Unit *magnitude, int sign) {
  ProductSide side = {.text = {.arena = arena}};
  if (!add_if_short(&side, magnitude, sign)) {
    int64_t tens = tens_in_side(magnitude, sign);
    const Unit *ten = magnitude_of_integer(arena, 10);
    const Unit *rest = unit_multiply_power(arena, magnitude, ten, -tens * sign);
    if (!add_if_short(&side, rest, sign)) {
      add_primes(&side, rest, sign);
    }
    add_integer(&side, 10, tens);
  }
  int64_t pis = unit_exponent(magnitude, atom_make(ATOM_PI, 0)) * sign;
  if (pis > 0) {
    product_side_add(&side, MAGNITUDE_PI_NAME, pis);
  }
  return side;
}

const char *magnitude_text(Arena *arena, const Unit *magnitude) {
  ProductSide above = magnitude_side(arena, magnitude, 1);
  ProductSide below = magnitude_side(arena, magnitude, -1);
  return product_text(&above, &below);
}
