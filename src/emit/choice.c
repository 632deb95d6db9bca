#include "src/emit/choice.h"

#include <string.h>

enum {
  MOST_TRIALS = 200 // each is a whole analysis. What is still in doubt after them is withheld
};

typedef struct {
  const ChoiceRequest *request;
  const Analysis *baseline;
  bool *is_chosen; // by declaration of the result
  Annotated accepted;
  size_t trials;
} Choice;

static Annotated annotate(const ChoiceRequest *request, const bool *is_chosen) {
  return (request->sidecar != NULL ? annotate_sidecar : annotate_model)(request->analysis,
                                                                        is_chosen);
}

static bool *choose_none(const Analysis *analysis) {
  return ARENA_ARRAY(analysis->workspace->arena, bool, analysis->result.declarations.count);
}

Bytes choice_unannotated(const ChoiceRequest *request) {
  return annotate(request, choose_none(request->analysis)).text;
}

Analysis *choice_try(const ChoiceRequest *request, Bytes text) {
  const SyntaxModel *tree = request->analysis->tree;
  // Neither file is read again: one of them may have come from a pipe.
  const Source *model = tree->files.items[0];
  Bytes model_text = request->sidecar == NULL ? text : (Bytes){model->text, model->length};
  AnalysisOptions options = request->options;
  options.bytes = model_text.data;
  options.byte_count = model_text.length;
  if (request->sidecar != NULL) {
    options.sidecar = request->sidecar;
    options.sidecar_bytes = text.data;
    options.sidecar_byte_count = text.length;
  } else if (tree->sidecar != NULL) {
    options.sidecar = tree->sidecar->path;
    options.sidecar_bytes = tree->sidecar->text;
    options.sidecar_byte_count = tree->sidecar->length;
  }
  options.request = (ResultRequest){.wants_declarations = true};
  return analysis_run(request->library, &options);
}

static bool has_same_units(const Result *left, const Result *right) {
  if (left->declarations.count != right->declarations.count) {
    return false;
  }
  for (size_t index = 0; index < left->declarations.count; index++) {
    if (strcmp(left->declarations.items[index].unit, right->declarations.items[index].unit) != 0) {
      return false;
    }
  }
  return true;
}

static bool is_harmless(const Choice *choice, Bytes text) {
  const Analysis *before = choice->baseline;
  Analysis *after = choice_try(choice->request, text);
  bool is_same =
      after != NULL && analysis_exit_status(after, false) == 0 &&
      after->workspace->findings->list.count == before->workspace->findings->list.count &&
      after->result.rescales.count == before->result.rescales.count &&
      has_same_units(&after->result, &before->result);
  analysis_destroy(after);
  return is_same;
}

// Adds as many as it can of the `count` declarations from `first` to those chosen so far.
static void choose_among(Choice *choice, size_t first, size_t count) {
  if (choice->trials >= MOST_TRIALS) {
    return;
  }
  memset(choice->is_chosen + first, true, count);
  Annotated annotated = annotate(choice->request, choice->is_chosen);
  bool adds_nothing = annotated.written == choice->accepted.written;
  choice->trials += adds_nothing ? 0 : 1;
  if (adds_nothing || is_harmless(choice, annotated.text)) {
    choice->accepted = annotated;
    return;
  }
  memset(choice->is_chosen + first, false, count);
  if (count > 1) {
    choose_among(choice, first, count / 2);
    choose_among(choice, first + count / 2, count - count / 2);
  }
}

Annotated choice_annotate(const ChoiceRequest *request, const Analysis *baseline,
                          size_t *withheld) {
  const Result *result = &request->analysis->result;
  Choice choice = {request, baseline, .is_chosen = choose_none(request->analysis)};
  choice.accepted = annotate(request, choice.is_chosen);
  choose_among(&choice, 0, result->declarations.count);
  *withheld = 0;
  for (size_t index = 0; index < result->declarations.count; index++) {
    *withheld += !choice.is_chosen[index] && annotate_wants(&result->declarations.items[index]);
  }
  return choice.accepted;
}
