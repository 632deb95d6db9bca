#include "src/report/html.h"

#include "src/base/path.h"
#include "src/report/excerpt.h"
#include "src/report/html_index.h"
#include "src/report/html_parts.h"
#include "src/report/html_source.h"
#include "src/report/uri.h"
#include "src/report/words.h"

// More than a person reads, and few enough for a browser.
enum {
  MOST_FINDINGS = 500,
  MOST_ROWS = 2000,
};

static size_t at_most(size_t count, size_t limit) {
  return count < limit ? count : limit;
}

static void admit_omission(const HtmlModel *model, size_t count, size_t limit,
                           const char *command) {
  if (count > limit) {
    markup_start_class(model->markup, "p", "aside");
    markup_format(model->markup, "These are the first %zu of %zu. “mzn-units %s” lists them all.",
                  limit, count, command);
    markup_end(model->markup);
  }
}

static void write_chain(const HtmlModel *model, const Remarks *chain) {
  Markup *markup = model->markup;
  if (chain->count == 0) {
    return;
  }
  markup_start_class(markup, "ol", "chain");
  for (size_t i = 0; i < chain->count; i++) {
    Remark step = chain->items[i];
    markup_start(markup, "li");
    if (span_is_nowhere(step.span)) {
      markup_element(markup, "span", "place", "hint");
    } else {
      html_place_link(model, step.span);
    }
    markup_text(markup, " ");
    markup_element(markup, "span", NULL, step.text);
    markup_end(markup);
  }
  markup_end(markup);
}

// ---- Findings ----

static void write_excerpt_part(const void *context, ExcerptPart part, const char *text) {
  static const char *const classes[] = {
      [EXCERPT_MARGIN] = "margin",   [EXCERPT_SOURCE] = NULL,   [EXCERPT_CULPRIT] = "culprit",
      [EXCERPT_OPERAND] = "operand", [EXCERPT_LINE_END] = NULL,
  };
  Markup *markup = ((const HtmlModel *)context)->markup;
  if (classes[part]) {
    markup_element(markup, "span", classes[part], text);
  } else {
    markup_text(markup, part == EXCERPT_LINE_END ? "\n" : text);
  }
}

static void write_finding(const HtmlModel *model, Excerpt *excerpt, size_t index) {
  Markup *markup = model->markup;
  const Finding *finding = model->workspace->findings->list.items[index];
  const char *severity = words_severity(finding, model->warnings_are_errors);
  markup_start(markup, "div");
  markup_attribute_format(markup, "class", "card finding %s", severity);
  html_finding_anchor(model, ANCHOR_HERE, index);

  markup_start_class(markup, "p", "context");
  markup_element(markup, "b", NULL, severity);
  markup_text(markup, " ");
  if (span_is_nowhere(finding->span)) {
    markup_element(markup, "span", "place", words_file(model->analysis, finding));
  } else {
    html_place_link(model, finding->span);
  }
  markup_text(markup, " ");
  markup_start(markup, "code");
  markup_attribute(markup, "title", finding_code_summary(finding->code));
  markup_text(markup, finding_code_name(finding->code));
  markup_end(markup);
  markup_end(markup);

  markup_element(markup, "h3", NULL, finding->message);
  markup_start(markup, "pre");
  excerpt_write(excerpt, finding);
  markup_end(markup);
  write_chain(model, &finding->notes);
  markup_end(markup);
}

static void write_findings(const HtmlModel *model) {
  Excerpt excerpt = {.workspace = model->workspace, .write = write_excerpt_part, .context = model};
  for (size_t i = 0; i < model->finding_count; i++) {
    write_finding(model, &excerpt, i);
  }
  admit_omission(model, model->workspace->findings->list.count, MOST_FINDINGS, "check");
}

// ---- Source ----

static void write_source(const HtmlModel *model) {
  Markup *markup = model->markup;
  markup_start_class(markup, "p", "aside legend");
  for (int i = ORIGIN_STATED; i <= ORIGIN_CONFLICT; i++) {
    markup_element(markup, "span", html_unit_class((ResultOrigin)i), words_origin((ResultOrigin)i));
  }
  markup_element(markup, "span", "on-screen",
                 "Point at an expression, or reach it with Tab, to see its unit.");
  markup_end(markup);
  html_sources(model);
}

// ---- Declarations and functions ----

static void write_cell(Markup *markup, const char *element, const char *class_name,
                       const char *text) {
  markup_start(markup, "td");
  markup_element(markup, element, class_name, text);
  markup_end(markup);
}

static void write_place_cell(const HtmlModel *model, Span span) {
  markup_start(model->markup, "td");
  html_place_link(model, span);
  markup_end(model->markup);
}

static void write_origin_cell(const HtmlModel *model, const ResultDeclaration *declaration) {
  Markup *markup = model->markup;
  const char *words = declaration->remark ? declaration->remark : words_origin(declaration->origin);
  markup_start_class(markup, "td", "origin");
  if (declaration->chain.count == 0) {
    markup_text(markup, words);
  } else {
    markup_start(markup, "details");
    markup_element(markup, "summary", NULL, words);
    write_chain(model, &declaration->chain);
    markup_end(markup);
  }
  markup_end(markup);
}

