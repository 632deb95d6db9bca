#include "src/cli/batch_models.h"

#include "src/base/file.h"
#include "src/base/path.h"
#include "src/cli/command.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
  Arena *arena;
  BatchModels models;
  SymbolTable *keys;
  Map seen; // by key: the folders entered, and the entries taken from them
  size_t root_count;
} Search;

// ---- Searching ----

static void report_gap(Search *search, const char *path, const char *cause) {
  command_fail("cannot read \"%s\": %s", path, cause);
  search->models.has_gaps = true;
}

// Whether this is the first visit to a name in a folder or, for "", to the folder itself.
static bool is_first_visit(Search *search, FileStatus folder, const char *name) {
  const char *key =
      arena_format(search->arena, "%" PRIu64 ":%" PRIu64 "/%s", folder.device, folder.inode, name);
  uint64_t address = map_key(symbol_of(search->keys, key));
  bool is_first = !map_get(&search->seen, address);
  map_put(search->arena, &search->seen, address, search);
  return is_first;
}

static void add_model(Search *search, FileStatus folder, const char *path, const char *root) {
  if (is_first_visit(search, folder, folder.kind == FILE_FOLDER ? path_name(path) : path)) {
    VECTOR_PUSH(search->arena, &search->models.list, (BatchModel){.path = path, .root = root});
  }
}

// The folders still to be entered. Links come last, so that a folder goes by its own name if it
// can.
typedef struct {
  Words folders;
  Words links;
} Pending;

// Asks the system again only for a link or a rarity.
static FileKind kind_of(const char *path, const struct stat *own) {
  if (S_ISREG(own->st_mode)) {
    return FILE_REGULAR;
  }
  return S_ISDIR(own->st_mode) ? FILE_FOLDER : file_status(path).kind;
}

static void visit_entry(Search *search, Pending *pending, FileStatus folder, const char *path,
                        const char *root) {
  struct stat own;
  int error = lstat(path, &own) == 0 ? 0 : errno;
  bool is_link = error == 0 && S_ISLNK(own.st_mode);
  FileKind kind = error == 0 ? kind_of(path, &own) : FILE_MISSING;
  bool is_model = path_has_extension(path, ".mzn");
  if (kind == FILE_FOLDER) {
    Words *queue = is_link ? &pending->links : &pending->folders;
    VECTOR_PUSH(search->arena, queue, path);
  } else if (is_model && kind == FILE_SPECIAL) {
    // Reading a pipe that nobody writes to would never end.
    report_gap(search, path, "it is not a regular file");
  } else if (is_model) {
    add_model(search, folder, path, root);
  } else if (error != 0 && error != ENOENT) {
    report_gap(search, path, file_error_text(search->arena, error));
  }
}

static int is_visible(const struct dirent *entry) {
  return entry->d_name[0] != '.';
}

static int compare_entries(const struct dirent **left, const struct dirent **right) {
  return strcmp((*left)->d_name, (*right)->d_name);
}

static void visit_folder(Search *search, Pending *pending, const char *path, const char *root) {
  FileStatus folder = file_status(path);
  if (!is_first_visit(search, folder, "")) {
    return;
  }
  struct dirent **entries = NULL;
  int count = scandir(path, &entries, is_visible, compare_entries);
  if (count < 0) {
    report_gap(search, path, file_error_text(search->arena, errno));
    return;
  }
  for (int i = 0; i < count; i++) {
    const char *name = arena_format(search->arena, "%s", entries[i]->d_name);
    free(entries[i]);
    visit_entry(search, pending, folder, path_join(search->arena, path, name), root);
  }
  free((void *)entries);
}

static int compare_models(const void *left, const void *right) {
  return strcmp(((const BatchModel *)left)->path, ((const BatchModel *)right)->path);
}

static void visit_tree(Search *search, const char *root) {
  size_t first = search->models.list.count;
  Pending pending = {0};
  visit_folder(search, &pending, root, root);
  for (size_t folder = 0, link = 0; folder < pending.folders.count || link < pending.links.count;) {
    const char *path = folder < pending.folders.count ? pending.folders.items[folder++]
                                                      : pending.links.items[link++];
    visit_folder(search, &pending, path, root);
  }
  size_t count = search->models.list.count - first;
  if (count > 0) {
    qsort(search->models.list.items + first, count, sizeof(BatchModel), compare_models);
  }
}

