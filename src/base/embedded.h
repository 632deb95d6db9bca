// Files that are built into the binary, so that it needs nothing beside it and reads nothing to
// start. The build generates these tables with src/base/embed.sh, from two Automake variables.
#ifndef BASE_EMBEDDED_H
#define BASE_EMBEDDED_H

#include <stddef.h>

typedef struct {
  const char *name; // without its folder: "units.mzn"
  const char *text; // NUL-terminated
  size_t length;
} EmbeddedFile;

typedef struct {
  const EmbeddedFile *files; // in the order of the variable
  size_t count;
} EmbeddedFiles;

// The units and signatures: `library_files`, which models/library/files.am appends to.
extern const EmbeddedFiles embedded_library;

// What the reports carry: `asset_files`, which src/report/files.am appends to.
extern const EmbeddedFiles embedded_assets;

// The file of this name, or NULL.
const EmbeddedFile *embedded_find(const EmbeddedFiles *table, const char *name);

#endif
