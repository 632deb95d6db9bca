// Writes a file all or nothing. The bytes go to a temporary file beside the target, which takes the
// target's place only once they are all on the disk, so a failure leaves an earlier file intact.
//
// A replaced file keeps its permissions and, where allowed, its owner; a read-only one is refused.
// A symbolic link stays, and the file that it leads to is replaced. What cannot be replaced, such
// as /dev/stdout, /dev/null or a pipe, is written directly.
#ifndef BASE_WRITER_H
#define BASE_WRITER_H

#include "src/base/encoding.h"

#include <stdio.h>

typedef struct FileWriter {
  FILE *stream;          // write here; errors are noticed by `file_writer_commit`
  const char *target;    // with links followed
  const char *temporary; // NULL if the target is written directly
  bool replaces;         // an earlier file
} FileWriter;

// Starts to write `path`. Returns 0 or an `errno` value; after 0, commit or abandon the writer.
int file_writer_open(FileWriter *writer, Arena *arena, const char *path);

// Puts the file in its place. Returns 0 or an `errno` value; either way no temporary file is left.
int file_writer_commit(FileWriter *writer);

// Gives up, and leaves the target as it was.
void file_writer_abandon(FileWriter *writer);

// Opens, writes and commits. Returns 0 or an `errno` value.
int file_write(Arena *arena, const char *path, Bytes content);

#endif
