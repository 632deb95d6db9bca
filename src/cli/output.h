// Where a command's results go: standard output, or the file of `-o`. A file is replaced only once
// all of it is written, so a failed write leaves an earlier one intact.
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "src/base/arena.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct {
  FILE *stream;
  bool has_colour;  // a terminal, and no NO_COLOR
  const char *path; // NULL for standard output
  struct FileWriter *writer;
} Output;

// Opens `path`, or standard output for NULL or `-`. On failure, says why and returns false.
bool output_open(Output *output, Arena *arena, const char *path);

// Finishes the output. If any write failed, says why (but not for a closed pipe) and returns false.
bool output_close(Output *output);

// Creates a folder and those above it. On failure, says why and returns false.
bool output_make_folder(Arena *arena, const char *path);

#endif
