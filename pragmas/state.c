// Giving a declaration its unit: whether it can have one, and what a second one means.
#include "pragmas/attach.h"

#include "src/base/limits.h"

// ---- What a declaration holds ----

const SyntaxType *state_element_type(const SyntaxType *type) {
  while (type->kind == SYNTAX_TYPE_ARRAY) {
    type = type->element;
  }
  return type;
}

// The synonym or enum that a type names, alone or first in `A ++ B`.
static const SyntaxItem *named_type(const Attacher *attacher, const SyntaxType *type) {
  const SyntaxNode *name = type->kind == SYNTAX_TYPE_DOMAIN ? type->domain : NULL;
  if (name != NULL && name->kind == SYNTAX_CHAIN &&
      syntax_chain_operator(name) == OPERATOR_CONCATENATE) {
    name = name->operands[0];
  }
  return name != NULL && name->kind == SYNTAX_NAME ? names_find_type(attacher, name->name) : NULL;
}

static Holds written_content(const SyntaxType *element) {
  switch (element->kind) {
  case SYNTAX_TYPE_BOOL:
  case SYNTAX_TYPE_STRING:
  case SYNTAX_TYPE_ANNOTATION:
    return HOLDS_NO_NUMBERS;
  case SYNTAX_TYPE_TUPLE:
  case SYNTAX_TYPE_RECORD:
  case SYNTAX_TYPE_CONCATENATION:
    return HOLDS_FIELDS;
  case SYNTAX_TYPE_INT:
  case SYNTAX_TYPE_FLOAT:
  case SYNTAX_TYPE_ANY:
  case SYNTAX_TYPE_VARIABLE:
  case SYNTAX_TYPE_DOMAIN:
  case SYNTAX_TYPE_ARRAY:
    break;
  }
  return HOLDS_NUMBERS;
}

Content state_content(const Attacher *attacher, const SyntaxDeclaration *declaration) {
  Content content = {0};
  // Synonyms may be defined in a circle.
  for (size_t depth = 0; declaration != NULL && depth < LIMIT_TYPE_DEPTH; depth++) {
    const SyntaxType *element = state_element_type(declaration->type);
    const SyntaxItem *named = named_type(attacher, element);
    bool is_enum = named != NULL && named->kind == SYNTAX_ITEM_ENUM;
    content.holds = is_enum ? HOLDS_ENUM_VALUES : written_content(element);
    content.may_be_array |= element != declaration->type || element->kind == SYNTAX_TYPE_ANY;
    content.has_unit |= declaration->unit != NULL;
    declaration = named != NULL && !is_enum ? named->declaration : NULL;
  }
  return content;
}

// ---- Two units for one thing ----

static bool have_same_factors(Arena *arena, const SyntaxUnit *left, const SyntaxUnit *right) {
  size_t count = left->factor_count + right->factor_count;
  int64_t *balances = ARENA_ARRAY(arena, int64_t, count);
  Map by_name = {0};
  for (size_t i = 0; i < count; i++) {
    bool is_left = i < left->factor_count;
    const SyntaxFactor *factor =
        is_left ? &left->factors[i] : &right->factors[i - left->factor_count];
    int64_t *balance = map_get(&by_name, map_key(factor->text));
    if (balance == NULL) {
      balance = &balances[i];
      map_put(arena, &by_name, map_key(factor->text), balance);
    }
    *balance += is_left ? factor->exponent : -factor->exponent;
  }
  for (size_t i = 0; i < count; i++) {
    if (balances[i] != 0) {
      return false;
    }
  }
  return true;
}

// Names are not looked up yet, so `m/s` is `s^-1 * m`, but `m` is not `metre`.
static bool are_alike(Arena *arena, const SyntaxUnit *left, const SyntaxUnit *right) {
  bool is_alike = left->kind == right->kind && left->is_coordinate == right->is_coordinate &&
                  left->binder_count == right->binder_count &&
                  left->column_count == right->column_count;
  for (size_t i = 0; is_alike && i < left->binder_count; i++) {
    is_alike = left->binders[i].name == right->binders[i].name;
  }
  for (size_t i = 0; is_alike && i < left->column_count; i++) {
    is_alike = are_alike(arena, &left->columns[i], &right->columns[i]);
  }
  return is_alike && (left == right || have_same_factors(arena, left, right));
}

Finding *state_merge(Attacher *attacher, const SyntaxUnit **slot, const SyntaxUnit *unit,
                     const char *subject, Span where) {
  const SyntaxUnit *earlier = *slot;
  attacher->model->states_units = true;
  if (earlier == NULL || are_alike(attacher->workspace->arena, earlier, unit)) {
    // What the author wrote allows downcasts, and what `annotate` wrote does not.
    *slot = earlier == NULL || earlier->is_generated ? unit : earlier;
    return NULL;
  }
  Findings *findings = attacher->workspace->findings;
  Finding *finding = finding_add(findings, FINDING_BAD_PRAGMA, where,
                                 "\"%s\" is given two units, \"%s\" and \"%s\"", subject,
                                 earlier->text, unit->text);
  finding_note(findings, finding, earlier->span, "\"%s\" is stated here", earlier->text);
  if (earlier->is_generated || unit->is_generated) {
    finding_note(findings, finding, (Span){0},
                 "delete the \"inferred_unit\" pragma, or run \"mzn-units annotate\" again");
  }
  return finding;
}

// ---- One declaration ----

static const char *shown_name(const Attacher *attacher, const SyntaxDeclaration *declaration) {
  const Workspace *workspace = attacher->workspace;
  Span span = declaration->name_span;
  return declaration->name != NULL
             ? declaration->name
             : arena_copy_text(workspace->arena, source_text(workspace->sources, span),
                               span_length(span));
}

// A Boolean is a bare number, which is all that `any` and `1` say.
static bool says_nothing(const SyntaxUnit *unit) {
  return unit->kind != SYNTAX_UNIT_COLUMNS && unit->factor_count == 0;
}

void state_unit(Attacher *attacher, SyntaxDeclaration *declaration, const SyntaxUnit *unit,
                Span where) {
  Findings *findings = attacher->workspace->findings;
  const char *name = shown_name(attacher, declaration);
  const SyntaxItem *type = declaration->name ? names_find_type(attacher, declaration->name) : NULL;
  Content content = state_content(attacher, declaration);
  if (type != NULL && type->kind == SYNTAX_ITEM_ENUM && type->declaration == declaration) {
    finding_add(findings, FINDING_BAD_PRAGMA, where,
                "\"%s\" is an enum, so it is a unit itself and cannot have one", name);
  } else if (content.holds == HOLDS_NO_NUMBERS) {
    if (!says_nothing(unit)) {
      finding_add(findings, FINDING_BAD_PRAGMA, where,
                  "\"%s\" holds no numbers, so it cannot have a unit", name);
    }
  } else if (content.holds == HOLDS_FIELDS) {
    finding_add(findings, FINDING_BAD_PRAGMA, where,
                "each field of \"%s\" has a unit of its own: write \"unit %s for %s.FIELD\"", name,
                unit->text, name);
  } else if (unit->kind == SYNTAX_UNIT_COLUMNS && !content.may_be_array) {
    finding_add(findings, FINDING_BAD_PRAGMA, where, "\"%s\" is no array, so it has no columns",
                name);
  } else {
    state_merge(attacher, &declaration->unit, unit, name, where);
  }
}
