// The files that a harness's analysis can see. They are in memory: the linker sends the program's
// `file_read` and `file_status` here, so no `include` that a fuzzer invents reaches the real disk.
#ifndef TESTS_FUZZ_DISK_H
#define TESTS_FUZZ_DISK_H

#include "src/base/encoding.h"

#define DISK_MODEL "model.mzn"
#define DISK_PART "part.mzn"
#define DISK_SIDECAR "model.units"

// A file whose `data` is NULL is missing.
typedef struct {
  Bytes model;
  Bytes part;
  Bytes sidecar;
} Disk;

// Replaces all the files. Their bytes are not copied.
void disk_mount(Disk disk);

#endif
