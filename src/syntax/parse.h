// From source text to the tree. Errors go to the workspace's findings, and parsing resumes at the
// next item, so there always is a tree.
#ifndef SYNTAX_PARSE_H
#define SYNTAX_PARSE_H

#include "src/syntax/tree.h"

// Where included files are looked for, after MiniZinc's library and the including file's folder.
typedef struct {
  const char *library_names; // the files of MiniZinc's library, one a line
  const char *const *folders;
  size_t folder_count;
} IncludePath;

// Parses a model, and reads and parses all that it includes.
SyntaxModel *syntax_parse_model(Workspace *workspace, const Source *source,
                                const IncludePath *path);

// Parses one file, such as one of the library's, and leaves its includes unread.
SyntaxModel *syntax_parse_source(Workspace *workspace, const Source *source);

// Parses the items in a part of a file, so that the library is only read where a model uses it.
SyntaxModel *syntax_parse_span(Workspace *workspace, Span span);

// Parses all of `text`, a part of a pragma, as a unit expression. After a mistake there is one
// finding, `bad-pragma` unless a code says more, and the result is NULL.
SyntaxUnit *syntax_parse_pragma_unit(Workspace *workspace, Span text);

// The same for a declaration, from its word `unit` up to any `;`.
SyntaxUnitDeclaration *syntax_parse_pragma_declaration(Workspace *workspace, Span text);

#endif
