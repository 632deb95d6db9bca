// What the files behind units.h share:
//
//   units.c          looks names up, and resolves stated units
//   units_declare.c  checks declarations, and adds them to the registry
//   units_library.c  finds the library's units in its text, and parses them on demand
//   units_hint.c     says what an unknown name may have been meant for
#ifndef IR_UNITS_TABLE_H
#define IR_UNITS_TABLE_H

#include "src/ir/units.h"

// An item of units.mzn.
typedef struct {
  Span span;
  const SyntaxUnitDeclaration *declaration; // NULL until it is parsed
  Named *named;
} LibraryUnit;

// One spelling of a library unit, in the text of units.mzn.
typedef struct {
  const char *text; // not terminated
  size_t length;
  size_t unit; // its index among the library's units
  Named *named;
} LibrarySpelling;

// A unit or dimension that the model declares.
typedef struct {
  const SyntaxUnitDeclaration *declaration;
  bool is_repeated;
  const Named *named; // NULL if the declaration has a mistake
} OwnUnit;

struct Units {
  Workspace *workspace;
  IrModel *model;
  UnitCountables countables;
  OwnUnit *own;
  size_t own_count;
  Map own_by_name;
  Map coordinate_dimensions; // by hash
  Map hints;                 // by the unknown name
  const Source *library_source;
  VECTOR(LibraryUnit) library_units;
  VECTOR(LibrarySpelling) library_spellings; // each unit's full name, then its others
  Map library_by_spelling;
};

// Where a product of names stands, which decides what its names may be.
typedef enum {
  UNIT_ROLE_UNIT,
  UNIT_ROLE_DIMENSION,
} UnitRole;

// The model's own declaration of a name, or NULL.
const OwnUnit *units_find_own(Units *units, Symbol name, UnitRole role);

// The model's enum or top-level set of this name, or NULL.
IrDeclaration *units_find_countable(const Units *units, Symbol name);

// A product of names and numbers as a written vector. NULL after a finding, now or earlier.
const Unit *units_read_product(Units *units, const SyntaxUnit *unit, UnitRole role,
                               const UnitScope *scope);

// Reports that a unit's exponents, or those of the primes in its size, have grown too large.
void units_report_too_large(Units *units, Span span, const char *text);

// Adds the model's declarations to the registry, each after those that it depends on.
void units_declare_own(Units *units, const SyntaxModel *tree);

// Adds one declaration, whose dependencies are in. NULL after a finding, now or earlier.
Named *units_declare(Units *units, const SyntaxUnitDeclaration *declaration, bool is_library);

// Fills in the library's units and spellings, if that has not been done.
void units_library_index(Units *units);

// Whether the library has this spelling. It parses nothing.
bool units_library_has(Units *units, const char *name);

// The library's unit or dimension with this spelling, or NULL.
const Named *units_library_find(Units *units, const char *name);

// Adds every unit of the library to the registry. The context is the `Units`.
void units_library_load(void *context);

// `unknown unit "KG"; did you mean "kg"?`. `has_guess` tells whether it has such a question.
const char *units_unknown_message(Units *units, Symbol name, UnitRole role, bool *has_guess);

#endif
