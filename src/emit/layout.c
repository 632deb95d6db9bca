#include "src/emit/layout.h"

#include "src/base/file.h"
#include "src/base/path.h"
#include "src/base/text.h"

#include <string.h>

static const char UPWARD[] = "../";

const char *layout_place(const Layout *layout, const Source *source) {
  return map_get(&layout->places, map_key(source));
}

static bool claim(Layout *layout, const Source *source, const char *place) {
  Arena *arena = layout->workspace->arena;
  uint64_t key = map_key(symbol_of(layout->workspace->symbols, place));
  if (place[0] == '/' || strncmp(place, UPWARD, strlen(UPWARD)) == 0 ||
      map_get(&layout->taken, key) != NULL) {
    return false;
  }
  // MiniZinc warns about a file that it reads if the working folder has another of that name.
  char *copy =
      arena_format(arena, "%s%s", place, layout->absolute_folder != NULL ? ".erased.mzn" : "");
  map_put(arena, &layout->taken, key, copy);
  map_put(arena, &layout->places, map_key(source), copy);
  return true;
}

static const char *includer_place(const Layout *layout, const SyntaxInclude *include) {
  return layout_place(layout, source_at(layout->workspace->sources, include->name_span.start));
}

// Where MiniZinc will look, given the name as it is written.
static const char *expected_place(const Layout *layout, const SyntaxInclude *include) {
  Arena *arena = layout->workspace->arena;
  const char *folder = path_folder(arena, includer_place(layout, include));
  return path_normalise(arena, path_join(arena, folder, include->name));
}

static void place_included(Layout *layout, const SyntaxInclude *include) {
  Arena *arena = layout->workspace->arena;
  const Source *source = include->source;
  if (layout_place(layout, source) != NULL ||
      claim(layout, source, expected_place(layout, include))) {
    return;
  }
  const char *name = path_name(include->name);
  const char *place = path_join(arena, "included", name);
  for (size_t number = 2; !claim(layout, source, place); number++) {
    place = arena_format(arena, "included/%zu/%s", number, name);
  }
}

// MiniZinc knows a model by its extension.
static const char *model_name(Arena *arena, const Source *model) {
  if (strcmp(model->path, FILE_STANDARD_INPUT_NAME) == 0) {
    return "stdin.mzn";
  }
  return path_with_extension(arena, path_name(model->path), ".mzn");
}

Layout layout_plan(const Analysis *analysis, const char *absolute_folder) {
  const SyntaxModel *tree = analysis->tree;
  Layout layout = {.workspace = analysis->workspace, .absolute_folder = absolute_folder};
  claim(&layout, tree->files.items[0], model_name(layout.workspace->arena, tree->files.items[0]));
  // A file's items come after the `include` that first names it, so it has its place by then.
  for (size_t index = 0; index < tree->items.count; index++) {
    const SyntaxItem *item = &tree->items.items[index];
    if (item->kind == SYNTAX_ITEM_INCLUDE && item->include->kind == SYNTAX_INCLUDE_FILE) {
      place_included(&layout, item->include);
    }
  }
  return layout;
}

// In "old/../a.mzn", the folder `old` must exist, and may not in the copy.
static bool has_detour(const char *name) {
  return strstr(name + strspn(name, "./"), UPWARD) != NULL;
}

const char *layout_include_name(const Layout *layout, const SyntaxInclude *include) {
  Arena *arena = layout->workspace->arena;
  const char *place = layout_place(layout, include->source);
  if (layout->absolute_folder != NULL) {
    return path_join(arena, layout->absolute_folder, place);
  }
  if (strcmp(place, expected_place(layout, include)) == 0 && !has_detour(include->name)) {
    return NULL;
  }
  Text name = {.arena = arena};
  for (const char *next = includer_place(layout, include); *next != '\0'; next++) {
    if (*next == '/') {
      text_append(&name, UPWARD);
    }
  }
  text_append(&name, place);
  return text_string(&name);
}
