// From a pragma's words to a Pragma, or to what it declares. Each function reports at most one
// mistake, and a pragma with a mistake has no effect.
#include "pragmas/read.h"

#include "src/base/text.h"
#include "src/syntax/parse.h"

#include <string.h>

enum {
  MOST_SLIPS_IN_CODE = 2
};

// Takes all up to the first of these tokens, or to the end.
static Scanner take_until(Scanner *scanner, const char *one, const char *other) {
  uint32_t start = scanner->at;
  for (Scanner ahead = *scanner; !scan_is_done(&ahead); *scanner = ahead) {
    Span token = scan_token(&ahead);
    if (scan_equals(scanner, token, one) || scan_equals(scanner, token, other)) {
      break;
    }
  }
  return scan_part(scanner, (Span){start, scanner->at});
}

static bool expect_end(Reader *reader, Scanner words, const char *what) {
  if (scan_is_done(&words)) {
    return true;
  }
  Findings *findings = reader->workspace->findings;
  finding_note(findings, read_expected(reader->workspace, words, what), (Span){0},
               "a remark after a pragma starts with \"%%\"");
  return false;
}

// ---- Patterns and names ----

// pattern = "/" regular expression "/"
static const Pattern *read_pattern(Reader *reader, Scanner *words, bool is_last) {
  Span text;
  if (!scan_pattern(words, &text)) {
    bool is_open = scan_symbol(words, "/");
    read_expected(reader->workspace,
                  is_open ? (Scanner){words->source, words->end, words->end} : *words,
                  is_open ? "the \"/\" that closes the pattern" : "a pattern between slashes");
    return NULL;
  }
  // In `matching /minutes / 60/`, the middle slash can only be the model's division.
  if (is_last && *scan_text(words, words->end - 1) == '/') {
    text.end = words->end - 1;
    words->at = words->end;
  }
  char next = scan_peek(words);
  if (next >= 'a' && next <= 'z') {
    Findings *findings = reader->workspace->findings;
    finding_note(findings, read_expected(reader->workspace, *words, "a space after the pattern"),
                 (Span){0},
                 "write an option inside the pattern, as \"(?i)\", and a slash as \"\\/\"");
    return NULL;
  }
  return pattern_compile(reader->matcher, text);
}

// path = name { "." name }
static const PragmaPath *read_path(Reader *reader, Scanner *words) {
  const PragmaPath *path = NULL;
  const PragmaPath **end = &path;
  do {
    PragmaPath *step = ARENA_NEW(reader->workspace->arena, PragmaPath);
    step->name = scan_name(words, reader->workspace->symbols, &step->span);
    if (step->name == NULL) {
      read_expected(reader->workspace, *words, path == NULL ? "a name or a /pattern/" : "a name");
      return NULL;
    }
    *end = step;
    end = &step->next;
  } while (scan_exactly(words, "."));
  return path;
}

// targets = ( path | pattern ) { "," ( path | pattern ) }
static bool read_targets(Reader *reader, Scanner words, Pragma *pragma) {
  const PragmaTarget **end = &pragma->targets;
  do {
    PragmaTarget *target = ARENA_NEW(reader->workspace->arena, PragmaTarget);
    scan_blanks(&words);
    uint32_t start = words.at;
    if (scan_peek(&words) == '/') {
      target->pattern = read_pattern(reader, &words, false);
    } else {
      target->path = read_path(reader, &words);
    }
    if (target->pattern == NULL && target->path == NULL) {
      return false;
    }
    target->span = (Span){start, words.at};
    *end = target;
    end = &target->next;
  } while (scan_symbol(&words, ","));
  return expect_end(reader, words, "\",\" or the end of the pragma");
}

// matching = [ "matching" pattern ]
static bool read_matching(Reader *reader, Scanner words, Pragma *pragma) {
  if (!scan_keyword(&words, "matching")) {
    return expect_end(reader, words, "\"matching\" or the end of the pragma");
  }
  pragma->pattern = read_pattern(reader, &words, true);
  return pragma->pattern != NULL && expect_end(reader, words, "the end of the pragma");
}

// ---- Pragmas that attach ----

// "unit" unit [ "for" targets ]
static bool read_statement(Reader *reader, Scanner words, bool is_generated, Pragma *pragma) {
  pragma->kind = PRAGMA_UNIT;
  pragma->unit = read_unit(reader->workspace, take_until(&words, "for", "matching"), is_generated);
  if (pragma->unit == NULL || scan_is_done(&words)) {
    return pragma->unit != NULL;
  }
  if (!scan_keyword(&words, "for")) {
    Findings *findings = reader->workspace->findings;
    finding_note(findings, read_expected(reader->workspace, words, "\"for\""), (Span){0},
                 "write \"unit U for /pattern/\" for declarations, and \"as U matching /pattern/\" "
                 "for expressions");
    return false;
  }
  return read_targets(reader, words, pragma);
}

// "as" unit matching
static bool read_cast(Reader *reader, Scanner words, Pragma *pragma) {
  pragma->kind = PRAGMA_CAST;
  pragma->unit = read_unit(reader->workspace, take_until(&words, "for", "matching"), false);
  return pragma->unit != NULL && read_matching(reader, words, pragma);
}

// A slip in a code would make it a reason, and so silence every finding. Codes of one word are
// left out, since `coordinates` may well begin a reason.
static bool check_not_mistyped_code(Reader *reader, const char *word, Span span) {
  for (size_t code = 0; code < FINDING_CODE_COUNT; code++) {
    const char *name = finding_code_name((FindingCode)code);
    if (strchr(name, '-') != NULL && text_edit_distance(word, name) <= MOST_SLIPS_IN_CODE) {
      finding_add(reader->workspace->findings, FINDING_BAD_PRAGMA, span,
                  "no finding has the code \"%s\"; did you mean \"%s\"?", word, name);
      return false;
    }
  }
  return true;
}

