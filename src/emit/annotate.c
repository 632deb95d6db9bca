#include "src/emit/annotate.h"

#include "src/base/map.h"
#include "src/base/text.h"
#include "src/emit/edit.h"

#include <string.h>

static const char BLANKS[] = " \t";
static const char LINE_ENDS[] = "\r\n";

bool annotate_wants(const ResultDeclaration *result) {
  return result->is_annotatable && strcmp(result->unit, "1") != 0;
}

// ---- Lines ----

static bool is_among(char byte, const char *bytes) {
  return byte != '\0' && strchr(bytes, byte) != NULL;
}

static uint32_t skip_forward(const Edits *edits, uint32_t offset, const char *bytes) {
  return offset + (uint32_t)strspn(edits_text(edits, offset), bytes);
}

static uint32_t skip_back(const Edits *edits, uint32_t offset, const char *bytes) {
  while (offset > edits->source->base && is_among(*edits_text(edits, offset - 1), bytes)) {
    offset--;
  }
  return offset;
}

static bool starts_line(const Edits *edits, uint32_t offset) {
  return offset == edits->source->base || is_among(*edits_text(edits, offset - 1), LINE_ENDS);
}

static bool ends_line(const Edits *edits, uint32_t offset) {
  char byte = *edits_text(edits, offset);
  return byte == '\0' || is_among(byte, LINE_ENDS);
}

// The line end that starts here: 2 for CRLF, 0 at the end of the file.
static uint32_t line_end_length(const char *text) {
  if (text[0] == '\0') {
    return 0;
  }
  return text[0] == '\r' && text[1] == '\n' ? 2 : 1;
}

// ---- Deleting the pragmas written before ----

// A pragma with the blanks that set it off, and with its line if it has one to itself.
static Span with_spacing(const Edits *edits, Span pragma) {
  uint32_t before = skip_back(edits, pragma.start, BLANKS);
  uint32_t after = skip_forward(edits, pragma.end, BLANKS);
  if (!ends_line(edits, after)) {
    return (Span){pragma.start, after};
  }
  if (starts_line(edits, before)) {
    return (Span){before, after + line_end_length(edits_text(edits, after))};
  }
  return (Span){before, pragma.end};
}

// Returns them by their starts.
static Map delete_generated(Edits *edits, const SyntaxModel *tree) {
  Map deleted = {0};
  for (size_t index = 0; index < tree->pragmas.count; index++) {
    const SyntaxPragma *pragma = &tree->pragmas.items[index];
    if (pragma->is_generated && edits_reach(edits, pragma->span.start)) {
      edits_delete(edits, with_spacing(edits, pragma->span));
      map_put(edits->arena, &deleted, pragma->span.start, edits);
    }
  }
  return deleted;
}

// ---- In the model ----

// Where a `%@` would trail this declaration and no other, or 0. It may follow a comment, but not
// one that holds a pragma of the author's or of another tool's.
static uint32_t trailing_place(const Edits *edits, const Map *deleted,
                               const IrDeclaration *declaration) {
  if (declaration->parent != NULL ||
      (declaration->scope != IR_SCOPE_GLOBAL && declaration->scope != IR_SCOPE_LOCAL)) {
    return 0;
  }
  uint32_t offset = skip_forward(edits, declaration->whole.end, " \t;,");
  if (!ends_line(edits, offset) && *edits_text(edits, offset) != '%') {
    return 0;
  }
  for (; !ends_line(edits, offset); offset++) {
    if (*edits_text(edits, offset) == '@' && map_get(deleted, offset - 1) == NULL) {
      return 0;
    }
  }
  return skip_back(edits, offset, BLANKS);
}

static void insert_pragma(Edits *edits, const Map *deleted, const ResultDeclaration *result) {
  uint32_t trailing = trailing_place(edits, deleted, result->declaration);
  if (trailing != 0) {
    edits_insert(edits, trailing,
                 arena_format(edits->arena, "  %%@ inferred_unit %s", result->unit));
  } else {
    edits_insert(edits, result->declaration->whole.start,
                 arena_format(edits->arena, "/*@ inferred_unit %s */ ", result->unit));
  }
}

