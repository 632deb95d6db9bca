#include "src/cli/arguments.h"

#include "src/base/file.h"
#include "src/base/text.h"
#include "src/cli/nearest.h"

#include <stdlib.h>
#include <string.h>

enum {
  JOBS_MAX = 1024,
  DECIMAL = 10,
};

static const FlagDescription FLAGS[FLAG_COUNT] = {
    [FLAG_STRICT] = {NULL, "--strict", NULL, "treat what is not annotated as dimensionless"},
    [FLAG_WERROR] = {NULL, "--werror", NULL, "count warnings as unit errors"},
    [FLAG_UNITS] = {NULL, "--units", "FILE|DIR", "read this sidecar, or find it in this tree"},
    [FLAG_INCLUDE] = {"-I", "--search-dir", "DIR", "look for included files here too"},
    [FLAG_FORMAT] = {NULL, "--format", "FORMAT", "one of"},
    [FLAG_OUTPUT] = {"-o", "--output", "PATH", "write here instead of to standard output"},
    [FLAG_TRACE] = {NULL, "--trace", NULL, "show what changes in each iteration of the analysis"},
    [FLAG_IN_PLACE] = {NULL, "--in-place", NULL, "write the pragmas into the model"},
    [FLAG_SIDECAR] = {NULL, "--sidecar", NULL, "write the pragmas into the model's sidecar"},
    [FLAG_JOBS] = {"-j", "--jobs", "N", "check N models at a time (default: one a processor)"},
    [FLAG_FILES_FROM] = {NULL, "--files-from", "FILE", "read paths from FILE, or - for stdin"},
    [FLAG_NO_TIMING] = {NULL, "--no-timing", NULL, "leave times out, so that runs compare equal"},
    [FLAG_HELP] = {"-h", "--help", NULL, "show this help"},
    [FLAG_VERSION] = {NULL, "--version", NULL, "show the version"},
};

static const char *const FORMAT_NAMES[FORMAT_COUNT] = {
    [FORMAT_TEXT] = "text",   [FORMAT_SHORT] = "short", [FORMAT_XML] = "xml",
    [FORMAT_HTML] = "html",   [FORMAT_SARIF] = "sarif", [FORMAT_CSV] = "csv",
    [FORMAT_UNITS] = "units",
};

typedef struct {
  Arena *arena;
  const char *const *words;
  size_t count;
  size_t next;
  Arguments *arguments;
} Parser;

const FlagDescription *arguments_flag(Flag flag) {
  return &FLAGS[flag];
}

const char *arguments_format_names(Arena *arena, Choices formats) {
  Text text = {.arena = arena};
  for (unsigned format = 0; format < FORMAT_COUNT; format++) {
    if ((formats & CHOICE(format)) == 0) {
      continue;
    }
    formats &= ~CHOICE(format);
    if (text.length > 0) {
      text_append(&text, formats == 0 ? " or " : ", ");
    }
    text_append(&text, FORMAT_NAMES[format]);
  }
  return text_string(&text);
}

static const char *read_format(Parser *parser, const char *value) {
  Nearest nearest = {.typed = value};
  for (unsigned format = 0; format < FORMAT_COUNT; format++) {
    if (strcmp(value, FORMAT_NAMES[format]) == 0) {
      parser->arguments->format = (Format)format;
      return NULL;
    }
    nearest_offer(&nearest, FORMAT_NAMES[format]);
  }
  return arena_format(parser->arena, "unknown format \"%s\"%s", value,
                      nearest_hint(parser->arena, &nearest));
}

static const char *read_jobs(Parser *parser, const char *value) {
  char *end = NULL;
  long jobs = strtol(value, &end, DECIMAL);
  if (*end != '\0' || jobs < 1 || jobs > JOBS_MAX) {
    return arena_format(parser->arena, "-j takes a number from 1 to %d, not \"%s\"", JOBS_MAX,
                        value);
  }
  parser->arguments->jobs = (size_t)jobs;
  return NULL;
}

