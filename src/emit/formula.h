// The MiniZinc that changes a value's scale.
//
// A formula is plain MiniZinc that 2.6 and 2.10 both accept, on one line, and in parentheses or a
// call, so that it can stand wherever its operand stood. Integers stay integers wherever the factor
// allows, and an upcast rounds them exactly.
#ifndef EMIT_FORMULA_H
#define EMIT_FORMULA_H

#include "interp/result.h"

// Gives out names for a formula's own variables. The stem occurs nowhere in the file, so that they
// hide none of the author's.
typedef struct {
  Arena *arena;
  const char *stem;
  size_t count;
} FreshNames;

// Returns names that are fresh in this file.
FreshNames formula_fresh_names(Arena *arena, const Source *source);

// The next fresh name.
const char *formula_fresh_name(FreshNames *names);

// A numeric type as a declaration spells it: `array[int] of var float`. An unknown one is `any`.
const char *formula_type(Arena *arena, const IrType *type);

// The factor as text that follows an operand: `*60`, `/60.0`, `*5.0/2.0`.
const char *formula_factor(Arena *arena, const ResultRescale *rescale);

// The way to a field through nested tuples. NULL is the value itself.
typedef struct FieldPath {
  size_t field;
  const struct FieldPath *inner;
} FieldPath;

// A variable of this type, with the part at `path` rescaled. Its name may appear more than once.
const char *formula_of(FreshNames *names, const ResultRescale *rescale, const IrType *type,
                       const FieldPath *path, const char *name);

#endif