Annotated annotate_model(const Analysis *analysis, const bool *is_chosen) {
  Edits edits = {.arena = analysis->workspace->arena, .source = analysis->tree->files.items[0]};
  Map deleted = delete_generated(&edits, analysis->tree);
  Annotated annotated = {0};
  for (size_t index = 0; index < analysis->result.declarations.count; index++) {
    const ResultDeclaration *result = &analysis->result.declarations.items[index];
    if (!is_chosen[index] || !annotate_wants(result)) {
      continue;
    }
    if (result->declaration->has_own_text &&
        edits_reach(&edits, result->declaration->whole.start)) {
      insert_pragma(&edits, &deleted, result);
      annotated.written++;
    } else {
      annotated.left_out++;
    }
  }
  annotated.text = edits_apply(&edits);
  return annotated;
}

// ---- In the sidecar ----

// The declarations of one name, all of which a `for` pragma reaches: overloads, or two locals.
typedef struct {
  const char *unit; // NULL unless they can all be given the same
  bool is_written;
} Namesakes;

static bool has_name_in_sidecar(const IrDeclaration *declaration) {
  return declaration->scope != IR_SCOPE_LOCAL || declaration->function != NULL;
}

static Namesakes *find_namesakes(Workspace *workspace, Map *names,
                                 const ResultDeclaration *result) {
  uint64_t key = map_key(symbol_of(workspace->symbols, result->declaration->name));
  Namesakes *namesakes = map_get(names, key);
  if (namesakes == NULL) {
    namesakes = ARENA_NEW(workspace->arena, Namesakes);
    namesakes->unit = result->unit;
    map_put(workspace->arena, names, key, namesakes);
  }
  return namesakes;
}

static Map group_by_name(const Analysis *analysis, const bool *is_chosen) {
  Map names = {0};
  for (size_t index = 0; index < analysis->result.declarations.count; index++) {
    const ResultDeclaration *result = &analysis->result.declarations.items[index];
    if (!has_name_in_sidecar(result->declaration)) {
      continue;
    }
    Namesakes *namesakes = find_namesakes(analysis->workspace, &names, result);
    if (namesakes->unit != NULL && (!is_chosen[index] || !annotate_wants(result) ||
                                    strcmp(namesakes->unit, result->unit) != 0)) {
      namesakes->unit = NULL;
    }
  }
  return names;
}

// The sidecar's own line end, else the model's.
static const char *usual_line_end(Arena *arena, const SyntaxModel *tree) {
  const char *found = tree->sidecar != NULL ? strpbrk(tree->sidecar->text, LINE_ENDS) : NULL;
  if (found == NULL) {
    found = strpbrk(tree->files.items[0]->text, LINE_ENDS);
  }
  return found != NULL ? arena_copy_text(arena, found, line_end_length(found)) : "\n";
}

static Text authored_part(Arena *arena, const SyntaxModel *tree) {
  Text text = {.arena = arena};
  if (tree->sidecar != NULL) {
    Edits edits = {.arena = arena, .source = tree->sidecar};
    delete_generated(&edits, tree);
    text_append(&text, edits_apply(&edits).data);
  }
  return text;
}

Annotated annotate_sidecar(const Analysis *analysis, const bool *is_chosen) {
  Arena *arena = analysis->workspace->arena;
  const char *line_end = usual_line_end(arena, analysis->tree);
  Text text = authored_part(arena, analysis->tree);
  Map names = group_by_name(analysis, is_chosen);
  Annotated annotated = {0};
  for (size_t index = 0; index < analysis->result.declarations.count; index++) {
    const ResultDeclaration *result = &analysis->result.declarations.items[index];
    if (!is_chosen[index] || !annotate_wants(result)) {
      continue;
    }
    Namesakes *namesakes = has_name_in_sidecar(result->declaration)
                               ? find_namesakes(analysis->workspace, &names, result)
                               : NULL;
    if (namesakes == NULL || namesakes->unit == NULL) {
      annotated.left_out++;
      continue;
    }
    annotated.written++;
    if (namesakes->is_written) {
      continue;
    }
    namesakes->is_written = true;
    if (text.length > 0 && !is_among(text.bytes[text.length - 1], LINE_ENDS)) {
      text_append(&text, line_end);
    }
    text_format(&text, "inferred_unit %s for %s%s", result->unit, result->declaration->name,
                line_end);
  }
  annotated.text = (Bytes){text_string(&text), text.length};
  return annotated;
}
