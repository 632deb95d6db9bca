// `check`: one report on any number of models.
#include "src/base/file.h"
#include "src/cli/model.h"
#include "src/cli/output.h"
#include "src/report/listing.h"
#include "src/report/report.h"

#include <unistd.h>

typedef struct {
  const Invocation *invocation;
  Output output;
  Report *report;
  int status;
  bool lacks_units; // some model states none, though it has declarations
} Check;

// A trace is text, so it cannot go inside a document.
static void show_trace(const Check *check, const Analysis *analysis) {
  Format format = check->invocation->arguments.format;
  bool is_text = format == FORMAT_TEXT || format == FORMAT_SHORT;
  Printer printer = is_text ? output_printer(&check->output) : output_error_printer();
  listing_trace(&printer, analysis);
}

// Returns false if the report must be given up.
static bool check_model(Check *check, const char *path) {
  const Invocation *invocation = check->invocation;
  const Arguments *arguments = &invocation->arguments;
  AnalysisOptions options = model_options(invocation->arena, arguments, path, NULL);
  options.request = report_request(arguments->format);
  options.request.wants_trace = arguments->wants_trace;
  Analysis *analysis = analysis_run(invocation->library, &options);
  if (analysis == NULL) {
    command_fail("out of memory");
    return false;
  }
  if (arguments->wants_trace) {
    show_trace(check, analysis);
  }
  report_add(check->report, &(ReportEntry){.analysis = analysis});
  int status = analysis_exit_status(analysis, arguments->warnings_are_errors);
  if (status > check->status) {
    check->status = status;
  }
  if (analysis->result.totals.unknown > 0 && !analysis->tree->states_units &&
      status == STATUS_CLEAN) {
    check->lacks_units = true;
  }
  if (analysis->tree == NULL && file_status(path).kind == FILE_FOLDER) {
    command_note("`mzn-units batch` checks every model under a folder");
  }
  bool is_safe = model_spares(analysis, arguments->output);
  analysis_destroy(analysis);
  return is_safe;
}

static bool write_report(Check *check) {
  const Arguments *arguments = &check->invocation->arguments;
  ReportOptions options = {
      .format = arguments->format,
      .printer = output_printer(&check->output),
      .warnings_are_errors = arguments->warnings_are_errors,
  };
  const char *failure = NULL;
  check->report = report_open(check->invocation->arena, &options, &failure);
  if (check->report == NULL) {
    command_fail("%s", failure);
    return false;
  }
  bool is_whole = true;
  for (size_t index = 0; is_whole && index < arguments->operands.count; index++) {
    is_whole = check_model(check, arguments->operands.items[index]);
  }
  if (!report_close(check->report)) {
    command_fail("out of memory");
    return false;
  }
  return is_whole;
}

int check_command(const Invocation *invocation) {
  Check check = {.invocation = invocation, .status = STATUS_CLEAN};
  if (!output_open(&check.output, invocation->arena, invocation->arguments.output)) {
    return STATUS_FAILED;
  }
  if (!write_report(&check)) {
    output_abandon(&check.output);
    return STATUS_FAILED;
  }
  if (!output_close(&check.output)) {
    return STATUS_FAILED;
  }
  // "No errors" could be taken for a clean bill of health. A script needs no advice.
  if (check.lacks_units && isatty(STDERR_FILENO) == 1) {
    command_note("a model that states no unit cannot have a unit error: `mzn-units suggest` names "
                 "the declarations to start with");
  }
  return check.status;
}
