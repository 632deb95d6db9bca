#include "domain/magnitude.h"
#include "src/ir/units_table.h"

#include <string.h>

// A product while its factors are read.
typedef struct {
  Units *units;
  const UnitScope *scope;
  UnitRole role;
  VECTOR(UnitPower) powers;
  VECTOR(IrPart) parts;
} Product;

Units *units_create(Workspace *workspace, const Library *library, IrModel *model,
                    const SyntaxModel *tree, UnitCountables countables) {
  Units *units = ARENA_NEW(workspace->arena, Units);
  *units = (Units){.workspace = workspace,
                   .model = model,
                   .countables = countables,
                   .library_source = library_units(library)};
  model->units = units;
  model->registry = registry_create(workspace->arena, model->is_strict);
  model->registry->load_library = units_library_load;
  model->registry->library_context = units;
  if (tree && tree->unit_declarations.count > 0) {
    units_declare_own(units, tree);
  }
  return units;
}

// Only a dimension can be meant in `unit time: slot`, whatever else the model calls `time`.
static bool yields_to_library(Units *units, Symbol name, UnitRole role) {
  const Named *named = role == UNIT_ROLE_DIMENSION ? units_library_find(units, name) : NULL;
  return named && named->is_dimension;
}

IrDeclaration *units_find_countable(const Units *units, Symbol name) {
  return units->countables.find ? units->countables.find(units->countables.context, name) : NULL;
}

const OwnUnit *units_find_own(Units *units, Symbol name, UnitRole role) {
  const OwnUnit *own = map_get(&units->own_by_name, map_key(name));
  bool is_unit = own && own->declaration->declares == SYNTAX_DECLARES_UNIT;
  return is_unit && yields_to_library(units, name, role) ? NULL : own;
}

const Named *units_find(Units *units, const char *word) {
  Symbol name = symbol_of(units->workspace->symbols, word);
  const OwnUnit *own = units_find_own(units, name, UNIT_ROLE_UNIT);
  if (own) {
    return own->named;
  }
  const Named *named = units_library_find(units, name);
  return named && !named->is_shadowed ? named : NULL;
}

void units_report_too_large(Units *units, Span span, const char *text) {
  finding_add(units->workspace->findings, FINDING_LIMIT, span,
              "\"%s\" is too large: the limit for an exponent, of a unit or of a prime in its "
              "magnitude, is %d",
              text, UNIT_EXPONENT_MAX);
}

// ---- Factors. Each function returns false after a finding, now or earlier ----

static void add_unit(Product *product, const Unit *unit, int64_t exponent) {
  for (size_t i = 0; i < unit->count; i++) {
    VECTOR_PUSH(product->units->workspace->arena, &product->powers,
                (UnitPower){unit->powers[i].atom, unit->powers[i].exponent * exponent});
  }
}

static bool is_same_part(const IrPart *left, const IrPart *right) {
  return left->kind == right->kind && left->name == right->name &&
         left->position == right->position && left->generator == right->generator;
}

static void add_part(Product *product, IrPart part) {
  for (size_t i = 0; i < product->parts.count; i++) {
    IrPart *earlier = &product->parts.items[i];
    if (!is_same_part(earlier, &part)) {
      continue;
    }
    earlier->exponent += part.exponent;
    if (earlier->exponent == 0) {
      *earlier = product->parts.items[--product->parts.count];
    }
    return;
  }
  if (part.exponent != 0) {
    VECTOR_PUSH(product->units->workspace->arena, &product->parts, part);
  }
}

static bool add_number(Product *product, const SyntaxFactor *factor) {
  Workspace *workspace = product->units->workspace;
  Numeral numeral;
  if (!numeral_read(factor->text, strlen(factor->text), &numeral) || numeral.significand == 0) {
    finding_add(workspace->findings, FINDING_BAD_UNIT, factor->span,
                "a number in a unit must be positive, but this is %s", factor->text);
    return false;
  }
  const Unit *magnitude = magnitude_of_numeral(workspace->arena, &numeral);
  if (!magnitude) {
    finding_add(workspace->findings, FINDING_LIMIT, factor->span,
                "the limit for a number in a unit is %d significant digits, and an exponent of %d",
                MAGNITUDE_DIGITS_MAX, UNIT_EXPONENT_MAX);
    return false;
  }
  add_unit(product, magnitude, factor->exponent);
  return true;
}

static bool add_variable(Product *product, const SyntaxFactor *factor, IrPartKind kind) {
  if (!product->scope->allows_variables) {
    finding_add(product->units->workspace->findings, FINDING_BAD_UNIT, factor->span,
                "the variable \"%s\" can be a unit only in a function", factor->text);
    return false;
  }
  add_part(product, (IrPart){.kind = kind, .exponent = factor->exponent, .name = factor->text});
  return true;
}

