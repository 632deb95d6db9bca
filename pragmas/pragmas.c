#include "pragmas/pragmas.h"

#include "pragmas/attach.h"
#include "pragmas/find.h"

static void attach_directly(Attacher *attacher, const Pragma *pragma) {
  if (pragma->pattern != NULL) {
    matching_attach(attacher, pragma);
  } else if (pragma->targets == NULL) {
    place_attach(attacher, pragma);
  }
  for (const PragmaTarget *target = pragma->targets; target != NULL; target = target->next) {
    if (target->path != NULL) {
      names_attach_path(attacher, target, pragma->unit);
    }
  }
}

static void attach_by_pattern(Attacher *attacher, const Pragma *pragma) {
  for (const PragmaTarget *target = pragma->targets; target != NULL; target = target->next) {
    if (target->pattern != NULL) {
      names_attach_pattern(attacher, target->pattern, pragma->unit);
    }
  }
}

static bool is_ignored_include(const SyntaxModel *model, const Finding *finding) {
  for (size_t i = 0; finding->code == FINDING_INCLUDE && i < model->ignored.count; i++) {
    const SyntaxIgnored *ignored = &model->ignored.items[i];
    if ((!ignored->has_code || ignored->code == FINDING_INCLUDE) &&
        span_holds(ignored->span, finding->span.start)) {
      return true;
    }
  }
  return false;
}

// Includes are followed before any pragma is read, so their warnings are withdrawn afterwards.
static void withdraw_ignored_includes(Findings *findings, const SyntaxModel *model) {
  size_t kept = 0;
  for (size_t i = 0; i < findings->list.count; i++) {
    if (!is_ignored_include(model, findings->list.items[i])) {
      findings->list.items[kept++] = findings->list.items[i];
    }
  }
  findings->list.count = kept;
}

void pragmas_attach(Workspace *workspace, SyntaxModel *model, const PragmaOptions *options) {
  Reader reader = {
      .workspace = workspace,
      .model = model,
      .matcher = matcher_create(workspace),
      .skips_generated = options->skips_generated,
  };
  model->sidecar = options->sidecar;
  find_in_comments(&reader);
  if (options->sidecar != NULL) {
    find_in_sidecar(&reader, options->sidecar);
  }
  if (model->has_errors || reader.pragmas.count == 0) {
    return;
  }
  Attacher attacher = {
      .workspace = workspace,
      .model = model,
      .matcher = reader.matcher,
      .outline = {.arena = workspace->arena, .model = model},
  };
  names_collect(&attacher);
  for (size_t i = 0; i < reader.pragmas.count; i++) {
    attach_directly(&attacher, &reader.pragmas.items[i]);
  }
  for (size_t i = 0; i < reader.pragmas.count; i++) {
    attach_by_pattern(&attacher, &reader.pragmas.items[i]);
  }
  wrap_all(&attacher);
  withdraw_ignored_includes(workspace->findings, model);
}
