// Finds and reads included files. Each is read once, however many paths or cycles lead to it, and
// joins the model's files, to be parsed after those before it.
#ifndef SYNTAX_INCLUDE_H
#define SYNTAX_INCLUDE_H

#include "src/syntax/parse.h"

typedef struct {
  Workspace *workspace;
  SyntaxModel *model;
  const IncludePath *path;
  VECTOR(size_t) depths; // of each of the model's files
  Map by_inode;
} Includes;

// Starts with the model's own file, which must be its only one so far.
Includes includes_start(Workspace *workspace, SyntaxModel *model, const IncludePath *path);

// Settles what an item of the model's file number `from` includes.
void includes_resolve(Includes *includes, size_t from, const SyntaxItem *item);

#endif
