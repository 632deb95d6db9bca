// A hash table in an arena, from an address or a non-zero number to a pointer. A zeroed map is
// empty. It cannot be iterated, so no output can depend on addresses.
#ifndef BASE_MAP_H
#define BASE_MAP_H

#include "src/base/arena.h"

#include <stdint.h>

typedef struct {
  struct MapEntry *entries;
  size_t count;
  size_t capacity;
} Map;

// The key for an address.
static inline uint64_t map_key(const void *address) {
  return (uint64_t)(uintptr_t)address;
}

// Returns the value under `key`, or NULL.
void *map_get(const Map *map, uint64_t key);

// Sets or replaces the value under `key`.
void map_put(Arena *arena, Map *map, uint64_t key, void *value);

#endif
