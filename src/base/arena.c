#include "src/base/arena.h"

#include "src/base/pages.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// AddressSanitizer sees only whole chunks, unless it is told where each block ends.
#ifdef HAS_ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>
#define POISON(address, size) __asan_poison_memory_region((address), (size))
#define UNPOISON(address, size) __asan_unpoison_memory_region((address), (size))
#define GUARD_BYTES 8
#define STRETCH_BYTES 0
#define LENT_BYTES_MAX 0
#else
#define POISON(address, size) ((void)(address), (void)(size))
#define UNPOISON(address, size) ((void)(address), (void)(size))
#define GUARD_BYTES 0
// How much is zeroed ahead for the inline path: less than a large block, and it stays in the cache.
#define STRETCH_BYTES 4096
#define LENT_BYTES_MAX (4 * (size_t)HUGE_PAGE_BYTES)
#endif

enum {
  LARGE_BYTES = 8 * 1024, // a block of this size has a chunk to itself
  FIRST_CHUNK_BYTES = 32 * 1024,
  LAST_SMALL_CHUNK_BYTES = 128 * 1024, // a model that needs more goes on to huge pages
  LAST_CHUNK_BYTES = 4 * HUGE_PAGE_BYTES,
  SHORT_FORMAT_BYTES = 256,
};

_Noreturn static void exhaust(const Arena *arena) {
  if (arena->recovery) {
    longjmp(*arena->recovery, 1);
  }
  fputs("mzn-units: error: out of memory\n", stderr);
  _Exit(2);
}

static size_t with_header(const Arena *arena, size_t size) {
  if (size > PTRDIFF_MAX - sizeof(ArenaChunk)) {
    exhaust(arena);
  }
  return sizeof(ArenaChunk) + size;
}

// Makes a chunk's neighbours point to it, and returns its content.
static char *link_chunk(ArenaChunk *chunk) {
  chunk->previous->next = chunk;
  chunk->next->previous = chunk;
  return (char *)(chunk + 1);
}

static char *add_chunk(Arena *arena, size_t size, bool is_zeroed) {
  size_t total = with_header(arena, size);
  ArenaChunk *chunk = pages_allocate(total, is_zeroed);
  if (!chunk) {
    exhaust(arena);
  }
  *chunk = (ArenaChunk){.previous = &arena->chunks, .next = arena->chunks.next, .size = total};
  return link_chunk(chunk);
}

static size_t room(const Arena *arena) {
  return arena->cursor ? (size_t)(arena->end - arena->cursor) : 0;
}

static void renew_shared_chunk(Arena *arena) {
  size_t size = arena->chunk_bytes - sizeof(ArenaChunk);
  arena->cursor = add_chunk(arena, size, false);
  arena->end = arena->cursor + size;
  arena->zeroed = 0;
  POISON(arena->cursor, size);
  if (arena->chunk_bytes == LAST_SMALL_CHUNK_BYTES) {
    arena->chunk_bytes = HUGE_PAGE_BYTES;
  } else if (arena->chunk_bytes < LAST_CHUNK_BYTES) {
    arena->chunk_bytes *= 2;
  }
}

// What a small block takes of its chunk. Even an empty one takes some, to have its own address.
static size_t footprint(size_t size) {
  return ((size ? size : 1) + GUARD_BYTES + ARENA_ALIGNMENT - 1) / ARENA_ALIGNMENT *
         ARENA_ALIGNMENT;
}

static void advance(Arena *arena, size_t taken) {
  arena->cursor += taken;
  arena->zeroed = arena->zeroed > taken ? arena->zeroed - taken : 0;
}

// Once the shared chunks are huge pages, a large block is cheaper among them than in pages of its
// own. It cannot be given back from there, so only so much is lent.
static char *take_large(Arena *arena, size_t size, bool is_zeroed) {
  if (size >= HUGE_PAGE_BYTES / 2 || arena->chunk_bytes <= HUGE_PAGE_BYTES ||
      sizeof(ArenaChunk) + size > room(arena) || arena->lent + size > LENT_BYTES_MAX) {
    return add_chunk(arena, size, is_zeroed);
  }
  ArenaChunk *header = memset(arena->cursor, 0, sizeof *header + (is_zeroed ? size : 0));
  advance(arena, footprint(sizeof *header + size));
  arena->lent += size;
  return (char *)(header + 1);
}

