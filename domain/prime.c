#include "domain/prime.h"

#include "src/base/vector.h"

#include <assert.h>
#include <stdbool.h>

__extension__ typedef unsigned __int128 Wide;

// As witnesses, these twelve decide the Miller-Rabin test for every 64-bit number.
static const uint64_t small_primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

enum {
  STEPS_PER_DIVISOR_TEST = 64, // a greatest common divisor costs as much as many steps
};

static uint64_t multiply_modulo(uint64_t left, uint64_t right, uint64_t modulus) {
  return (uint64_t)((Wide)left * right % modulus);
}

static uint64_t power_modulo(uint64_t base, uint64_t exponent, uint64_t modulus) {
  uint64_t power = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) {
      power = multiply_modulo(power, base, modulus);
    }
    base = multiply_modulo(base, base, modulus);
  }
  return power;
}

static bool proves_composite(uint64_t witness, uint64_t number) {
  assert(number > 1);
  int halvings = __builtin_ctzll(number - 1);
  uint64_t residue = power_modulo(witness, (number - 1) >> halvings, number);
  if (residue == 1) {
    return false;
  }
  for (int i = 0; i < halvings; i++) {
    if (residue == number - 1) {
      return false;
    }
    residue = multiply_modulo(residue, residue, number);
  }
  return true;
}

// Miller-Rabin, for a number that no small prime divides.
static bool is_prime(uint64_t number) {
  for (size_t i = 0; i < COUNT_OF(small_primes); i++) {
    if (proves_composite(small_primes[i], number)) {
      return false;
    }
  }
  return true;
}

static uint64_t greatest_common_divisor(uint64_t left, uint64_t right) {
  while (right != 0) {
    uint64_t remainder = left % right;
    left = right;
    right = remainder;
  }
  return left;
}

static uint64_t next_in_walk(uint64_t place, uint64_t increment, uint64_t number) {
  return (uint64_t)(((Wide)place * place + increment) % number);
}

// Pollard's rho: two walkers at different speeds meet modulo a factor long before they meet modulo
// the number. Returns the number itself if this walk finds nothing.
static uint64_t walk_to_divisor(uint64_t number, uint64_t increment, int steps_per_test) {
  assert(number > 1);
  uint64_t slow = 2;
  uint64_t fast = 2;
  uint64_t divisor = 1;
  while (divisor == 1) {
    uint64_t gaps = 1;
    for (int step = 0; step < steps_per_test; step++) {
      slow = next_in_walk(slow, increment, number);
      fast = next_in_walk(next_in_walk(fast, increment, number), increment, number);
      gaps = multiply_modulo(gaps, slow > fast ? slow - fast : fast - slow, number);
    }
    divisor = greatest_common_divisor(gaps, number);
  }
  return divisor;
}

static uint64_t proper_divisor(uint64_t composite) {
  uint64_t divisor = walk_to_divisor(composite, 1, STEPS_PER_DIVISOR_TEST);
  // Small factors all turn up within one batch of steps, and have to be told apart step by step.
  for (uint64_t increment = 1; divisor == composite; increment++) {
    divisor = walk_to_divisor(composite, increment, 1);
  }
  return divisor;
}

size_t prime_factors(uint64_t number, uint64_t factors[PRIME_FACTORS_MAX]) {
  size_t count = 0;
  for (size_t i = 0; i < COUNT_OF(small_primes) && number > 1; i++) {
    for (; number % small_primes[i] == 0; number /= small_primes[i]) {
      factors[count++] = small_primes[i];
    }
  }
  if (number <= 1) {
    return count;
  }

  size_t proven = count;
  factors[count++] = number;
  while (proven < count) {
    if (is_prime(factors[proven])) {
      proven++;
      continue;
    }
    uint64_t divisor = proper_divisor(factors[proven]);
    factors[proven] /= divisor;
    factors[count++] = divisor;
  }
  return count;
}
