#include "src/base/path.h"

#include "src/base/text.h"

#include <string.h>
#include <strings.h>

const char *path_name(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

const char *path_folder(Arena *arena, const char *path) {
  size_t length = (size_t)(path_name(path) - path);
  while (length > 1 && path[length - 1] == '/') {
    length--;
  }
  return length > 0 ? arena_copy_text(arena, path, length) : ".";
}

const char *path_join(Arena *arena, const char *folder, const char *name) {
  if (name[0] == '/' || folder[0] == '\0' || strcmp(folder, ".") == 0) {
    return name;
  }
  return arena_format(arena, "%s%s%s", folder, *path_name(folder) ? "/" : "", name);
}

// The last dot of the name, or its end. The dot that hides a file starts no extension.
static const char *extension_of(const char *path) {
  const char *name = path_name(path);
  const char *dot = strrchr(name, '.');
  return dot && dot != name ? dot : name + strlen(name);
}

bool path_has_extension(const char *path, const char *extension) {
  return strcasecmp(extension_of(path), extension) == 0;
}

const char *path_with_extension(Arena *arena, const char *path, const char *extension) {
  return arena_format(arena, "%.*s%s", (int)(extension_of(path) - path), path, extension);
}

// Drops the last name and the slash before it, but nothing of the first `fixed` bytes.
static void drop_last_name(Text *path, size_t fixed) {
  do {
    path->length--;
  } while (path->length > fixed && path->bytes[path->length] != '/');
  path->bytes[path->length] = '\0';
}

const char *path_normalise(Arena *arena, const char *path) {
  size_t root = path[0] == '/' ? 1 : 0;
  size_t fixed = root; // the root, or the leading `..`s: what no later `..` can cancel
  Text result = {.arena = arena};
  text_append_bytes(&result, path, root);
  for (const char *name = path + strspn(path, "/"); *name; name += strspn(name, "/")) {
    size_t length = strcspn(name, "/");
    bool is_here = length == 1 && name[0] == '.';
    bool is_up = length == 2 && name[0] == '.' && name[1] == '.';
    if (is_up && result.length > fixed) {
      drop_last_name(&result, fixed);
    } else if (!is_here && !(is_up && root > 0)) {
      text_append(&result, result.length > root ? "/" : "");
      text_append_bytes(&result, name, length);
      fixed = is_up ? result.length : fixed;
    }
    name += length;
  }
  return result.length > 0 ? text_string(&result) : ".";
}
