// Prime factors of 64-bit integers. A literal such as 3.141592653589793 may have two factors of
// eight digits each, so trial division alone would take too long.
#ifndef DOMAIN_PRIME_H
#define DOMAIN_PRIME_H

#include <stddef.h>
#include <stdint.h>

enum {
  PRIME_FACTORS_MAX = 64
};

// Writes the prime factors of a positive number, with repeats and in any order, and counts them.
size_t prime_factors(uint64_t number, uint64_t factors[PRIME_FACTORS_MAX]);

#endif
