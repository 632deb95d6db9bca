#include "src/cli/batch_progress.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ERASE_TO_LINE_END "\033[K"

enum {
  BAR_CELLS = 24
};

BatchProgress batch_progress_start(size_t total) {
  const char *terminal = getenv("TERM");
  bool is_dumb = terminal && strcmp(terminal, "dumb") == 0;
  BatchProgress progress = {.total = total,
                            .is_enabled = total > 0 && !is_dumb && isatty(STDERR_FILENO) == 1};
  batch_progress_show(&progress, 0);
  return progress;
}

void batch_progress_show(BatchProgress *progress, size_t done) {
  if (!progress->is_enabled) {
    return;
  }
  size_t percent = 100 * done / progress->total;
  if (progress->is_drawn && percent == progress->percent) {
    return;
  }
  char bar[BAR_CELLS + 1] = {0};
  memset(bar, '#', BAR_CELLS * done / progress->total);
  // The cursor is left at the start, so an error message overwrites the bar and does not follow it.
  fprintf(stderr, "[%-*s] %zu/%zu" ERASE_TO_LINE_END "\r", BAR_CELLS, bar, done, progress->total);
  fflush(stderr);
  progress->is_drawn = true;
  progress->percent = percent;
}

void batch_progress_clear(BatchProgress *progress) {
  if (progress->is_drawn) {
    fputs(ERASE_TO_LINE_END, stderr);
    fflush(stderr);
    progress->is_drawn = false;
  }
}
