// What the names in a unit mean at the place where it is written: the model's sets, an array's
// indices and the generators around it. units.c does the rest.
#include "src/ir/lowering.h"

#include "src/ir/walk.h"

// ---- Counting units ----

static bool is_written_as_set(const Global *global) {
  const SyntaxType *type = global->syntax->type;
  return global->declaration.scope != IR_SCOPE_SYNONYM && type->kind != SYNTAX_TYPE_ARRAY &&
         type->is_set && !type->is_var;
}

static IrDeclaration *find_countable(void *context, Symbol symbol) {
  Lowering *lowering = context;
  const Name *name = map_get(&lowering->names, map_key(symbol));
  Global *global = name != NULL ? name->global : NULL;
  if (global == NULL) {
    return NULL;
  }
  if (global->declaration.scope == IR_SCOPE_ENUM || is_written_as_set(global)) {
    return &global->declaration;
  }
  // `any` or a synonym may make a set too. Typing it needs the units to be declared.
  const SyntaxType *type = global->syntax->type;
  bool may_be_set = type->kind == SYNTAX_TYPE_ANY ||
                    (type->kind == SYNTAX_TYPE_DOMAIN && type->domain->kind == SYNTAX_NAME);
  if (!may_be_set || lowering->units == NULL || !global_prepare(lowering, global)) {
    return NULL;
  }
  return global->declaration.type->member_of == &global->declaration ? &global->declaration : NULL;
}

void stated_begin(Lowering *lowering) {
  VECTOR(Symbol) names = {0};
  for (size_t i = 0; i < lowering->globals.count; i++) {
    const Global *global = lowering->globals.items[i];
    if (is_written_as_set(global)) {
      VECTOR_PUSH(lowering->arena, &names, global->syntax->name);
    }
  }
  lowering->units =
      units_create(lowering->workspace, lowering->library, lowering->model, lowering->tree,
                   (UnitCountables){find_countable, lowering, names.items, names.count});
}

static void note_written(void *context, const SyntaxUnit *unit) {
  for (size_t i = 0; i < unit->factor_count; i++) {
    scope_name(context, unit->factors[i].text)->is_written_as_unit = true;
  }
  for (size_t i = 0; i < unit->column_count; i++) {
    note_written(context, &unit->columns[i]);
  }
}

static void note_fine_set(Lowering *lowering, const SyntaxType *index) {
  if (index->kind != SYNTAX_TYPE_DOMAIN || index->domain->kind != SYNTAX_NAME) {
    return;
  }
  Name *name = scope_name(lowering, index->domain->name);
  if (name->global != NULL && !name->is_fine_set) {
    name->is_fine_set = true;
    VECTOR_PUSH(lowering->arena, &lowering->fine_sets, name->global);
  }
}

static void note_binders(void *context, const SyntaxDeclaration *declaration) {
  const SyntaxUnit *unit = declaration->unit;
  size_t position = 0;
  for (const SyntaxType *array = declaration->type;
       array != NULL && array->kind == SYNTAX_TYPE_ARRAY; array = array->element) {
    for (size_t i = 0; i < array->member_count; i++, position++) {
      if (array->members[i]->name != NULL ||
          (unit != NULL && position < unit->binder_count && unit->binders[position].name != NULL)) {
        note_fine_set(context, array->members[i]->type);
      }
    }
  }
}

// Reads the whole model's units, so that no answer depends on how much has been lowered.
static void survey_units(Lowering *lowering) {
  const SyntaxModel *tree = lowering->tree;
  if (tree->states_units && !lowering->knows_written_units) {
    lowering->knows_written_units = true;
    const Walk walk = {.on_unit = note_written, .on_type = note_binders, .context = lowering};
    for (size_t i = 0; i < tree->items.count; i++) {
      walk_item(&walk, &tree->items.items[i]);
    }
    for (size_t i = 0; i < tree->unit_declarations.count; i++) {
      if (tree->unit_declarations.items[i]->definition != NULL) {
        note_written(lowering, tree->unit_declarations.items[i]->definition);
      }
    }
  }
}

bool stated_is_written(Lowering *lowering, Symbol name) {
  survey_units(lowering);
  return scope_name(lowering, name)->is_written_as_unit;
}

static bool has_fine_units(Lowering *lowering, const IrDeclaration *set) {
  survey_units(lowering);
  for (size_t i = 0; i < lowering->fine_sets.count; i++) {
    Global *fine = lowering->fine_sets.items[i];
    if (global_prepare(lowering, fine) && fine->declaration.type->member_of == set) {
      return true;
    }
  }
  return false;
}

