// Units as their author wrote them. `@` and pragmas share one grammar and give the same values.
//
// A unit expression is flattened as it is read: `kg / (m * s^2)` is the factors kg, m^-1 and s^-2,
// in the order written. No name is looked up here.
#ifndef SYNTAX_UNIT_H
#define SYNTAX_UNIT_H

#include "src/base/workspace.h"

typedef enum {
  SYNTAX_FACTOR_NAME,          // `kg`, `ITEM`, `i`, `µs`, `°C`, `€`; without quotes
  SYNTAX_FACTOR_NUMBER,        // decimal digits: `60`, `0.0254`, `1e-3`. A `1` is no factor
  SYNTAX_FACTOR_UNIT_VARIABLE, // `$u`, with its dollar
  SYNTAX_FACTOR_ENUM_VARIABLE, // `$$E`, with its dollars
} SyntaxFactorKind;

typedef struct {
  SyntaxFactorKind kind;
  int32_t exponent; // within LIMIT_WRITTEN_EXPONENT
  Symbol text;
  Span span; // without the exponent
} SyntaxFactor;

typedef enum {
  SYNTAX_UNIT_PRODUCT, // with no factors, it is `1`
  SYNTAX_UNIT_ANY,
  SYNTAX_UNIT_COLUMNS,
} SyntaxUnitKind;

// A name in `%@ unit [i, _] U`.
typedef struct {
  Symbol name; // NULL for `_`
  Span span;
} SyntaxBinder;

// One pragma's unit may be shared by many declarations.
typedef struct SyntaxUnit {
  SyntaxUnitKind kind;
  bool is_coordinate; // `coord(...)` around the whole
  bool is_generated;  // from `inferred_unit`
  Span span;          // without the `@`, the parentheses that `@` needs, and the binders
  const char *text;   // of the span, with each run of white space as one space
  size_t factor_count;
  const SyntaxFactor *factors;
  size_t column_count;
  const struct SyntaxUnit *columns; // each a product or `any`
  size_t binder_count;              // 0 without `[...]`. Lowering compares it with the array's rank
  const SyntaxBinder *binders;
} SyntaxUnit;

// A `unit` item, or the pragma that declares the same.
//
//   unit type effort;                 DIMENSION
//   unit type pace = time / distance; DIMENSION, with a definition
//   unit effort: point;               UNIT, with a dimension
//   unit pace: split = minute / km;   UNIT, with a dimension and a definition
//   unit time: shift = 8@hour;        UNIT, with a dimension, a scale and a definition
//   %@ unit_alias mps m / s           UNIT, with a definition only
//   %@ new_unit yard                  UNIT, with neither: its dimension is new
typedef enum {
  SYNTAX_DECLARES_DIMENSION,
  SYNTAX_DECLARES_UNIT,
} SyntaxDeclares;

typedef struct {
  SyntaxDeclares declares;
  Symbol name;
  Span name_span;
  Span span;
  const SyntaxUnit *dimension;
  const SyntaxUnit *scale; // what stands before the `@`: `8`, `(5/9)`, `(pi/180)`
  const SyntaxUnit *definition;
  const struct SyntaxNode *annotations; // after the name or at the end; a SYNTAX_LIST, or NULL
} SyntaxUnitDeclaration;

#endif
