// Runs numbered jobs on several threads, and delivers their results one at a time and in order.
// That is why a batch's output is the same for any number of threads.
//
// No thread only delivers: the one that finishes the next result in line hands over all that are
// ready. So one thread works straight through, and never waits.
#ifndef CLI_BATCH_POOL_H
#define CLI_BATCH_POOL_H

#include "src/base/arena.h"

#include <stdbool.h>

typedef struct {
  size_t count;
  void *context;
  // Does one job. Many run at once.
  void (*work)(void *context, size_t index);
  // Takes the result of a job that was done. Once it returns false, no further job is started.
  bool (*deliver)(void *context, size_t index);
} BatchJobs;

// Runs the jobs on `threads` threads, or one for each processor if that is 0, or as many as the
// system allows. Every job that is started is delivered.
void batch_pool_run(Arena *arena, const BatchJobs *jobs, size_t threads);

#endif
