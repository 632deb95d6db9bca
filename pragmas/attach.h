// What the files that attach pragmas share.
#ifndef PRAGMAS_ATTACH_H
#define PRAGMAS_ATTACH_H

#include "pragmas/outline.h"
#include "pragmas/pragma.h"

// A node to put around an expression. The tree changes only when all of them are known.
typedef struct {
  SyntaxNode **link;
  Span span; // the expression's, or that of the first operands of a chain: `a * b` in `a * b * c`
  const Pragma *pragma;
} Wrap;

typedef struct {
  Workspace *workspace;
  SyntaxModel *model;
  Matcher *matcher;
  Outline outline;
  struct Anchors *anchors; // of place.c, made when first needed
  // Of names.c: the declarations of each name.
  Map names;  // at the top level
  Map types;  // the synonyms and enums among them
  Map locals; // parameters and locals, listed when first needed
  bool has_locals;
  Map unwritten_fields; // each SyntaxFieldUnit, by its path and its declaration's place
  Map by_pattern;       // the declarations whose unit came from a pattern
  size_t hint_count;
  VECTOR(Wrap) wraps;
} Attacher;

// ---- place.c: by where the pragma stands ----

// Attaches a pragma that has no `for` and no `matching`.
void place_attach(Attacher *attacher, const Pragma *pragma);

// ---- names.c: by name ----

// Lists the model's top-level names. It comes before all else.
void names_collect(Attacher *attacher);

// The top-level synonym or enum of this name, or NULL.
const SyntaxItem *names_find_type(const Attacher *attacher, Symbol name);

// Attaches a unit to what a name after `for` means.
void names_attach_path(Attacher *attacher, const PragmaTarget *target, const SyntaxUnit *unit);

// Attaches a unit to what a pattern after `for` matches. It comes after the direct annotations.
void names_attach_pattern(Attacher *attacher, const Pattern *pattern, const SyntaxUnit *unit);

// ---- matching.c: by a pattern over the source ----

// Attaches a pragma that has `matching`.
void matching_attach(Attacher *attacher, const Pragma *pragma);

// ---- state.c: units on declarations ----

typedef enum {
  HOLDS_NUMBERS,
  HOLDS_ENUM_VALUES,
  HOLDS_FIELDS,
  HOLDS_NO_NUMBERS,
} Holds;

// What a declaration's type says, through its arrays and synonyms.
typedef struct {
  Holds holds;
  bool may_be_array;
  bool has_unit; // its own, or its synonym's
} Content;

Content state_content(const Attacher *attacher, const SyntaxDeclaration *declaration);

// The type of the elements of an array, or else the type itself.
const SyntaxType *state_element_type(const SyntaxType *type);

// Gives a declaration its unit, or reports at `where` why it cannot have it.
void state_unit(Attacher *attacher, SyntaxDeclaration *declaration, const SyntaxUnit *unit,
                Span where);

// Puts a unit into a slot that may hold one already. Reports two that differ, and returns that
// finding; else NULL.
Finding *state_merge(Attacher *attacher, const SyntaxUnit **slot, const SyntaxUnit *unit,
                     const char *subject, Span where);

// ---- wrap.c: marks on expressions ----

// Notes that the pragma is for an expression, or for the first operands of a chain.
void wrap_add(Attacher *attacher, SyntaxNode **link, Span span, const Pragma *pragma);

// Silences the findings that an `ignore` pragma names, within a span.
void wrap_ignore(Attacher *attacher, Span span, const Pragma *pragma);

// Puts the nodes into the tree.
void wrap_all(Attacher *attacher);

#endif
