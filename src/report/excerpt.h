// The source lines of a finding, with each operand underlined and labelled:
//
//      14 | constraint sum(p in PARCEL)(load[p] * fee[p]) <= payload;
//         |            ---------------------------------- euro
//         |                                                  ------- kg
//
// This is only the layout, in fixed-width cells. It is handed out in parts, for a terminal or a
// page to colour. However long a line or an operand, an excerpt stays small.
#ifndef REPORT_EXCERPT_H
#define REPORT_EXCERPT_H

#include "src/base/text.h"
#include "src/base/workspace.h"

typedef enum {
  EXCERPT_MARGIN,
  EXCERPT_SOURCE,
  EXCERPT_CULPRIT, // the underline and label at the finding's own place
  EXCERPT_OPERAND, // any other
  EXCERPT_LINE_END,
} ExcerptPart;

typedef void ExcerptWriter(const void *context, ExcerptPart part, const char *text);

// Start one as `Excerpt excerpt = {.workspace = ..., .write = ..., .context = ...};`.
typedef struct {
  const Workspace *workspace;
  ExcerptWriter *write;
  const void *context;
  // Reused from one finding to the next.
  VECTOR(struct Underline) underlines;
  VECTOR(struct UnderlineEnd) ends;
  Text text;
  int margin_width;
} Excerpt;

// Writes a finding's excerpt, if it has a place.
void excerpt_write(Excerpt *excerpt, const Finding *finding);

#endif
