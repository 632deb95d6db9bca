#include "src/base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// AddressSanitizer sees only whole chunks, unless it is told where each block ends.
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define HAS_ADDRESS_SANITIZER
#endif
#endif
#if defined(HAS_ADDRESS_SANITIZER) || defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
#define POISON(address, size) __asan_poison_memory_region((address), (size))
#define UNPOISON(address, size) __asan_unpoison_memory_region((address), (size))
#define GUARD_BYTES 8
#else
#define POISON(address, size) ((void)(address), (void)(size))
#define UNPOISON(address, size) ((void)(address), (void)(size))
#define GUARD_BYTES 0
#endif

enum {
  ALIGNMENT = 8,
  LARGE_BYTES = 8 * 1024, // a block of this size has a chunk to itself
  FIRST_CHUNK_BYTES = 32 * 1024,
  LAST_CHUNK_BYTES = 1024 * 1024,
  SHORT_FORMAT_BYTES = 256,
};

// One `malloc`. The list is linked both ways so that a large block can move when it grows.
typedef struct Chunk {
  struct Chunk *previous;
  struct Chunk *next;
} Chunk;

struct Arena {
  char *cursor; // the unused part of the newest shared chunk
  size_t room;
  size_t chunk_bytes; // of the next shared chunk
  Chunk chunks;       // the head of a ring
  jmp_buf *recovery;
};

_Noreturn static void exhaust(const Arena *arena) {
  if (arena->recovery) {
    longjmp(*arena->recovery, 1);
  }
  fputs("mzn-units: error: out of memory\n", stderr);
  _Exit(2);
}

static size_t with_header(const Arena *arena, size_t size) {
  if (size > PTRDIFF_MAX - sizeof(Chunk)) {
    exhaust(arena);
  }
  return sizeof(Chunk) + size;
}

// Makes a chunk's neighbours point to it, and returns its content.
static char *link_chunk(Chunk *chunk) {
  chunk->previous->next = chunk;
  chunk->next->previous = chunk;
  return (char *)(chunk + 1);
}

static char *add_chunk(Arena *arena, size_t size, bool is_zeroed) {
  size_t total = with_header(arena, size);
  Chunk *chunk = is_zeroed ? calloc(1, total) : malloc(total);
  if (!chunk) {
    exhaust(arena);
  }
  *chunk = (Chunk){.previous = &arena->chunks, .next = arena->chunks.next};
  return link_chunk(chunk);
}

static void renew_shared_chunk(Arena *arena) {
  arena->cursor = add_chunk(arena, arena->chunk_bytes, false);
  arena->room = arena->chunk_bytes;
  POISON(arena->cursor, arena->room);
  if (arena->chunk_bytes < LAST_CHUNK_BYTES) {
    arena->chunk_bytes *= 2;
  }
}

// What a small block takes of its chunk. Even an empty one takes some, to have its own address.
static size_t footprint(size_t size) {
  return ((size ? size : 1) + GUARD_BYTES + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

// Returns `size` bytes that are not zeroed.
static char *take(Arena *arena, size_t size) {
  if (size >= LARGE_BYTES) {
    return add_chunk(arena, size, false);
  }
  size_t taken = footprint(size);
  if (taken > arena->room) {
    renew_shared_chunk(arena);
  }
  char *block = arena->cursor;
  arena->cursor += taken;
  arena->room -= taken;
  UNPOISON(block, size);
  return block;
}

Arena *arena_create(void) {
  Arena *arena = malloc(sizeof *arena);
  if (arena) {
    *arena = (Arena){.chunk_bytes = FIRST_CHUNK_BYTES, .chunks = {&arena->chunks, &arena->chunks}};
  }
  return arena;
}

void arena_destroy(Arena *arena) {
  if (!arena) {
    return;
  }
  for (Chunk *chunk = arena->chunks.next; chunk != &arena->chunks;) {
    Chunk *next = chunk->next;
    free(chunk);
    chunk = next;
  }
  free(arena);
}

jmp_buf *arena_on_exhaustion(Arena *arena, jmp_buf *recovery) {
  jmp_buf *earlier = arena->recovery;
  arena->recovery = recovery;
  return earlier;
}

void *arena_allocate(Arena *arena, size_t size) {
  // Fresh pages from `calloc` cost nothing until they are written.
  return size >= LARGE_BYTES ? add_chunk(arena, size, true) : memset(take(arena, size), 0, size);
}

void *arena_allocate_array(Arena *arena, size_t count, size_t element_size) {
  size_t size = 0;
  if (__builtin_mul_overflow(count, element_size, &size)) {
    exhaust(arena);
  }
  return arena_allocate(arena, size);
}

static void *resize_large(Arena *arena, void *block, size_t size) {
  Chunk *chunk = realloc((Chunk *)block - 1, with_header(arena, size));
  if (!chunk) {
    exhaust(arena);
  }
  return link_chunk(chunk);
}

// The newest small block can change its size where it lies.
static bool resize_in_place(Arena *arena, char *block, size_t old_size, size_t new_size) {
  size_t room = arena->room + footprint(old_size);
  if (new_size >= LARGE_BYTES || block + footprint(old_size) != arena->cursor ||
      footprint(new_size) > room) {
    return false;
  }
  arena->cursor = block + footprint(new_size);
  arena->room = room - footprint(new_size);
  POISON(block, old_size);
  UNPOISON(block, new_size);
  return true;
}

void *arena_resize(Arena *arena, void *block, size_t old_size, size_t new_size) {
  if (!block) {
    return take(arena, new_size);
  }
  if (old_size >= LARGE_BYTES) {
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
