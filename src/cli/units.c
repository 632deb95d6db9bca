// `units`: the library's units as a table, or one of them in full.
#include "src/base/text.h"
#include "src/base/utf8.h"
#include "src/cli/command.h"
#include "src/cli/output.h"
#include "src/ir/units_catalogue.h"

#include <string.h>

enum {
  NAME_COLUMNS = 20,
  DEFINITION_COLUMNS = 30,
  LINE_COLUMNS = 80,
};

static int padding(const char *text, size_t columns) {
  size_t width = utf8_count(text, strlen(text));
  return width < columns ? (int)(columns - width) : 1;
}

static const char *joined(Arena *arena, const char *const *names, size_t count) {
  Text text = {.arena = arena};
  for (size_t index = 0; index < count; index++) {
    text_format(&text, "%s%s", index > 0 ? ", " : "", names[index]);
  }
  return text_string(&text);
}

static const char *definition_of(Arena *arena, const CatalogueEntry *entry) {
  return entry->definition != NULL ? arena_format(arena, " = %s", entry->definition) : "";
}

// ---- The table ----

static void print_heading(const Printer *printer, Arena *arena, const CatalogueEntry *dimension) {
  printer_format(printer, STYLE_STRONG, "%s", dimension->name);
  fputs(definition_of(arena, dimension), printer->stream);
  if (dimension->spellings.count > 0) {
    printer_format(printer, STYLE_FAINT, "  (also %s)",
                   joined(arena, dimension->spellings.items, dimension->spellings.count));
  }
  fputc('\n', printer->stream);
}

static void print_row(const Printer *printer, Arena *arena, const CatalogueEntry *unit) {
  const char *definition = definition_of(arena, unit);
  bool has_spellings = unit->spellings.count > 0;
  fprintf(printer->stream, "  %s", unit->name);
  if (unit->definition != NULL || has_spellings) {
    fprintf(printer->stream, "%*s%s", padding(unit->name, NAME_COLUMNS), "", definition);
  }
  if (has_spellings) {
    printer_format(printer, STYLE_FAINT, "%*s %s", padding(definition, DEFINITION_COLUMNS), "",
                   joined(arena, unit->spellings.items, unit->spellings.count));
  }
  fputc('\n', printer->stream);
}

static void print_table(const Printer *printer, Arena *arena, const Catalogue *catalogue) {
  for (size_t index = 0; index < catalogue->count; index++) {
    const CatalogueEntry *entry = &catalogue->items[index];
    if (entry->is_dimension && index > 0) {
      fputc('\n', printer->stream);
    }
    (entry->is_dimension ? print_heading : print_row)(printer, arena, entry);
  }
}

// ---- One entry ----

static void print_names(FILE *stream, const char *label, const char *const *names, size_t count) {
  if (count == 0) {
    return;
  }
  size_t column = (size_t)fprintf(stream, "%s:", label);
  for (size_t index = 0; index < count; index++) {
    if (column + strlen(names[index]) + strlen(" ,") > LINE_COLUMNS) {
      column = (size_t)fprintf(stream, "\n ");
    }
    column += (size_t)fprintf(stream, " %s%c", names[index], index + 1 < count ? ',' : '\n');
  }
}

static void print_entry(const Printer *printer, Arena *arena, const CatalogueEntry *entry) {
  FILE *stream = printer->stream;
  printer_format(printer, STYLE_STRONG, "%s", entry->name);
  fputs(definition_of(arena, entry), stream);
  if (entry->is_dimension) {
    fputs(", a dimension\n", stream);
  } else if (strcmp(entry->dimension, "1") == 0) {
    fputs(", a unit with no dimension\n", stream);
  } else {
    fprintf(stream, ", a unit of %s\n", entry->dimension);
  }
  print_names(stream, "Also written", entry->spellings.items, entry->spellings.count);
  print_names(stream, "Units", entry->units.items, entry->units.count);
  if (entry->origin != NULL) {
    fprintf(stream, "Origin: %s\n", entry->origin);
  }
  if (entry->factors.count > 0) {
    fprintf(stream, "1 %s is\n", entry->name);
  }
  for (size_t index = 0; index < entry->factors.count; index++) {
    fprintf(stream, "  %s %s\n", entry->factors.items[index].factor,
            entry->factors.items[index].unit);
  }
}

int units_command(const Invocation *invocation) {
  Arena *arena = invocation->arena;
  const Words *operands = &invocation->arguments.operands;
  Workspace *workspace = workspace_create(arena, library_workspace(invocation->library));
  const CatalogueEntry *entry = NULL;
  if (operands->count > 0) {
    const char *problem = NULL;
    entry = catalogue_describe(workspace, invocation->library, operands->items[0], &problem);
    if (entry == NULL) {
      return command_fail("%s", problem);
    }
  }
  Output output;
  if (!output_open(&output, arena, invocation->arguments.output)) {
    return STATUS_FAILED;
  }
  Printer printer = output_printer(&output);
  if (entry != NULL) {
    print_entry(&printer, arena, entry);
  } else {
    Catalogue catalogue = catalogue_list(workspace, invocation->library);
    print_table(&printer, arena, &catalogue);
  }
  return output_close(&output) ? STATUS_CLEAN : STATUS_FAILED;
}
