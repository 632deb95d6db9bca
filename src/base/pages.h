// What the arena asks of the system. The first touch of a page costs more than filling it does, so
// a large analysis asks for huge pages, and a run of many keeps the pages that it has touched.
// Where the system has no such settings, this is plain `malloc`.
#ifndef BASE_PAGES_H
#define BASE_PAGES_H

#include <stddef.h>

enum {
  HUGE_PAGE_BYTES = 2 * 1024 * 1024
};

// As `malloc`, `calloc` and `realloc`: `free` takes the block back, and NULL means no memory.
void *pages_allocate(size_t size);
void *pages_allocate_zeroed(size_t size);
void *pages_resize(void *block, size_t old_size, size_t size);

// Makes the process keep freed memory for its next analysis. Call it before starting any thread.
void pages_keep_freed(void);

#endif
