#include "src/base/symbol.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum {
  FIRST_CAPACITY = 256
};

typedef struct {
  const char *text; // NULL in a free slot
  uint32_t length;
  uint32_t hash;
} Entry;

struct SymbolTable {
  Arena *arena;
  const SymbolTable *parent;
  Entry *entries;
  size_t count;
  size_t capacity;
};

static uint64_t mix(uint64_t value, uint64_t word) {
  value = (value ^ word) * UINT64_C(0x9E3779B97F4A7C15);
  return value ^ value >> 32U;
}

// Four bytes at a time. The last four may overlap those before them.
static inline uint32_t hash(const char *text, size_t length) {
  uint64_t value = (uint64_t)length << 32U;
  uint32_t word = 0;
  if (length < sizeof word) {
    for (size_t i = 0; i < length; i++) {
      word = word << 8U | (unsigned char)text[i];
    }
    return (uint32_t)mix(value, word);
  }
  for (size_t i = 0; i < length - sizeof word; i += sizeof word) {
    memcpy(&word, text + i, sizeof word);
    value = mix(value, word);
  }
  memcpy(&word, text + length - sizeof word, sizeof word);
  return (uint32_t)mix(value, word);
}

static bool is_same(const Entry *left, const Entry *right) {
  return left->hash == right->hash && left->length == right->length &&
         memcmp(left->text, right->text, left->length) == 0;
}

// The slot that holds the same text, or the free one where it belongs.
static inline Entry *find(const SymbolTable *table, const Entry *wanted) {
  size_t mask = table->capacity - 1;
  size_t slot = wanted->hash & mask;
  while (table->entries[slot].text && !is_same(&table->entries[slot], wanted)) {
    slot = (slot + 1) & mask;
  }
  return &table->entries[slot];
}

static void set_capacity(SymbolTable *table, size_t capacity) {
  SymbolTable old = *table;
  table->entries = ARENA_ARRAY(table->arena, Entry, capacity);
  table->capacity = capacity;
  for (size_t slot = 0; slot < old.capacity; slot++) {
    if (old.entries[slot].text) {
      *find(table, &old.entries[slot]) = old.entries[slot];
    }
  }
  arena_resize(table->arena, old.entries, old.capacity * sizeof(Entry), 0);
}

SymbolTable *symbol_table_create(Arena *arena, const SymbolTable *parent) {
  SymbolTable *table = ARENA_NEW(arena, SymbolTable);
  table->arena = arena;
  table->parent = parent;
  set_capacity(table, FIRST_CAPACITY);
  return table;
}

Symbol symbol_intern(SymbolTable *table, const char *text, size_t length) {
  if (table->count * 2 >= table->capacity) {
    set_capacity(table, table->capacity * 2);
  }
  Entry wanted = {length > 0 ? text : "", (uint32_t)length, hash(text, length)};
  Entry *own = find(table, &wanted);
  if (own->text) {
    return own->text;
  }
  for (const SymbolTable *above = table->parent; above; above = above->parent) {
    Symbol inherited = find(above, &wanted)->text;
    if (inherited) {
      return inherited;
    }
  }
  wanted.text = arena_copy_text(table->arena, text, length);
  *own = wanted;
  table->count++;
  return own->text;
}

Symbol symbol_of(SymbolTable *table, const char *text) {
  return symbol_intern(table, text, strlen(text));
}
