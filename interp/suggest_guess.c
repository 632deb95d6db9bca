#include "interp/suggest_guess.h"

#include "src/ir/units.h"

#include <string.h>

enum {
  WORD_LIMIT = 64,
  PLAIN_WORD_LENGTH = 4, // a shorter word is as likely to be an abbreviation of anything else
};

typedef struct {
  const char *text;
  char before; // the nearest characters that are no space; 0 at either end
  char after;
} Word;

typedef struct {
  Arena *arena;
  Units *units;
  size_t count;
  Word words[WORD_LIMIT];
} Phrase;

// ---- Words ----

static bool is_upper(char character) {
  return character >= 'A' && character <= 'Z';
}

static bool is_letter(char character) {
  return is_upper(character) || (character >= 'a' && character <= 'z');
}

static bool is_among(char character, const char *characters) {
  return character != 0 && strchr(characters, character) != NULL;
}

static const char *skip_over(const char *text, const char *end, const char *characters) {
  while (text < end && is_among(*text, characters)) {
    text++;
  }
  return text;
}

// In a name, a capital after a small letter starts a word, unless underscores do that: `cap_kWh`.
static void split(Phrase *phrase, const char *text, const char *end, bool splits_at_capitals) {
  phrase->count = 0;
  char before = 0;
  while (text < end && phrase->count < WORD_LIMIT) {
    const char *start = text++;
    if (is_letter(*start)) {
      while (text < end && is_letter(*text) &&
             !(splits_at_capitals && is_upper(*text) && !is_upper(text[-1]))) {
        text++;
      }
      const char *next = skip_over(text, end, " \t");
      Word *word = &phrase->words[phrase->count++];
      *word = (Word){arena_copy_text(phrase->arena, start, (size_t)(text - start)), before, 0};
      if (next < end) {
        word->after = *next;
      }
    }
    if (!is_among(*start, " \t")) {
      before = text[-1];
    }
  }
}

static const char *lower_case(Arena *arena, const char *word) {
  char *lower = arena_copy_text(arena, word, strlen(word));
  for (char *letter = lower; *letter != 0; letter++) {
    *letter = (char)(is_upper(*letter) ? *letter - 'A' + 'a' : *letter);
  }
  return lower;
}

static bool is_word(const Phrase *phrase, size_t position, const char *word) {
  return position < phrase->count &&
         strcmp(lower_case(phrase->arena, phrase->words[position].text), word) == 0;
}

// The case of one letter is its meaning: `S` is a set far more often than it is seconds.
static const Named *find(const Phrase *phrase, size_t position) {
  if (position >= phrase->count) {
    return NULL;
  }
  const char *word = phrase->words[position].text;
  if (word[1] == 0) {
    return is_upper(word[0]) ? NULL : units_find(phrase->units, word);
  }
  const Named *named = units_find(phrase->units, word);
  return named != NULL ? named : units_find(phrase->units, lower_case(phrase->arena, word));
}

static const Named *find_unit(const Phrase *phrase, size_t position) {
  const Named *named = find(phrase, position);
  return named != NULL && !named->is_dimension ? named : NULL;
}

// `km`, `km/h` or `km per hour`, from this word on. NULL if it is a rate per something else.
static const char *read_unit(const Phrase *phrase, size_t position, size_t *last) {
  const Named *above = find_unit(phrase, position);
  *last = position;
  if (above == NULL) {
    return NULL;
  }
  bool has_per = is_word(phrase, position + 1, "per");
  if (!has_per && phrase->words[position].after != '/') {
    return above->name;
  }
  *last = position + 1 + has_per;
  const Named *below = find_unit(phrase, *last);
  return below != NULL ? arena_format(phrase->arena, "%s/%s", above->name, below->name) : NULL;
}

// ---- Comments ----

