#include "src/syntax/include.h"

#include "src/base/file.h"
#include "src/base/limits.h"
#include "src/base/path.h"

#include <string.h>

// Files on different devices may share an inode, so each leads to the next that does.
typedef struct KnownFile {
  FileStatus status;
  const Source *source; // NULL if it could not be read
  const struct KnownFile *next;
} KnownFile;

static uint64_t inode_key(FileStatus status) {
  return status.inode != 0 ? status.inode : 1;
}

static const KnownFile *find_known(const Includes *includes, FileStatus status) {
  const KnownFile *known = map_get(&includes->by_inode, inode_key(status));
  while (known != NULL && !file_is_same(known->status, status)) {
    known = known->next;
  }
  return known;
}

static void remember(Includes *includes, FileStatus status, const Source *source) {
  Arena *arena = includes->workspace->arena;
  KnownFile *known = ARENA_NEW(arena, KnownFile);
  *known = (KnownFile){status, source, map_get(&includes->by_inode, inode_key(status))};
  map_put(arena, &includes->by_inode, inode_key(status), known);
}

Includes includes_start(Workspace *workspace, SyntaxModel *model, const IncludePath *path) {
  Includes includes = {.workspace = workspace, .model = model, .path = path};
  const Source *source = model->files.items[0];
  VECTOR_PUSH(workspace->arena, &includes.depths, 0);
  remember(&includes, file_status(source->path), source);
  return includes;
}

static bool is_library_name(const char *names, const char *name) {
  size_t length = strlen(name);
  if (names == NULL || length == 0 || strchr(name, '\n') != NULL) {
    return false;
  }
  for (const char *found = strstr(names, name); found != NULL; found = strstr(found + 1, name)) {
    if ((found == names || found[-1] == '\n') && (found[length] == '\n' || found[length] == '\0')) {
      return true;
    }
  }
  return false;
}

// The first path that exists: beside the including file, then in each folder. NULL with none.
static const char *find_file(const Includes *includes, const Source *from, const char *name,
                             FileStatus *status) {
  Arena *arena = includes->workspace->arena;
  for (size_t i = 0; i <= includes->path->folder_count; i++) {
    const char *folder = i == 0 ? path_folder(arena, from->path) : includes->path->folders[i - 1];
    const char *path = path_join(arena, folder, name);
    *status = file_status(path);
    if (status->kind != FILE_MISSING) {
      return strcmp(path, "-") == 0 ? "./-" : path; // a file, and not standard input
    }
  }
  return NULL;
}

static const Source *read_new(Includes *includes, const char *path, FileStatus status, size_t depth,
                              Span cause) {
  Workspace *workspace = includes->workspace;
  if (depth > LIMIT_INCLUDE_DEPTH) {
    finding_add(workspace->findings, FINDING_LIMIT, cause,
                "includes are nested too deeply: the limit on include depth is %d",
                LIMIT_INCLUDE_DEPTH);
    return NULL;
  }
  if (status.kind == FILE_SPECIAL) { // a pipe would wait for ever
    finding_add(workspace->findings, FINDING_IO, cause,
                "cannot read \"%s\": it is not a regular file", path);
    return NULL;
  }
  const Source *source = file_read(workspace, path, SOURCE_MODEL, cause);
  remember(includes, status, source);
  if (source != NULL) {
    VECTOR_PUSH(workspace->arena, &includes->model->files, source);
    VECTOR_PUSH(workspace->arena, &includes->depths, depth);
  }
  return source;
}

static void report_missing(const Includes *includes, const SyntaxInclude *include) {
  Findings *findings = includes->workspace->findings;
  Finding *finding =
      finding_add(findings, FINDING_INCLUDE, include->name_span,
                  "cannot find \"%s\", and it is not part of MiniZinc's library", include->name);
  finding_note(findings, finding, (Span){0},
               "what it declares is not checked; name its folder with -I");
}

void includes_resolve(Includes *includes, size_t from, const SyntaxItem *item) {
  SyntaxInclude *include = item->include;
  SyntaxModel *model = includes->model;
  bool is_units = strcmp(include->name, "units.mzn") == 0;
  if (!is_units && is_library_name(includes->path->library_names, include->name)) {
    include->kind = SYNTAX_INCLUDE_LIBRARY;
    return;
  }
  FileStatus status = {0};
  const char *path = find_file(includes, model->files.items[from], include->name, &status);
  if (path == NULL && is_units) {
    include->kind = SYNTAX_INCLUDE_UNITS;
    VECTOR_PUSH(includes->workspace->arena, &model->erasures, item->span);
    return;
  }
  if (path == NULL) {
    report_missing(includes, include);
    return;
  }
  const KnownFile *known = find_known(includes, status);
  include->source = known != NULL ? known->source
                                  : read_new(includes, path, status,
                                             includes->depths.items[from] + 1, include->name_span);
  include->kind = include->source != NULL ? SYNTAX_INCLUDE_FILE : SYNTAX_INCLUDE_MISSING;
  model->has_errors |= include->source == NULL;
}
