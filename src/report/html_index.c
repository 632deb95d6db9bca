#include "src/report/html_index.h"

#include "src/base/path.h"
#include "src/report/html_parts.h"
#include "src/report/uri.h"

#include <string.h>

enum {
  ROWS_IN_SIGHT = 15
};

typedef enum {
  LISTED_FOLDERS,
  LISTED_MODELS,
} Listed;

typedef struct {
  const char *name;
  const char *heading;
  const char *filter; // what its search box says, or NULL for none
  Listed listed;
  const SuiteRows *rows;
} Section;

// The title has the folder that all paths start with, so the rows need not repeat it.
static const char *shortened(const Suite *suite, const char *path) {
  const char *folder = suite->options->suite_folder;
  size_t length = strlen(folder);
  return strncmp(path, folder, length) == 0 && path[length] == '/' ? path + length + 1 : path;
}

static void write_count(Markup *markup, size_t count, const char *look) {
  markup_start_class(markup, "td", count == 0 ? "number zero" : look);
  html_count(markup, count);
  markup_end(markup);
}

// A long path may wrap after a slash.
static void write_path(Markup *markup, const char *path) {
  for (const char *slash = strchr(path, '/'); slash; slash = strchr(path, '/')) {
    markup_bytes(markup, path, (size_t)(slash + 1 - path));
    markup_start(markup, "wbr");
    markup_end_void(markup);
    path = slash + 1;
  }
  markup_text(markup, path);
}

static void write_model_cells(Markup *markup, const Suite *suite, const SuiteRow *row) {
  markup_start_class(markup, "td", "path");
  markup_start(markup, "a");
  markup_attribute(markup, "href", row->page ? uri_from_path(suite->arena, row->page) : NULL);
  write_path(markup, shortened(suite, row->path));
  markup_end(markup);
  markup_end(markup);

  Outcome outcome = tally_outcome(&row->tally);
  markup_start(markup, "td");
  markup_element(markup, "span", outcome == OUTCOME_OK ? "pill ok" : "pill error",
                 tally_outcome_name(outcome));
  markup_end(markup);
}

static void write_chart_cell(Markup *markup, const Tally *tally) {
  size_t all = tally_declarations(tally);
  double known = all == 0 ? 0 : (double)(tally->stated + tally->inferred) / (double)all;
  markup_start_class(markup, "td", "chart");
  markup_attribute_format(markup, "data-value", "%.4f", known);
  html_bar(markup, tally);
  markup_end(markup);
}

static void write_row(Markup *markup, const Suite *suite, Listed listed, const SuiteRow *row) {
  const Tally *tally = &row->tally;
  markup_start(markup, "tr");
  if (listed == LISTED_MODELS) {
    write_model_cells(markup, suite, row);
  } else {
    markup_element(markup, "td", "path", shortened(suite, row->path));
    write_count(markup, tally_models(tally), "number");
  }
  write_count(markup, tally->errors, "number error");
  write_count(markup, tally->warnings, "number warning");
  write_count(markup, tally->lines, "number");
  write_count(markup, tally->stated, "number");
  write_count(markup, tally->inferred, "number");
  write_count(markup, tally->unknown, "number");
  write_chart_cell(markup, tally);
  if (suite->options->has_timing) {
    markup_start_class(markup, "td", "number");
    markup_format(markup, "%.1f", tally->milliseconds);
    markup_end(markup);
  }
  markup_end(markup);
}

static void write_section(Markup *markup, const Suite *suite, const Section *section) {
  bool has_models = section->listed == LISTED_MODELS;
  const HtmlColumn columns[] = {
      {has_models ? "Model" : "Folder", NULL},
      has_models ? (HtmlColumn){"Status", NULL} : (HtmlColumn){"Models", "number"},
      {"Errors", "number"},
      {"Warnings", "number"},
      {"Lines", "number"},
      {"Stated", "number"},
      {"Inferred", "number"},
      {"Unknown", "number"},
      {"Coverage", "number chart"},
      {"ms", "number"},
  };
  markup_start(markup, "section");
  markup_attribute(markup, "id", section->name);
  markup_element(markup, "h2", NULL, section->heading);
  html_begin_table(markup, section->filter, columns,
                   COUNT_OF(columns) - (suite->options->has_timing ? 0 : 1));
  for (size_t i = 0; i < section->rows->count; i++) {
    write_row(markup, suite, section->listed, &section->rows->items[i]);
  }
  html_end_table(markup);
  markup_end(markup);
}

static SuiteRows models_with_errors(const Suite *suite) {
  SuiteRows rows = {0};
  for (size_t i = 0; i < suite->models.count; i++) {
    if (tally_outcome(&suite->models.items[i].tally) != OUTCOME_OK) {
      VECTOR_PUSH(suite->arena, &rows, suite->models.items[i]);
    }
  }
  return rows;
}

void html_index(Markup *markup, const Suite *suite) {
  const char *folder = suite->options->suite_folder;
  const char *name = path_name(folder);
  bool has_name = strspn(name, ".") < strlen(name);
  const char *title = has_name ? name : "Models";
  html_begin_page(markup, title);
  markup_start(markup, "header");
  markup_element(markup, "p", "context", has_name && name != folder ? folder : "");
  html_title(markup, suite->arena, title, &suite->total);
  html_figures(markup, &suite->total, true);
  markup_end(markup);
  // In a long list, what the reader came for would be out of sight.
  SuiteRows faulty = models_with_errors(suite);
  if (faulty.count > 0 && suite->models.count > faulty.count + ROWS_IN_SIGHT) {
    write_section(markup, suite,
                  &(Section){"errors", "Models with errors", NULL, LISTED_MODELS, &faulty});
  }
  if (suite->folders.count > 1) {
    write_section(markup, suite,
                  &(Section){"folders", "Folders", NULL, LISTED_FOLDERS, &suite->folders});
  }
  write_section(markup, suite,
                &(Section){"models", "All models", "Filter by path or status", LISTED_MODELS,
                           &suite->models});
}
