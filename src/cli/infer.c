// `infer`: every declaration with its unit.
#include "src/cli/model.h"
#include "src/report/listing.h"

static int list_declarations(const Invocation *invocation, const Analysis *analysis) {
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
