// `suggest`: the declarations worth annotating, as a list or as a sidecar to fill in.
#include "src/cli/model.h"
#include "src/report/listing.h"

static int list_suggestions(const Invocation *invocation, const Analysis *analysis) {
  bool is_sidecar = invocation->arguments.format == FORMAT_UNITS;
  return model_list(invocation, analysis, is_sidecar ? listing_sidecar : listing_suggestions);
}

int suggest_command(const Invocation *invocation) {
  ResultRequest request = {.wants_declarations = true, .wants_suggestions = true};
  AnalysisOptions options = model_first(invocation, request);
  return model_inspect(invocation, &options, list_suggestions);
}
