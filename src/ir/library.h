// The library: the files of models/library, which are built into the program.
//
// It is loaded once and never changes, so analyses on any threads share it. Start-up time matters,
// so loading parses nothing: it only notes where each signature's text lies. An analysis parses,
// in its own arena, the signatures of the names that its model calls.
#ifndef IR_LIBRARY_H
#define IR_LIBRARY_H

#include "src/base/workspace.h"

typedef struct Library Library;

// Returns the library, or NULL if there is no memory for it.
Library *library_load(void);

// Frees the library, which must outlive every analysis that uses it. NULL is allowed.
void library_destroy(Library *library);

// The parent of every analysis's workspace. Its sources are the library's files.
const Workspace *library_workspace(const Library *library);

// The file units.mzn.
const Source *library_units(const Library *library);

// The names of the files of MiniZinc's own library, one a line.
const char *library_include_names(const Library *library);

// The text of one overload.
typedef struct LibrarySignature {
  Span span;
  bool is_global_constraint;
  struct LibrarySignature *next; // of the same name, in the order written
} LibrarySignature;

// The first signature with this name, or NULL.
const LibrarySignature *library_signatures(const Library *library, Symbol name);

#endif
