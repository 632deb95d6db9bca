// The names by which the parts of a model's page link to each other. Line 14 of the model is
// `#L14`, and that of its second file `#F2-L14`. The second model on a page puts `M2-` before all
// its names.
#ifndef REPORT_HTML_ANCHOR_H
#define REPORT_HTML_ANCHOR_H

#include "interp/analysis.h"
#include "src/report/markup.h"

// One model on a page.
typedef struct {
  Markup *markup;
  const Analysis *analysis;
  const Workspace *workspace;
  bool warnings_are_errors;
  size_t finding_count; // how many are shown, from the first
  const char *prefix;
  Map file_prefixes; // by the address of each source that is shown
} HtmlModel;

typedef enum {
  ANCHOR_HERE, // the element's `id`
  ANCHOR_LINK, // its `href`
} AnchorRole;

// Names the files of the model that is `number` on its page, from 1.
void html_name_files(HtmlModel *model, size_t number);

// Adds the attribute for a section.
void html_section_anchor(const HtmlModel *model, AnchorRole role, const char *name);

// Adds the attribute for a finding, by its index.
void html_finding_anchor(const HtmlModel *model, AnchorRole role, size_t index);

// Adds the attribute for a line, unless its file is not shown.
void html_line_anchor(const HtmlModel *model, AnchorRole role, const Source *source, uint32_t line);

// Writes a link to a span's line that reads `van.mzn:14`.
void html_place_link(const HtmlModel *model, Span span);

// The class of a declaration's unit, which tells stated from inferred.
const char *html_unit_class(ResultOrigin origin);

#endif
