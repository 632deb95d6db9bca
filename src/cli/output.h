// Where a command's results go: standard output, or the file of `-o`. A file's content is gathered
// in memory and then put in place at once, so that neither a failed write nor Ctrl-C during a long
// analysis harms an earlier file or leaves half of a new one.
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "src/base/encoding.h"
#include "src/report/printer.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct {
  FILE *stream;
  const char *path; // NULL for standard output
  char *gathered;   // `stream` keeps the address of these two, so an open output must not move
  size_t gathered_length;
  Arena *arena;
} Output;

// Opens `path`, or standard output for NULL. On failure, says why and returns false.
bool output_open(Output *output, Arena *arena, const char *path);

// Finishes the output. If any write failed, says why (but not for a closed pipe) and returns false.
bool output_close(Output *output);

// Gives up, and leaves an earlier file as it was.
void output_abandon(Output *output);

// Writes all of an output at once. On failure, says why and returns false.
bool output_write(Arena *arena, const char *path, Bytes content);

// A printer for this output. It has colour on a terminal, unless NO_COLOR is set.
Printer output_printer(const Output *output);

// A printer for standard error.
Printer output_error_printer(void);

// Creates a folder and those above it. On failure, says why and returns false.
bool output_make_folder(Arena *arena, const char *path);

#endif
