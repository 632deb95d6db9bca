#include "src/report/html_anchor.h"

#include "src/base/path.h"

#include <inttypes.h>

static const char *attribute(AnchorRole role) {
  return role == ANCHOR_LINK ? "href" : "id";
}

static const char *mark(AnchorRole role) {
  return role == ANCHOR_LINK ? "#" : "";
}

// The first of anything has no prefix, so that the commonest links are the shortest.
static char *numbered(Arena *arena, const char *prefix, char letter, size_t number) {
  return number == 1 ? arena_format(arena, "%s", prefix)
                     : arena_format(arena, "%s%c%zu-", prefix, letter, number);
}

void html_name_files(HtmlModel *model, size_t number) {
  Arena *arena = model->workspace->arena;
  const SourceSet *sources = model->workspace->sources;
  model->prefix = numbered(arena, "", 'M', number);
  size_t shown = 0;
  for (size_t i = 0; i < sources->files.count; i++) {
    const Source *source = sources->files.items[i];
    if (source->role != SOURCE_LIBRARY) {
      map_put(arena, &model->file_prefixes, map_key(source),
              numbered(arena, model->prefix, 'F', ++shown));
    }
  }
}

void html_section_anchor(const HtmlModel *model, AnchorRole role, const char *name) {
  markup_attribute_format(model->markup, attribute(role), "%s%s%s", mark(role), model->prefix,
                          name);
}

void html_finding_anchor(const HtmlModel *model, AnchorRole role, size_t index) {
  markup_attribute_format(model->markup, attribute(role), "%s%sfinding-%zu", mark(role),
                          model->prefix, index + 1);
}

void html_line_anchor(const HtmlModel *model, AnchorRole role, const Source *source,
                      uint32_t line) {
  const char *prefix = map_get(&model->file_prefixes, map_key(source));
  if (prefix) {
    markup_attribute_format(model->markup, attribute(role), "%s%sL%" PRIu32, mark(role), prefix,
                            line);
  }
}

void html_place_link(const HtmlModel *model, Span span) {
  const SourceSet *sources = model->workspace->sources;
  Position position = source_position(sources, span.start);
  // The end of a file, after its last line end, lies on no line that is shown.
  bool is_past_end =
      position.line > 1 && position.line > source_line_count(sources, position.source);
  markup_start_class(model->markup, "a", "place");
  html_line_anchor(model, ANCHOR_LINK, position.source, position.line - (is_past_end ? 1 : 0));
  markup_text(model->markup, path_name(position.source->path));
  markup_format(model->markup, ":%" PRIu32, position.line);
  markup_end(model->markup);
}

const char *html_unit_class(ResultOrigin origin) {
  static const char *const classes[] = {
      [ORIGIN_STATED] = "unit stated",
      [ORIGIN_INFERRED] = "unit inferred",
      [ORIGIN_UNKNOWN] = "unit unknown",
      [ORIGIN_CONFLICT] = "unit conflict",
  };
  return classes[origin];
}
