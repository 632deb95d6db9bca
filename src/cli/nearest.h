// "Did you mean": offer every word that would have been right, and keep the one most like the word
// that was typed.
#ifndef CLI_NEAREST_H
#define CLI_NEAREST_H

#include "src/base/arena.h"

// Start one as `Nearest nearest = {.typed = word};`.
typedef struct {
  const char *typed;
  const char *best; // NULL while nothing is near enough
  size_t distance;
} Nearest;

// Considers one more word. Of two that are equally near, the first stays.
void nearest_offer(Nearest *nearest, const char *candidate);

// `; did you mean "..."?` to end a message with, or "" if nothing was near.
const char *nearest_hint(Arena *arena, const Nearest *nearest);

#endif
