// Interned strings: equal names are one pointer, so they compare with `==` and serve as map keys.
//
// A table may extend a parent that no longer changes. The library is interned once, and each
// analysis, on whichever thread, adds its own names on top.
#ifndef BASE_SYMBOL_H
#define BASE_SYMBOL_H

#include "src/base/arena.h"

// A NUL-terminated string that came from `symbol_intern`.
typedef const char *Symbol;

typedef struct SymbolTable SymbolTable;

// Returns a table that extends `parent`, which may be NULL.
SymbolTable *symbol_table_create(Arena *arena, const SymbolTable *parent);

// Returns the one symbol with this text.
Symbol symbol_intern(SymbolTable *table, const char *text, size_t length);

// As `symbol_intern`, for a NUL-terminated string.
Symbol symbol_of(SymbolTable *table, const char *text);

#endif
