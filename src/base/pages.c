// For `madvise`, which is not in POSIX.
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#include "src/base/pages.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {
  // From this size on, one huge page is cheaper than the small ones.
  WORTH_HUGE_BYTES = HUGE_PAGE_BYTES / 4,
  // Up to this size, copying a growing block is cheaper than the small pages at its two ends.
  WORTH_COPYING_BYTES = 8 * HUGE_PAGE_BYTES,
};

// A setting of the process, like those of `malloc` that go with it.
static bool keeps_freed;

// Kept pages have been paid for, and aligned blocks would only leave gaps among them.
static bool is_worth_aligning(size_t size) {
  return size >= WORTH_HUGE_BYTES && !keeps_freed;
}

// Only advice: the block is as good if the system declines.
static void *prefer_huge_pages(void *block, size_t size) {
#ifdef MADV_HUGEPAGE
  if (block && size >= HUGE_PAGE_BYTES) {
    size_t lead = (uintptr_t)block % (uintptr_t)sysconf(_SC_PAGESIZE);
    (void)madvise((char *)block - lead, lead + size, MADV_HUGEPAGE);
  }
#else
  (void)size;
#endif
  return block;
}

void *pages_allocate(size_t size) {
  if (!is_worth_aligning(size)) {
    return prefer_huge_pages(malloc(size), size);
  }
  size_t whole = (size + HUGE_PAGE_BYTES - 1) / HUGE_PAGE_BYTES * HUGE_PAGE_BYTES;
  return prefer_huge_pages(aligned_alloc(HUGE_PAGE_BYTES, whole), whole);
}

void *pages_allocate_zeroed(size_t size) {
  return prefer_huge_pages(calloc(1, size), size);
}

void *pages_resize(void *block, size_t old_size, size_t size) {
  if (size <= old_size || size > WORTH_COPYING_BYTES || !is_worth_aligning(size)) {
    return prefer_huge_pages(realloc(block, size), size);
  }
  void *moved = pages_allocate(size);
  if (moved) {
    memcpy(moved, block, old_size);
    free(block);
  }
  return moved;
}

void pages_keep_freed(void) {
#ifdef __GLIBC__
  enum {
    OWN_MAPPING_BYTES = 32 * 1024 * 1024, // the most that glibc allows
    KEPT_BYTES = 128 * 1024 * 1024,
  };
  mallopt(M_MMAP_THRESHOLD, OWN_MAPPING_BYTES);
  mallopt(M_TRIM_THRESHOLD, KEPT_BYTES);
  keeps_freed = true;
#endif
}
