#include "src/base/embedded.h"

#include <string.h>

const EmbeddedFile *embedded_find(const EmbeddedFiles *table, const char *name) {
  for (size_t i = 0; i < table->count; i++) {
    if (strcmp(table->files[i].name, name) == 0) {
      return &table->files[i];
    }
  }
  return NULL;
}
