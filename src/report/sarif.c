#include "config.h"

#include "src/report/sarif.h"

#include "src/base/path.h"
#include "src/report/glyph.h"
#include "src/report/uri.h"
#include "src/report/words.h"

#include <jansson.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SARIF_SCHEMA                                                                               \
  "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

// Jansson's builders pass a NULL on as a failure, so only the outermost result needs checking.
struct Sarif {
  json_t *results;
  char working_folder[PATH_MAX]; // empty if unknown
  bool has_failed;
};

static void append(Sarif *sarif, json_t *array, json_t *value) {
  if (json_array_append_new(array, value) != 0) {
    sarif->has_failed = true;
  }
}

// In a message, `{0}` is a placeholder and `[text](1)` a link (sections 3.11.5 and 3.11.6).
static json_t *message(Arena *arena, const char *words) {
  bool resembles_link = strstr(words, "](") != NULL;
  Text escaped = {.arena = arena};
  for (const char *next = words; *next; next++) {
    if (strchr("{}", *next)) {
      text_append_bytes(&escaped, next, 1);
    } else if (resembles_link && strchr("[]\\", *next)) {
      text_append(&escaped, "\\");
    }
    text_append_bytes(&escaped, next, 1);
  }
  Text shown = {.arena = arena};
  glyph_append_text(&shown, text_string(&escaped), escaped.length);
  return json_pack("{s:s}", "text", text_string(&shown));
}

// What follows `folder/` in a path, or NULL.
static const char *path_below(const char *folder, const char *path) {
  size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
  bool is_below = *folder && strncmp(folder, path, length) == 0 && path[length] == '/';
  return is_below ? path + length + 1 : NULL;
}

static json_t *artifact(const Sarif *sarif, Arena *arena, const char *path) {
  const char *whole = path_normalise(arena, path_join(arena, sarif->working_folder, path));
  const char *relative = *whole == '/' ? path_below(sarif->working_folder, whole) : whole;
  char resolved[PATH_MAX];
  if (!relative && realpath(path, resolved)) {
    // The user may have reached the working folder through a symbolic link.
    relative = path_below(sarif->working_folder, resolved);
  }
  if (!relative) {
    return json_pack("{s:s+}", "uri", "file://", uri_from_path(arena, whole));
  }
  return json_pack("{s:s, s:s}", "uri", uri_from_path(arena, relative), "uriBaseId", "%SRCROOT%");
}

static json_t *physical_location(const Sarif *sarif, Arena *arena, Position start, Position end,
                                 const char *path) {
  return json_pack("{s:o, s:{s:I, s:I, s:I, s:I}}", "artifactLocation",
                   artifact(sarif, arena, path), "region", "startLine", (json_int_t)start.line,
                   "startColumn", (json_int_t)start.column, "endLine", (json_int_t)end.line,
                   "endColumn", (json_int_t)end.column);
}

static json_t *span_location(const Sarif *sarif, const Workspace *workspace, Span span) {
  Position start = source_position(workspace->sources, span.start);
  Position end = source_position(workspace->sources, span.end);
  return physical_location(sarif, workspace->arena, start, end, start.source->path);
}

// The library is built in, so there is no file of it for a viewer to open.
static bool has_file(const Workspace *workspace, Span span) {
  return !span_is_nowhere(span) &&
         source_at(workspace->sources, span.start)->role != SOURCE_LIBRARY;
}

// Adds each remark to the related locations or, if it has no place to go to, to the message.
static void add_remarks(Sarif *sarif, const Workspace *workspace, const Remarks *remarks,
                        json_t *related, Text *words) {
  for (size_t i = 0; i < remarks->count; i++) {
    Remark remark = remarks->items[i];
    if (has_file(workspace, remark.span)) {
      append(sarif, related,
             json_pack("{s:I, s:o, s:o}", "id", (json_int_t)json_array_size(related) + 1,
                       "physicalLocation", span_location(sarif, workspace, remark.span), "message",
                       message(workspace->arena, remark.text)));
    } else {
      text_format(words, "\n%s", remark.text);
    }
  }
}

