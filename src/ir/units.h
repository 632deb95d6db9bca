// From units as written to units as meant.
//
// A name means the model's own unit, else its enum or set, else the library's unit. The library's
// units are parsed one by one as they are named, so a model pays only for those that it uses.
//
// A unit that has a mistake is reported once, and then reads as `any`, so that nothing follows
// from it.
#ifndef IR_UNITS_H
#define IR_UNITS_H

#include "src/ir/ir.h"
#include "src/ir/library.h"
#include "src/syntax/tree.h"

typedef struct Units Units;

// The model's enums and top-level sets, which are counting units.
typedef struct {
  // The one with this name, or NULL. It is asked for as long as the analysis lasts.
  IrDeclaration *(*find)(void *context, Symbol name);
  void *context;
  const Symbol *names; // all of them, for "did you mean"
  size_t name_count;
} UnitCountables;

// What an index binder or a generator's variable stands for in a unit.
typedef struct {
  IrPart part; // `kind`, and its `name`, `position` or `generator`. The rest is filled in later
  // The enum or top-level set that it ranges over. NULL with IR_PART_ENUM_VARIABLE; NULL with
  // another kind is `bad-unit`, as for `array[i of 1..n]`.
  IrDeclaration *counted;
} UnitBinding;

// Where a unit is written. A zeroed scope is the model's top level.
typedef struct {
  // Whether an index binder or a generator binds `name` here; may be NULL. `hides_unit` tells that
  // the name is a unit too, as `m` is in `forall(m in MACHINE)(reach[m] <= 5@m)`.
  bool (*find_binding)(void *context, Symbol name, bool hides_unit, UnitBinding *binding);
  void *context;
  bool allows_variables; // inside a function, where `$u` and `$$E` have a meaning
  bool is_library;       // in a library signature: the model's names do not reach it
} UnitScope;

// Creates `model->registry` by `model->is_strict`, sets `model->units`, and declares the units and
// dimensions of `tree`, which may be NULL. Quick if there are none.
Units *units_create(Workspace *workspace, const Library *library, IrModel *model,
                    const SyntaxModel *tree, UnitCountables countables);

// The meaning of a stated unit. Never NULL. Outside the library it also keeps the model's records
// up to date: the registry's stated units, `counting_name`, `coordinate_dimensions`,
// `has_counting_units` and `has_fine_units`. Binders are the caller's, through the scope.
const IrStated *units_resolve(Units *units, const SyntaxUnit *unit, const UnitScope *scope);

// The model's or the library's unit or dimension that a word names exactly, or NULL. It reports
// nothing, and does not count as a use. Enums and sets are not looked up.
const Named *units_find(Units *units, const char *word);

#endif
