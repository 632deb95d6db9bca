// Regular expressions, by PCRE2, with a bound on the work that they may do.
//
// PCRE2's own match limit starts afresh at each position of the subject, so it lets a pattern take
// that many steps for every byte of a model. Here all the patterns of a model draw on one budget,
// which grows with the text that they search. It counts steps and not time, so the outcome is the
// same on any machine.
#ifndef PRAGMAS_PATTERN_H
#define PRAGMAS_PATTERN_H

#include "src/base/workspace.h"

typedef struct Matcher Matcher;
typedef struct Pattern Pattern;

// What the patterns of one model share. All of it lives in the arena.
Matcher *matcher_create(Workspace *workspace);

// Whether a pattern has passed a limit. That was reported, and nothing has matched since.
bool matcher_has_given_up(const Matcher *matcher);

// Compiles the text between two slashes. Reports a mistake, and returns NULL.
const Pattern *pattern_compile(Matcher *matcher, Span text);

// Where the pattern is written, with its slashes.
Span pattern_span(const Pattern *pattern);

// The pattern as written, with its slashes.
const char *pattern_text(const Pattern *pattern);

// Whether the pattern matches anywhere in a name.
bool pattern_matches(Matcher *matcher, const Pattern *pattern, const char *name);

// Finds the first match that is not empty, from an offset of a file on. A search of a file begins
// at its base.
bool pattern_find(Matcher *matcher, const Pattern *pattern, const Source *source, uint32_t from,
                  Span *match);

#endif
