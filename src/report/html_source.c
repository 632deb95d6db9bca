#include "src/report/html_source.h"

#include "src/base/utf8.h"
#include "src/report/words.h"
#include "src/syntax/highlight.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
  DETAIL_BUDGET = 160 * 1024,   // bytes of a model that are shown in detail
  LEAST_FILE_BUDGET = 8 * 1024, // so that a sidecar after a huge model still is
  LINE_COST = 16,               // what a line takes from the budget besides its bytes
  LONGEST_LINE = 4000,          // bytes
  BLOCK_LINES = 200,            // in a large file, the lines that are laid out together
  DEEPEST_EXPRESSION = 24,
};

// Goes through the files once. Everything that decorates them is sorted by offset, so each list has
// an index that only moves forward.
typedef struct {
  const HtmlModel *model;
  Markup *markup;
  const Result *result;
  const Source *source;
  size_t budget;
  Highlights highlights;
  VECTOR(Span) flags; // the operands of findings
  size_t next_highlight;
  size_t next_flag;
  size_t next_expression;
  size_t next_declaration;
  size_t next_finding;
  ResultExpression open[DEEPEST_EXPRESSION]; // around the current offset, outermost first
  size_t depth;
} Walk;

static const char *const highlight_classes[] = {
    [HIGHLIGHT_KEYWORD] = "keyword", [HIGHLIGHT_NUMBER] = "literal", [HIGHLIGHT_STRING] = "string",
    [HIGHLIGHT_COMMENT] = "comment", [HIGHLIGHT_UNIT] = "pragma",
};

// ---- Flags ----

static int compare_starts(const void *left, const void *right) {
  uint32_t one = ((const Span *)left)->start;
  uint32_t other = ((const Span *)right)->start;
  return (one > other) - (one < other);
}

static void collect_flags(Walk *walk) {
  const Workspace *workspace = walk->model->workspace;
  for (size_t i = 0; i < walk->model->finding_count; i++) {
    const Finding *finding = workspace->findings->list.items[i];
    for (size_t j = 0; j < finding->labels.count; j++) {
      VECTOR_PUSH(workspace->arena, &walk->flags, finding->labels.items[j].span);
    }
    if (finding->labels.count == 0) {
      VECTOR_PUSH(workspace->arena, &walk->flags, finding->span);
    }
  }
  if (walk->flags.count > 0) {
    qsort(walk->flags.items, walk->flags.count, sizeof(Span), compare_starts);
  }
}

// ---- A line in detail ----

// Whether `span` covers `offset`. Brings `stop` forward to where that changes.
static bool covers(Span span, uint32_t offset, uint32_t *stop) {
  bool is_inside = span_holds(span, offset);
  uint32_t change = is_inside ? span.end : span.start;
  *stop = change < *stop ? change : *stop;
  return is_inside;
}

static const char *highlight_at(Walk *walk, uint32_t offset, uint32_t *stop) {
  for (; walk->next_highlight < walk->highlights.count; walk->next_highlight++) {
    Highlight highlight = walk->highlights.items[walk->next_highlight];
    if (highlight.span.end > offset) {
      return covers(highlight.span, offset, stop) ? highlight_classes[highlight.kind] : NULL;
    }
  }
  return NULL;
}

static bool is_flagged_at(Walk *walk, uint32_t offset, uint32_t *stop) {
  for (; walk->next_flag < walk->flags.count; walk->next_flag++) {
    Span flag = walk->flags.items[walk->next_flag];
    if (flag.end > offset) {
      return covers(flag, offset, stop);
    }
  }
  return false;
}

// Writes the text from `offset` for as long as it looks the same, and returns where that ends.
static uint32_t write_run(Walk *walk, uint32_t offset, uint32_t stop) {
  const char *class_name = highlight_at(walk, offset, &stop);
  const char *element = is_flagged_at(walk, offset, &stop) ? "mark" : class_name ? "span" : NULL;
  if (element) {
    markup_start_class(walk->markup, element, class_name);
  }
  markup_bytes(walk->markup, walk->source->text + (offset - walk->source->base), stop - offset);
  if (element) {
    markup_end(walk->markup);
  }
  return stop;
}

