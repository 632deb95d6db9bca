// The words for a syntax error: what was expected, what is there, and what was probably meant.
#include "src/syntax/parser.h"

#include "src/base/limits.h"
#include "src/base/utf8.h"
#include "src/syntax/spelling.h"

#include <string.h>

enum {
  LONGEST_QUOTED_TOKEN = 40
};

// Habits from other languages, by the text at the mistake.
static const struct {
  const char *text;
  const char *hint;
} HABITS[] = {
    {"&", "`and` is written `/\\`"},     {"and ", "`and` is written `/\\`"},
    {"||", "`or` is written `\\/`"},     {"or ", "`or` is written `\\/`"},
    {"!", "`not` is written as a word"}, {"<>", "`is not equal to` is written `!=`"},
    {"#", "a comment starts with `%`"},  {"“", "a string is written in straight quotes"},
};

// The same where the first character is an operator, so that the mistake is found at the second.
static const struct {
  const char *text;
  const char *hint;
} DOUBLED_HABITS[] = {
    {"**", "a power is written `^`"},
    {"//", "a comment starts with `%`"},
    {"=<", "`at most` is written `<=`"},
    {"=>", "`at least` is written `>=`, and `implies` is `->`"},
};

static bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const char *find_hint(const Parser *parser) {
  const char *text = lexer_text(&parser->lexer, parser->token.span.start);
  for (size_t i = 0; i < COUNT_OF(HABITS); i++) {
    if (starts_with(text, HABITS[i].text)) {
      return HABITS[i].hint;
    }
  }
  for (size_t i = 0; i < COUNT_OF(DOUBLED_HABITS); i++) {
    const char *pair = DOUBLED_HABITS[i].text;
    if (starts_with(text, pair) || (text > parser->lexer.text && starts_with(text - 1, pair))) {
      return DOUBLED_HABITS[i].hint;
    }
  }
  return NULL;
}

static const char *describe_character(Arena *arena, const char *text, size_t length) {
  uint32_t code = utf8_decode(text, length).code;
  if (spelling_of_wide_space(text) > 0) {
    return arena_format(arena, "a special space (U+%04X)", code);
  }
  if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
    return arena_format(arena, "a control character (U+%04X)", code);
  }
  return code < 0x7F ? arena_format(arena, "`%c`", *text)
                     : arena_format(arena, "`%.*s` (U+%04X)", (int)length, text, code);
}

static const char *describe_token(const Parser *parser) {
  Token token = parser->token;
  const char *text = lexer_text(&parser->lexer, token.span.start);
  size_t length = span_length(token.span);
  if (token.kind == TOKEN_END) {
    return parser->is_in_pragma ? "the end of the pragma" : "the end of the file";
  }
  if (token.kind == TOKEN_INVALID) {
    return describe_character(parser->arena, text, length);
  }
  if (token.kind == TOKEN_STRING || token.kind == TOKEN_STRING_PART) {
    return "a string";
  }
  size_t shown = length < LONGEST_QUOTED_TOKEN ? length : LONGEST_QUOTED_TOKEN;
  while (utf8_is_continuation(text[shown])) {
    shown--;
  }
  return arena_format(parser->arena, "`%.*s%s`", (int)shown, text, shown < length ? "..." : "");
}

Finding *parser_report(Parser *parser, Span span, const char *message) {
  FindingCode code = parser->is_in_pragma ? FINDING_BAD_PRAGMA : FINDING_SYNTAX;
  return finding_add(parser->workspace->findings, code, span, "%s", message);
}

Finding *parser_report_unexpected(Parser *parser, const char *wanted) {
  Span span = parser->token.span;
  if (parser_sees(parser, TOKEN_UNCLOSED_STRING)) {
    return parser_report(parser, span, "this string is not closed on its line");
  }
  if (parser_sees(parser, TOKEN_UNCLOSED_NAME)) {
    return parser_report(parser, span, "this quote is not closed on its line");
  }
  if (parser_sees(parser, TOKEN_UNCLOSED_PRAGMA)) {
    span.end = span.start + (uint32_t)strlen("/*@");
    return parser_report(parser, span, "this pragma is not closed by `*/`");
  }
  if (parser_sees(parser, TOKEN_END)) {
    span = (Span){parser->previous_end, parser->previous_end};
  }
  Finding *finding = parser_report(
      parser, span,
      arena_format(parser->arena, "expected %s, but found %s", wanted, describe_token(parser)));
  const char *hint = parser->lexer.reads_unit ? NULL : find_hint(parser);
  if (hint != NULL) {
    finding_note(parser->workspace->findings, finding, (Span){0}, "%s", hint);
  }
  return finding;
}

void parser_abandon(Parser *parser) {
  longjmp(parser->on_failure, 1);
}

void parser_fail(Parser *parser, Span span, const char *message) {
  parser_report(parser, span, message);
  parser_abandon(parser);
}

void parser_fail_unexpected(Parser *parser, const char *wanted) {
  parser_report_unexpected(parser, wanted);
  parser_abandon(parser);
}

void parser_fail_nesting(Parser *parser, Span span) {
  finding_add(parser->workspace->findings, FINDING_LIMIT, span,
              "this is nested too deeply: the limit on nesting is %d levels", LIMIT_NESTING);
  parser_abandon(parser);
}
