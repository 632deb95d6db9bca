// `infer`: every declaration with its unit.
#include "src/cli/model.h"
#include "src/report/listing.h"

static int list_declarations(const Invocation *invocation, const Analysis *analysis) {
  if (analysis->result.declarations.count == 0) {
    bool is_empty = analysis->tree->files.items[0]->length == 0;
    command_note(is_empty ? "the model is empty" : "the model has no numeric declaration");
  }
  return model_list(invocation, analysis, listing_declarations);
}

int infer_command(const Invocation *invocation) {
  // The documents that `check` writes list the declarations already.
  Format format = invocation->arguments.format;
  if (format != FORMAT_TEXT && format != FORMAT_SHORT) {
    return check_command(invocation);
  }
  AnalysisOptions options = model_first(invocation, (ResultRequest){.wants_declarations = true});
  return model_inspect(invocation, &options, list_declarations);
}
