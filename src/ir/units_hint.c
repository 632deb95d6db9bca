#include "src/base/text.h"
#include "src/ir/units_table.h"

#include <string.h>

enum {
  GUESSES_MAX = 3,
  HINTED_NAMES_MAX = 200, // each hint compares a name with all the known ones
  HINTED_LENGTH_MAX = 64,
  SHORT_NAME = 3, // one edit away from a shorter name lie too many others to guess
  LONG_NAME = 7,  // from this length on, two edits are allowed
  // How far a known name is from the unknown one.
  DISTANCE_CASE = 0,
  DISTANCE_UNFINISHED = 3, // `ton` for `tonne`; worse than any allowed number of edits
  DISTANCE_UNRELATED = 4,
};

typedef struct {
  Arena *arena;
  char wanted[HINTED_LENGTH_MAX + 1]; // in lower case
  size_t wanted_length;
  size_t distance;
  const char *guesses[GUESSES_MAX];
  size_t guess_count;
} Guessing;

// ASCII only, so that the locale plays no part.
static void copy_in_lower_case(char *copy, const char *text, size_t length) {
  for (size_t i = 0; i < length; i++) {
    copy[i] = (char)('A' <= text[i] && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i]);
  }
  copy[length] = '\0';
}

static size_t distance_to(const Guessing *guessing, const char *text, size_t length) {
  char known[HINTED_LENGTH_MAX + 1];
  copy_in_lower_case(known, text, length);
  size_t wanted = guessing->wanted_length;
  size_t edits = wanted < SHORT_NAME ? 0 : wanted < LONG_NAME ? 1 : 2;
  if (wanted >= SHORT_NAME && length > wanted + edits &&
      strncmp(known, guessing->wanted, wanted) == 0) {
    return DISTANCE_UNFINISHED;
  }
  if (length > wanted + edits || wanted > length + edits) {
    return DISTANCE_UNRELATED;
  }
  size_t distance = text_edit_distance(guessing->wanted, known);
  return distance <= edits ? distance : DISTANCE_UNRELATED;
}

// The first of the nearest names is kept. Letter case alone can change a meaning, as in `mW` and
// `MW`, so there the reader gets to choose.
static void consider(Guessing *guessing, const char *text, size_t length) {
  size_t distance =
      length > HINTED_LENGTH_MAX ? DISTANCE_UNRELATED : distance_to(guessing, text, length);
  if (distance < guessing->distance) {
    guessing->guess_count = 0;
  } else if (distance != DISTANCE_CASE || guessing->guess_count == GUESSES_MAX) {
    return;
  }
  guessing->distance = distance;
  const char *guess = arena_copy_text(guessing->arena, text, length);
  for (size_t i = 0; i < guessing->guess_count; i++) {
    if (strcmp(guessing->guesses[i], guess) == 0) {
      return;
    }
  }
  guessing->guesses[guessing->guess_count++] = guess;
}

// `m2` is the way to type `m^2` in many other places.
static const char *guess_power(Units *units, const char *name, size_t length) {
  if (length < 2 || name[length - 1] < '2' || name[length - 1] > '4') {
    return NULL;
  }
  Arena *arena = units->workspace->arena;
  const char *base = arena_copy_text(arena, name, length - 1);
  return units_find(units, base) ? arena_format(arena, "%s^%c", base, name[length - 1]) : NULL;
}

static void consider_all(Units *units, Guessing *guessing) {
  for (size_t i = 0; i < units->own_count; i++) {
    consider(guessing, units->own[i].declaration->name, strlen(units->own[i].declaration->name));
  }
  for (size_t i = 0; i < units->countables.name_count; i++) {
    consider(guessing, units->countables.names[i], strlen(units->countables.names[i]));
  }
  units_library_index(units);
  for (size_t i = 0; i < units->library_spellings.count; i++) {
    consider(guessing, units->library_spellings.items[i].text,
             units->library_spellings.items[i].length);
  }
}

// `; did you mean "kg"?`, or the empty string.
static const char *make_hint(Units *units, Symbol name) {
  Arena *arena = units->workspace->arena;
  Guessing guessing = {arena, .wanted_length = strlen(name), .distance = DISTANCE_UNRELATED};
  if (guessing.wanted_length > HINTED_LENGTH_MAX) {
    return "";
  }
  copy_in_lower_case(guessing.wanted, name, guessing.wanted_length);
  guessing.guesses[0] = guess_power(units, name, guessing.wanted_length);
  if (guessing.guesses[0]) {
    guessing.guess_count = 1;
  } else {
    consider_all(units, &guessing);
  }

  Text hint = {.arena = arena};
  for (size_t i = 0; i < guessing.guess_count; i++) {
    text_format(&hint, "%s \"%s\"", i == 0 ? "; did you mean" : " or", guessing.guesses[i]);
  }
  if (guessing.guess_count > 0) {
    text_append(&hint, "?");
  }
  return text_string(&hint);
}

const char *units_unknown_message(Units *units, Symbol name, UnitRole role, bool *has_guess) {
  Arena *arena = units->workspace->arena;
  const char *hint = map_get(&units->hints, map_key(name));
  if (!hint) {
    hint = units->hints.count < HINTED_NAMES_MAX ? make_hint(units, name) : "";
    map_put(arena, &units->hints, map_key(name), (void *)hint);
  }
  *has_guess = hint[0] != '\0';
  return arena_format(arena, "unknown %s \"%s\"%s",
                      role == UNIT_ROLE_DIMENSION ? "dimension" : "unit", name, hint);
}
