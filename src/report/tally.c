#include "src/report/tally.h"

#include "src/base/text.h"
#include "src/report/words.h"

static size_t count_lines(const SourceSet *sources) {
  size_t lines = 0;
  for (size_t i = 0; i < sources->files.count; i++) {
    if (sources->files.items[i]->role == SOURCE_MODEL) {
      lines += source_line_count(sources, sources->files.items[i]);
    }
  }
  return lines;
}

Tally tally_model(const Analysis *analysis, bool warnings_are_errors) {
  const Findings *findings = analysis->workspace->findings;
  Tally tally = {
      .unanalysed = analysis->model ? 0 : 1,
      .lines = count_lines(analysis->workspace->sources),
      .stated = analysis->result.totals.stated,
      .inferred = analysis->result.totals.inferred,
      .unknown = analysis->result.totals.unknown,
      .warnings = warnings_are_errors ? 0 : findings_count(findings, SEVERITY_WARNING),
  };
  tally.errors = findings->list.count - tally.warnings;
  tally.outcomes[analysis_exit_status(analysis, warnings_are_errors)] = 1;
  return tally;
}

void tally_add(Tally *sum, const Tally *part) {
  for (size_t i = 0; i < COUNT_OF(sum->outcomes); i++) {
    sum->outcomes[i] += part->outcomes[i];
  }
  sum->unanalysed += part->unanalysed;
  sum->lines += part->lines;
  sum->stated += part->stated;
  sum->inferred += part->inferred;
  sum->unknown += part->unknown;
  sum->errors += part->errors;
  sum->warnings += part->warnings;
  sum->milliseconds += part->milliseconds;
}

size_t tally_models(const Tally *tally) {
  return tally->outcomes[OUTCOME_OK] + tally->outcomes[OUTCOME_ERRORS] +
         tally->outcomes[OUTCOME_FAILED];
}

size_t tally_declarations(const Tally *tally) {
  return tally->stated + tally->inferred + tally->unknown;
}

Outcome tally_outcome(const Tally *tally) {
  if (tally->outcomes[OUTCOME_FAILED] > 0) {
    return OUTCOME_FAILED;
  }
  return tally->outcomes[OUTCOME_ERRORS] > 0 ? OUTCOME_ERRORS : OUTCOME_OK;
}

const char *tally_outcome_name(Outcome outcome) {
  static const char *const names[] = {
      [OUTCOME_OK] = "ok",
      [OUTCOME_ERRORS] = "errors",
      [OUTCOME_FAILED] = "failed",
  };
  return names[outcome];
}

const char *tally_verdict(Arena *arena, const Tally *tally) {
  Text text = {.arena = arena};
  if (tally->errors == 0) {
    text_append(&text, "No errors");
  } else {
    text_format(&text, "%zu error%s", tally->errors, words_plural(tally->errors));
  }
  if (tally->warnings > 0) {
    text_format(&text, ", %zu warning%s", tally->warnings, words_plural(tally->warnings));
  }
  return text_string(&text);
}
