// Passes a stream on, and renames files on the way: MiniZinc reads a temporary copy of the model,
// but its messages should name the user's files. Text is held back only while it might still be
// the start of such a name, so progress shows as it is printed.
#ifndef CLI_RELAY_H
#define CLI_RELAY_H

#include "src/base/text.h"
#include "src/base/vector.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct {
  const char *from;
  const char *to;
} Renaming;

typedef VECTOR(Renaming) Renamings;

typedef struct {
  FILE *stream;
  Renamings renamings;
  Text held; // give it an arena
  int error; // the `errno` value of the write that failed, or 0
} Relay;

// Takes the next piece of the stream. Returns false if it cannot be written.
bool relay_feed(Relay *relay, const char *bytes, size_t length);

// Writes what was held back, at the end of the stream.
void relay_finish(Relay *relay);

#endif
