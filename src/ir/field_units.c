// Units that `for` pragmas give to fields with no text of their own: those that a declaration has
// from a synonym or from `any`. Only lowering knows whether such a field exists.
#include "src/ir/lowering.h"

#include <string.h>

// `path` is names and positions, joined by dots and without quotes.
static IrDeclaration *find_field(Arena *arena, const IrDeclaration *parent, const char *path) {
  for (size_t i = 0; i < parent->type->field_count; i++) {
    Symbol name = parent->type->fields[i].name;
    const char *step = name != NULL ? name : arena_format(arena, "%zu", i + 1);
    size_t length = strlen(step);
    if (strcmp(path, step) == 0) {
      return (IrDeclaration *)parent->fields[i];
    }
    if (strncmp(path, step, length) == 0 && path[length] == '.') {
      return find_field(arena, parent->fields[i], path + length + 1);
    }
  }
  return NULL;
}

static bool are_same(const IrStated *left, const IrStated *right) {
  bool are_plain = left->kind == IR_STATED_UNIT && right->kind == IR_STATED_UNIT &&
                   left->part_count == 0 && right->part_count == 0;
  return are_plain
             ? left->is_coordinate == right->is_coordinate && unit_equal(left->unit, right->unit)
             : strcmp(left->text, right->text) == 0;
}

static void state_field(Lowering *lowering, IrDeclaration *field, const SyntaxFieldUnit *request,
                        Binders binders) {
  Findings *findings = lowering->workspace->findings;
  if (!ir_type_is_numeric(field->type) && field->type->base != IR_BASE_ENUM) {
    finding_add(findings, FINDING_BAD_PRAGMA, request->span, "\"%s\" %s", field->name,
                field->type->base == IR_BASE_TUPLE ? "has fields: give each its own unit"
                                                   : "holds no numbers, so it has no unit");
    return;
  }
  if (field->type->rank > 0) {
    binders = (Binders){NULL, field->type->indices, field->type->rank};
  }
  const IrStated *stated = stated_resolve(lowering, request->unit, binders);
  if (field->stated == NULL) {
    field->stated = stated;
  } else if (!are_same(field->stated, stated)) {
    Finding *finding = finding_add(findings, FINDING_BAD_PRAGMA, request->span,
                                   "\"%s\" cannot be \"%s\", because its type makes it \"%s\"",
                                   field->name, stated->text, field->stated->text);
    finding_note(findings, finding, field->stated->span, "that is stated here");
  }
}

void field_units_state(Lowering *lowering, const IrDeclaration *declaration,
                       const SyntaxFieldUnit *requests, Binders binders) {
  for (const SyntaxFieldUnit *request = requests; request != NULL; request = request->next) {
    IrDeclaration *field = find_field(lowering->arena, declaration, request->path);
    if (field != NULL) {
      state_field(lowering, field, request, binders);
    } else {
      finding_add(lowering->workspace->findings, FINDING_BAD_PRAGMA, request->span,
                  "\"%s\" has no field \"%s\"", declaration->name, request->path);
    }
  }
}