static const Named *counting_unit(Units *units, IrDeclaration *counted) {
  Registry *registry = units->model->registry;
  if (!counted->counting_name) {
    counted->counting_name = registry_add_basic(registry, counted->name, NULL)->written;
  }
  units->model->has_counting_units = true;
  return registry_named(registry, counted->counting_name->powers[0].atom);
}

static bool add_binding(Product *product, const SyntaxFactor *factor, UnitBinding binding) {
  Units *units = product->units;
  if (binding.part.kind != IR_PART_ENUM_VARIABLE) {
    if (!binding.counted) {
      finding_add(units->workspace->findings, FINDING_BAD_UNIT, factor->span,
                  "\"%s\" can be a unit only if it ranges over an enum or a top-level set",
                  factor->text);
      return false;
    }
    add_unit(product, counting_unit(units, binding.counted)->written, factor->exponent);
    units->model->has_fine_units = true;
  }
  binding.part.counted = binding.counted;
  binding.part.exponent = factor->exponent;
  add_part(product, binding.part);
  return true;
}

static void report_unknown(const Product *product, const SyntaxFactor *factor) {
  Findings *findings = product->units->workspace->findings;
  bool has_guess = false;
  const char *message =
      units_unknown_message(product->units, factor->text, product->role, &has_guess);
  Finding *finding = finding_add(findings, FINDING_UNKNOWN_UNIT, factor->span, "%s", message);
  if (!has_guess) {
    finding_note(findings, finding, (Span){0},
                 "\"%%@ %s %s\" would declare it; \"mzn-units units\" lists the library's",
                 product->role == UNIT_ROLE_DIMENSION ? "unit type" : "new_unit", factor->text);
  }
}

// A counting unit, and one from `new_unit`, is the only name that its dimension has.
static bool names_dimension(const Named *named) {
  Atom own = atom_make(ATOM_DIMENSION, atom_index(named->written->powers[0].atom));
  return named->is_dimension || unit_exponent(named->value, own) != 0;
}

static bool add_named(Product *product, const SyntaxFactor *factor, const Named *named) {
  Workspace *workspace = product->units->workspace;
  if (!named) {
    return false;
  }
  if (product->role == UNIT_ROLE_DIMENSION && !names_dimension(named)) {
    finding_add(workspace->findings, FINDING_BAD_UNIT, factor->span,
                "expected a dimension, but \"%s\" is a unit", factor->text);
    return false;
  }
  add_unit(product, named->written, factor->exponent);
  return true;
}

static bool add_name(Product *product, const SyntaxFactor *factor) {
  Units *units = product->units;
  const UnitScope *scope = product->scope;
  Symbol name = factor->text;
  const OwnUnit *own = scope->is_library ? NULL : units_find_own(units, name, product->role);
  IrDeclaration *countable = scope->is_library || own ? NULL : units_find_countable(units, name);

  UnitBinding binding = {0};
  if (scope->find_binding &&
      scope->find_binding(scope->context, name, own || countable || units_library_has(units, name),
                          &binding)) {
    return add_binding(product, factor, binding);
  }

  if (own) {
    return add_named(product, factor, own->named);
  }
  if (countable && !yields_to_library(units, name, product->role)) {
    return add_named(product, factor, counting_unit(units, countable));
  }
  const Named *named = units_library_find(units, name);
  if (named) {
    return add_named(product, factor, named);
  }
  if (strcmp(name, MAGNITUDE_PI_NAME) != 0) {
    report_unknown(product, factor);
    return false;
  }
  add_unit(product, unit_of_atom(units->workspace->arena, atom_make(ATOM_PI, 0)), factor->exponent);
  return true;
}

static bool add_factor(Product *product, const SyntaxFactor *factor) {
  switch (factor->kind) {
  case SYNTAX_FACTOR_NAME:
    return add_name(product, factor);
  case SYNTAX_FACTOR_NUMBER:
    return add_number(product, factor);
  case SYNTAX_FACTOR_UNIT_VARIABLE:
    return add_variable(product, factor, IR_PART_UNIT_VARIABLE);
  case SYNTAX_FACTOR_ENUM_VARIABLE:
    return add_variable(product, factor, IR_PART_ENUM_VARIABLE);
  }
  return false;
}

// ---- Products ----

