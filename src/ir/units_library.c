#include "src/ir/units_table.h"
#include "src/syntax/parse.h"

#include <string.h>

// ---- The index: where each name is declared, found without parsing ----

// FNV-1a. Interning a thousand spellings would cost more than most analyses do.
static uint64_t spelling_key(const char *text, size_t length) {
  uint64_t hash = UINT64_C(0xcbf29ce484222325);
  for (size_t i = 0; i < length; i++) {
    hash = (hash ^ (unsigned char)text[i]) * UINT64_C(0x100000001b3);
  }
  return hash | 1;
}

// Adds the word at `text` as a spelling of the latest unit, and returns its end.
static const char *add_spelling(Units *units, const char *text) {
  size_t length = strcspn(text, " \";\n");
  VECTOR_PUSH(units->workspace->arena, &units->library_spellings,
              (LibrarySpelling){text, length, .unit = units->library_units.count - 1});
  return text + length;
}

// unit (type | DIMENSION:) NAME ... [also("SPELLING ...")] ;
static const char *index_item(Units *units, const char *item) {
  const Source *source = units->library_source;
  const char *end = strchr(item, ';') + 1;
  uint32_t start = source->base + (uint32_t)(item - source->text);
  VECTOR_PUSH(units->workspace->arena, &units->library_units,
              (LibraryUnit){.span = {start, start + (uint32_t)(end - item)}});

  const char *next = add_spelling(units, strchr(item + strlen("unit "), ' ') + 1);
  next = memchr(next, '"', (size_t)(end - next));
  if (next) {
    do {
      next = add_spelling(units, next + 1);
    } while (*next == ' ');
  }
  return end;
}

void units_library_index(Units *units) {
  if (units->library_units.count > 0) {
    return;
  }
  for (const char *line = units->library_source->text; line; line = strchr(line, '\n')) {
    line += *line == '\n';
    if (strncmp(line, "unit ", strlen("unit ")) == 0) {
      line = index_item(units, line);
    }
  }
  for (size_t i = 0; i < units->library_spellings.count; i++) {
    LibrarySpelling *spelling = &units->library_spellings.items[i];
    map_put(units->workspace->arena, &units->library_by_spelling,
            spelling_key(spelling->text, spelling->length), spelling);
  }
}

static LibrarySpelling *find_spelling(Units *units, const char *name) {
  units_library_index(units);
  size_t length = strlen(name);
  LibrarySpelling *spelling = map_get(&units->library_by_spelling, spelling_key(name, length));
  bool is_match =
      spelling && spelling->length == length && memcmp(spelling->text, name, length) == 0;
  return is_match ? spelling : NULL;
}

bool units_library_has(Units *units, const char *name) {
  return find_spelling(units, name) != NULL;
}

// ---- Loading ----

static void mark_as_library(Units *units, Named *named, size_t index) {
  named->library_rank = index + 1;
  named->is_shadowed = units_find_own(units, named->name, UNIT_ROLE_UNIT) != NULL ||
                       units_find_countable(units, named->name) != NULL;
}

// Declaring a unit loads those that define it, so this recurses as deep as the library's chains.
static const Named *load_unit(Units *units, size_t index) {
  LibraryUnit *unit = &units->library_units.items[index];
  if (unit->declaration) {
    return unit->named;
  }
  const SyntaxModel *item = syntax_parse_span(units->workspace, unit->span);
  if (item->unit_declarations.count == 0) {
    return NULL;
  }
  unit->declaration = item->unit_declarations.items[0];
  unit->named = units_declare(units, unit->declaration, true);
  if (unit->named) {
    mark_as_library(units, unit->named, index);
  }
  return unit->named;
}

const Named *units_library_find(Units *units, const char *name) {
  LibrarySpelling *spelling = find_spelling(units, name);
  const Named *unit = spelling ? load_unit(units, spelling->unit) : NULL;
  if (!unit || strcmp(unit->name, name) == 0) {
    return unit;
  }
  if (!spelling->named) {
    Symbol alias = symbol_of(units->workspace->symbols, name);
    spelling->named =
        registry_add_defined(units->model->registry, alias, NAMED_ALIAS, unit->written);
    mark_as_library(units, spelling->named, spelling->unit);
  }
  return spelling->named;
}

void units_library_load(void *context) {
  Units *units = context;
  units_library_index(units);
  for (size_t i = 0; i < units->library_units.count; i++) {
    load_unit(units, i);
  }
}
