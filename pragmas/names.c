// `unit U for ...`: from names and patterns to declarations.
#include "pragmas/attach.h"

#include "pragmas/visit.h"
#include "src/base/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
  MOST_SLIPS_IN_NAME = 2,
  // Each search for a similar name reads them all, so a stale sidecar gets only a few.
  MOST_HINTS = 20,
};

// The declarations of one name: overloads, or the locals of several `let`s.
typedef struct Namesake {
  SyntaxDeclaration *declaration;
  const SyntaxItem *item; // NULL for a parameter or local
  struct Namesake *next;
} Namesake;

static void add_name(Attacher *attacher, Map *names, Symbol name, SyntaxDeclaration *declaration,
                     const SyntaxItem *item) {
  Namesake *namesake = ARENA_NEW(attacher->workspace->arena, Namesake);
  *namesake = (Namesake){declaration, item, map_get(names, map_key(name))};
  map_put(attacher->workspace->arena, names, map_key(name), namesake);
}

static SyntaxDeclaration *declared_by(const SyntaxItem *item) {
  if (item->kind == SYNTAX_ITEM_FUNCTION) {
    return item->function->result;
  }
  bool declares = item->kind == SYNTAX_ITEM_DECLARATION || item->kind == SYNTAX_ITEM_ENUM ||
                  item->kind == SYNTAX_ITEM_SYNONYM;
  return declares ? item->declaration : NULL;
}

// ---- Top-level names ----

void names_collect(Attacher *attacher) {
  for (size_t i = 0; i < attacher->model->items.count; i++) {
    const SyntaxItem *item = &attacher->model->items.items[i];
    SyntaxDeclaration *declaration = declared_by(item);
    if (declaration == NULL) {
      continue;
    }
    add_name(attacher, &attacher->names, declaration->name, declaration, item);
    if (item->kind == SYNTAX_ITEM_ENUM || item->kind == SYNTAX_ITEM_SYNONYM) {
      add_name(attacher, &attacher->types, declaration->name, declaration, item);
    }
  }
}

const SyntaxItem *names_find_type(const Attacher *attacher, Symbol name) {
  const Namesake *type = map_get(&attacher->types, map_key(name));
  return type != NULL ? type->item : NULL;
}

// ---- Parameters and locals ----

typedef struct {
  Attacher *attacher;
  const SyntaxDeclaration *result; // of the function that is visited, or NULL
} Scope;

static Symbol join_names(const Attacher *attacher, Symbol outer, Symbol inner) {
  Workspace *workspace = attacher->workspace;
  return symbol_of(workspace->symbols, arena_format(workspace->arena, "%s.%s", outer, inner));
}

static void add_local(void *context, SyntaxDeclaration *declaration, VisitRole role) {
  const Scope *scope = context;
  Attacher *attacher = scope->attacher;
  bool is_parameter = scope->result != NULL && role == VISIT_VALUE && declaration != scope->result;
  if (declaration->name == NULL || !(is_parameter || role == VISIT_LOCAL)) {
    return;
  }
  Symbol name = declaration->name;
  name = scope->result != NULL ? join_names(attacher, scope->result->name, name) : name;
  add_name(attacher, &attacher->locals, name, declaration, NULL);
}

// A function's parameter or local is `f.x`; a local of any other item goes by its own name.
static const Namesake *find_locals(Attacher *attacher, Symbol name) {
  for (size_t i = 0; !attacher->has_locals && i < attacher->model->items.count; i++) {
    SyntaxItem *item = &attacher->model->items.items[i];
    Scope scope = {attacher, item->kind == SYNTAX_ITEM_FUNCTION ? item->function->result : NULL};
    visit_item(&(Visitor){.on_declaration = add_local, .context = &scope}, item);
  }
  attacher->has_locals = true;
  return map_get(&attacher->locals, map_key(name));
}

// ---- Fields ----

