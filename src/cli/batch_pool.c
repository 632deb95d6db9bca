#include "src/cli/batch_pool.h"

#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
  // A thread's default stack may be as small as 128 KB, and an analysis recurses to LIMIT_NESTING.
  STACK_BYTES = 16 * 1024 * 1024,
  // The address space that a thread needs: its stack, its own heap, and room for a large model.
  THREAD_BYTES = 256 * 1024 * 1024,
  // How far the threads may run ahead of a slow job. It bounds the results that wait in memory.
  WINDOW = 512,
};

typedef struct {
  const BatchJobs *jobs;
  pthread_mutex_t lock; // guards all that follows
  pthread_cond_t has_moved;
  bool *is_done; // by job
  size_t end;    // one past the last job to start
  size_t next_to_start;
  size_t next_to_deliver;
  bool is_delivering;
} Pool;

// Called with the lock held. It is released during each delivery, so that the others work on.
static void deliver_ready(Pool *pool) {
  pool->is_delivering = true;
  while (pool->next_to_deliver < pool->end && pool->is_done[pool->next_to_deliver]) {
    size_t index = pool->next_to_deliver;
    pthread_mutex_unlock(&pool->lock);
    bool goes_on = pool->jobs->deliver(pool->jobs->context, index);
    pthread_mutex_lock(&pool->lock);
    pool->end = goes_on ? pool->end : pool->next_to_start;
    pool->next_to_deliver++;
    pthread_cond_broadcast(&pool->has_moved);
  }
  pool->is_delivering = false;
}

static void *run_jobs(void *argument) {
  Pool *pool = argument;
  pthread_mutex_lock(&pool->lock);
  while (pool->next_to_start < pool->end) {
    if (pool->next_to_start >= pool->next_to_deliver + WINDOW) {
      pthread_cond_wait(&pool->has_moved, &pool->lock);
      continue;
    }
    size_t index = pool->next_to_start++;
    pthread_mutex_unlock(&pool->lock);
    pool->jobs->work(pool->jobs->context, index);
    pthread_mutex_lock(&pool->lock);
    pool->is_done[index] = true;
    if (!pool->is_delivering) {
      deliver_ready(pool);
    }
  }
  pthread_mutex_unlock(&pool->lock);
  return NULL;
}

static size_t processor_count(void) {
  long count = sysconf(_SC_NPROCESSORS_ONLN);
  return count > 1 ? (size_t)count : 1;
}

// Under `ulimit -v`, too many threads would leave no memory for their work.
static size_t affordable_threads(size_t wanted) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur / THREAD_BYTES >= wanted) {
    return wanted;
  }
  return limit.rlim_cur < THREAD_BYTES ? 1 : (size_t)(limit.rlim_cur / THREAD_BYTES);
}

// Returns how many could be started.
static size_t start_threads(Pool *pool, pthread_t *threads, size_t count) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) {
    return 0;
  }
  size_t started = 0;
  if (pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0) {
    while (started < count && pthread_create(&threads[started], &attributes, run_jobs, pool) == 0) {
      started++;
    }
  }
  pthread_attr_destroy(&attributes);
  return started;
}

void batch_pool_run(Arena *arena, const BatchJobs *jobs, size_t threads) {
  Pool pool = {.jobs = jobs,
               .lock = PTHREAD_MUTEX_INITIALIZER,
               .has_moved = PTHREAD_COND_INITIALIZER,
               .is_done = ARENA_ARRAY(arena, bool, jobs->count),
               .end = jobs->count};
  threads = threads > 0 ? threads : processor_count();
  threads = threads < jobs->count ? threads : jobs->count;
  threads = affordable_threads(threads < WINDOW ? threads : WINDOW);

  // The calling thread is one of them.
  pthread_t *others = ARENA_ARRAY(arena, pthread_t, threads);
  size_t started = threads > 1 ? start_threads(&pool, others, threads - 1) : 0;
  run_jobs(&pool);
  for (size_t i = 0; i < started; i++) {
    pthread_join(others[i], NULL);
  }
  pthread_cond_destroy(&pool.has_moved);
  pthread_mutex_destroy(&pool.lock);
}
