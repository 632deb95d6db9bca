// `batch`: one report on every model under some folders, analysed in parallel.
#include "src/base/pages.h"
#include "src/base/path.h"
#include "src/base/text.h"
#include "src/cli/batch_models.h"
#include "src/cli/batch_pool.h"
#include "src/cli/batch_progress.h"
#include "src/cli/model.h"
#include "src/cli/output.h"
#include "src/report/report.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

#define INDEX_PAGE "index.html"

typedef struct {
  AnalysisOptions options;
  Analysis *analysis; // NULL if there was no memory for it
  double milliseconds;
} Job;

// A job's thread touches only its own entry of `jobs`. The rest belongs to whoever is delivering.
typedef struct {
  const Invocation *invocation;
  BatchModels models;
  Job *jobs;
  Output output;
  Report *report;
  BatchProgress progress;
  int status;
  bool is_abandoned; // the report must not replace an earlier one
} Batch;

static void worsen(Batch *batch, int status) {
  batch->status = status > batch->status ? status : batch->status;
}

static double milliseconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void analyse(void *context, size_t index) {
  const Batch *batch = context;
  Job *job = &batch->jobs[index];
  double start = milliseconds_now();
  job->analysis = analysis_run(batch->invocation->library, &job->options);
  job->milliseconds = milliseconds_now() - start;
}

// On failure, says why and gives the output up.
static Report *begin_report(Output *output, const ReportOptions *options) {
  const char *failure = NULL;
  Report *report = report_open(output->arena, options, &failure);
  if (!report) {
    command_fail("%s", failure);
    output_abandon(output);
  }
  return report;
}

// Closes a report and its output. On failure, says why.
static bool end_report(Output *output, Report *report) {
  if (!report_close(report)) {
    command_fail("out of memory");
    output_abandon(output);
    return false;
  }
  return output_close(output);
}

// ---- A model's own page ----

// "models/2024/van.mzn.html" gives "../../index.html".
static const char *path_to_index(Arena *arena, const char *page) {
  Text path = {.arena = arena};
  for (const char *slash = strchr(page, '/'); slash; slash = strchr(slash + 1, '/')) {
    text_append(&path, "../");
  }
  text_append(&path, INDEX_PAGE);
  return text_string(&path);
}

static bool write_page(const Arguments *arguments, const Analysis *analysis, const char *page) {
  Arena *arena = analysis->workspace->arena;
  const char *path = path_join(arena, arguments->output, page);
  Output output;
  if (!output_make_folder(arena, path_folder(arena, path)) || !output_open(&output, arena, path)) {
    return false;
  }
  ReportOptions options = {.format = FORMAT_HTML,
                           .printer = output_printer(&output),
                           .warnings_are_errors = arguments->warnings_are_errors,
                           .index_page = path_to_index(arena, page)};
  Report *report = begin_report(&output, &options);
  if (!report) {
    return false;
  }
  report_add(report, &(ReportEntry){.analysis = analysis});
  return end_report(&output, report);
}

// ---- The report ----

// Returns false if the report must be given up.
static bool add_to_report(Batch *batch, const BatchModel *model, const Job *job) {
  const Arguments *arguments = &batch->invocation->arguments;
  const Analysis *analysis = job->analysis;
  if (!analysis) {
    worsen(batch, command_fail("out of memory for \"%s\"", model->path));
    return true;
  }
  bool has_page = arguments->format == FORMAT_HTML;
  if (has_page ? !write_page(arguments, analysis, model->page)
               : !model_spares(analysis, arguments->output)) {
    return false;
  }
  if (analysis->workspace->findings->list.count > 0) {
    batch_progress_clear(&batch->progress);
  }
  report_add(batch->report, &(ReportEntry){.analysis = analysis,
                                           .folder = model->folder,
                                           .page = has_page ? model->page : NULL,
                                           .milliseconds = job->milliseconds});
  worsen(batch, analysis_exit_status(analysis, arguments->warnings_are_errors));
  return true;
}

static bool deliver(void *context, size_t index) {
  Batch *batch = context;
  Job *job = &batch->jobs[index];
  if (!batch->is_abandoned) {
    batch->is_abandoned = !add_to_report(batch, &batch->models.list.items[index], job);
    batch_progress_show(&batch->progress, index + 1);
  }
  analysis_destroy(job->analysis);
  return !batch->is_abandoned && !ferror(batch->output.stream);
}

static void prepare_jobs(Batch *batch) {
  const Invocation *invocation = batch->invocation;
  batch->jobs = ARENA_ARRAY(invocation->arena, Job, batch->models.list.count);
  for (size_t i = 0; i < batch->models.list.count; i++) {
    const BatchModel *model = &batch->models.list.items[i];
    AnalysisOptions *options = &batch->jobs[i].options;
    *options = model_options(invocation->arena, &invocation->arguments, model->path, model->root);
    options->request = report_request(invocation->arguments.format);
  }
}

static void run_jobs(Batch *batch) {
  const Invocation *invocation = batch->invocation;
  Format format = invocation->arguments.format;
  // These two are written all the while, so on a terminal they leave no room for a bar.
  bool streams = format == FORMAT_XML || format == FORMAT_CSV;
  if (!streams || batch->output.path || isatty(STDOUT_FILENO) != 1) {
    batch->progress = batch_progress_start(batch->models.list.count);
  }
  pages_keep_freed();
  BatchJobs jobs = {batch->models.list.count, batch, analyse, deliver};
  batch_pool_run(invocation->arena, &jobs, invocation->arguments.jobs);
  batch_progress_clear(&batch->progress);
}

static bool open_report(Batch *batch) {
  Arena *arena = batch->invocation->arena;
  const Arguments *arguments = &batch->invocation->arguments;
  const char *path = arguments->output;
  if (arguments->format == FORMAT_HTML) {
    if (!output_make_folder(arena, path)) {
      return false;
    }
    path = path_join(arena, path, INDEX_PAGE);
  }
  if (!output_open(&batch->output, arena, path)) {
    return false;
  }
  ReportOptions options = {.format = arguments->format,
                           .printer = output_printer(&batch->output),
                           .warnings_are_errors = arguments->warnings_are_errors,
                           .is_suite = true,
                           .has_timing = !arguments->omits_timing,
                           .suite_folder = batch->models.folder};
  batch->report = begin_report(&batch->output, &options);
  return batch->report != NULL;
}

int batch_command(const Invocation *invocation) {
  const Arguments *arguments = &invocation->arguments;
  if (arguments->format == FORMAT_HTML && !arguments->output) {
    return command_fail(
        "--format html writes a page for each model: name their folder with -o DIR");
  }
  Batch batch = {.invocation = invocation,
                 .models = batch_find_models(invocation->arena, arguments)};
  batch.status = batch.models.has_gaps ? STATUS_FAILED : STATUS_CLEAN;
  // An empty list is an answer, as from `git diff`. An empty folder is likelier a wrong path.
  if (batch.models.list.count == 0 && (batch.models.has_gaps || !arguments->files_from)) {
    return command_fail("no .mzn file was found");
  }
  prepare_jobs(&batch);
  if (!open_report(&batch)) {
    return STATUS_FAILED;
  }
  run_jobs(&batch);
  if (batch.is_abandoned) {
    report_close(batch.report);
    output_abandon(&batch.output);
    return STATUS_FAILED;
  }
  return end_report(&batch.output, batch.report) ? batch.status : STATUS_FAILED;
}
