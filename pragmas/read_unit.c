// The forms of a unit that only a pragma has: binders, `any` and `columns`. The products in them
// have the grammar that `@` has.
#include "pragmas/read.h"

#include "src/syntax/parse.h"

Finding *read_expected(Workspace *workspace, Scanner scanner, const char *what) {
  Span token = scan_token(&scanner);
  if (span_length(token) == 0) {
    return finding_add(workspace->findings, FINDING_BAD_PRAGMA, token,
                       "expected %s, but the pragma ends", what);
  }
  return finding_add(workspace->findings, FINDING_BAD_PRAGMA, token, "expected %s, but got \"%s\"",
                     what, scan_copy(&scanner, workspace->arena, token));
}

SyntaxUnit *read_product(Workspace *workspace, Scanner text) {
  Span span = scan_trimmed(text);
  if (span_length(span) == 0) {
    finding_add(workspace->findings, FINDING_BAD_PRAGMA, span,
                "expected a unit here, such as \"kg\", \"km/hour\" or \"percent\"");
    return NULL;
  }
  return syntax_parse_pragma_unit(workspace, span);
}

static SyntaxUnit *create_unit(Workspace *workspace, SyntaxUnitKind kind, Scanner text) {
  SyntaxUnit *unit = ARENA_NEW(workspace->arena, SyntaxUnit);
  unit->kind = kind;
  unit->span = scan_trimmed(text);
  unit->text = scan_copy(&text, workspace->arena, unit->span);
  return unit;
}

// column = "any" | product
static SyntaxUnit *read_column(Workspace *workspace, Scanner text) {
  Scanner ahead = text;
  if (scan_keyword(&ahead, "any") && scan_is_done(&ahead)) {
    return create_unit(workspace, SYNTAX_UNIT_ANY, text);
  }
  return read_product(workspace, text);
}

// Takes all up to the next `,` or `)` that is outside parentheses.
static Scanner take_column(Scanner *scanner) {
  uint32_t start = scanner->at;
  size_t depth = 0;
  while (!scan_is_done(scanner)) {
    char next = scan_peek(scanner);
    if (depth == 0 && (next == ',' || next == ')')) {
      break;
    }
    depth += next == '(';
    depth -= next == ')';
    scan_token(scanner);
  }
  return scan_part(scanner, (Span){start, scanner->at});
}

// columns = "columns" "(" column { "," column } ")"
static SyntaxUnit *read_columns(Workspace *workspace, Scanner text, Scanner list,
                                bool is_generated) {
  VECTOR(SyntaxUnit) columns = {0};
  do {
    SyntaxUnit *column = read_column(workspace, take_column(&list));
    if (column == NULL) {
      return NULL;
    }
    column->is_generated = is_generated;
    VECTOR_PUSH(workspace->arena, &columns, *column);
  } while (scan_symbol(&list, ","));
  if (!scan_symbol(&list, ")")) {
    read_expected(workspace, list, "\",\" or \")\"");
    return NULL;
  }
  if (!scan_is_done(&list)) {
    read_expected(workspace, list, "nothing after the columns");
    return NULL;
  }
  SyntaxUnit *unit = create_unit(workspace, SYNTAX_UNIT_COLUMNS, text);
  unit->column_count = columns.count;
  unit->columns = columns.items;
  return unit;
}

typedef VECTOR(SyntaxBinder) Binders;

// binders = "[" name { "," name } "]", after the bracket
static bool read_binders(Workspace *workspace, Scanner *scanner, Binders *binders) {
  Map bound = {0};
  do {
    SyntaxBinder binder;
    binder.name = scan_name(scanner, workspace->symbols, &binder.span);
    if (binder.name == NULL) {
      read_expected(workspace, *scanner, "a name for the index, or \"_\"");
      return false;
    }
    if (scan_equals(scanner, binder.span, "_")) {
      binder.name = NULL;
    } else if (map_get(&bound, map_key(binder.name)) != NULL) {
      finding_add(workspace->findings, FINDING_BAD_PRAGMA, binder.span,
                  "two indices are named \"%s\"", binder.name);
      return false;
    } else {
      map_put(workspace->arena, &bound, map_key(binder.name), binders);
    }
    VECTOR_PUSH(workspace->arena, binders, binder);
  } while (scan_symbol(scanner, ","));
  if (!scan_symbol(scanner, "]")) {
    read_expected(workspace, *scanner, "\",\" or \"]\"");
    return false;
  }
  if (scan_is_done(scanner)) {
    read_expected(workspace, *scanner, "a unit after the names of the indices");
    return false;
  }
  return true;
}

// unit = [ binders ] ( columns | column )
SyntaxUnit *read_unit(Workspace *workspace, Scanner text, bool is_generated) {
  Binders binders = {0};
  if (scan_symbol(&text, "[") && !read_binders(workspace, &text, &binders)) {
    return NULL;
  }
  Scanner list = text;
  SyntaxUnit *unit = scan_keyword(&list, "columns") && scan_symbol(&list, "(")
                         ? read_columns(workspace, text, list, is_generated)
                         : read_column(workspace, text);
  if (unit != NULL) {
    unit->is_generated = is_generated;
    unit->binder_count = binders.count;
    unit->binders = binders.items;
  }
  return unit;
}
