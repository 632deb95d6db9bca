#include "src/report/words.h"

bool words_is_error(const Finding *finding, bool warnings_are_errors) {
  return warnings_are_errors || finding_severity(finding->code) != SEVERITY_WARNING;
}

const char *words_severity(const Finding *finding, bool warnings_are_errors) {
  return words_is_error(finding, warnings_are_errors) ? "error" : "warning";
}

const char *words_file(const Analysis *analysis, const Finding *finding) {
  return finding->path ? finding->path : analysis->path;
}

const char *words_origin(ResultOrigin origin) {
  static const char *const names[] = {
      [ORIGIN_STATED] = "stated",
      [ORIGIN_INFERRED] = "inferred",
      [ORIGIN_UNKNOWN] = "unknown",
      [ORIGIN_CONFLICT] = "conflict",
  };
  return names[origin];
}

const char *words_scope(const IrDeclaration *declaration) {
  static const char *const names[] = {
      [IR_SCOPE_GLOBAL] = "global",       [IR_SCOPE_ENUM] = "enum",
      [IR_SCOPE_SYNONYM] = "synonym",     [IR_SCOPE_PARAMETER] = "parameter",
      [IR_SCOPE_RESULT] = "result",       [IR_SCOPE_LOCAL] = "local",
      [IR_SCOPE_GENERATOR] = "generator",
  };
  return declaration->parent ? "field" : names[declaration->scope];
}

const char *words_plural(size_t count) {
  return count == 1 ? "" : "s";
}
