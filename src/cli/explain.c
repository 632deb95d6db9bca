// `explain`: finds the declaration or expression that the user means, and shows its chain.
#include "src/base/file.h"
#include "src/base/utf8.h"
#include "src/cli/model.h"
#include "src/cli/nearest.h"
#include "src/cli/output.h"
#include "src/report/listing.h"

#include <stdlib.h>
#include <string.h>

enum {
  CHAIN_STEPS = 200,
  DECIMAL = 10,
};

// What is to be explained: an expression, or declarations. Overloads and locals may share a name.
typedef struct {
  const ResultExpression *expression;
  VECTOR(const ResultDeclaration *) declarations;
} Subject;

typedef struct {
  const char *file; // "" for the model itself
  unsigned long line;
  unsigned long column;
} Place;

// ---- By place ----

// Cuts `:NUMBER`, or a number that is all of the text, off the end.
static bool take_last_number(char *text, unsigned long *number) {
  char *colon = strrchr(text, ':');
  char *digits = colon != NULL ? colon + 1 : text;
  if (digits[0] == '\0' || digits[strspn(digits, "0123456789")] != '\0') {
    return false;
  }
  *number = strtoul(digits, NULL, DECIMAL);
  *(colon != NULL ? colon : text) = '\0';
  return true;
}

// place: [FILE:]LINE:COL
static bool read_place(Arena *arena, const char *word, Place *place) {
  char *text = arena_copy_text(arena, word, strlen(word));
  place->file = text;
  return take_last_number(text, &place->column) && take_last_number(text, &place->line);
}

static const Source *find_file(const SyntaxModel *tree, const char *path) {
  if (path[0] == '\0') {
    return tree->files.items[0];
  }
  FileStatus wanted = file_status(path);
  for (size_t index = 0; index < tree->files.count; index++) {
    if (file_is_same(wanted, file_status(tree->files.items[index]->path))) {
      return tree->files.items[index];
    }
  }
  return NULL;
}

// The offset of a place, or 0 if the file has no such line or column.
static uint32_t find_offset(const SourceSet *sources, const Source *source, const Place *place) {
  if (place->line < 1 || place->line > source_line_count(sources, source)) {
    return 0;
  }
  Span line = source_line(sources, source, (uint32_t)place->line);
  const char *text = source_text(sources, line);
  unsigned long column = 0;
  for (uint32_t index = 0; index < span_length(line); index++) {
    if (!utf8_is_continuation(text[index]) && ++column == place->column) {
      return line.start + index;
    }
  }
  return 0;
}

static bool is_tighter(Span span, uint32_t offset, Span *best) {
  if (!span_holds(span, offset) ||
      (!span_is_nowhere(*best) && span_length(span) >= span_length(*best))) {
    return false;
  }
  *best = span;
  return true;
}

// The smallest expression or declaration around an offset.
static Subject subject_at(Arena *arena, const Result *result, uint32_t offset) {
  Subject subject = {0};
  Span best = {0};
  const ResultDeclaration *around = NULL;
  for (size_t index = 0; index < result->declarations.count; index++) {
    if (is_tighter(result->declarations.items[index].declaration->whole, offset, &best)) {
      around = &result->declarations.items[index];
    }
  }
  for (size_t index = 0; index < result->expressions.count; index++) {
    if (is_tighter(result->expressions.items[index].span, offset, &best)) {
      subject.expression = &result->expressions.items[index];
    }
  }
  if (subject.expression == NULL && around != NULL) {
    VECTOR_PUSH(arena, &subject.declarations, around);
  }
  return subject;
}

static const char *find_by_place(Arena *arena, const Analysis *analysis, const Place *place,
                                 Subject *subject) {
  const Source *source = find_file(analysis->tree, place->file);
  if (source == NULL) {
    return arena_format(arena, "\"%s\" is not a file of this model", place->file);
  }
  const char *where = arena_format(arena, "%s:%lu:%lu", source->path, place->line, place->column);
  uint32_t offset = find_offset(analysis->workspace->sources, source, place);
  if (offset == 0) {
    return arena_format(arena, "there is no text at %s", where);
  }
  *subject = subject_at(arena, &analysis->result, offset);
  if (subject->expression == NULL && subject->declarations.count == 0) {
    return arena_format(arena, "there is nothing that could have a unit at %s", where);
  }
  return NULL;
}

// ---- By name ----

static bool is_named(const char *name, const char *wanted) {
  return strcmp(name, wanted) == 0;
}

// `parcels` stands for `parcels.fee`, `f` for `f.x`, and so does `x`.
static bool is_partly_named(const char *name, const char *wanted) {
  size_t length = strlen(wanted);
  const char *last = strrchr(name, '.');
  return last != NULL && (is_named(last + 1, wanted) ||
                          (strncmp(name, wanted, length) == 0 && name[length] == '.'));
}

static bool collect(Arena *arena, const Result *result, const char *wanted,
                    bool (*matches)(const char *name, const char *wanted), Subject *subject) {
  for (size_t index = 0; index < result->declarations.count; index++) {
    if (matches(result->declarations.items[index].declaration->name, wanted)) {
      VECTOR_PUSH(arena, &subject->declarations, &result->declarations.items[index]);
    }
  }
  return subject->declarations.count > 0;
}

static const char *find_by_name(Arena *arena, const Analysis *analysis, const char *wanted,
                                Subject *subject) {
  const Result *result = &analysis->result;
  // The shell takes the quotes off 'a name'.
  if (collect(arena, result, wanted, is_named, subject) ||
      collect(arena, result, arena_format(arena, "'%s'", wanted), is_named, subject) ||
      collect(arena, result, wanted, is_partly_named, subject)) {
    return NULL;
  }
  Nearest nearest = {.typed = wanted};
  for (size_t index = 0; index < result->declarations.count; index++) {
    nearest_offer(&nearest, result->declarations.items[index].declaration->name);
  }
  return arena_format(arena, "%s has no numeric declaration \"%s\"%s",
                      analysis->tree->files.items[0]->path, wanted, nearest_hint(arena, &nearest));
}

// ---- The command ----

static int explain(const Invocation *invocation, const Analysis *analysis) {
  Arena *arena = invocation->arena;
  const char *word = invocation->arguments.operands.items[1];
  Place place;
  Subject subject = {0};
  const char *problem = read_place(arena, word, &place)
                            ? find_by_place(arena, analysis, &place, &subject)
                            : find_by_name(arena, analysis, word, &subject);
  if (problem != NULL) {
    return command_fail("%s", problem);
  }
  Output output;
  if (!output_open(&output, arena, invocation->arguments.output)) {
    return STATUS_FAILED;
  }
  Printer printer = output_printer(&output);
  if (subject.expression != NULL) {
    listing_expression(&printer, analysis, subject.expression);
  }
  for (size_t index = 0; index < subject.declarations.count; index++) {
    listing_explanation(&printer, analysis, subject.declarations.items[index]);
  }
  return output_close(&output) ? STATUS_CLEAN : STATUS_FAILED;
}

int explain_command(const Invocation *invocation) {
  Place place;
  ResultRequest request = {
      .wants_declarations = true,
      .wants_chains = true,
      .wants_expressions =
          read_place(invocation->arena, invocation->arguments.operands.items[1], &place),
      .chain_limit = CHAIN_STEPS,
  };
  AnalysisOptions options = model_first(invocation, request);
  return model_inspect(invocation, &options, explain);
}