static const char *unit_in_words(const char *unit) {
  if (strcmp(unit, "?") == 0) {
    return "unknown";
  }
  if (strcmp(unit, "!") == 0) {
    return "conflict";
  }
  return strcmp(unit, "1") == 0 ? "dimensionless" : unit;
}

static void start_expression(Walk *walk, const ResultExpression *expression, uint32_t offset) {
  markup_start(walk->markup, "span");
  markup_attribute(walk->markup, "data-unit", unit_in_words(expression->unit));
  if (expression->span.start == offset) {
    // The Tab key passes over what has nothing to say.
    markup_attribute(walk->markup, "tabindex", strcmp(expression->unit, "?") == 0 ? "-1" : "0");
  }
}

static void open_expressions(Walk *walk, uint32_t offset, uint32_t *stop) {
  for (; walk->next_expression < walk->result->expressions.count; walk->next_expression++) {
    const ResultExpression *expression = &walk->result->expressions.items[walk->next_expression];
    if (expression->span.start > offset) {
      covers(expression->span, offset, stop);
      break;
    }
    if (expression->span.end > offset && walk->depth < DEEPEST_EXPRESSION) {
      walk->open[walk->depth++] = *expression;
      start_expression(walk, expression, offset);
    }
  }
  if (walk->depth > 0) {
    covers(walk->open[walk->depth - 1].span, offset, stop);
  }
}

static bool leaves_expression(Walk *walk, uint32_t offset) {
  bool has_ended = walk->depth > 0 && walk->open[walk->depth - 1].span.end <= offset;
  walk->depth -= has_ended ? 1 : 0;
  return has_ended;
}

static void write_unit(Walk *walk, const ResultDeclaration *declaration) {
  markup_start_class(walk->markup, "span", html_unit_class(declaration->origin));
  markup_attribute(walk->markup, "title",
                   declaration->remark ? declaration->remark : words_origin(declaration->origin));
  markup_text(walk->markup, declaration->declaration->scope == IR_SCOPE_RESULT ? "→ " : "");
  markup_text(walk->markup, declaration->unit);
  markup_end(walk->markup);
}

// Writes the units of the declarations whose names end at `offset`.
static void write_units(Walk *walk, uint32_t offset, uint32_t *stop) {
  for (; walk->next_declaration < walk->result->declarations.count; walk->next_declaration++) {
    const ResultDeclaration *each = &walk->result->declarations.items[walk->next_declaration];
    uint32_t end = each->declaration->span.end;
    if (!each->declaration->has_own_text) {
      continue;
    }
    if (end > offset) {
      *stop = end < *stop ? end : *stop;
      break;
    }
    if (end == offset) {
      write_unit(walk, each);
    }
  }
}

// Elements nest inside their line, so an expression on several lines is opened again on each.
static void write_detailed(Walk *walk, Span line) {
  while (leaves_expression(walk, line.start)) {
  }
  for (size_t i = 0; i < walk->depth; i++) {
    start_expression(walk, &walk->open[i], line.start);
  }
  for (uint32_t offset = line.start;;) {
    uint32_t stop = line.end;
    while (leaves_expression(walk, offset)) {
      markup_end(walk->markup);
    }
    write_units(walk, offset, &stop);
    if (offset == line.end) {
      break;
    }
    open_expressions(walk, offset, &stop);
    offset = write_run(walk, offset, stop);
  }
  for (size_t i = 0; i < walk->depth; i++) {
    markup_end(walk->markup);
  }
}

// ---- Lines and files ----

// Returns the index after the last finding that starts before `end`, and after `next_finding`.
static size_t findings_before(const Walk *walk, uint32_t end) {
  Finding *const *findings = walk->model->workspace->findings->list.items;
  size_t index = walk->next_finding;
  while (index < walk->model->finding_count && findings[index]->span.start < end) {
    index++;
  }
  return index;
}

