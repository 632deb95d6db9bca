#include "src/report/listing.h"

#include "src/base/path.h"
#include "src/base/text.h"
#include "src/base/utf8.h"
#include "src/report/text.h"
#include "src/report/words.h"

#include <string.h>

enum {
  LONGEST_QUOTE = 60, // bytes of an expression that are shown
  MOST_NAMES = 8,     // in a list of what an annotation unlocks
};

static const Style origin_styles[] = {
    [ORIGIN_STATED] = STYLE_SUCCESS,
    [ORIGIN_INFERRED] = STYLE_NOTE,
    [ORIGIN_UNKNOWN] = STYLE_WARNING,
    [ORIGIN_CONFLICT] = STYLE_ERROR,
};

// FILE:LINE:COL: NAME:
static void print_subject(const Printer *printer, const Analysis *analysis, Span span,
                          const char *name) {
  printer_place(printer, STYLE_PLAIN, analysis->workspace->sources, span);
  printer_text(printer, STYLE_STRONG, name);
  printer_format(printer, STYLE_PLAIN, ": ");
}

static void print_remark(const Printer *printer, const char *remark) {
  if (remark) {
    printer_format(printer, STYLE_FAINT, "  (");
    printer_text(printer, STYLE_FAINT, remark);
    printer_format(printer, STYLE_FAINT, ")");
  }
  printer_end_line(printer);
}

static void print_declaration(const Printer *printer, const Analysis *analysis,
                              const ResultDeclaration *declaration) {
  print_subject(printer, analysis, declaration->declaration->span, declaration->declaration->name);
  printer_text(printer, origin_styles[declaration->origin], declaration->unit);
  print_remark(printer, declaration->remark);
}

// ---- infer ----

// A signature stands in the name's place, as `square(x: $a) -> $a^2`, so that a line of the form
// `NAME: UNIT` always gives a unit.
static void print_function(const Printer *printer, const Analysis *analysis,
                           const ResultFunction *function) {
  printer_place(printer, STYLE_PLAIN, analysis->workspace->sources,
                function->function->result->span);
  printer_text(printer, STYLE_STRONG, function->function->name);
  printer_text(printer, STYLE_PLAIN, function->signature);
  printer_end_line(printer);
}

void listing_declarations(const Printer *printer, const Analysis *analysis) {
  const Result *result = &analysis->result;
  size_t next = 0;
  for (size_t i = 0; i < result->declarations.count; i++) {
    const ResultDeclaration *declaration = &result->declarations.items[i];
    while (next < result->functions.count &&
           result->functions.items[next].function->result->span.start <=
               declaration->declaration->span.start) {
      print_function(printer, analysis, &result->functions.items[next++]);
    }
    print_declaration(printer, analysis, declaration);
  }
  while (next < result->functions.count) {
    print_function(printer, analysis, &result->functions.items[next++]);
  }
}

// ---- explain ----

void listing_explanation(const Printer *printer, const Analysis *analysis,
                         const ResultDeclaration *declaration) {
  print_declaration(printer, analysis, declaration);
  for (size_t i = 0; i < declaration->chain.count; i++) {
    text_note(printer, analysis->workspace->sources, declaration->chain.items[i]);
  }
}

// The start of an expression, on one line.
static const char *quote(const Workspace *workspace, Span span) {
  const char *source = source_text(workspace->sources, span);
  Text text = {.arena = workspace->arena};
  for (size_t i = 0; i < span_length(span); i++) {
    if (text.length >= LONGEST_QUOTE && !utf8_is_continuation(source[i])) {
      text_append(&text, "…");
      break;
    }
    if (!strchr(" \t\r\n", source[i])) {
      text_append_bytes(&text, source + i, 1);
    } else if (text.length > 0 && text.bytes[text.length - 1] != ' ') {
      text_append(&text, " ");
    }
  }
  return text_string(&text);
}

void listing_expression(const Printer *printer, const Analysis *analysis,
                        const ResultExpression *expression) {
  if (expression->declaration) {
    listing_explanation(printer, analysis, expression->declaration);
    return;
  }
  print_subject(printer, analysis, expression->span, quote(analysis->workspace, expression->span));
  printer_text(printer, STYLE_NOTE, expression->unit);
  printer_end_line(printer);

  Map listed = {0};
  const Result *result = &analysis->result;
  for (size_t i = 0; i < result->expressions.count; i++) {
    const ResultExpression *part = &result->expressions.items[i];
    if (part->declaration && span_holds(expression->span, part->span.start) &&
        !map_get(&listed, map_key(part->declaration))) {
      map_put(analysis->workspace->arena, &listed, map_key(part->declaration), &listed);
      print_declaration(printer, analysis, part->declaration);
    }
  }
}

// ---- suggest ----

