#include "tests/support/random.h"

// SplitMix64, for which every seed is a good one.
uint64_t random_next(Random *random) {
  random->state += UINT64_C(0x9E3779B97F4A7C15);
  uint64_t bits = random->state;
  bits = (bits ^ bits >> 30U) * UINT64_C(0xBF58476D1CE4E5B9);
  bits = (bits ^ bits >> 27U) * UINT64_C(0x94D049BB133111EB);
  return bits ^ bits >> 31U;
}

size_t random_below(Random *random, size_t count) {
  return (size_t)(random_next(random) % count);
}

int random_between(Random *random, int low, int high) {
  return low + (int)random_below(random, (size_t)(high - low) + 1);
}

bool random_one_in(Random *random, size_t count) {
  return random_below(random, count) == 0;
}
