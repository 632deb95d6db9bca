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
}
