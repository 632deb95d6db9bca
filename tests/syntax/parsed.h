// Parses text for a test, and writes the outcome down so that a string can be compared with it.
#ifndef TESTS_SYNTAX_PARSED_H
#define TESTS_SYNTAX_PARSED_H

#include "src/syntax/parse.h"

typedef struct {
  Workspace *workspace;
  const Source *source;
  SyntaxModel *model;
} Parsed;

Parsed parsed_text(Arena *arena, const char *text);

// Follows includes, with the real library's names. `folder` is for `-I`, or NULL.
Parsed parsed_file(Arena *arena, const char *path, const char *folder);

// One a line: "1:5 syntax: message".
const char *parsed_findings(Parsed parsed);

const char *parsed_span(Parsed parsed, Span span);

// The erased pieces, each in angle brackets.
const char *parsed_erasures(Parsed parsed);

// Whether items, comments and erasures are in order, and each operand lies inside its node.
bool parsed_is_well_formed(Parsed parsed);

// Trees in nearly MiniZinc's notation, with parentheses around each operator.
const char *describe_node(Arena *arena, const SyntaxNode *node);
const char *describe_declaration(Arena *arena, const SyntaxDeclaration *declaration);
const char *describe_unit(Arena *arena, const SyntaxUnit *unit);

#endif
