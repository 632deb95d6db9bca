#include "src/base/writer.h"

#include "src/base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  MOST_LINKS = 40,
  MOST_TEMPORARY_NAMES = 10000,
  NEW_FILE_MODE = 0666, // less the umask
  PRIVATE_MODE = 0600,
  PERMISSION_BITS = 07777,
};

// The descriptor that a path such as /dev/fd/1 names, or -1. /dev/stdout is a link to one of these.
static int named_descriptor(Arena *arena, const char *path) {
  const char *folder = path_folder(arena, path);
  if (strcmp(folder, "/dev/fd") != 0 && strcmp(folder, "/proc/self/fd") != 0) {
    return -1;
  }
  const char *name = path_name(path);
  char *end = NULL;
  long number = strtol(name, &end, 10);
  return end != name && *end == '\0' && number >= 0 && number <= INT_MAX ? (int)number : -1;
}

// Unlike `realpath`, this also follows a link to a file that is yet to be made. A loop is left for
// `stat` to report.
static const char *follow_links(Arena *arena, const char *path) {
  for (int i = 0; i < MOST_LINKS && named_descriptor(arena, path) < 0; i++) {
    char content[PATH_MAX];
    ssize_t length = readlink(path, content, sizeof content);
    if (length < 0) {
      break;
    }
    path =
        path_join(arena, path_folder(arena, path), arena_copy_text(arena, content, (size_t)length));
  }
  return path;
}

// Takes the result of a call that returns a descriptor or sets `errno`.
static int start_stream(FileWriter *writer, int descriptor) {
  if (descriptor < 0) {
    return errno;
  }
  writer->stream = fdopen(descriptor, "w");
  if (writer->stream) {
    return 0;
  }
  int error = errno;
  close(descriptor);
  file_writer_abandon(writer);
  return error;
}

static int start_temporary(FileWriter *writer, Arena *arena, mode_t mode) {
  const char *folder = path_folder(arena, writer->target);
  for (int attempt = 0; attempt < MOST_TEMPORARY_NAMES; attempt++) {
    const char *name = arena_format(arena, ".mzn-units-%ld-%d.tmp", (long)getpid(), attempt);
    const char *path = path_join(arena, folder, name);
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor >= 0 || errno != EEXIST) {
      writer->temporary = descriptor >= 0 ? path : NULL;
      return start_stream(writer, descriptor);
    }
  }
  return EEXIST;
}

static int start_replacement(FileWriter *writer, Arena *arena, const struct stat *old) {
  if (access(writer->target, W_OK) != 0) {
    return errno;
  }
  int error = start_temporary(writer, arena, PRIVATE_MODE);
  if (error != 0) {
    return error;
  }
  // Only root may give a file away, but a member of its group may keep that. A group that cannot be
  // kept must not pass its rights to another, which gets those of everyone else.
  int descriptor = fileno(writer->stream);
  mode_t mode = old->st_mode & PERMISSION_BITS;
  if (fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
      fchown(descriptor, (uid_t)-1, old->st_gid) != 0) {
    mode = (mode & (S_IRWXU | S_IRWXO)) | (mode & S_IRWXO) << 3U;
  }
  fchmod(descriptor, mode); // fails only where the file system has no permissions
  writer->replaces = true;
  return 0;
}

int file_writer_open(FileWriter *writer, Arena *arena, const char *path) {
  *writer = (FileWriter){.target = follow_links(arena, path)};
  int descriptor = named_descriptor(arena, writer->target);
  if (descriptor >= 0) {
    return start_stream(writer, fcntl(descriptor, F_DUPFD_CLOEXEC, 0));
  }
  struct stat old;
  if (stat(path, &old) != 0) {
    return errno == ENOENT ? start_temporary(writer, arena, NEW_FILE_MODE) : errno;
  }
  if (!S_ISREG(old.st_mode)) {
    return start_stream(writer, open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY));
  }
  return start_replacement(writer, arena, &old);
}

static int finish_stream(const FileWriter *writer) {
  if (fflush(writer->stream) != 0 || ferror(writer->stream)) {
    return errno != 0 ? errno : EIO;
  }
  // Waiting for the disk is slow, and only worth it where a crash could cost an earlier file.
  if (writer->replaces && fsync(fileno(writer->stream)) != 0 && errno != EINVAL) {
    return errno;
  }
  return 0;
}

int file_writer_commit(FileWriter *writer) {
  int error = finish_stream(writer);
  if (fclose(writer->stream) != 0 && error == 0) {
    error = errno;
  }
  writer->stream = NULL;
  if (error == 0 && writer->temporary && rename(writer->temporary, writer->target) != 0) {
    error = errno;
  }
  if (error != 0) {
    file_writer_abandon(writer);
  }
  writer->temporary = NULL;
  return error;
}

void file_writer_abandon(FileWriter *writer) {
  if (writer->stream) {
    fclose(writer->stream);
  }
  if (writer->temporary) {
    unlink(writer->temporary);
  }
  writer->stream = NULL;
  writer->temporary = NULL;
}

int file_write(Arena *arena, const char *path, Bytes content) {
  FileWriter writer;
  int error = file_writer_open(&writer, arena, path);
  if (error != 0) {
    return error;
  }
  if (content.length > 0) {
    fwrite(content.data, 1, content.length, writer.stream);
  }
  return file_writer_commit(&writer);
}
