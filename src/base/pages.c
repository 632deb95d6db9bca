// For `madvise` and `mremap`, which are not in POSIX.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#include "src/base/pages.h"

#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {
  MAPPED_BYTES = HUGE_PAGE_BYTES / 4, // from here on, a huge page is cheaper than the small ones
  SPARE_PAGES_MAX = 4,                // in one mapping
  KEPT_BYTES_MAX = 96 * 1024 * 1024,
};

void pages_keep_freed(void) {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, MAPPED_BYTES);
  mallopt(M_TRIM_THRESHOLD, KEPT_BYTES_MAX);
#endif
}

// AddressSanitizer can only watch what comes from `malloc`.
#if !defined(MADV_HUGEPAGE) || !defined(MREMAP_MAYMOVE) || defined(HAS_ADDRESS_SANITIZER)

void *pages_allocate(size_t size, bool is_zeroed) {
  return is_zeroed ? calloc(1, size) : malloc(size);
}

void *pages_resize(void *block, size_t old_size, size_t size) {
  (void)old_size;
  return realloc(block, size);
}

void pages_free(void *block, size_t size) {
  (void)size;
  free(block);
}

#else

typedef struct Spare {
  struct Spare *next;
} Spare;

// The freed mappings. Like the free lists of `malloc`, they belong to the process.
static struct {
  pthread_mutex_t lock;
  Spare *by_pages[SPARE_PAGES_MAX + 1];
  size_t bytes;
} spares = {.lock = PTHREAD_MUTEX_INITIALIZER};

static size_t in_whole_pages(size_t size) {
  return (size + HUGE_PAGE_BYTES - 1) / HUGE_PAGE_BYTES * HUGE_PAGE_BYTES;
}

static void *take_spare(size_t length) {
  size_t pages = length / HUGE_PAGE_BYTES;
  pthread_mutex_lock(&spares.lock);
  Spare *spare = pages <= SPARE_PAGES_MAX ? spares.by_pages[pages] : NULL;
  if (spare) {
    spares.by_pages[pages] = spare->next;
    spares.bytes -= length;
  }
  pthread_mutex_unlock(&spares.lock);
  return spare;
}

static bool keep_spare(Spare *spare, size_t length) {
  size_t pages = length / HUGE_PAGE_BYTES;
  pthread_mutex_lock(&spares.lock);
  bool is_kept = pages <= SPARE_PAGES_MAX && spares.bytes + length <= KEPT_BYTES_MAX;
  if (is_kept) {
    spare->next = spares.by_pages[pages];
    spares.by_pages[pages] = spare;
    spares.bytes += length;
  }
  pthread_mutex_unlock(&spares.lock);
  return is_kept;
}

// A huge page starts at a multiple of its size, so this maps one too many and trims both ends.
static void *map_aligned(size_t length) {
  char *start = mmap(NULL, length + HUGE_PAGE_BYTES, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) {
    return NULL;
  }
  size_t lead = in_whole_pages((uintptr_t)start) - (uintptr_t)start;
  if (lead > 0) {
    munmap(start, lead);
  }
  munmap(start + lead + length, HUGE_PAGE_BYTES - lead);
  madvise(start + lead, length, MADV_HUGEPAGE); // only advice: the system may decline
  return start + lead;
}

void *pages_allocate(size_t size, bool is_zeroed) {
  if (size < MAPPED_BYTES) {
    return is_zeroed ? calloc(1, size) : malloc(size);
  }
  void *spare = take_spare(in_whole_pages(size));
  if (!spare) {
    return map_aligned(in_whole_pages(size));
  }
  return is_zeroed ? memset(spare, 0, size) : spare;
}

void *pages_resize(void *block, size_t old_size, size_t size) {
  if (old_size < MAPPED_BYTES && size < MAPPED_BYTES) {
    return realloc(block, size);
  }
  if (old_size >= MAPPED_BYTES && size >= MAPPED_BYTES) {
    void *moved = mremap(block, in_whole_pages(old_size), in_whole_pages(size), MREMAP_MAYMOVE);
    return moved != MAP_FAILED ? moved : NULL;
  }
  void *moved = pages_allocate(size, false);
  if (moved) {
    memcpy(moved, block, old_size < size ? old_size : size);
    pages_free(block, old_size);
  }
  return moved;
}

void pages_free(void *block, size_t size) {
  if (size < MAPPED_BYTES) {
    free(block);
  } else if (!keep_spare(block, in_whole_pages(size))) {
    munmap(block, in_whole_pages(size));
  }
}

#endif