// Returns `size` bytes that are not zeroed.
static char *take(Arena *arena, size_t size) {
  if (size >= LARGE_BYTES) {
    return take_large(arena, size, false);
  }
  size_t taken = footprint(size);
  if (taken > room(arena)) {
    renew_shared_chunk(arena);
  }
  char *block = arena->cursor;
  advance(arena, taken);
  UNPOISON(block, size);
  return block;
}

Arena *arena_create(void) {
  Arena *arena = malloc(sizeof *arena);
  if (arena) {
    *arena =
        (Arena){.chunk_bytes = FIRST_CHUNK_BYTES, .chunks = {&arena->chunks, &arena->chunks, 0}};
  }
  return arena;
}

void arena_destroy(Arena *arena) {
  if (!arena) {
    return;
  }
  for (ArenaChunk *chunk = arena->chunks.next; chunk != &arena->chunks;) {
    ArenaChunk *next = chunk->next;
    pages_free(chunk, chunk->size);
    chunk = next;
  }
  free(arena);
}

jmp_buf *arena_on_exhaustion(Arena *arena, jmp_buf *recovery) {
  jmp_buf *earlier = arena->recovery;
  arena->recovery = recovery;
  return earlier;
}

void *arena_allocate_slowly(Arena *arena, size_t size) {
  if (size >= LARGE_BYTES) {
    return take_large(arena, size, true);
  }
  void *block = memset(take(arena, size), 0, size);
  if (arena->zeroed == 0) {
    arena->zeroed = room(arena) > STRETCH_BYTES ? STRETCH_BYTES : room(arena);
    memset(arena->cursor, 0, arena->zeroed);
  }
  return block;
}

void *arena_allocate_array(Arena *arena, size_t count, size_t element_size) {
  size_t size = 0;
  if (__builtin_mul_overflow(count, element_size, &size)) {
    exhaust(arena);
  }
  return arena_allocate(arena, size);
}

static void *resize_large(Arena *arena, void *block, size_t size) {
  size_t total = with_header(arena, size);
  ArenaChunk *chunk = (ArenaChunk *)block - 1;
  chunk = pages_resize(chunk, chunk->size, total);
  if (!chunk) {
    exhaust(arena);
  }
  chunk->size = total;
  return link_chunk(chunk);
}

// The newest small block can change its size where it lies.
static bool resize_in_place(Arena *arena, char *block, size_t old_size, size_t new_size) {
  if (new_size >= LARGE_BYTES || block + footprint(old_size) != arena->cursor ||
      footprint(new_size) > room(arena) + footprint(old_size)) {
    return false;
  }
  if (footprint(new_size) >= footprint(old_size)) {
    advance(arena, footprint(new_size) - footprint(old_size));
  } else {
    arena->cursor = block + footprint(new_size);
    arena->zeroed = 0;
  }
  POISON(block, old_size);
  UNPOISON(block, new_size);
  return true;
}

void *arena_resize(Arena *arena, void *block, size_t old_size, size_t new_size) {
  if (!block) {
    return take(arena, new_size);
  }
  if (old_size >= LARGE_BYTES && ((ArenaChunk *)block - 1)->size > 0) {
    return resize_large(arena, block, new_size);
  }
  if (resize_in_place(arena, block, old_size, new_size)) {
    return block;
  }
  void *moved = memcpy(take(arena, new_size), block, old_size < new_size ? old_size : new_size);
  POISON(block, old_size);
  return moved;
}

char *arena_copy_text(Arena *arena, const char *text, size_t length) {
  char *copy = take(arena, length + 1);
  if (length > 0) {
    memcpy(copy, text, length);
  }
  copy[length] = '\0';
  return copy;
}

char *arena_format(Arena *arena, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = arena_format_list(arena, format, arguments);
  va_end(arguments);
  return text;
}

char *arena_format_list(Arena *arena, const char *format, va_list arguments) {
  char buffer[SHORT_FORMAT_BYTES];
  va_list first_try;
  va_copy(first_try, arguments);
  int length = vsnprintf(buffer, sizeof buffer, format, first_try);
  va_end(first_try);
  if (length < 0) {
    exhaust(arena);
  }
  if (length < SHORT_FORMAT_BYTES) {
    return arena_copy_text(arena, buffer, (size_t)length);
  }
  char *text = take(arena, (size_t)length + 1);
  vsnprintf(text, (size_t)length + 1, format, arguments);
  return text;
}