// ---- Indices and generators ----

typedef struct {
  Lowering *lowering;
  const SyntaxUnit *unit;
  Binders binders;
} Site;

// Which index has this name, by the pragma's `[i, _]` or the type's `i of E`. The rank for none.
static size_t find_index(const Site *site, Symbol name) {
  for (size_t i = 0; i < site->unit->binder_count; i++) {
    if (site->unit->binders[i].name == name) {
      return i;
    }
  }
  size_t position = 0;
  for (const SyntaxType *array = site->binders.array;
       array != NULL && array->kind == SYNTAX_TYPE_ARRAY; array = array->element) {
    for (size_t i = 0; i < array->member_count; i++, position++) {
      if (array->members[i]->name == name) {
        return position;
      }
    }
  }
  return site->binders.rank;
}

// Something that ranges over `$$E` counts as `$$E` does.
static UnitBinding bind_over(IrIndex range, IrPart part) {
  if (range.set == NULL && type_is_enum_variable(range.variable)) {
    return (UnitBinding){.part = {.kind = IR_PART_ENUM_VARIABLE, .name = range.variable}};
  }
  return (UnitBinding){.part = part, .counted = (IrDeclaration *)range.set};
}

static bool find_binding(void *context, Symbol name, bool hides_unit, UnitBinding *binding) {
  const Site *site = context;
  Lowering *lowering = site->lowering;
  size_t position = find_index(site, name);
  if (position < site->binders.rank) {
    *binding = bind_over(site->binders.indices[position],
                         (IrPart){.kind = IR_PART_INDEX, .name = name, .position = position});
    return true;
  }
  const IrDeclaration *local = scope_local(lowering, scope_name(lowering, name));
  if (local == NULL || local->scope != IR_SCOPE_GENERATOR) {
    return false;
  }
  // `forall(m in MACHINE)(reach[m] <= 5@m)` means metres, unless machines have fine units.
  const IrDeclaration *set = local->type->member_of;
  if (hides_unit && (set == NULL || !has_fine_units(lowering, set))) {
    return false;
  }
  *binding = bind_over(type_as_index(local->type),
                       (IrPart){.kind = IR_PART_GENERATOR, .generator = local});
  return true;
}

static const IrStated *resolve(Lowering *lowering, const SyntaxUnit *unit, Binders binders) {
  const IrFunction *function = lowering->context.function;
  if (lowering->context.is_draft) {
    return NULL;
  }
  Site site = {lowering, unit, binders};
  UnitScope scope = {
      .find_binding = find_binding,
      .context = &site,
      .allows_variables = function != NULL,
      .is_library = function != NULL && function->is_library,
  };
  return units_resolve(lowering->units, unit, &scope);
}

// Reports a `[i, _]` that does not suit its array. The unit then reads as `any`.
static const IrStated *refuse_binders(Lowering *lowering, const SyntaxUnit *unit, size_t rank) {
  Span span = span_join(unit->binders[0].span, unit->binders[unit->binder_count - 1].span);
  Findings *findings = lowering->workspace->findings;
  if (rank == 0) {
    finding_add(findings, FINDING_BAD_PRAGMA, span,
                "this pragma names indices, but its declaration is no array");
  } else {
    finding_add(
        findings, FINDING_BAD_PRAGMA, span,
        "this pragma names %zu %s, but the array has %zu; write \"_\" for one it does not use",
        unit->binder_count, unit->binder_count == 1 ? "index" : "indices", rank);
  }
  const SyntaxUnit any = {.kind = SYNTAX_UNIT_ANY, .span = unit->span, .text = unit->text};
  return resolve(lowering, &any, (Binders){0});
}

const IrStated *stated_resolve(Lowering *lowering, const SyntaxUnit *unit, Binders binders) {
  if (unit->binder_count > 0 && unit->binder_count != binders.rank) {
    return refuse_binders(lowering, unit, binders.rank);
  }
  return resolve(lowering, unit, binders);
}

const IrStated *stated_shift_indices(Lowering *lowering, const IrStated *stated, size_t count) {
  if (stated == NULL || stated->part_count == 0) {
    return stated;
  }
  IrPart *parts = ARENA_ARRAY(lowering->arena, IrPart, stated->part_count);
  for (size_t i = 0; i < stated->part_count; i++) {
    parts[i] = stated->parts[i];
    parts[i].position += parts[i].kind == IR_PART_INDEX ? count : 0;
  }
  IrStated *shifted = ARENA_NEW(lowering->arena, IrStated);
  *shifted = *stated;
  shifted->parts = parts;
  return shifted;
}
