#include "config.h"

#include "src/report/html_parts.h"

#include "src/report/words.h"

// The page fetches nothing, and the browser is told to hold it to that.
#define CONTENT_POLICY "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"

enum {
  DIGIT_GROUP = 1000
};

static void write_meta(Markup *markup, const char *kind, const char *name, const char *content) {
  markup_start(markup, "meta");
  markup_attribute(markup, kind, name);
  markup_attribute(markup, "content", content);
  markup_end_void(markup);
}

static void write_asset(Markup *markup, const char *element, const char *name) {
  markup_start(markup, element);
  markup_asset(markup, name);
  markup_end(markup);
}

void html_begin_page(Markup *markup, const char *title) {
  markup_start(markup, "html");
  markup_attribute(markup, "lang", "en");
  markup_start(markup, "head");
  write_meta(markup, "charset", "utf-8", NULL);
  write_meta(markup, "http-equiv", "Content-Security-Policy", CONTENT_POLICY);
  write_meta(markup, "name", "viewport", "width=device-width, initial-scale=1");
  markup_start(markup, "title");
  markup_text(markup, title);
  markup_text(markup, " · " PACKAGE_NAME);
  markup_end(markup);
  write_asset(markup, "style", "page.css");
  markup_end(markup);
  markup_start(markup, "body");
  markup_start(markup, "main");
}

void html_end_page(Markup *markup) {
  markup_end(markup);
  markup_element(markup, "footer", NULL, "Written by " PACKAGE_STRING);
  write_asset(markup, "script", "page.js");
  markup_end(markup);
  markup_end(markup);
}

void html_title(Markup *markup, Arena *arena, const char *title, const Tally *tally) {
  markup_start_class(markup, "div", "title");
  markup_element(markup, "h1", NULL, title);
  const char *look = tally->errors ? "pill error" : tally->warnings ? "pill warning" : "pill ok";
  markup_element(markup, "span", look, tally_verdict(arena, tally));
  markup_end(markup);
}

void html_count(Markup *markup, size_t count) {
  if (count < DIGIT_GROUP) {
    markup_format(markup, "%zu", count);
    return;
  }
  html_count(markup, count / DIGIT_GROUP);
  markup_format(markup, ",%03zu", count % DIGIT_GROUP);
}

static void write_figure(Markup *markup, const char *class_name, size_t count, const char *noun,
                         const char *ending) {
  markup_start_class(markup, "li", class_name);
  markup_start(markup, "b");
  html_count(markup, count);
  markup_end(markup);
  markup_start(markup, "span");
  markup_format(markup, " %s%s", noun, ending);
  markup_end(markup);
  markup_end(markup);
}

void html_figures(Markup *markup, const Tally *tally, bool counts_models) {
  markup_start_class(markup, "div", "card figures");
  markup_start(markup, "ul");
  if (counts_models) {
    size_t models = tally_models(tally);
    write_figure(markup, NULL, models, "model", words_plural(models));
    write_figure(markup, NULL, tally->outcomes[OUTCOME_ERRORS], "with unit errors", "");
    write_figure(markup, NULL, tally->outcomes[OUTCOME_FAILED], "failed", "");
  }
  size_t declarations = tally_declarations(tally);
  write_figure(markup, NULL, tally->lines, "line", words_plural(tally->lines));
  write_figure(markup, NULL, declarations, "declaration", words_plural(declarations));
  write_figure(markup, "stated", tally->stated, "stated", "");
  write_figure(markup, "inferred", tally->inferred, "inferred", "");
  write_figure(markup, "unknown", tally->unknown, "unknown", "");
  markup_end(markup);
  html_bar(markup, tally);
  markup_end(markup);
}

static void write_share(Markup *markup, const char *class_name, size_t count) {
  if (count > 0) {
    markup_start_class(markup, "span", class_name);
    markup_attribute_format(markup, "style", "flex-grow:%zu", count);
    markup_end(markup);
  }
}

void html_bar(Markup *markup, const Tally *tally) {
  markup_start_class(markup, "div", "bar");
  markup_attribute(markup, "role", "img");
  markup_attribute_format(markup, "title", "%zu stated, %zu inferred, %zu unknown", tally->stated,
                          tally->inferred, tally->unknown);
  write_share(markup, "stated", tally->stated);
  write_share(markup, "inferred", tally->inferred);
  write_share(markup, "unknown", tally->unknown);
  markup_end(markup);
}

void html_begin_table(Markup *markup, const char *filter, const HtmlColumn *columns, size_t count) {
  markup_start_class(markup, "div", "card sheet");
  markup_start(markup, "table");
  markup_attribute(markup, "data-filter", filter);
  markup_start(markup, "thead");
  markup_start(markup, "tr");
  for (size_t i = 0; i < count; i++) {
    markup_element(markup, "th", columns[i].class_name, columns[i].heading);
  }
  markup_end(markup);
  markup_end(markup);
  markup_start(markup, "tbody");
}

void html_end_table(Markup *markup) {
  markup_end(markup);
  markup_end(markup);
  markup_end(markup);
}