static const Unit *read_factors(Product *product, const SyntaxUnit *unit) {
  bool is_sound = true;
  for (size_t i = 0; i < unit->factor_count; i++) {
    is_sound &= add_factor(product, &unit->factors[i]);
  }
  if (!is_sound) {
    return NULL;
  }
  Units *units = product->units;
  const Unit *written =
      unit_of_powers(units->workspace->arena, product->powers.items, product->powers.count);
  if (!registry_value(units->model->registry, written)) {
    units_report_too_large(units, unit->span, unit->text);
    return NULL;
  }
  return written;
}

const Unit *units_read_product(Units *units, const SyntaxUnit *unit, UnitRole role,
                               const UnitScope *scope) {
  if (unit->kind != SYNTAX_UNIT_PRODUCT || unit->is_coordinate) {
    finding_add(units->workspace->findings, FINDING_BAD_UNIT, unit->span,
                "\"%s\" cannot stand in the declaration of a unit or a dimension", unit->text);
    return NULL;
  }
  return read_factors(&(Product){units, scope, .role = role}, unit);
}

// ---- Stated units ----

static bool is_variable(const IrPart *part) {
  return part->kind == IR_PART_UNIT_VARIABLE || part->kind == IR_PART_ENUM_VARIABLE;
}

static bool has_one_base_dimension(const IrStated *stated, const Unit *dimension) {
  size_t count = dimension->count;
  bool is_linear = count == 0 || dimension->powers[0].exponent == 1;
  for (size_t i = 0; i < stated->part_count; i++) {
    if (is_variable(&stated->parts[i])) {
      count++;
      is_linear &= stated->parts[i].exponent == 1;
    }
  }
  return count == 1 && is_linear;
}

static bool check_coordinate(Units *units, const IrStated *stated, const UnitScope *scope) {
  Arena *arena = units->workspace->arena;
  const Unit *dimension = unit_select(arena, stated->unit, ATOMS_DIMENSION);
  if (!has_one_base_dimension(stated, dimension)) {
    finding_add(units->workspace->findings, FINDING_BAD_UNIT, stated->span,
                "\"%s\" is no position: coord takes a unit of one base dimension, to the first "
                "power",
                stated->text);
    return false;
  }
  if (scope->is_library || unit_is_one(dimension)) {
    return true;
  }
  Atom key = dimension->powers[0].atom;
  if (!map_get(&units->coordinate_dimensions, key)) {
    map_put(arena, &units->coordinate_dimensions, key, (void *)dimension);
    VECTOR_PUSH(arena, &units->model->coordinate_dimensions, dimension);
  }
  return true;
}

static bool resolve_product(Units *units, const SyntaxUnit *unit, const UnitScope *scope,
                            IrStated *stated) {
  Registry *registry = units->model->registry;
  Product product = {units, scope, .role = UNIT_ROLE_UNIT};
  stated->written = read_factors(&product, unit);
  if (!stated->written) {
    return false;
  }
  stated->unit = registry_value(registry, stated->written);
  const Unit *open = registry_open_dimension(registry, stated->unit);
  stated->abstract = open && !unit_is_one(open) ? open : NULL;
  stated->parts = product.parts.items;
  stated->part_count = product.parts.count;
  stated->is_coordinate = unit->is_coordinate;
  if (unit->is_coordinate && !check_coordinate(units, stated, scope)) {
    return false;
  }
  if (!scope->is_library) {
    registry_note_stated(registry, stated->written);
  }
  return true;
}

static IrStated resolve(Units *units, const SyntaxUnit *unit, const UnitScope *scope) {
  const IrStated unchecked = {.kind = IR_STATED_ANY,
                              .span = unit->span,
                              .text = unit->text,
                              .written = unit_one(),
                              .unit = unit_one(),
                              .is_generated = unit->is_generated};
  IrStated stated = unchecked;
  switch (unit->kind) {
  case SYNTAX_UNIT_PRODUCT:
    stated.kind = IR_STATED_UNIT;
    return resolve_product(units, unit, scope, &stated) ? stated : unchecked;
  case SYNTAX_UNIT_COLUMNS: {
    IrStated *columns = ARENA_ARRAY(units->workspace->arena, IrStated, unit->column_count);
    for (size_t i = 0; i < unit->column_count; i++) {
      columns[i] = resolve(units, &unit->columns[i], scope);
    }
    stated.kind = IR_STATED_COLUMNS;
    stated.columns = columns;
    stated.column_count = unit->column_count;
    return stated;
  }
  case SYNTAX_UNIT_ANY:
    break;
  }
  return unchecked;
}

const IrStated *units_resolve(Units *units, const SyntaxUnit *unit, const UnitScope *scope) {
  IrStated *stated = ARENA_NEW(units->workspace->arena, IrStated);
  *stated = resolve(units, unit, scope);
  return stated;
}
