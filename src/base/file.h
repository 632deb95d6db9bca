// Reading files. A file that cannot be read is a finding like any other: `io` if it is missing,
// unreadable or a folder, `encoding` if it is no text, `limit` if it is too large.
//
// Writing is in writer.h, and the way back to a file's own encoding in encoding.h.
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "src/base/workspace.h"

typedef enum {
  FILE_MISSING, // or out of reach
  FILE_REGULAR,
  FILE_FOLDER,
  FILE_SPECIAL, // a device, a pipe or a socket
} FileKind;

typedef struct {
  FileKind kind;
  uint64_t device; // with `inode`, the same for all the names of one file
  uint64_t inode;
  uint64_t size;
} FileStatus;

// The path of a source that came from standard input.
#define FILE_STANDARD_INPUT_NAME "<stdin>"

// Reads and decodes a file, or standard input for `-`, and adds it to the workspace's sources. On
// failure, adds a finding and returns NULL. The finding is at `cause`, the `include` that asked for
// the file; if that is nowhere, it has the file's path. `path` is copied.
const Source *file_read(Workspace *workspace, const char *path, SourceRole role, Span cause);

// As `file_read`, for content that is in memory already. It is copied.
const Source *file_decode(Workspace *workspace, const char *path, Bytes content, SourceRole role);

// Reads a file, or standard input for `-`, undecoded and followed by a NUL. Returns 0 or an `errno`
// value: EISDIR for a folder, EFBIG past LIMIT_FILE_BYTES.
int file_read_bytes(Arena *arena, const char *path, Bytes *content);

// What is at a path, following symbolic links.
FileStatus file_status(const char *path);

// Whether both exist, and are one file.
bool file_is_same(FileStatus left, FileStatus right);

// An `errno` value in words that can follow a colon: "permission denied". Safe on any thread.
const char *file_error_text(Arena *arena, int error);

#endif
