#include "src/ir/library.h"

#include "src/base/embedded.h"
#include "src/base/map.h"

#include <string.h>

struct Library {
  Workspace *workspace;
  const Source *units;
  const char *include_names;
  Map signatures; // by name
};

static bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

// Where the name starts in a line that opens a signature. NULL for any other line.
static const char *find_name(const char *line) {
  if (starts_with(line, "predicate ") || starts_with(line, "test ") ||
      starts_with(line, "annotation ")) {
    return strchr(line, ' ') + 1;
  }
  if (!starts_with(line, "function ")) {
    return NULL;
  }
  int depth = 0; // a record as the result has colons of its own
  for (const char *at = line; *at != '\0'; at++) {
    depth += (*at == '(') - (*at == ')');
    if (*at == ':' && depth == 0) {
      return at + 1 + strspn(at + 1, " \n");
    }
  }
  return NULL;
}

static LibrarySignature *add_signature(Library *library, const char *name) {
  Arena *arena = library->workspace->arena;
  size_t length = 0;
  while (name[length] != '(' && name[length] != ';' && name[length] > ' ') {
    length++;
  }
  uint64_t key = map_key(symbol_intern(library->workspace->symbols, name, length));
  LibrarySignature *signature = ARENA_NEW(arena, LibrarySignature);
  LibrarySignature *last = map_get(&library->signatures, key);
  if (last == NULL) {
    map_put(arena, &library->signatures, key, signature);
    return signature;
  }
  while (last->next != NULL) {
    last = last->next;
  }
  last->next = signature;
  return signature;
}

// A signature starts at the start of a line, and goes on over the indented lines after it.
static void index_signatures(Library *library, const Source *source, bool holds_globals) {
  const char *end = source->text + source->length;
  LibrarySignature *open = NULL;
  for (const char *line = source->text; line < end;) {
    const char *line_end = memchr(line, '\n', (size_t)(end - line));
    line_end = line_end != NULL ? line_end : end;
    const char *name = find_name(line);
    if (name != NULL) {
      open = add_signature(library, name);
      open->is_global_constraint = holds_globals;
      open->span.start = source->base + (uint32_t)(line - source->text);
    } else if (*line != ' ') {
      open = NULL;
    }
    if (open != NULL) {
      open->span.end = source->base + (uint32_t)(line_end - source->text);
    }
    line = line_end + 1;
  }
}

static void add_file(Library *library, const EmbeddedFile *file) {
  if (strcmp(file->name, "includes.txt") == 0) {
    library->include_names = file->text;
    return;
  }
  Workspace *workspace = library->workspace;
  const char *path = arena_format(workspace->arena, "<library>/%s", file->name);
  const Source *source =
      source_add(workspace->sources, path, file->text, file->length, SOURCE_LIBRARY);
  if (strcmp(file->name, "units.mzn") == 0) {
    library->units = source;
  } else {
    index_signatures(library, source, starts_with(file->name, "globals"));
  }
}

static Library *create_library(Arena *arena) {
  Library *library = ARENA_NEW(arena, Library);
  library->workspace = workspace_create(arena, NULL);
  for (size_t i = 0; i < embedded_library.count; i++) {
    add_file(library, &embedded_library.files[i]);
  }
  return library;
}

Library *library_load(void) {
  Arena *volatile arena = arena_create();
  if (arena == NULL) {
    return NULL;
  }
  jmp_buf recovery;
  if (setjmp(recovery) != 0) {
    arena_destroy(arena);
    return NULL;
  }
  arena_on_exhaustion(arena, &recovery);
  Library *library = create_library(arena);
  arena_on_exhaustion(arena, NULL);
  return library;
}

void library_destroy(Library *library) {
  if (library != NULL) {
    arena_destroy(library->workspace->arena);
  }
}

const Workspace *library_workspace(const Library *library) {
  return library->workspace;
}

const Source *library_units(const Library *library) {
  return library->units;
}

const char *library_include_names(const Library *library) {
  return library->include_names;
}

const LibrarySignature *library_signatures(const Library *library, Symbol name) {
  return map_get(&library->signatures, map_key(name));
}