static json_t *finding_location(const Sarif *sarif, const Analysis *analysis,
                                const Finding *finding) {
  if (!span_is_nowhere(finding->span)) {
    return span_location(sarif, analysis->workspace, finding->span);
  }
  // Services drop a result that has no line.
  Position top = {.line = 1, .column = 1};
  return physical_location(sarif, analysis->workspace->arena, top, top,
                           words_file(analysis, finding));
}

static json_t *result(Sarif *sarif, const Analysis *analysis, const Finding *finding,
                      bool warnings_are_errors) {
  const Workspace *workspace = analysis->workspace;
  Text words = {.arena = workspace->arena};
  text_append(&words, finding->message);
  json_t *related = json_array();
  add_remarks(sarif, workspace, &finding->labels, related, &words);
  add_remarks(sarif, workspace, &finding->notes, related, &words);
  return json_pack("{s:s, s:i, s:s, s:o, s:[{s:o}], s:o}", "ruleId",
                   finding_code_name(finding->code), "ruleIndex", (int)finding->code, "level",
                   words_severity(finding, warnings_are_errors), "message",
                   message(workspace->arena, text_string(&words)), "locations", "physicalLocation",
                   finding_location(sarif, analysis, finding), "relatedLocations", related);
}

// One for each code, in order, so that a code is its rule's index.
static json_t *rules(Sarif *sarif, Arena *arena) {
  json_t *list = json_array();
  for (int i = 0; i < FINDING_CODE_COUNT; i++) {
    Finding sample = {.code = (FindingCode)i};
    const char *summary = finding_code_summary(sample.code);
    append(sarif, list,
           json_pack("{s:s, s:o, s:o, s:o, s:{s:s}}", "id", finding_code_name(sample.code),
                     "shortDescription", message(arena, summary), "fullDescription",
                     message(arena, summary), "help", message(arena, summary),
                     "defaultConfiguration", "level", words_severity(&sample, false)));
  }
  return list;
}

static json_t *run(Sarif *sarif, const Suite *suite) {
  json_t *tool = json_pack("{s:{s:s, s:s, s:o}}", "driver", "name", PACKAGE_NAME, "version",
                           PACKAGE_VERSION, "rules", rules(sarif, suite->arena));
  // The root has no URI, so that the log is the same wherever the files are checked out.
  json_t *roots = json_pack("{s:{s:o}}", "%SRCROOT%", "description",
                            message(suite->arena, "The folder in which " PACKAGE_NAME " was run."));
  return json_pack("{s:o, s:[{s:b}], s:o, s:s, s:[s, s, s], s:o}", "tool", tool, "invocations",
                   "executionSuccessful", tally_outcome(&suite->total) != OUTCOME_FAILED,
                   "originalUriBaseIds", roots, "columnKind", "unicodeCodePoints",
                   "newlineSequences", "\r\n", "\n", "\r", "results", sarif->results);
}

Sarif *sarif_begin(Arena *arena) {
  Sarif *sarif = ARENA_NEW(arena, Sarif);
  sarif->results = json_array();
  if (!getcwd(sarif->working_folder, sizeof sarif->working_folder)) {
    sarif->working_folder[0] = '\0';
  }
  return sarif;
}

void sarif_add(Sarif *sarif, const Suite *suite, const SuiteModel *model) {
  for (size_t i = 0; i < model->findings.count; i++) {
    append(sarif, sarif->results,
           result(sarif, model->analysis, model->findings.items[i],
                  suite->options->warnings_are_errors));
  }
}

bool sarif_end(Sarif *sarif, const Suite *suite) {
  FILE *stream = suite->options->printer.stream;
  json_t *log = json_pack("{s:s, s:s, s:[o]}", "$schema", SARIF_SCHEMA, "version", "2.1.0", "runs",
                          run(sarif, suite));
  bool is_written = log && json_dumpf(log, stream, JSON_INDENT(2)) == 0;
  fputc('\n', stream);
  json_decref(log);
  return !sarif->has_failed && (is_written || ferror(stream));
}