// "unlocks 2: pace, reach"
static const char *unlocked_names(Arena *arena, const ResultSuggestion *suggestion) {
  size_t count = suggestion->unlocks.count;
  if (count == 0) {
    return "unlocks no other";
  }
  Text text = {.arena = arena};
  text_format(&text, "unlocks %zu:", count);
  for (size_t i = 0; i < count && i < MOST_NAMES; i++) {
    text_format(&text, "%s %s", i ? "," : "", suggestion->unlocks.items[i]->declaration->name);
  }
  text_append(&text, count > MOST_NAMES ? ", ..." : "");
  return text_string(&text);
}

static void print_suggestion(const Printer *printer, const Analysis *analysis,
                             const ResultSuggestion *suggestion) {
  const IrDeclaration *declaration = suggestion->declaration->declaration;
  print_subject(printer, analysis, declaration->span, declaration->name);
  if (suggestion->guess) {
    printer_format(printer, STYLE_PLAIN, "perhaps ");
    printer_text(printer, STYLE_NOTE, suggestion->guess);
  } else {
    printer_format(printer, STYLE_WARNING, "?");
  }
  print_remark(printer, unlocked_names(analysis->workspace->arena, suggestion));
}

static void print_unconfirmed(const Printer *printer, const Analysis *analysis) {
  bool has_heading = false;
  for (size_t i = 0; i < analysis->result.declarations.count; i++) {
    const ResultDeclaration *declaration = &analysis->result.declarations.items[i];
    if (!declaration->is_unconfirmed) {
      continue;
    }
    if (!has_heading) {
      printer_format(printer, STYLE_PLAIN, "\nInferred, but nothing cross-checks them:\n");
      has_heading = true;
    }
    print_declaration(printer, analysis, declaration);
  }
}

void listing_suggestions(const Printer *printer, const Analysis *analysis) {
  const Result *result = &analysis->result;
  size_t count = result->suggestions.count;
  if (count == 0) {
    printer_format(printer, STYLE_PLAIN, "Nothing is left to annotate.\n");
  } else {
    printer_format(printer, STYLE_PLAIN, "Annotate %zu declaration%s, most useful first:\n", count,
                   words_plural(count));
  }
  for (size_t i = 0; i < count; i++) {
    print_suggestion(printer, analysis, &result->suggestions.items[i]);
  }
  print_unconfirmed(printer, analysis);
}

// The names that several declarations have, so that a `for` pragma cannot single one out.
static Map shared_names(const Analysis *analysis) {
  Workspace *workspace = analysis->workspace;
  Map seen = {0};
  Map shared = {0};
  for (size_t i = 0; i < analysis->result.declarations.count; i++) {
    const char *name = analysis->result.declarations.items[i].declaration->name;
    uint64_t key = map_key(symbol_of(workspace->symbols, name));
    map_put(workspace->arena, map_get(&seen, key) ? &shared : &seen, key, workspace);
  }
  return shared;
}

void listing_sidecar(const Printer *printer, const Analysis *analysis) {
  printer_format(printer, STYLE_PLAIN, "%% Units for ");
  printer_text(printer, STYLE_PLAIN, path_name(analysis->path));
  printer_format(printer, STYLE_PLAIN,
                 ", most useful first.\n%% Replace each ? by a unit and check each guess; then "
                 "remove the %% that starts its line.\n");
  Map shared = shared_names(analysis);
  for (size_t i = 0; i < analysis->result.suggestions.count; i++) {
    const ResultSuggestion *suggestion = &analysis->result.suggestions.items[i];
    const IrDeclaration *declaration = suggestion->declaration->declaration;
    if (map_get(&shared, map_key(symbol_of(analysis->workspace->symbols, declaration->name)))) {
      printer_format(printer, STYLE_PLAIN, "%% ");
      print_subject(printer, analysis, declaration->span, declaration->name);
      printer_format(printer, STYLE_PLAIN, "it shares its name, so put its pragma in the model\n");
      continue;
    }
    printer_format(printer, STYLE_PLAIN, "%% unit ");
    printer_text(printer, STYLE_PLAIN, suggestion->guess ? suggestion->guess : "?");
    printer_format(printer, STYLE_PLAIN, " for ");
    printer_text(printer, STYLE_PLAIN, declaration->name);
    printer_format(printer, STYLE_PLAIN, "  %% ");
    printer_text(printer, STYLE_PLAIN, unlocked_names(analysis->workspace->arena, suggestion));
    printer_end_line(printer);
  }
}

// ---- --trace ----

void listing_trace(const Printer *printer, const Analysis *analysis) {
  const Result *result = &analysis->result;
  for (size_t i = 0; i < result->trace.count; i++) {
    const ResultTraceStep *step = &result->trace.items[i];
    if (i == 0 || step->iteration != step[-1].iteration) {
      printer_format(printer, STYLE_STRONG, "iteration %zu", step->iteration);
      printer_end_line(printer);
    }
    printer_format(printer, STYLE_PLAIN, "  ");
    printer_place(printer, STYLE_FAINT, analysis->workspace->sources, step->span);
    printer_text(printer, STYLE_PLAIN, step->text);
    printer_end_line(printer);
  }
}
