// An arena owns everything that one analysis allocates, and frees it all at once. No other module
// calls `free` on what it builds, and none checks for a failed allocation: when memory runs out,
// the arena jumps to the place that its owner named.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

enum {
  ARENA_ALIGNMENT = 8
};

// One block from pages.h. The list is linked both ways so that a large block can move when it
// grows.
typedef struct ArenaChunk {
  struct ArenaChunk *previous;
  struct ArenaChunk *next;
  size_t size; // with this header; 0 if it is lent from a shared chunk, and so not in the list
} ArenaChunk;

// The fields are private. They are here so that `arena_allocate` can be inlined.
typedef struct Arena {
  char *cursor;       // where the unused part of the newest shared chunk starts
  size_t zeroed;      // how much of that is zero already
  char *end;          // of that chunk
  size_t chunk_bytes; // of the next shared chunk
  size_t lent;        // how much of the shared chunks has gone to large blocks
  ArenaChunk chunks;  // the head of a ring
  jmp_buf *recovery;
} Arena;

// Returns an empty arena, or NULL if there is no memory even for that.
Arena *arena_create(void);

// Frees the arena and all that it gave out. NULL is allowed.
void arena_destroy(Arena *arena);

// Names the `setjmp` to return to when memory runs out, and returns the one named before. With
// NULL, running out prints a message and ends the process with status 2.
jmp_buf *arena_on_exhaustion(Arena *arena, jmp_buf *recovery);

// The rare half of `arena_allocate`.
void *arena_allocate_slowly(Arena *arena, size_t size);

// Returns `size` zeroed bytes, aligned for pointers, doubles and 64-bit integers. Never NULL.
static inline void *arena_allocate(Arena *arena, size_t size) {
  if (size == 0 || size > arena->zeroed) {
    return arena_allocate_slowly(arena, size);
  }
  size_t taken = (size + ARENA_ALIGNMENT - 1) / ARENA_ALIGNMENT * ARENA_ALIGNMENT;
  char *block = arena->cursor;
  arena->cursor += taken;
  arena->zeroed -= taken;
  return block;
}

// As `arena_allocate`, for `count` elements. A size that overflows counts as exhaustion.
void *arena_allocate_array(Arena *arena, size_t count, size_t element_size);

// Resizes a block, or allocates one for NULL. The old address is invalid afterwards, and the added
// bytes are not zeroed. But for a few megabytes, large blocks are really reallocated: a growing
// vector leaves no waste, and resizing one to 0 gives its memory back.
void *arena_resize(Arena *arena, void *block, size_t old_size, size_t new_size);

// Copies `length` bytes and ends them with a NUL.
char *arena_copy_text(Arena *arena, const char *text, size_t length);

// `printf` into the arena.
char *arena_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_format_list(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

#define ARENA_NEW(arena, Type) ((Type *)arena_allocate((arena), sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count)                                                            \
  ((Type *)arena_allocate_array((arena), (count), sizeof(Type)))

#endif
