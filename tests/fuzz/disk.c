#include "tests/fuzz/disk.h"

#include "src/base/file.h"
#include "src/base/path.h"

#include <string.h>

// The names that `ld --wrap` looks for.
FileStatus disk_status(const char *path) __asm__("__wrap_file_status");
const Source *disk_read(Workspace *workspace, const char *path, SourceRole role,
                        Span cause) __asm__("__wrap_file_read");

static Disk mounted;

void disk_mount(Disk disk) {
  mounted = disk;
}

static const Bytes *find(const char *path) {
  const char *names[] = {DISK_MODEL, DISK_PART, DISK_SIDECAR};
  const Bytes *files[] = {&mounted.model, &mounted.part, &mounted.sidecar};
  for (size_t i = 0; i < COUNT_OF(files); i++) {
    if (strcmp(path_name(path), names[i]) == 0 && files[i]->data != NULL) {
      return files[i];
    }
  }
  return NULL;
}

FileStatus disk_status(const char *path) {
  const Bytes *file = find(path);
  if (file == NULL) {
    return (FileStatus){.kind = FILE_MISSING};
  }
  return (FileStatus){.kind = FILE_REGULAR, .inode = (uintptr_t)file, .size = file->length};
}

const Source *disk_read(Workspace *workspace, const char *path, SourceRole role, Span cause) {
  const Bytes *file = find(path);
  if (file == NULL) {
    finding_add(workspace->findings, FINDING_IO, cause, "no such file")->path = DISK_MODEL;
    return NULL;
  }
  return file_decode(workspace, path, *file, role);
}
