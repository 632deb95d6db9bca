#include "domain/magnitude.h"
#include "domain/spelling.h"
#include "src/base/graph.h"
#include "src/ir/units_table.h"

#include <string.h>

enum {
  CYCLE_NOTES_MAX = 8
};

// One declaration while it is checked.
typedef struct {
  Units *units;
  Registry *registry;
  const SyntaxUnitDeclaration *syntax;
  UnitScope scope;
} Declaring;

// ---- One declaration. Each function returns NULL or false after a finding, now or earlier ----

static const Unit *read_dimension(const Declaring *declaring, const SyntaxUnit *unit) {
  const Unit *written =
      units_read_product(declaring->units, unit, UNIT_ROLE_DIMENSION, &declaring->scope);
  if (!written || !unit_has(written, ATOMS_MAGNITUDE)) {
    return written;
  }
  finding_add(declaring->units->workspace->findings, FINDING_BAD_UNIT, unit->span,
              "a dimension has no size, but \"%s\" has a number in it", unit->text);
  return NULL;
}

static const Unit *dimension_of(const Registry *registry, const Unit *written) {
  return unit_select(registry->arena, registry_value(registry, written), ATOMS_DIMENSION);
}

static Named *define(const Declaring *declaring, NamedKind kind, const Unit *definition) {
  const SyntaxUnitDeclaration *syntax = declaring->syntax;
  Named *named = registry_add_defined(declaring->registry, syntax->name, kind, definition);
  if (!named) {
    units_report_too_large(declaring->units, syntax->name_span, syntax->name);
  }
  return named;
}

static Named *declare_dimension(const Declaring *declaring) {
  const SyntaxUnitDeclaration *syntax = declaring->syntax;
  if (!syntax->definition) {
    return registry_add_dimension(declaring->registry, syntax->name);
  }
  const Unit *definition = read_dimension(declaring, syntax->definition);
  Named *named = definition ? define(declaring, NAMED_SHORTHAND, definition) : NULL;
  if (named) {
    named->is_dimension = true;
  }
  return named;
}

static const Unit *read_scale(const Declaring *declaring) {
  const SyntaxUnit *scale = declaring->syntax->scale;
  if (!scale) {
    return unit_one();
  }
  for (size_t i = 0; i < scale->factor_count; i++) {
    const SyntaxFactor *factor = &scale->factors[i];
    if (factor->kind == SYNTAX_FACTOR_NUMBER || strcmp(factor->text, MAGNITUDE_PI_NAME) == 0) {
      continue;
    }
    finding_add(declaring->units->workspace->findings, FINDING_BAD_UNIT, factor->span,
                "the size of a unit must be written as a number, but \"%s\" is a name",
                factor->text);
    return NULL;
  }
  // In the library's scope, `pi` is the number whatever the model declares.
  return units_read_product(declaring->units, scale, UNIT_ROLE_UNIT,
                            &(UnitScope){.is_library = true});
}

// A dimension by the names of its base dimensions. The speller cannot be asked this early.
static const char *dimension_text(const Registry *registry, const Unit *dimension) {
  UnitPower *powers = ARENA_ARRAY(registry->arena, UnitPower, dimension->count);
  for (size_t i = 0; i < dimension->count; i++) {
    powers[i] = (UnitPower){atom_make(ATOM_NAME, atom_index(dimension->powers[i].atom)),
                            dimension->powers[i].exponent};
  }
  return spelling_product(registry, unit_of_powers(registry->arena, powers, dimension->count));
}

