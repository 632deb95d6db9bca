// A progress bar on standard error, if that is a terminal. It leaves nothing behind.
#ifndef CLI_BATCH_PROGRESS_H
#define CLI_BATCH_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

// A zeroed bar is never drawn.
typedef struct {
  size_t total;
  bool is_enabled;
  bool is_drawn;
  size_t percent; // as last drawn
} BatchProgress;

// Returns a bar for `total` models, drawn at none.
BatchProgress batch_progress_start(size_t total);

// Shows that `done` models are finished.
void batch_progress_show(BatchProgress *progress, size_t done);

// Takes the bar away, so that other text can be printed.
void batch_progress_clear(BatchProgress *progress);

#endif