static void write_declarations(const HtmlModel *model) {
  static const HtmlColumn columns[] = {
      {"Name", NULL}, {"Unit", NULL}, {"Kind", NULL}, {"Place", NULL}, {"Origin", NULL}};
  Markup *markup = model->markup;
  const Result *result = &model->analysis->result;
  html_begin_table(markup, "Filter by name, unit or origin", columns, COUNT_OF(columns));
  for (size_t i = 0; i < at_most(result->declarations.count, MOST_ROWS); i++) {
    const ResultDeclaration *declaration = &result->declarations.items[i];
    markup_start(markup, "tr");
    write_cell(markup, "code", NULL, declaration->declaration->name);
    write_cell(markup, "span", html_unit_class(declaration->origin), declaration->unit);
    markup_element(markup, "td", NULL, words_scope(declaration->declaration));
    write_place_cell(model, declaration->declaration->span);
    write_origin_cell(model, declaration);
    markup_end(markup);
  }
  html_end_table(markup);
  admit_omission(model, result->declarations.count, MOST_ROWS, "infer");
}

static void write_functions(const HtmlModel *model) {
  static const HtmlColumn columns[] = {{"Name", NULL}, {"Signature", NULL}, {"Place", NULL}};
  Markup *markup = model->markup;
  const Result *result = &model->analysis->result;
  html_begin_table(markup, NULL, columns, COUNT_OF(columns));
  for (size_t i = 0; i < at_most(result->functions.count, MOST_ROWS); i++) {
    const ResultFunction *function = &result->functions.items[i];
    markup_start(markup, "tr");
    write_cell(markup, "code", NULL, function->function->name);
    write_cell(markup, "code", NULL, function->signature);
    write_place_cell(model, function->function->result->span);
    markup_end(markup);
  }
  html_end_table(markup);
  admit_omission(model, result->functions.count, MOST_ROWS, "infer");
}

// ---- The page ----

typedef struct {
  const char *name;
  const char *heading;
  size_t count; // of what it lists; with none, it is left out
  void (*write)(const HtmlModel *model);
} Section;

static void write_header(const HtmlModel *model, const Suite *suite, const Tally *tally) {
  Markup *markup = model->markup;
  Arena *arena = model->workspace->arena;
  const char *path = model->analysis->path;
  markup_start(markup, "header");
  markup_start_class(markup, "p", "context");
  if (suite->options->index_page) {
    markup_start_class(markup, "a", "on-screen");
    markup_attribute(markup, "href", uri_from_path(arena, suite->options->index_page));
    markup_text(markup, "← All models");
    markup_end(markup);
  }
  markup_bytes(markup, path, (size_t)(path_name(path) - path));
  markup_end(markup);
  html_title(markup, arena, path_name(path), tally);
  if (!model->analysis->model) {
    markup_element(markup, "p", "aside", "The model's units were not checked.");
  } else {
    if (!model->analysis->tree->states_units) {
      markup_element(markup, "p", "aside",
                     "The model states no unit, so it can have no unit error.");
    }
    html_figures(markup, tally, false);
  }
  markup_end(markup);
}

static void write_sections(const HtmlModel *model) {
  const Result *result = &model->analysis->result;
  const Section sections[] = {
      {"findings", "Findings", model->workspace->findings->list.count, write_findings},
      {"source", "Source", model->file_prefixes.count, write_source},
      {"declarations", "Declarations", result->declarations.count, write_declarations},
      {"functions", "Functions", result->functions.count, write_functions},
  };
  const Section *end = sections + COUNT_OF(sections);
  markup_start(model->markup, "nav");
  for (const Section *section = sections; section < end; section++) {
    if (section->count > 0) {
      markup_start(model->markup, "a");
      html_section_anchor(model, ANCHOR_LINK, section->name);
      markup_text(model->markup, section->heading);
      markup_end(model->markup);
    }
  }
  markup_end(model->markup);
  for (const Section *section = sections; section < end; section++) {
    if (section->count > 0) {
      markup_start(model->markup, "section");
      html_section_anchor(model, ANCHOR_HERE, section->name);
      markup_element(model->markup, "h2", NULL, section->heading);
      section->write(model);
      markup_end(model->markup);
    }
  }
}

void html_add(Markup *markup, const Suite *suite, const SuiteModel *added) {
  if (suite->options->is_suite) {
    return;
  }
  const Analysis *analysis = added->analysis;
  if (suite->models.count == 1) {
    html_begin_page(markup, path_name(analysis->path));
  }
  HtmlModel model = {
      .markup = markup,
      .analysis = analysis,
      .workspace = analysis->workspace,
      .warnings_are_errors = suite->options->warnings_are_errors,
      .finding_count = at_most(analysis->workspace->findings->list.count, MOST_FINDINGS),
  };
  html_name_files(&model, suite->models.count);
  markup_start(markup, "article");
  write_header(&model, suite, &added->tally);
  write_sections(&model);
  markup_end(markup);
}

void html_end(Markup *markup, const Suite *suite) {
  if (suite->options->is_suite) {
    html_index(markup, suite);
  } else if (suite->models.count == 0) {
    html_begin_page(markup, "No models");
  }
  html_end_page(markup);
}
