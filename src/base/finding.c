#include "src/base/finding.h"

#include <stdlib.h>
#include <string.h>

static const struct {
  const char *name;
  Severity severity;
  const char *summary;
} codes[FINDING_CODE_COUNT] = {
    [FINDING_UNIT_MISMATCH] =
        {"unit-mismatch", SEVERITY_ERROR,
         "Quantities of different dimensions are used as if they were alike."},
    [FINDING_SCALE_MISMATCH] =
        {"scale-mismatch", SEVERITY_ERROR,
         "Quantities of one dimension but different units meet unconverted."},
    [FINDING_COORDINATE] = {"coordinate", SEVERITY_ERROR,
                            "A point on a scale is used as an amount, or an amount as a point."},
    [FINDING_CONVERSION] = {"conversion", SEVERITY_ERROR,
                            "A conversion has the wrong factor or offset."},
    [FINDING_EXPONENT] = {"exponent", SEVERITY_ERROR,
                          "A power or root of a quantity has no unit with whole exponents."},
    [FINDING_IMPLICIT_FACTOR] =
        {"implicit-factor", SEVERITY_WARNING,
         "A bare number acts as a conversion factor, but is not stated as one."},
    [FINDING_INCLUDE] = {"include", SEVERITY_WARNING,
                         "An included file was not found, so what it declares is unchecked."},
    [FINDING_SYNTAX] = {"syntax", SEVERITY_FAILURE, "The text is not valid MiniZinc."},
    [FINDING_ENCODING] = {"encoding", SEVERITY_FAILURE,
                          "A file is not text in any supported encoding."},
    [FINDING_IO] = {"io", SEVERITY_FAILURE, "A file could not be read."},
    [FINDING_LIMIT] = {"limit", SEVERITY_FAILURE,
                       "The model is past one of the analyser's limits."},
    [FINDING_UNKNOWN_UNIT] = {"unknown-unit", SEVERITY_FAILURE,
                              "A name is no unit of the library or the model."},
    [FINDING_BAD_UNIT] = {"bad-unit", SEVERITY_FAILURE,
                          "A unit is declared or used in a way that has no meaning."},
    [FINDING_BAD_PRAGMA] = {"bad-pragma", SEVERITY_FAILURE,
                            "A pragma is malformed, or applies to nothing."},
};

Finding *finding_add(Findings *findings, FindingCode code, Span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char *message = arena_format_list(findings->arena, format, arguments);
  va_end(arguments);
  Finding *finding = ARENA_NEW(findings->arena, Finding);
  *finding =
      (Finding){.code = code, .span = span, .message = message, .sequence = findings->list.count};
  VECTOR_PUSH(findings->arena, &findings->list, finding);
  return finding;
}

void finding_label(Findings *findings, Finding *finding, Span span, const char *text) {
  VECTOR_PUSH(findings->arena, &finding->labels, (Remark){span, text});
}

void finding_note(Findings *findings, Finding *finding, Span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char *text = arena_format_list(findings->arena, format, arguments);
  va_end(arguments);
  VECTOR_PUSH(findings->arena, &finding->notes, (Remark){span, text});
}

static int compare_numbers(size_t left, size_t right) {
  return (left > right) - (left < right);
}

// Compares what the first line of a report shows.
static int compare_headlines(const Finding *left, const Finding *right) {
  int order = compare_numbers(left->span.start, right->span.start);
  if (order == 0) {
    order = strcmp(left->path ? left->path : "", right->path ? right->path : "");
  }
  if (order == 0) {
    order = compare_numbers(left->code, right->code);
  }
  return order != 0 ? order : strcmp(left->message, right->message);
}

static int compare_entries(const void *left_entry, const void *right_entry) {
  const Finding *left = *(Finding *const *)left_entry;
  const Finding *right = *(Finding *const *)right_entry;
  int order = compare_headlines(left, right);
  return order != 0 ? order : compare_numbers(left->sequence, right->sequence);
}

void findings_sort(Findings *findings) {
  Finding **items = findings->list.items;
  if (findings->list.count == 0) {
    return;
  }
  qsort(items, findings->list.count, sizeof(Finding *), compare_entries);
  size_t kept = 1;
  for (size_t i = 1; i < findings->list.count; i++) {
    if (compare_headlines(items[kept - 1], items[i]) != 0) {
      items[kept++] = items[i];
    }
  }
  findings->list.count = kept;
}

size_t findings_count(const Findings *findings, Severity severity) {
  size_t count = 0;
  for (size_t i = 0; i < findings->list.count; i++) {
    count += finding_severity(findings->list.items[i]->code) == severity;
  }
  return count;
}

const char *finding_code_name(FindingCode code) {
  return codes[code].name;
}

const char *finding_code_summary(FindingCode code) {
  return codes[code].summary;
}

bool finding_code_parse(const char *name, size_t length, FindingCode *code) {
  for (size_t i = 0; i < FINDING_CODE_COUNT; i++) {
    if (strlen(codes[i].name) == length && memcmp(codes[i].name, name, length) == 0) {
      *code = (FindingCode)i;
      return true;
    }
  }
  return false;
}

Severity finding_severity(FindingCode code) {
  return codes[code].severity;
}
