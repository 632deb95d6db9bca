// The words that every format uses for the same things.
#ifndef REPORT_WORDS_H
#define REPORT_WORDS_H

#include "interp/analysis.h"

// Whether a finding counts as an error.
bool words_is_error(const Finding *finding, bool warnings_are_errors);

// "error" or "warning".
const char *words_severity(const Finding *finding, bool warnings_are_errors);

// The file meant by a finding that has no place.
const char *words_file(const Analysis *analysis, const Finding *finding);

// "stated", "inferred", "unknown" or "conflict".
const char *words_origin(ResultOrigin origin);

// "global", "parameter", "field" and so on.
const char *words_scope(const IrDeclaration *declaration);

// The ending of a regular noun: "s", or nothing for one.
const char *words_plural(size_t count);

#endif
