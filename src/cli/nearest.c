#include "src/cli/nearest.h"

#include "src/base/text.h"

#include <string.h>
#include <strings.h>

enum {
  LETTERS_PER_SLIP = 3,
  SLIPS_MAX = 2,
  ABBREVIATION_MIN = 3,
};

static size_t slips_between(const char *typed, const char *candidate) {
  size_t length = strlen(typed);
  if (strcasecmp(typed, candidate) == 0) {
    return 0;
  }
  if (length >= ABBREVIATION_MIN && strncmp(typed, candidate, length) == 0) {
    return 1;
  }
  return text_edit_distance(typed, candidate);
}

void nearest_offer(Nearest *nearest, const char *candidate) {
  size_t distance = slips_between(nearest->typed, candidate);
  if (distance > SLIPS_MAX || distance * LETTERS_PER_SLIP > strlen(nearest->typed) + 1) {
    return;
  }
  if (nearest->best == NULL || distance < nearest->distance) {
    nearest->best = candidate;
    nearest->distance = distance;
  }
}

const char *nearest_hint(Arena *arena, const Nearest *nearest) {
  return nearest->best == NULL ? "" : arena_format(arena, "; did you mean \"%s\"?", nearest->best);
}
