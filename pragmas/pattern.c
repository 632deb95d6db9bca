#include "pragmas/pattern.h"

#include "pragmas/scan.h"
#include "src/base/limits.h"
#include "src/base/text.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <string.h>

enum {
  HEAP_LIMIT_KIB = 32 * 1024,
  STEPS_PER_BYTE = 16,
  // A list of alternatives tries each of them at each place, so a long pattern gets more steps.
  PATTERN_BYTES_PER_STEP = 4,
  MESSAGE_BYTES = 200,
};

struct Matcher {
  Workspace *workspace;
  pcre2_compile_context *compiling;
  pcre2_match_context *matching;
  pcre2_match_data *match;
  uint64_t steps_left;
  size_t position; // in the subject, at the last step
  bool has_given_up;
};

struct Pattern {
  pcre2_code *code;
  Span span;
  const char *text;
};

static void *allocate(size_t size, void *arena) {
  return arena_allocate(arena, size);
}

static void leave_to_arena(void *block, void *arena) {
  (void)block;
  (void)arena;
}

// Called before each item of a pattern. One item may run over much text (`.*`), so the distance
// covered is charged too.
static int count_step(pcre2_callout_block *step, void *context) {
  Matcher *matcher = context;
  size_t position = step->current_position;
  uint64_t cost = 1 + (position > matcher->position ? position - matcher->position : 0);
  matcher->position = position;
  if (cost > matcher->steps_left) {
    return PCRE2_ERROR_MATCHLIMIT;
  }
  matcher->steps_left -= cost;
  return 0;
}

Matcher *matcher_create(Workspace *workspace) {
  pcre2_general_context *memory =
      pcre2_general_context_create(allocate, leave_to_arena, workspace->arena);
  Matcher *matcher = ARENA_NEW(workspace->arena, Matcher);
  *matcher = (Matcher){
      .workspace = workspace,
      .compiling = pcre2_compile_context_create(memory),
      .matching = pcre2_match_context_create(memory),
      .match = pcre2_match_data_create(1, memory),
      .steps_left = LIMIT_PATTERN_STEPS,
  };
  pcre2_set_newline(matcher->compiling, PCRE2_NEWLINE_ANYCRLF);
  pcre2_set_match_limit(matcher->matching, LIMIT_PATTERN_STEPS);
  pcre2_set_heap_limit(matcher->matching, HEAP_LIMIT_KIB);
  pcre2_set_callout(matcher->matching, count_step, matcher);
  return matcher;
}

bool matcher_has_given_up(const Matcher *matcher) {
  return matcher->has_given_up;
}

// ---- Compiling ----

// A non-breaking space in a pragma is a space, in a pattern too.
static const char *with_plain_spaces(Workspace *workspace, Span span) {
  const char *written = source_text(workspace->sources, span);
  Text text = {.arena = workspace->arena};
  for (size_t i = 0; i < span_length(span);) {
    size_t blank = scan_blank_length(written + i);
    text_append_bytes(&text, blank > 1 ? " " : written + i, 1);
    i += blank > 1 ? blank : 1;
  }
  return text_string(&text);
}

static const char *error_text(Arena *arena, int error) {
  PCRE2_UCHAR *message = arena_allocate(arena, MESSAGE_BYTES);
  pcre2_get_error_message(error, message, MESSAGE_BYTES);
  return (const char *)message;
}

const Pattern *pattern_compile(Matcher *matcher, Span text) {
  Workspace *workspace = matcher->workspace;
  Pattern *pattern = ARENA_NEW(workspace->arena, Pattern);
  pattern->span = (Span){text.start - 1, text.end + 1};
  pattern->text = with_plain_spaces(workspace, pattern->span);
  if (span_length(text) == 0) {
    finding_add(workspace->findings, FINDING_BAD_PRAGMA, pattern->span, "this pattern is empty");
    return NULL;
  }
  int error = 0;
  PCRE2_SIZE offset = 0;
  pattern->code =
      pcre2_compile((PCRE2_SPTR)pattern->text + 1, strlen(pattern->text) - 2,
                    PCRE2_UTF | PCRE2_NEVER_BACKSLASH_C | PCRE2_MULTILINE | PCRE2_AUTO_CALLOUT,
                    &error, &offset, matcher->compiling);
  if (pattern->code != NULL) {
    return pattern;
  }
  bool is_limit =
      error == PCRE2_ERROR_PATTERN_TOO_LARGE || error == PCRE2_ERROR_PARENTHESES_NEST_TOO_DEEP;
  finding_add(workspace->findings, is_limit ? FINDING_LIMIT : FINDING_BAD_PRAGMA, pattern->span,
              "this pattern %s: %s", is_limit ? "passes a limit of PCRE2" : "is not valid",
              error_text(workspace->arena, error));
  return NULL;
}

Span pattern_span(const Pattern *pattern) {
  return pattern->span;
}

const char *pattern_text(const Pattern *pattern) {
  return pattern->text;
}

// ---- Matching ----

static void allow_for(Matcher *matcher, const Pattern *pattern, size_t subject_length) {
  uint64_t per_byte = STEPS_PER_BYTE + span_length(pattern->span) / PATTERN_BYTES_PER_STEP;
  matcher->steps_left += per_byte * (subject_length + 1);
}

static void give_up(Matcher *matcher, const Pattern *pattern, int error) {
  Findings *findings = matcher->workspace->findings;
  matcher->has_given_up = true;
  Finding *finding = finding_add(
      findings, FINDING_LIMIT, pattern->span,
      "this pattern is too costly to match (%s): the limits are %d steps of backtracking and %d MB",
      error_text(findings->arena, error), LIMIT_PATTERN_STEPS, HEAP_LIMIT_KIB / 1024);
  finding_note(findings, finding, (Span){0},
               "avoid a repetition inside another, as in \"(a+)+\", and begin with plain text");
}

static bool run(Matcher *matcher, const Pattern *pattern, const char *subject, size_t length,
                size_t from, uint32_t options) {
  if (matcher->has_given_up) {
    return false;
  }
  matcher->position = from;
  // Sources are valid UTF-8, and checking that at each match would read the file each time.
  int outcome = pcre2_match(pattern->code, (PCRE2_SPTR)subject, length, from,
                            options | PCRE2_NO_UTF_CHECK, matcher->match, matcher->matching);
  if (outcome < 0 && outcome != PCRE2_ERROR_NOMATCH) {
    give_up(matcher, pattern, outcome);
  }
  return outcome >= 0;
}

bool pattern_matches(Matcher *matcher, const Pattern *pattern, const char *name) {
  size_t length = strlen(name);
  allow_for(matcher, pattern, length);
  return run(matcher, pattern, name, length, 0, 0);
}

bool pattern_find(Matcher *matcher, const Pattern *pattern, const Source *source, uint32_t from,
                  Span *match) {
  if (from == source->base) {
    allow_for(matcher, pattern, source->length);
  }
  if (!run(matcher, pattern, source->text, source->length, from - source->base, PCRE2_NOTEMPTY)) {
    return false;
  }
  const PCRE2_SIZE *bounds = pcre2_get_ovector_pointer(matcher->match);
  *match = (Span){source->base + (uint32_t)bounds[0], source->base + (uint32_t)bounds[1]};
  // Before PCRE2 10.38, `\K` in an assertion can put a match's ends anywhere.
  return match->start >= from && match->end > match->start;
}
