// Where arenas get their memory. The first touch of a page costs more than filling it does, so on
// Linux a large block is a mapping of huge pages, and some freed ones are kept for the next
// analysis. Elsewhere, and for small blocks, this is `malloc`. Any thread may call it.
#ifndef BASE_PAGES_H
#define BASE_PAGES_H

#include <stdbool.h>
#include <stddef.h>

#if defined(__SANITIZE_ADDRESS__)
#define HAS_ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define HAS_ADDRESS_SANITIZER
#endif
#endif

enum {
  HUGE_PAGE_BYTES = 2 * 1024 * 1024
};

// Returns NULL if there is no memory. No size here may be over PTRDIFF_MAX.
void *pages_allocate(size_t size, bool is_zeroed);

// As `realloc`: after a failure, the block is as it was.
void *pages_resize(void *block, size_t old_size, size_t size);

void pages_free(void *block, size_t size);

// Makes `malloc` too keep what one analysis frees for the next. Call it before starting any thread.
void pages_keep_freed(void);

#endif
