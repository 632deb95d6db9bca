#include "src/emit/formula.h"

#include "src/base/text.h"

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

FreshNames formula_fresh_names(Arena *arena, const Source *source) {
  // One underscore more than any `q` of the file has after it.
  const char *stem = "q_";
  for (const char *found = strstr(source->text, stem); found != NULL; found = strstr(found, stem)) {
    stem = arena_format(arena, "q%.*s_", (int)strspn(found + 1, "_"), found + 1);
  }
  return (FreshNames){.arena = arena, .stem = stem};
}

const char *formula_fresh_name(FreshNames *names) {
  return arena_format(names->arena, "%s%zu", names->stem, ++names->count);
}

const char *formula_type(Arena *arena, const IrType *type) {
  if (type->base == IR_BASE_UNKNOWN) {
    return "any";
  }
  Text text = {.arena = arena};
  for (size_t index = 0; index < type->rank; index++) {
    text_format(&text, "%sint%s", index == 0 ? "array[" : ", ",
                index + 1 == type->rank ? "] of " : "");
  }
  text_format(&text, "%s%s%s%s", type->is_var ? "var " : "", type->is_optional ? "opt " : "",
              type->is_set ? "set of " : "", type->base == IR_BASE_FLOAT ? "float" : "int");
  return text_string(&text);
}

// The shortest digits that read back as this number, and as a float.
static const char *float_literal(Arena *arena, double number) {
  const char *text = NULL;
  for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
    text = arena_format(arena, "%.*g", digits, number);
    if (strtod(text, NULL) == number) {
      break;
    }
  }
  return strpbrk(text, ".e") != NULL ? text : arena_format(arena, "%s.0", text);
}

// A fraction is not folded into one float: 3 * 0.1 is not 0.3, but 3 / 10.0 is.
const char *formula_factor(Arena *arena, const ResultRescale *rescale) {
  if (rescale->denominator == 0) {
    return arena_format(arena, "*%s", float_literal(arena, rescale->factor));
  }
  if (rescale->denominator == 1) {
    return arena_format(arena, "*%" PRId64, rescale->numerator);
  }
  if (rescale->numerator == 1) {
    return arena_format(arena, "/%" PRId64 ".0", rescale->denominator);
  }
  return arena_format(arena, "*%" PRId64 ".0/%" PRId64 ".0", rescale->numerator,
                      rescale->denominator);
}

// `div` rounds toward zero, so the dividend is first moved away from zero, by as much as its sign
// calls for. Where a variable's bounds settle the sign, MiniZinc folds the test away, and what is
// left is the `(x + 59) div 60` that a modeller would write.
static const char *round_integer(Arena *arena, const ResultRescale *rescale, const char *name) {
  int64_t divisor = rescale->denominator;
  const char *value =
      rescale->numerator == 1 ? name : arena_format(arena, "%s*%" PRId64, name, rescale->numerator);
  if (divisor == 1) {
    return arena_format(arena, "(%s)", value);
  }
  const char *shift = NULL;
  switch (rescale->call->upcast->rounding) {
  case IR_ROUND_UP:
    shift = arena_format(arena, "+ %" PRId64 "*bool2int(%s >= 0)", divisor - 1, name);
    break;
  case IR_ROUND_DOWN:
    shift = arena_format(arena, "- %" PRId64 "*bool2int(%s < 0)", divisor - 1, name);
    break;
  case IR_ROUND_NEAREST:
    shift = arena_format(arena, "+ %" PRId64 "*(1 - 2*bool2int(%s < 0))", divisor / 2, name);
    break;
  }
  return arena_format(arena, "((%s %s) div %" PRId64 ")", value, shift, divisor);
}

static const char *of_number(Arena *arena, const ResultRescale *rescale, IrBase base,
                             const char *name) {
  static const char *const FUNCTIONS[] = {
      [IR_ROUND_UP] = "ceil", [IR_ROUND_DOWN] = "floor", [IR_ROUND_NEAREST] = "round"};
  bool is_integer =
      !rescale->is_float && (base == IR_BASE_INT || base == IR_BASE_ENUM || base == IR_BASE_BOOL);
  if (rescale->kind == RESCALE_UPCAST && is_integer && rescale->denominator != 0) {
    return round_integer(arena, rescale, name);
  }
  const char *function =
      rescale->kind == RESCALE_UPCAST ? FUNCTIONS[rescale->call->upcast->rounding] : "";
  return arena_format(arena, "%s(%s%s)", function, name, formula_factor(arena, rescale));
}

// `min` and `max` refuse a set of floats and an empty one, and arithmetic refuses `infinity`.
static const char *of_range(FreshNames *names, const ResultRescale *rescale, IrBase base,
                            const char *name) {
  const char *bound = formula_fresh_name(names);
  const char *bounds = formula_fresh_name(names);
  IrType list = {.base = rescale->denominator == 1 ? base : IR_BASE_FLOAT, .rank = 1};
  const char *scaled =
      arena_format(names->arena, "if %s = infinity \\/ %s = -infinity then %s else %s endif", bound,
                   bound, bound, of_number(names->arena, rescale, base, bound));
  return arena_format(names->arena,
                      "(let {%s: %s = [%s | %s in set_to_ranges(%s)]} in "
                      "if length(%s) = 0 then {} else %s[1]..%s[length(%s)] endif)",
                      formula_type(names->arena, &list), bounds, scaled, bound, name, bounds,
                      bounds, bounds, bounds);
}

// Field names are quoted, since any may be a keyword or hold a space.
static const char *of_tuple(FreshNames *names, const ResultRescale *rescale, const IrType *type,
                            const FieldPath *path, const char *name) {
  Text text = {.arena = names->arena};
  for (size_t index = 0; index < type->field_count; index++) {
    IrField field = type->fields[index];
    const char *value = field.name != NULL
                            ? arena_format(names->arena, "%s.'%s'", name, field.name)
                            : arena_format(names->arena, "(%s.%zu)", name, index + 1);
    text_append(&text, index == 0 ? "(" : ", ");
    if (field.name != NULL) {
      text_format(&text, "'%s': ", field.name);
    }
    text_append(&text, index == path->field
                           ? formula_of(names, rescale, field.type, path->inner, value)
                           : value);
  }
  text_append(&text, type->field_count == 1 ? ",)" : ")");
  return text_string(&text);
}

static const char *of_element(FreshNames *names, const ResultRescale *rescale, const IrType *type,
                              const FieldPath *path, const char *name) {
  if (path != NULL) {
    return of_tuple(names, rescale, type, path, name);
  }
  Arena *arena = names->arena;
  const char *value = type->is_optional ? arena_format(arena, "deopt(%s)", name) : name;
  const char *scaled = type->is_set ? of_range(names, rescale, type->base, value)
                                    : of_number(arena, rescale, type->base, value);
  // `<> * 60` is 60, and `~*` would make a parameter a variable.
  if (type->is_optional) {
    return arena_format(arena, "(if absent(%s) then <> else %s endif)", name, scaled);
  }
  return scaled;
}

const char *formula_of(FreshNames *names, const ResultRescale *rescale, const IrType *type,
                       const FieldPath *path, const char *name) {
  if (type->rank == 0) {
    return of_element(names, rescale, type, path, name);
  }
  // A comprehension is a list from 1; `arrayXd` gives it the array's index sets back.
  const char *element = formula_fresh_name(names);
  return arena_format(names->arena, "arrayXd(%s, [%s | %s in %s])", name,
                      of_element(names, rescale, type, path, element), element, name);
}