static bool check_dimension(const Declaring *declaring, const Unit *stated,
                            const Unit *definition) {
  const SyntaxUnitDeclaration *syntax = declaring->syntax;
  const Unit *expected = dimension_of(declaring->registry, stated);
  const Unit *actual = dimension_of(declaring->registry, definition);
  if (unit_equal(expected, actual)) {
    return true;
  }
  Findings *findings = declaring->units->workspace->findings;
  const char *actual_text = dimension_text(declaring->registry, actual);
  Finding *finding =
      finding_add(findings, FINDING_BAD_UNIT, syntax->definition->span,
                  "\"%s\" is declared as a unit of \"%s\", but \"%s\" has the dimension \"%s\"",
                  syntax->name, syntax->dimension->text, syntax->definition->text, actual_text);
  if (strcmp(actual_text, dimension_text(declaring->registry, expected)) == 0) {
    finding_note(findings, finding, (Span){0},
                 "the model declares a dimension of its own under a name of the library's, and the "
                 "library's units do not belong to it");
  }
  return false;
}

static bool check_is_concrete(const Declaring *declaring, const Unit *definition) {
  const Registry *registry = declaring->registry;
  if (unit_equal(registry_open_dimension(registry, registry_value(registry, definition)),
                 unit_one())) {
    return true;
  }
  const SyntaxUnitDeclaration *syntax = declaring->syntax;
  finding_add(declaring->units->workspace->findings, FINDING_BAD_UNIT, syntax->definition->span,
              "\"%s\" has no definite size, because \"%s\" names a dimension in place of a unit",
              syntax->name, syntax->definition->text);
  return false;
}

static Named *declare_unit(const Declaring *declaring) {
  const SyntaxUnitDeclaration *syntax = declaring->syntax;
  Registry *registry = declaring->registry;
  const Unit *dimension = syntax->dimension ? read_dimension(declaring, syntax->dimension) : NULL;
  if (syntax->dimension && !dimension) {
    return NULL;
  }
  if (!syntax->definition) {
    return registry_add_basic(registry, syntax->name, dimension_of(registry, dimension));
  }

  const Unit *scale = read_scale(declaring);
  const Unit *definition =
      units_read_product(declaring->units, syntax->definition, UNIT_ROLE_UNIT, &declaring->scope);
  if (!scale || !definition || (dimension && !check_dimension(declaring, dimension, definition)) ||
      (syntax->scale && !check_is_concrete(declaring, definition))) {
    return NULL;
  }
  if (!declaring->scope.is_library) {
    registry_note_used(registry, definition);
  }
  return define(declaring, syntax->scale ? NAMED_DERIVED : NAMED_SHORTHAND,
                unit_multiply(registry->arena, scale, definition));
}

static bool is_call_of(const SyntaxNode *node, const char *name, SyntaxKind argument) {
  return node->kind == SYNTAX_CALL && strcmp(node->name, name) == 0 && node->count == 1 &&
         node->operands[0]->kind == argument;
}

// The library's `also` has been read already, by its index.
static bool apply_annotations(const Declaring *declaring, Named *named) {
  const SyntaxNode *list = declaring->syntax->annotations;
  for (size_t i = 0; list && i < list->count; i++) {
    const SyntaxNode *annotation = list->operands[i];
    if (is_call_of(annotation, "offset", SYNTAX_NUMBER) && named->kind == NAMED_DERIVED &&
        !named->has_offset) {
      registry_set_offset(declaring->registry, named, annotation->operands[0]->number);
    } else if (!declaring->scope.is_library || !is_call_of(annotation, "also", SYNTAX_STRING)) {
      finding_add(declaring->units->workspace->findings, FINDING_BAD_UNIT, annotation->span,
                  "the only annotation of a unit is offset(NUMBER), on one defined as NUMBER@UNIT");
      return false;
    }
  }
  return true;
}

Named *units_declare(Units *units, const SyntaxUnitDeclaration *declaration, bool is_library) {
  Declaring declaring = {units, units->model->registry, declaration, {.is_library = is_library}};
  Named *named = declaration->declares == SYNTAX_DECLARES_DIMENSION ? declare_dimension(&declaring)
                                                                    : declare_unit(&declaring);
  if (!named || !apply_annotations(&declaring, named)) {
    return NULL;
  }
  named->is_used = !is_library;
  return named;
}

// ---- The model's declarations, in any order ----