static const char *read_units(Parser *parser, const char *value) {
  if (parser->arguments->units != NULL) {
    return "--units is given twice, but a model has one sidecar";
  }
  if (file_status(value).kind == FILE_MISSING) {
    return arena_format(parser->arena, "--units: there is no file or folder \"%s\"", value);
  }
  parser->arguments->units = value;
  return NULL;
}

static const char *apply_flag(Parser *parser, Flag flag, const char *value) {
  Arguments *arguments = parser->arguments;
  arguments->given |= CHOICE(flag);
  switch (flag) {
  case FLAG_STRICT:
    arguments->is_strict = true;
    break;
  case FLAG_WERROR:
    arguments->warnings_are_errors = true;
    break;
  case FLAG_UNITS:
    return read_units(parser, value);
  case FLAG_INCLUDE:
    VECTOR_PUSH(parser->arena, &arguments->include_folders, value);
    break;
  case FLAG_FORMAT:
    return read_format(parser, value);
  case FLAG_OUTPUT:
    arguments->output = strcmp(value, "-") == 0 ? NULL : value;
    break;
  case FLAG_TRACE:
    arguments->wants_trace = true;
    break;
  case FLAG_IN_PLACE:
    arguments->writes_in_place = true;
    break;
  case FLAG_SIDECAR:
    arguments->writes_sidecar = true;
    break;
  case FLAG_JOBS:
    return read_jobs(parser, value);
  case FLAG_FILES_FROM:
    arguments->files_from = value;
    break;
  case FLAG_NO_TIMING:
    arguments->omits_timing = true;
    break;
  case FLAG_HELP:
  case FLAG_VERSION:
    break;
  }
  return NULL;
}

// `attached` is the value that came in the flag's own word, or NULL.
static const char *read_value(Parser *parser, Flag flag, const char *name, const char *attached) {
  const char *wanted = FLAGS[flag].value;
  if (wanted == NULL) {
    return attached == NULL ? apply_flag(parser, flag, "")
                            : arena_format(parser->arena, "%s takes no value", name);
  }
  const char *value = attached;
  if (value == NULL && parser->next < parser->count) {
    value = parser->words[parser->next++];
  }
  if (value == NULL || value[0] == '\0') {
    return arena_format(parser->arena, "%s needs a value: %s %s", name, name, wanted);
  }
  return apply_flag(parser, flag, value);
}

// flag: --name | --name=value | --name value | -x | -xvalue | -x value
static const char *read_flag(Parser *parser, const char *word) {
  size_t length = strcspn(word, "=");
  const char *name = arena_copy_text(parser->arena, word, length);
  Nearest nearest = {.typed = name};
  for (unsigned index = 0; index < FLAG_COUNT; index++) {
    const FlagDescription *flag = &FLAGS[index];
    if (strcmp(name, flag->name) == 0) {
      return read_value(parser, (Flag)index, name, word[length] == '=' ? word + length + 1 : NULL);
    }
    if (flag->brief != NULL && word[1] == flag->brief[1] && (flag->value != NULL || length == 2)) {
      return read_value(parser, (Flag)index, flag->brief, word[2] != '\0' ? word + 2 : NULL);
    }
    nearest_offer(&nearest, flag->name);
  }
  return arena_format(parser->arena, "unknown flag \"%s\"%s", name,
                      nearest_hint(parser->arena, &nearest));
}

const char *arguments_parse(Arena *arena, const char *const *words, size_t count,
                            Arguments *arguments) {
  Parser parser = {.arena = arena, .words = words, .count = count, .arguments = arguments};
  const char *first_problem = NULL;
  *arguments = (Arguments){.format = FORMAT_TEXT};
  // Read on after a problem, so that the caller knows whose help to point to.
  while (parser.next < count) {
    const char *word = words[parser.next++];
    if (strcmp(word, "--") == 0) {
      break;
    }
    if (word[0] != '-' || word[1] == '\0') {
      VECTOR_PUSH(arena, &arguments->operands, word);
      continue;
    }
    const char *problem = read_flag(&parser, word);
    if (first_problem == NULL) {
      first_problem = problem;
    }
  }
  while (parser.next < count) {
    VECTOR_PUSH(arena, &arguments->solver_flags, words[parser.next++]);
  }
  return first_problem;
}
