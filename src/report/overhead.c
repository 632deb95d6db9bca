#include "src/report/overhead.h"

#include "src/base/utf8.h"

typedef struct {
  size_t characters;
  size_t bytes;
} Size;

static size_t visible_characters(const SourceSet *sources, Span span) {
  const char *text = source_text(sources, span);
  size_t count = 0;
  for (size_t i = 0; i < span_length(span); i++) {
    count += (unsigned char)text[i] > ' ' && !utf8_is_continuation(text[i]) ? 1 : 0;
  }
  return count;
}

static void add_span(Size *size, const SourceSet *sources, Span span) {
  size->characters += visible_characters(sources, span);
  size->bytes += span_length(span);
}

static double percentage(size_t part, size_t whole) {
  return whole == 0 ? 0 : 100 * (double)part / (double)whole;
}

// Takes the comments' characters out of the files, and out of any unit syntax that they lie in.
static void discount_comments(const SourceSet *sources, const SyntaxModel *model, Size *files,
                              Size *syntax) {
  size_t next = 0;
  for (size_t i = 0; i < model->comments.count; i++) {
    Span comment = model->comments.items[i].span;
    size_t characters = visible_characters(sources, comment);
    files->characters -= characters;
    while (next < model->erasures.count && model->erasures.items[next].end <= comment.start) {
      next++;
    }
    if (next < model->erasures.count && span_holds(model->erasures.items[next], comment.start)) {
      syntax->characters -= characters;
      syntax->bytes -= span_length(comment);
    }
  }
}

Overhead overhead_measure(const SourceSet *sources, const SyntaxModel *model) {
  if (!model || (model->pragmas.count == 0 && model->erasures.count == 0)) {
    return (Overhead){0};
  }
  Size files = {0};
  for (size_t i = 0; i < model->files.count; i++) {
    const Source *file = model->files.items[i];
    add_span(&files, sources, (Span){file->base, file->base + file->length});
  }
  Size syntax = {0};
  for (size_t i = 0; i < model->erasures.count; i++) {
    add_span(&syntax, sources, model->erasures.items[i]);
  }
  discount_comments(sources, model, &files, &syntax);

  Size pragmas = {0};
  Size sidecar = {0};
  for (size_t i = 0; i < model->pragmas.count; i++) {
    Span span = model->pragmas.items[i].span;
    add_span(source_at(sources, span.start) == model->sidecar ? &sidecar : &pragmas, sources, span);
  }
  sidecar.bytes = model->sidecar ? model->sidecar->length : 0;

  return (Overhead){
      .characters = percentage(syntax.characters + pragmas.characters + sidecar.characters,
                               files.characters - syntax.characters),
      .bytes = percentage(syntax.bytes + pragmas.bytes + sidecar.bytes,
                          files.bytes - syntax.bytes - pragmas.bytes),
  };
}
