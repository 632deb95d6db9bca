// Fuzzes the parser, the analysis and the output. The input is a model; what follows a byte 1 in it
// is part.mzn, which the model may include.
#include "tests/fuzz/exercise.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Disk disk = {.model = {(const char *)data, size}};
  const char *divider = memchr(data, 1, size);
  if (divider != NULL) {
    disk.model.length = (size_t)(divider - disk.model.data);
    disk.part = (Bytes){divider + 1, size - disk.model.length - 1};
  }
  exercise(disk, size);
  return 0;
}
