#include "src/report/suite.h"

#include "src/base/file.h"
#include "src/report/words.h"

#include <inttypes.h>
#include <string.h>

static const char *keep(const Suite *suite, const char *text) {
  return text ? arena_copy_text(suite->arena, text, strlen(text)) : NULL;
}

// Models reach one file by different paths, so the file system has to say which file it is.
static const char *file_identity(Arena *arena, const char *path) {
  FileStatus status = file_status(path);
  if (status.kind != FILE_REGULAR) {
    return path;
  }
  return arena_format(arena, "%" PRIu64 ":%" PRIu64, status.device, status.inode);
}

static bool is_first_report(Suite *suite, const char *key) {
  uint64_t address = map_key(symbol_of(suite->finding_keys, key));
  if (map_get(&suite->reported, address)) {
    return false;
  }
  map_put(suite->arena, &suite->reported, address, suite);
  return true;
}

static void collect_new_findings(Suite *suite, SuiteModel *model) {
  const Workspace *workspace = model->analysis->workspace;
  const Source *source = NULL;
  const char *identity = NULL;
  for (size_t i = 0; i < workspace->findings->list.count; i++) {
    const Finding *finding = workspace->findings->list.items[i];
    const Source *holder = source_at(workspace->sources, finding->span.start);
    if (holder && holder != source) {
      source = holder;
      identity = file_identity(workspace->arena, source->path);
    }
    if (!holder || is_first_report(suite, arena_format(workspace->arena, "%s %" PRIu32 " %zu %s",
                                                       identity, finding->span.start - holder->base,
                                                       (size_t)span_length(finding->span),
                                                       finding->message))) {
      VECTOR_PUSH(workspace->arena, &model->findings, finding);
    }
  }
}

static Tally *folder_tally(Suite *suite, const char *path) {
  for (size_t i = suite->folders.count; i-- > 0;) {
    if (strcmp(suite->folders.items[i].path, path) == 0) {
      return &suite->folders.items[i].tally;
    }
  }
  VECTOR_PUSH(suite->arena, &suite->folders, (SuiteRow){.path = keep(suite, path)});
  return &suite->folders.items[suite->folders.count - 1].tally;
}

// What a model adds to the totals.
static Tally share_of(const SuiteModel *model, bool warnings_are_errors) {
  Tally share = model->tally;
  share.errors = 0;
  for (size_t i = 0; i < model->findings.count; i++) {
    share.errors += words_is_error(model->findings.items[i], warnings_are_errors) ? 1 : 0;
  }
  share.warnings = model->findings.count - share.errors;
  return share;
}

Suite suite_create(Arena *arena, const ReportOptions *options) {
  return (Suite){
      .arena = arena, .options = options, .finding_keys = symbol_table_create(arena, NULL)};
}

SuiteModel suite_add(Suite *suite, const ReportEntry *entry) {
  bool warnings_are_errors = suite->options->warnings_are_errors;
  SuiteModel model = {.analysis = entry->analysis,
                      .tally = tally_model(entry->analysis, warnings_are_errors)};
  model.tally.milliseconds = entry->milliseconds;
  collect_new_findings(suite, &model);

  SuiteRow row = {keep(suite, entry->analysis->path), keep(suite, entry->page), model.tally};
  VECTOR_PUSH(suite->arena, &suite->models, row);
  Tally share = share_of(&model, warnings_are_errors);
  tally_add(&suite->total, &share);
  if (entry->folder) {
    tally_add(folder_tally(suite, entry->folder), &share);
  }
  return model;
}