static void enter_name(Units *units, OwnUnit *own) {
  const SyntaxUnitDeclaration *declaration = own->declaration;
  OwnUnit *first = map_get(&units->own_by_name, map_key(declaration->name));
  if (!first) {
    map_put(units->workspace->arena, &units->own_by_name, map_key(declaration->name), own);
    return;
  }
  first->is_repeated = own->is_repeated = true;
  Findings *findings = units->workspace->findings;
  Finding *finding = finding_add(findings, FINDING_BAD_UNIT, declaration->name_span,
                                 "\"%s\" is declared twice", declaration->name);
  finding_note(findings, finding, first->declaration->name_span, "it is first declared here");
}

static void add_edges(Units *units, GraphEdges *edges, size_t from, const SyntaxUnit *unit,
                      UnitRole role) {
  for (size_t i = 0; unit && i < unit->factor_count; i++) {
    const OwnUnit *target = units_find_own(units, unit->factors[i].text, role);
    if (target) {
      VECTOR_PUSH(units->workspace->arena, edges,
                  (GraphEdge){(uint32_t)from, (uint32_t)(target - units->own)});
    }
  }
}

static GraphEdges dependencies(Units *units) {
  GraphEdges edges = {0};
  for (size_t i = 0; i < units->own_count; i++) {
    const SyntaxUnitDeclaration *declaration = units->own[i].declaration;
    if (units->own[i].is_repeated) {
      continue;
    }
    bool is_dimension = declaration->declares == SYNTAX_DECLARES_DIMENSION;
    add_edges(units, &edges, i, declaration->dimension, UNIT_ROLE_DIMENSION);
    add_edges(units, &edges, i, declaration->definition,
              is_dimension ? UNIT_ROLE_DIMENSION : UNIT_ROLE_UNIT);
  }
  return edges;
}

// One finding for the whole cycle, at the member that is declared first.
static void report_cycle(Units *units, const uint32_t *members, size_t count) {
  uint32_t first = members[0];
  for (size_t i = 1; i < count; i++) {
    first = members[i] < first ? members[i] : first;
  }
  Findings *findings = units->workspace->findings;
  const SyntaxUnitDeclaration *declaration = units->own[first].declaration;
  Finding *finding = finding_add(findings, FINDING_BAD_UNIT, declaration->name_span,
                                 "\"%s\" is defined in terms of itself", declaration->name);
  for (size_t i = 0; i < count && i < CYCLE_NOTES_MAX; i++) {
    const SyntaxUnitDeclaration *other = units->own[members[i]].declaration;
    if (other != declaration) {
      finding_note(findings, finding, other->name_span, "the cycle passes through \"%s\"",
                   other->name);
    }
  }
}

void units_declare_own(Units *units, const SyntaxModel *tree) {
  Arena *arena = units->workspace->arena;
  size_t count = tree->unit_declarations.count;
  units->own = ARENA_ARRAY(arena, OwnUnit, count);
  units->own_count = count;
  for (size_t i = 0; i < count; i++) {
    units->own[i].declaration = tree->unit_declarations.items[i];
    enter_name(units, &units->own[i]);
  }

  GraphEdges edges = dependencies(units);
  GraphOrder graph = graph_order(arena, count, &edges);
  bool *is_in_cycle = ARENA_ARRAY(arena, bool, count);
  for (size_t i = 0; i < edges.count; i++) {
    if (graph.component[edges.items[i].from] == graph.component[edges.items[i].to]) {
      is_in_cycle[edges.items[i].from] = true;
    }
  }

  for (size_t start = 0, end = 0; start < count; start = end) {
    uint32_t vertex = graph.order[start];
    while (end < count && graph.component[graph.order[end]] == graph.component[vertex]) {
      end++;
    }
    if (is_in_cycle[vertex]) {
      report_cycle(units, &graph.order[start], end - start);
    } else if (!units->own[vertex].is_repeated) {
      units->own[vertex].named = units_declare(units, units->own[vertex].declaration, false);
    }
  }
}
