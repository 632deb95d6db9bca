// The library's units and dimensions, described for people. `workspace` extends the library's.
#ifndef IR_UNITS_CATALOGUE_H
#define IR_UNITS_CATALOGUE_H

#include "src/ir/library.h"

// One of a unit is `factor` of `unit`.
typedef struct {
  const char *factor; // exact: "1000", "2.54", "5/9", "pi/180"
  const char *unit;
} CatalogueFactor;

typedef struct {
  const char *name; // the full name: "kilometre"
  bool is_dimension;
  VECTOR(const char *) spellings; // its other names: "km", "kilometer"
  const char *dimension;          // of a unit: "distance"; NULL for a dimension
  const char *definition;         // "1000*metre", "distance/time"; NULL if it is basic
  const char *origin;             // "0 celsius is 273.15 kelvin"; NULL without an offset
  // From `catalogue_describe` only:
  VECTOR(CatalogueFactor) factors; // of a unit: to each other one that it converts to, large first
  VECTOR(const char *) units;      // of a dimension: its units
} CatalogueEntry;

typedef VECTOR(CatalogueEntry) Catalogue;

// Everything, in the library's order: each dimension is followed by its units.
Catalogue catalogue_list(Workspace *workspace, const Library *library);

// The entry that has this name among its spellings. If there is none, returns NULL and sets
// `*problem` to a message: `unknown unit "KG"; did you mean "kg"?`.
const CatalogueEntry *catalogue_describe(Workspace *workspace, const Library *library,
                                         const char *name, const char **problem);

#endif