// The comment that follows a declaration on its line, else one that fills the line above.
static bool split_comment(Phrase *phrase, const SourceSet *sources, Span whole) {
  Position last = source_position(sources, whole.end);
  if (last.source == NULL) {
    return false;
  }
  Span rest = {whole.end, source_line(sources, last.source, last.line).end};
  const char *end = source_text(sources, rest) + span_length(rest);
  const char *start = skip_over(source_text(sources, rest), end, " \t;,");
  uint32_t first_line = source_position(sources, whole.start).line;
  if (start == end && first_line > 1) {
    Span above = source_line(sources, last.source, first_line - 1);
    end = source_text(sources, above) + span_length(above);
    start = skip_over(source_text(sources, above), end, " \t");
  }
  if (start == end || (*start != '%' && strncmp(start, "/*", 2) != 0)) {
    return false;
  }
  split(phrase, skip_over(start, end, "%/* \t"), end, false);
  return true;
}

// `in minutes`, `(kg)`, `[km/h]`, or a unit and nothing else.
static const char *guess_from_comment(const Phrase *phrase) {
  for (size_t i = 0; i < phrase->count; i++) {
    Word word = phrase->words[i];
    bool follows_in = i > 0 && is_word(phrase, i - 1, "in") && is_letter(word.before);
    if (!follows_in && word.before != 0 && !is_among(word.before, "([")) {
      continue;
    }
    size_t last = i;
    const char *unit = read_unit(phrase, i, &last);
    if (unit == NULL) {
      continue;
    }
    char after = phrase->words[last].after;
    bool ends_there = after == 0 || is_among(after, ")].,;:*");
    // `in hour h` names an index, and `in hours worked` a unit.
    size_t length = strlen(word.text);
    bool is_plural = length >= PLAIN_WORD_LENGTH && word.text[length - 1] == 's';
    if ((ends_there && (length > 1 || last > i || !follows_in)) || (follows_in && is_plural)) {
      return unit;
    }
  }
  return NULL;
}

// ---- Names ----

// More often a minimum, what follows the first, a lower bound and a time window. And `nML` is no
// volume: two capitals are a unit only as they stand.
static bool is_misleading(const Phrase *phrase, size_t position) {
  static const char *const words[] = {"min", "second", "lb", "tw"};
  for (size_t i = 0; i < COUNT_OF(words); i++) {
    if (is_word(phrase, position, words[i])) {
      return true;
    }
  }
  const char *word = phrase->words[position].text;
  return strlen(word) == 2 && is_upper(word[1]) && units_find(phrase->units, word) == NULL;
}

// `load_kg`, `km_per_hour`, `days`; else a dimension, as in `setup_time`.
static const char *guess_from_name(const Phrase *phrase) {
  for (size_t i = 0; i < phrase->count; i++) {
    if (is_word(phrase, i, "per")) {
      size_t last = 0;
      return i > 0 ? read_unit(phrase, i - 1, &last) : NULL;
    }
  }
  size_t last = phrase->count - 1;
  const Named *named = find(phrase, last);
  if (named == NULL || is_misleading(phrase, last)) {
    return NULL;
  }
  if (last > 0 && !named->is_dimension &&
      strlen(phrase->words[last - 1].text) >= PLAIN_WORD_LENGTH &&
      find_unit(phrase, last - 1) != NULL) {
    return NULL; // `hours_week` may be a product or a rate
  }
  size_t length = strlen(phrase->words[last].text);
  bool has_stem = last > 0 && (length > 1 || strlen(phrase->words[0].text) >= PLAIN_WORD_LENGTH);
  return has_stem || length >= PLAIN_WORD_LENGTH ? named->name : NULL;
}

const char *suggest_guess(const Workspace *workspace, const IrModel *model,
                          const IrDeclaration *declaration) {
  Phrase phrase = {.arena = workspace->arena, .units = model->units};
  if (declaration->has_own_text && split_comment(&phrase, workspace->sources, declaration->whole)) {
    const char *unit = guess_from_comment(&phrase);
    if (unit != NULL) {
      return unit;
    }
  }
  const char *dot = strrchr(declaration->name, '.');
  const char *name = dot != NULL ? dot + 1 : declaration->name;
  split(&phrase, name, name + strlen(name), strchr(name, '_') == NULL);
  return guess_from_name(&phrase);
}
