// A growing array in an arena. A zeroed vector is empty. Pushing may move the items, so keep
// indices and not pointers across a push.
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "src/base/arena.h"

#define VECTOR(Type)                                                                               \
  struct {                                                                                         \
    Type *items;                                                                                   \
    size_t count;                                                                                  \
    size_t capacity;                                                                               \
  }

// Returns `items` with room for more, and updates `capacity`.
void *vector_grow(Arena *arena, void *items, size_t *capacity, size_t item_size);

// Appends a value. `vector` is a pointer, evaluated more than once; the value must not read it or
// push to it.
#define VECTOR_PUSH(arena, vector, ...)                                                            \
  ((void)((vector)->count == (vector)->capacity &&                                                 \
          ((vector)->items = vector_grow((arena), (void *)(vector)->items, &(vector)->capacity,    \
                                         sizeof *(vector)->items))),                               \
   (void)((vector)->items[(vector)->count++] = (__VA_ARGS__)))

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