static void visit_operand(Search *search, const char *path) {
  if (file_status(path).kind != FILE_FOLDER) {
    add_model(search, file_status(path_folder(search->arena, path)), path, NULL);
    return;
  }
  size_t length = strlen(path);
  while (length > 1 && path[length - 1] == '/') {
    length--;
  }
  search->root_count++;
  visit_tree(search, arena_copy_text(search->arena, path, length));
}

// A list has a path on each line or, as from `find -print0`, a NUL after each.
static void visit_list(Search *search, const char *path) {
  Bytes list;
  int error = file_read_bytes(search->arena, path, &list);
  if (error != 0) {
    report_gap(search, path, file_error_text(search->arena, error));
    return;
  }
  const char *separators = strlen(list.data) < list.length ? "" : "\r\n";
  for (size_t start = 0; start < list.length;) {
    size_t length = strcspn(list.data + start, separators);
    if (length > 0) {
      visit_operand(search, arena_copy_text(search->arena, list.data + start, length));
    }
    start += length + 1;
  }
}

// ---- Placing ----

// The length, with its final slash, of the folder that some paths all start with.
static size_t shared_folder_length(const Words *paths) {
  const char *first = paths->items[0];
  size_t length = strlen(first);
  for (size_t i = 1; i < paths->count; i++) {
    size_t same = 0;
    while (same < length && paths->items[i][same] == first[same]) {
      same++;
    }
    length = same;
  }
  while (length > 0 && first[length - 1] != '/') {
    length--;
  }
  return length;
}

static const char *folder_name(Arena *arena, const char *path, size_t length_with_slash) {
  if (length_with_slash == 0) {
    return ".";
  }
  return arena_copy_text(arena, path, length_with_slash > 1 ? length_with_slash - 1 : 1);
}

// Of several folders given, each is a top folder. Otherwise they are the ones where the paths part.
static void assign_folders(Search *search) {
  BatchModels *models = &search->models;
  Words paths = {0};
  for (size_t i = 0; i < models->list.count; i++) {
    VECTOR_PUSH(search->arena, &paths, models->list.items[i].path);
  }
  size_t shared = shared_folder_length(&paths);
  models->folder = folder_name(search->arena, paths.items[0], shared);
  for (size_t i = 0; i < models->list.count; i++) {
    BatchModel *model = &models->list.items[i];
    const char *slash = strchr(model->path + shared, '/');
    if (model->root && search->root_count > 1) {
      model->folder = model->root;
    } else if (slash) {
      model->folder = folder_name(search->arena, model->path, (size_t)(slash - model->path) + 1);
    } else {
      model->folder = models->folder;
    }
  }
}

// The pages mirror the models' tree. Absolute paths are used because they have no `..`.
static void assign_pages(Search *search) {
  Arena *arena = search->arena;
  char buffer[PATH_MAX];
  const char *working_folder = getcwd(buffer, sizeof buffer) ? buffer : "/";
  Words paths = {0};
  for (size_t i = 0; i < search->models.list.count; i++) {
    const char *path = path_join(arena, working_folder, search->models.list.items[i].path);
    VECTOR_PUSH(arena, &paths, path_normalise(arena, path));
  }
  size_t shared = shared_folder_length(&paths);
  for (size_t i = 0; i < paths.count; i++) {
    search->models.list.items[i].page =
        arena_format(arena, "models/%s.html", paths.items[i] + shared);
  }
}

BatchModels batch_find_models(Arena *arena, const Arguments *arguments) {
  Search search = {.arena = arena, .models.folder = ".", .keys = symbol_table_create(arena, NULL)};
  for (size_t i = 0; i < arguments->operands.count; i++) {
    visit_operand(&search, arguments->operands.items[i]);
  }
  if (arguments->files_from) {
    visit_list(&search, arguments->files_from);
  }
  if (search.models.list.count > 0) {
    assign_folders(&search);
  }
  if (search.models.list.count > 0 && arguments->format == FORMAT_HTML) {
    assign_pages(&search);
  }
  return search.models;
}