static void write_messages(Walk *walk, size_t end) {
  for (; walk->next_finding < end; walk->next_finding++) {
    const Finding *finding = walk->model->workspace->findings->list.items[walk->next_finding];
    markup_start(walk->markup, "a");
    markup_attribute_format(walk->markup, "class", "message %s",
                            words_severity(finding, walk->model->warnings_are_errors));
    html_finding_anchor(walk->model, ANCHOR_LINK, walk->next_finding);
    markup_text(walk->markup, finding->message);
    markup_end(walk->markup);
  }
}

static Span shown_part(const Source *source, Span line) {
  if (span_length(line) > LONGEST_LINE) {
    line.end = line.start + LONGEST_LINE;
    while (utf8_is_continuation(source->text[line.end - source->base])) {
      line.end--;
    }
  }
  return line;
}

static void write_line_number(Walk *walk, uint32_t number) {
  markup_start_class(walk->markup, "a", "line-number");
  html_line_anchor(walk->model, ANCHOR_LINK, walk->source, number);
  markup_attribute(walk->markup, "tabindex", "-1");
  markup_format(walk->markup, "%" PRIu32, number);
  markup_end(walk->markup);
}

static void write_line(Walk *walk, uint32_t number, bool is_last) {
  const Source *source = walk->source;
  Markup *markup = walk->markup;
  Span line = source_line(walk->model->workspace->sources, source, number);
  Span shown = shown_part(source, line);
  size_t findings_end =
      findings_before(walk, (is_last ? source->base + source->length : line.end) + 1);
  bool has_findings = findings_end > walk->next_finding;

  markup_start_class(markup, "div", has_findings ? "faulty" : NULL);
  html_line_anchor(walk->model, ANCHOR_HERE, source, number);
  if (walk->budget > 0 || has_findings) {
    size_t cost = span_length(shown) + LINE_COST;
    walk->budget -= cost < walk->budget ? cost : walk->budget;
    write_line_number(walk, number);
    write_detailed(walk, shown);
  } else {
    markup_attribute_format(markup, "data-line", "%" PRIu32, number);
    markup_bytes(markup, source->text + (shown.start - source->base), span_length(shown));
  }
  if (shown.end < line.end) {
    markup_start_class(markup, "span", "omitted");
    markup_format(markup, "… %" PRIu32 " more bytes on this line", line.end - shown.end);
    markup_end(markup);
  }
  write_messages(walk, findings_end);
  markup_end(markup);
}

static void write_file(Walk *walk, const Source *source) {
  Markup *markup = walk->markup;
  const Workspace *workspace = walk->model->workspace;
  walk->source = source;
  walk->highlights = highlight_source(workspace->arena, source);
  walk->next_highlight = 0;
  walk->next_finding = findings_before(walk, source->base);
  walk->budget = walk->budget > LEAST_FILE_BUDGET ? walk->budget : LEAST_FILE_BUDGET;
  uint32_t count = source_line_count(workspace->sources, source);
  count = count > 0 ? count : 1;
  bool is_large = source->length + (size_t)count * LINE_COST > walk->budget;

  markup_start_class(markup, "div", "card file");
  markup_start(markup, "h3");
  markup_text(markup, source->path);
  if (is_large) {
    markup_element(markup, "small", NULL, " is large: only its start and its findings show units");
  }
  markup_end(markup);
  for (uint32_t number = 1; number <= count;) {
    markup_start_class(markup, "div", is_large ? "lines lazy" : "lines");
    do {
      write_line(walk, number, number == count);
    } while (number++ % BLOCK_LINES != 0 && number <= count);
    markup_end(markup);
  }
  markup_end(markup);
}

void html_sources(const HtmlModel *model) {
  Walk walk = {.model = model,
               .markup = model->markup,
               .result = &model->analysis->result,
               .budget = DETAIL_BUDGET};
  collect_flags(&walk);
  const SourceSet *sources = model->workspace->sources;
  for (size_t i = 0; i < sources->files.count; i++) {
    if (sources->files.items[i]->role != SOURCE_LIBRARY) {
      write_file(&walk, sources->files.items[i]);
    }
  }
}
