// Paths as URI references, for SARIF's locations and HTML's links.
#ifndef REPORT_URI_H
#define REPORT_URI_H

#include "src/base/arena.h"

// Percent-encodes every byte but letters, digits, `-._~` and `/`. With no bare colon left, a
// relative path cannot be taken for a scheme.
const char *uri_from_path(Arena *arena, const char *path);

#endif