// code = word | "[" word "]", the second as a finding shows it
static bool read_code(Reader *reader, Scanner *words, Pragma *pragma) {
  Scanner ahead = *words;
  scan_symbol(&ahead, "[");
  Span span = scan_hyphenated(&ahead);
  scan_exactly(&ahead, "]");
  const char *word = scan_copy(words, reader->workspace->arena, span);
  if (!finding_code_parse(word, span_length(span), &pragma->code)) {
    return check_not_mistyped_code(reader, word, span);
  }
  // `ignore limit is in pounds` gives a reason: nobody hopes to ignore a limit or a syntax error.
  pragma->has_code =
      finding_severity(pragma->code) != SEVERITY_FAILURE || strchr(word, '-') != NULL;
  if (pragma->has_code) {
    *words = ahead;
  }
  return true;
}

// "ignore" [ code ] [ reason ] [ "matching" pattern [ reason ] ]
static bool read_ignore(Reader *reader, Scanner words, Pragma *pragma) {
  pragma->kind = PRAGMA_IGNORE;
  if (!read_code(reader, &words, pragma)) {
    return false;
  }
  bool has_pattern = scan_keyword(&words, "matching");
  while (!has_pattern && !scan_is_done(&words)) {
    Span token = scan_token(&words);
    scan_blanks(&words);
    has_pattern = scan_equals(&words, token, "matching") && scan_peek(&words) == '/';
  }
  if (has_pattern) {
    pragma->pattern = read_pattern(reader, &words, true);
  }
  return !has_pattern || pragma->pattern != NULL;
}

static void keep(Reader *reader, const Source *source, const Pragma *pragma) {
  if (source->role == SOURCE_SIDECAR && pragma->targets == NULL && pragma->pattern == NULL) {
    finding_add(reader->workspace->findings, FINDING_BAD_PRAGMA, pragma->span,
                "in a sidecar, this pragma must say what it is for: add \"%s\"",
                pragma->kind == PRAGMA_UNIT ? "for NAME" : "matching /pattern/");
    return;
  }
  VECTOR_PUSH(reader->workspace->arena, &reader->pragmas, *pragma);
}

// ---- Pragmas that declare ----

static bool is_declaration(Scanner words) {
  if (scan_keyword(&words, "type")) {
    return true;
  }
  take_until(&words, "for", ":");
  return scan_symbol(&words, ":");
}

// "new_unit" name | "unit_alias" name [ "=" ] product
static const SyntaxUnitDeclaration *read_short_declaration(Reader *reader, Scanner words, Span span,
                                                           bool is_alias) {
  Workspace *workspace = reader->workspace;
  SyntaxUnitDeclaration *declaration = ARENA_NEW(workspace->arena, SyntaxUnitDeclaration);
  declaration->declares = SYNTAX_DECLARES_UNIT;
  declaration->span = span;
  Scanner at_name = words;
  declaration->name = scan_name(&words, workspace->symbols, &declaration->name_span);
  if (declaration->name == NULL || (*declaration->name >= '0' && *declaration->name <= '9')) {
    read_expected(workspace, at_name, "a name for the unit");
    return NULL;
  }
  if (!is_alias) {
    return expect_end(reader, words, "one name only") ? declaration : NULL;
  }
  scan_symbol(&words, "=");
  declaration->definition = read_product(workspace, words);
  return declaration->definition != NULL ? declaration : NULL;
}

static void declare(Reader *reader, const SyntaxUnitDeclaration *declaration) {
  if (declaration != NULL) {
    VECTOR_PUSH(reader->workspace->arena, &reader->model->unit_declarations, declaration);
  }
}

// ---- Any pragma ----

void read_pragma(Reader *reader, Keyword keyword, Scanner words, Span span, PragmaPlace place) {
  if (*scan_text(&words, words.end - 1) == ';') {
    words.end--;
    words.end = scan_trimmed(words).end;
  }
  Span whole = {words.at, words.end};
  scan_hyphenated(&words);
  Pragma pragma = {.span = span, .place = place};
  bool attaches = false;
  switch (keyword) {
  case KEYWORD_UNIT:
    if (is_declaration(words)) {
      declare(reader, syntax_parse_pragma_declaration(reader->workspace, whole));
    } else {
      attaches = read_statement(reader, words, false, &pragma);
    }
    break;
  case KEYWORD_INFERRED_UNIT:
    attaches = !reader->skips_generated && read_statement(reader, words, true, &pragma);
    break;
  case KEYWORD_NEW_UNIT:
  case KEYWORD_UNIT_ALIAS:
    declare(reader, read_short_declaration(reader, words, whole, keyword == KEYWORD_UNIT_ALIAS));
    break;
  case KEYWORD_CONVERSION:
    pragma.kind = PRAGMA_CONVERSION;
    attaches = read_matching(reader, words, &pragma);
    break;
  case KEYWORD_AS:
    attaches = read_cast(reader, words, &pragma);
    break;
  case KEYWORD_IGNORE:
    attaches = read_ignore(reader, words, &pragma);
    break;
  case KEYWORD_STRICT:
    reader->model->is_strict |= expect_end(reader, words, "nothing after \"strict\"");
    break;
  }
  if (attaches) {
    keep(reader, words.source, &pragma);
  }
}