// The field of a type that is written out, or NULL.
static SyntaxDeclaration *find_field(const SyntaxType *type, Symbol name) {
  if (type->kind == SYNTAX_TYPE_TUPLE) {
    char *end = NULL;
    unsigned long position = strtoul(name, &end, 10);
    bool is_position = *end == '\0' && position >= 1 && position <= type->member_count;
    return is_position ? type->members[position - 1] : NULL;
  }
  for (size_t i = 0; i < type->member_count; i++) {
    if (type->members[i]->name == name) {
      return type->members[i];
    }
  }
  return NULL;
}

typedef struct {
  Attacher *attacher;
  const PragmaTarget *target;
  const SyntaxUnit *unit;
  const char *name; // the whole path, as written
} Request;

// The fields that come from a synonym or from `any` are known only once the model is lowered.
static void state_unwritten_field(const Request *request, SyntaxDeclaration *declaration,
                                  const PragmaPath *path) {
  Attacher *attacher = request->attacher;
  Workspace *workspace = attacher->workspace;
  Text text = {.arena = workspace->arena};
  for (; path != NULL; path = path->next) {
    text_format(&text, "%s%s", path->name, path->next != NULL ? "." : "");
  }
  Symbol joined = symbol_of(workspace->symbols, text_string(&text));
  text_format(&text, "@%u", declaration->name_span.start);
  uint64_t key = map_key(symbol_of(workspace->symbols, text_string(&text)));
  SyntaxFieldUnit *field = map_get(&attacher->unwritten_fields, key);
  if (field == NULL) {
    field = ARENA_NEW(workspace->arena, SyntaxFieldUnit);
    *field = (SyntaxFieldUnit){
        .path = joined, .span = request->target->span, .next = declaration->field_units};
    declaration->field_units = field;
    map_put(workspace->arena, &attacher->unwritten_fields, key, field);
  }
  state_merge(attacher, &field->unit, request->unit, request->name, request->target->span);
}

// Follows the rest of a path into a declaration's fields, and tells whether it led somewhere.
static bool reach(const Request *request, SyntaxDeclaration *declaration, const PragmaPath *path) {
  for (; path != NULL && declaration != NULL; path = path->next) {
    const SyntaxType *type = state_element_type(declaration->type);
    if (type->kind == SYNTAX_TYPE_TUPLE || type->kind == SYNTAX_TYPE_RECORD) {
      declaration = find_field(type, path->name);
    } else if (type->kind == SYNTAX_TYPE_ANY ||
               state_content(request->attacher, declaration).holds == HOLDS_FIELDS) {
      state_unwritten_field(request, declaration, path);
      return true;
    } else {
      return false;
    }
  }
  if (declaration != NULL) {
    state_unit(request->attacher, declaration, request->unit, request->target->span);
  }
  return declaration != NULL;
}

// ---- Paths ----

static bool can_have_unit(const Attacher *attacher, const Namesake *namesake) {
  Holds holds = state_content(attacher, namesake->declaration).holds;
  return holds == HOLDS_NUMBERS || holds == HOLDS_ENUM_VALUES;
}

// Of several overloads, a name means those that can have a unit. If none can, each says why.
static bool reach_all(const Request *request, const Namesake *namesakes, const PragmaPath *rest) {
  bool is_any_numeric = false;
  for (const Namesake *one = namesakes; rest == NULL && one != NULL; one = one->next) {
    is_any_numeric |= can_have_unit(request->attacher, one);
  }
  bool has_reached = false;
  for (const Namesake *one = namesakes; one != NULL; one = one->next) {
    if (!is_any_numeric || can_have_unit(request->attacher, one)) {
      has_reached |= reach(request, one->declaration, rest);
    }
  }
  return has_reached;
}

static Symbol most_similar(const Attacher *attacher, Symbol name) {
  Symbol best = NULL;
  size_t fewest = strlen(name) / 3 < MOST_SLIPS_IN_NAME ? strlen(name) / 3 : MOST_SLIPS_IN_NAME;
  for (size_t i = attacher->model->items.count; i > 0; i--) {
    const SyntaxDeclaration *declaration = declared_by(&attacher->model->items.items[i - 1]);
    if (declaration == NULL) {
      continue;
    }
    size_t slips =
        strcasecmp(name, declaration->name) == 0 ? 0 : text_edit_distance(name, declaration->name);
    if (slips <= fewest) {
      best = declaration->name;
      fewest = slips;
    }
  }
  return best;
}

