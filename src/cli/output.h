// Where a command's results go: standard output, or the file of `-o`. A file is replaced only once
// all of it is written, so a failed write leaves an earlier one intact.
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "src/base/encoding.h"
#include "src/report/printer.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct {
  FILE *stream;
  bool has_colour;  // a terminal, and no NO_COLOR
  const char *path; // NULL for standard output
  struct FileWriter *writer;
  Arena *arena;
} Output;

// Opens `path`, or standard output for NULL or `-`. On failure, says why and returns false.
bool output_open(Output *output, Arena *arena, const char *path);

// Finishes the output. If any write failed, says why (but not for a closed pipe) and returns false.
bool output_close(Output *output);

// Gives up, and leaves an earlier file as it was.
void output_abandon(Output *output);

// Opens `path`, writes `content` and closes it.
bool output_write(Arena *arena, const char *path, Bytes content);

// A printer for this output.
Printer output_printer(const Output *output);

// A printer for standard error.
Printer output_error_printer(void);

// Creates a folder and those above it. On failure, says why and returns false.
bool output_make_folder(Arena *arena, const char *path);

#endif
