// What the analysis has to say about a model. Every stage adds to one list, and none prints.
// Messages hold the user's text as it is; each report escapes it for its own format.
#ifndef BASE_FINDING_H
#define BASE_FINDING_H

#include "src/base/source.h"

typedef enum {
  FINDING_UNIT_MISMATCH,
  FINDING_SCALE_MISMATCH,
  FINDING_COORDINATE,
  FINDING_CONVERSION,
  FINDING_EXPONENT,
  FINDING_IMPLICIT_FACTOR,
  FINDING_INCLUDE,
  FINDING_SYNTAX,
  FINDING_ENCODING,
  FINDING_IO,
  FINDING_LIMIT,
  FINDING_UNKNOWN_UNIT,
  FINDING_BAD_UNIT,
  FINDING_BAD_PRAGMA,
} FindingCode;

enum {
  FINDING_CODE_COUNT = FINDING_BAD_PRAGMA + 1
};

typedef enum {
  SEVERITY_WARNING,
  SEVERITY_ERROR,   // a mistake in the model's units
  SEVERITY_FAILURE, // an error too: the model could not be analysed as its author meant
} Severity;

// Words about a place.
typedef struct {
  Span span; // may be nowhere, for a hint
  const char *text;
} Remark;

typedef VECTOR(Remark) Remarks;

typedef struct {
  FindingCode code;
  Span span;
  const char *path; // the file meant, when the span is nowhere
  const char *message;
  const char *expected; // the two units of a mismatch, else NULL
  const char *actual;
  Remarks labels;  // operands to underline, each with its unit
  Remarks notes;   // the chains of evidence, and hints
  size_t sequence; // how many were added before it
} Finding;

typedef struct {
  Arena *arena;
  VECTOR(Finding *) list;
} Findings;

// Adds a finding, and returns it to take labels and notes.
Finding *finding_add(Findings *findings, FindingCode code, Span span, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

// Underlines an operand.
void finding_label(Findings *findings, Finding *finding, Span span, const char *text);

// Adds a step of evidence or, with a span of nowhere, a hint.
void finding_note(Findings *findings, Finding *finding, Span span, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

// Sorts by place, then code and message, and keeps the first of each set of repeats.
void findings_sort(Findings *findings);

// How many findings have this severity.
size_t findings_count(const Findings *findings, Severity severity);

// The code as users see it: "unit-mismatch".
const char *finding_code_name(FindingCode code);

// One sentence on what the code means.
const char *finding_code_summary(FindingCode code);

// Looks a code up by its name.
bool finding_code_parse(const char *name, size_t length, FindingCode *code);

Severity finding_severity(FindingCode code);

#endif