static void report_unknown(const Request *request) {
  Attacher *attacher = request->attacher;
  Findings *findings = attacher->workspace->findings;
  const PragmaPath *path = request->target->path;
  Span span = request->target->span;
  if (path->next != NULL && map_get(&attacher->names, map_key(path->name)) != NULL) {
    finding_add(findings, FINDING_BAD_PRAGMA, span,
                "nothing is named \"%s\": \"%s\" has no such field, parameter or local",
                request->name, path->name);
    return;
  }
  Symbol similar = attacher->hint_count++ < MOST_HINTS ? most_similar(attacher, path->name) : NULL;
  if (similar != NULL) {
    finding_add(findings, FINDING_BAD_PRAGMA, span, "nothing is named \"%s\"; did you mean \"%s\"?",
                request->name, similar);
  } else {
    finding_add(findings, FINDING_BAD_PRAGMA, span, "nothing is named \"%s\"", request->name);
  }
}

void names_attach_path(Attacher *attacher, const PragmaTarget *target, const SyntaxUnit *unit) {
  const Workspace *workspace = attacher->workspace;
  const PragmaPath *path = target->path;
  const Request request = {attacher, target, unit,
                           arena_copy_text(workspace->arena,
                                           source_text(workspace->sources, target->span),
                                           span_length(target->span))};
  const Namesake *globals = map_get(&attacher->names, map_key(path->name));
  const Namesake *members =
      globals != NULL && path->next != NULL
          ? find_locals(attacher, join_names(attacher, path->name, path->next->name))
          : NULL;
  bool has_reached =
      members != NULL
          ? reach_all(&request, members, path->next->next)
          : reach_all(&request, globals ? globals : find_locals(attacher, path->name), path->next);
  if (!has_reached) {
    report_unknown(&request);
  }
}

// ---- Patterns ----

// A declaration that two patterns match gets neither by the accident of their order.
static void state_by_pattern(Attacher *attacher, SyntaxDeclaration *declaration,
                             const Pattern *pattern, const SyntaxUnit *unit) {
  const SyntaxUnit *earlier = declaration->unit;
  if (earlier == NULL) {
    map_put(attacher->workspace->arena, &attacher->by_pattern, map_key(declaration), declaration);
    state_unit(attacher, declaration, unit, pattern_span(pattern));
    return;
  }
  Finding *finding =
      state_merge(attacher, &declaration->unit, unit, declaration->name, pattern_span(pattern));
  if (finding != NULL) {
    finding_note(attacher->workspace->findings, finding, declaration->name_span,
                 "two patterns match this name; a pragma of its own overrides both");
  }
}

void names_attach_pattern(Attacher *attacher, const Pattern *pattern, const SyntaxUnit *unit) {
  bool has_matched = false;
  for (size_t i = 0; i < attacher->model->items.count; i++) {
    const SyntaxItem *item = &attacher->model->items.items[i];
    if (item->kind != SYNTAX_ITEM_DECLARATION ||
        !pattern_matches(attacher->matcher, pattern, item->declaration->name)) {
      continue;
    }
    Content content = state_content(attacher, item->declaration);
    has_matched |= content.holds == HOLDS_NUMBERS;
    if (content.holds == HOLDS_NUMBERS &&
        (!content.has_unit || map_get(&attacher->by_pattern, map_key(item->declaration)) != NULL)) {
      state_by_pattern(attacher, item->declaration, pattern, unit);
    }
  }
  if (!has_matched && !matcher_has_given_up(attacher->matcher)) {
    finding_add(attacher->workspace->findings, FINDING_BAD_PRAGMA, pattern_span(pattern),
                "%s matches no top-level declaration that holds numbers", pattern_text(pattern));
  }
}
