#include "src/cli/copy.h"

#include "src/base/path.h"
#include "src/cli/model.h"
#include "src/cli/output.h"

#include <ftw.h>

enum {
  OPEN_FOLDERS_MAX = 16
};

const char *copy_path(const Layout *layout, const char *folder, const Source *source) {
  return path_join(layout->workspace->arena, folder, layout_place(layout, source));
}

bool copy_write(const Analysis *analysis, const Layout *layout, const char *folder,
                EraseForm form) {
  Arena *arena = analysis->workspace->arena;
  const SyntaxModel *tree = analysis->tree;
  // The folders first: until `new` exists, "new/../model.mzn" does not look like the source.
  for (size_t index = 0; index < tree->files.count; index++) {
    const char *path = copy_path(layout, folder, tree->files.items[index]);
    if (!output_make_folder(arena, path_folder(arena, path)) || !model_spares(analysis, path)) {
      return false;
    }
  }
  for (size_t index = 0; index < tree->files.count; index++) {
    const Source *source = tree->files.items[index];
    if (!output_write(arena, copy_path(layout, folder, source),
                      erase_file(analysis, source, layout, form))) {
      return false;
    }
  }
  return true;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
  (void)status;
  (void)kind;
  (void)place;
  remove(path);
  return 0;
}

void copy_remove(const char *folder) {
  nftw(folder, remove_entry, OPEN_FOLDERS_MAX, FTW_DEPTH | FTW_PHYS);
}
