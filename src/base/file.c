#include "src/base/file.h"

#include "src/base/limits.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  FIRST_PIPE_BYTES = 64 * 1024,
  MEBIBYTE = 1024 * 1024,
  ERROR_TEXT_BYTES = 128,
};

static bool is_standard_input(const char *path) {
  return strcmp(path, "-") == 0;
}

// Reads to the end. The expected size is only a guess: a pipe has none, and a file may be growing.
static int read_all(Arena *arena, int descriptor, size_t expected, Bytes *content) {
  size_t capacity = expected + 1;
  char *data = arena_resize(arena, NULL, 0, capacity);
  size_t length = 0;
  while (length <= LIMIT_FILE_BYTES) {
    if (length == capacity) {
      size_t larger = capacity < LIMIT_FILE_BYTES / 2 ? capacity * 2 : LIMIT_FILE_BYTES + 1;
      data = arena_resize(arena, data, capacity, larger);
      capacity = larger;
    }
    ssize_t count = read(descriptor, data + length, capacity - length);
    if (count == 0) {
      data[length] = '\0';
      *content = (Bytes){data, length};
      return 0;
    }
    if (count > 0) {
      length += (size_t)count;
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return EFBIG;
}

static int read_descriptor(Arena *arena, int descriptor, Bytes *content) {
  struct stat status;
  if (fstat(descriptor, &status) != 0) {
    return errno;
  }
  if (S_ISDIR(status.st_mode)) {
    return EISDIR;
  }
  if (!S_ISREG(status.st_mode)) {
    return read_all(arena, descriptor, FIRST_PIPE_BYTES, content);
  }
  if (status.st_size > LIMIT_FILE_BYTES) {
    return EFBIG;
  }
  return read_all(arena, descriptor, (size_t)status.st_size, content);
}

// Running out of memory comes back here as ENOMEM, so that the caller still closes the file.
static int read_or_give_up(Arena *arena, int descriptor, Bytes *content) {
  jmp_buf recovery;
  jmp_buf *outer = arena_on_exhaustion(arena, &recovery);
  if (setjmp(recovery) != 0) {
    arena_on_exhaustion(arena, outer);
    return ENOMEM;
  }
  int error = read_descriptor(arena, descriptor, content);
  arena_on_exhaustion(arena, outer);
  return error;
}

int file_read_bytes(Arena *arena, const char *path, Bytes *content) {
  if (is_standard_input(path)) {
    return read_or_give_up(arena, STDIN_FILENO, content);
  }
  int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
  if (descriptor < 0) {
    return errno;
  }
  int error = read_or_give_up(arena, descriptor, content);
  close(descriptor);
  return error;
}

typedef struct {
  Workspace *workspace;
  const char *path; // as shown, and in the arena
  SourceRole role;
  Span cause;
} Request;

static Request request_for(Workspace *workspace, const char *path, SourceRole role, Span cause) {
  const char *shown = is_standard_input(path) ? FILE_STANDARD_INPUT_NAME : path;
  return (Request){workspace, arena_copy_text(workspace->arena, shown, strlen(shown)), role, cause};
}

static const Source *refuse(const Request *request, FindingCode code, const char *reason) {
  Finding *finding = finding_add(request->workspace->findings, code, request->cause,
                                 "cannot read \"%s\": %s", request->path, reason);
  finding->path = span_is_nowhere(request->cause) ? request->path : NULL;
  return NULL;
}

static const Source *refuse_size(const Request *request, const char *subject, int limit) {
  return refuse(request, FINDING_LIMIT,
                arena_format(request->workspace->arena, "%s is over the size limit of %d MiB",
                             subject, limit / MEBIBYTE));
}

static const Source *add_decoded(const Request *request, Bytes content) {
  Workspace *workspace = request->workspace;
  Decoded decoded = encoding_decode(workspace->arena, content);
  if (decoded.problem) {
    return refuse(request, FINDING_ENCODING, decoded.problem);
  }
  if (!source_set_has_room(workspace->sources, decoded.text.length)) {
    return refuse_size(request, "the model with all its includes", LIMIT_MODEL_BYTES);
  }
  Source *source = source_add(workspace->sources, request->path, decoded.text.data,
                              decoded.text.length, request->role);
  source->encoding = decoded.encoding;
  return source;
}

const Source *file_read(Workspace *workspace, const char *path, SourceRole role, Span cause) {
  Request request = request_for(workspace, path, role, cause);
  Bytes content = {"", 0};
  int error = file_read_bytes(workspace->arena, path, &content);
  if (error == EFBIG) {
    return refuse_size(&request, "the file", LIMIT_FILE_BYTES);
  }
  if (error != 0) {
    return refuse(&request, error == ENOMEM ? FINDING_LIMIT : FINDING_IO,
                  file_error_text(workspace->arena, error));
  }
  return add_decoded(&request, content);
}

const Source *file_decode(Workspace *workspace, const char *path, Bytes content, SourceRole role) {
  Request request = request_for(workspace, path, role, (Span){0});
  if (content.length > LIMIT_FILE_BYTES) {
    return refuse_size(&request, "the file", LIMIT_FILE_BYTES);
  }
  content.data = arena_copy_text(workspace->arena, content.data, content.length);
  return add_decoded(&request, content);
}

FileStatus file_status(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0) {
    return (FileStatus){.kind = FILE_MISSING};
  }
  FileKind kind = FILE_SPECIAL;
  if (S_ISREG(status.st_mode)) {
    kind = FILE_REGULAR;
  } else if (S_ISDIR(status.st_mode)) {
    kind = FILE_FOLDER;
  }
  return (FileStatus){kind, (uint64_t)status.st_dev, (uint64_t)status.st_ino,
                      (uint64_t)status.st_size};
}

bool file_is_same(FileStatus left, FileStatus right) {
  return left.kind != FILE_MISSING && right.kind != FILE_MISSING && left.device == right.device &&
         left.inode == right.inode;
}

const char *file_error_text(Arena *arena, int error) {
  if (error == EISDIR) {
    return "it is a folder";
  }
  if (error == ENOMEM) {
    return "out of memory";
  }
  char *text = arena_allocate(arena, ERROR_TEXT_BYTES);
  if (strerror_r(error, text, ERROR_TEXT_BYTES) != 0) {
    return arena_format(arena, "system error %d", error);
  }
  text[0] = (char)tolower((unsigned char)text[0]);
  return text;
}
