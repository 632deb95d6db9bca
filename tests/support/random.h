// Numbers for property tests: a seed gives the same ones on every machine.
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Start one as `Random random = {seed};`.
typedef struct {
  uint64_t state;
} Random;

// Any 64 bits.
uint64_t random_next(Random *random);

// From 0 to `count - 1`.
size_t random_below(Random *random, size_t count);

// From `low` to `high`, both included.
int random_between(Random *random, int low, int high);

// True once in `count` times.
bool random_one_in(Random *random, size_t count);

#endif
