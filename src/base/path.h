// Paths as text. Nothing here looks at the file system.
#ifndef BASE_PATH_H
#define BASE_PATH_H

#include "src/base/arena.h"

#include <stdbool.h>

// What follows the last slash: "a/b.mzn" gives "b.mzn". Points into `path`.
const char *path_name(const char *path);

// What comes before the name: "a/b.mzn" gives "a", "/b.mzn" gives "/", and "b.mzn" gives ".".
const char *path_folder(Arena *arena, const char *path);

// `name` inside `folder`. Just `name` if that is absolute, or if the folder is "" or ".".
const char *path_join(Arena *arena, const char *folder, const char *name);

// Whether the name ends in `extension`, which includes its dot, in either letter case.
bool path_has_extension(const char *path, const char *extension);

// Replaces the name's extension, or adds one: "a/b.mzn" and ".units" give "a/b.units".
const char *path_with_extension(Arena *arena, const char *path, const char *extension);

// Drops `.`, doubled and final slashes, and each `name/..`. Where `name` is a symbolic link the
// result is another place, so this is for showing and laying out paths, not for opening them.
const char *path_normalise(Arena *arena, const char *path);

#endif
