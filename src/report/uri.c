#include "src/report/uri.h"

#include "src/base/text.h"

#include <string.h>

const char *uri_from_path(Arena *arena, const char *path) {
  static const char plain[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~/";
  Text uri = {.arena = arena};
  while (*path) {
    size_t length = strspn(path, plain);
    text_append_bytes(&uri, path, length);
    path += length;
    if (*path) {
      text_format(&uri, "%%%02X", (unsigned char)*path++);
    }
  }
  return text_string(&uri);
}
