// An arena owns everything that one analysis allocates, and frees it all at once. No other module
// calls `free` on what it builds, and none checks for a failed allocation: when memory runs out,
// the arena jumps to the place that its owner named.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

typedef struct Arena Arena;

// Returns an empty arena, or NULL if there is no memory even for that.
Arena *arena_create(void);

// Frees the arena and all that it gave out. NULL is allowed.
void arena_destroy(Arena *arena);

// Names the `setjmp` to return to when memory runs out, and returns the one named before. With
// NULL, running out prints a message and ends the process with status 2.
jmp_buf *arena_on_exhaustion(Arena *arena, jmp_buf *recovery);

// Returns `size` zeroed bytes, aligned for pointers, doubles and 64-bit integers. Never NULL.
void *arena_allocate(Arena *arena, size_t size);

// As `arena_allocate`, for `count` elements. A size that overflows counts as exhaustion.
void *arena_allocate_array(Arena *arena, size_t count, size_t element_size);

// Resizes a block, or allocates one for NULL. The old address is invalid afterwards, and the added
// bytes are not zeroed. Large blocks are really reallocated, so a growing vector leaves no waste,
// and resizing one to 0 gives its memory back.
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
