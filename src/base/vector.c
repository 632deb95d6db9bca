#include "src/base/vector.h"

enum {
  FIRST_CAPACITY = 4
};

void *vector_grow(Arena *arena, void *items, size_t *capacity, size_t item_size) {
  // The old size exists in memory, so it is under PTRDIFF_MAX and twice it cannot overflow.
  size_t larger = *capacity ? *capacity * 2 : FIRST_CAPACITY;
  void *moved = arena_resize(arena, items, *capacity * item_size, larger * item_size);
  *capacity = larger;
  return moved;
}
