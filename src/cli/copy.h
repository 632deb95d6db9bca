// An erased copy of a model and its includes in one folder: what `erase -o DIR` leaves, and what
// `run` gives to MiniZinc.
#ifndef CLI_COPY_H
#define CLI_COPY_H

#include "src/emit/erase.h"

// Writes every file to its place in `folder`. If one would replace a source, writes none. On
// failure, says why and returns false.
bool copy_write(const Analysis *analysis, const Layout *layout, const char *folder, EraseForm form);

// The path of one file's copy.
const char *copy_path(const Layout *layout, const char *folder, const Source *source);

// Removes a folder with all that is in it, following no link.
void copy_remove(const char *folder);

#endif
