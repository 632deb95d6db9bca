#include "src/base/map.h"

enum {
  FIRST_CAPACITY = 8
};

typedef struct MapEntry {
  uint64_t key; // 0 in a free slot
  void *value;
} MapEntry;

// Addresses and packed pairs of numbers differ in few bits; this spreads them over the low ones.
static size_t hash(uint64_t key) {
  key = (key ^ key >> 32U) * UINT64_C(0x9E3779B97F4A7C15);
  return (size_t)(key ^ key >> 32U);
}

// The slot that holds `key`, or the free one where it belongs.
static MapEntry *find(const Map *map, uint64_t key) {
  size_t mask = map->capacity - 1;
  size_t slot = hash(key) & mask;
  while (map->entries[slot].key != key && map->entries[slot].key != 0) {
    slot = (slot + 1) & mask;
  }
  return &map->entries[slot];
}

static void grow(Arena *arena, Map *map) {
  Map larger = {.count = map->count,
                .capacity = map->capacity ? map->capacity * 2 : FIRST_CAPACITY};
  larger.entries = ARENA_ARRAY(arena, MapEntry, larger.capacity);
  for (size_t slot = 0; slot < map->capacity; slot++) {
    if (map->entries[slot].key != 0) {
      *find(&larger, map->entries[slot].key) = map->entries[slot];
    }
  }
  arena_resize(arena, map->entries, map->capacity * sizeof(MapEntry), 0);
  *map = larger;
}

void *map_get(const Map *map, uint64_t key) {
  return map->count > 0 ? find(map, key)->value : NULL;
}

void map_put(Arena *arena, Map *map, uint64_t key, void *value) {
  if (map->count * 4 >= map->capacity * 3) {
    grow(arena, map);
  }
  MapEntry *entry = find(map, key);
  if (entry->key == 0) {
    map->count++;
  }
  *entry = (MapEntry){key, value};
}
