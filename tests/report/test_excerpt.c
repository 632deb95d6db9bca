// The layout of excerpts, on findings that are made by hand.
#include "src/report/excerpt.h"
#include "src/report/glyph.h"
#include "tests/support/testing.h"

#include <string.h>

typedef struct {
  Workspace *workspace;
  const Source *source;
  Finding *finding;
} Sample;

static Span find(const Source *source, const char *part) {
  const char *found = strstr(source->text, part);
  assert_non_null(found);
  uint32_t start = source->base + (uint32_t)(found - source->text);
  return (Span){start, start + (uint32_t)strlen(part)};
}

static Sample sample_at(Arena *arena, const char *text, const char *culprit) {
  Sample sample = {.workspace = workspace_create(arena, NULL)};
  sample.source = source_add(sample.workspace->sources, "a.mzn", text, strlen(text), SOURCE_MODEL);
  sample.finding = finding_add(sample.workspace->findings, FINDING_UNIT_MISMATCH,
                               find(sample.source, culprit), "wrong");
  return sample;
}

static void label(const Sample *sample, const char *operand, const char *unit) {
  finding_label(sample->workspace->findings, sample->finding, find(sample->source, operand), unit);
}

static void collect(const void *context, ExcerptPart part, const char *text) {
  Text *const *lines = context;
  text_append(*lines, part == EXCERPT_LINE_END ? "\n" : text);
}

static const char *excerpt_of(const Sample *sample) {
  Text lines = {.arena = sample->workspace->arena};
  Text *context = &lines;
  Excerpt excerpt = {.workspace = sample->workspace, .write = collect, .context = &context};
  excerpt_write(&excerpt, sample->finding);
  return text_string(&lines);
}

static const char *repeated(Arena *arena, const char *text, size_t count) {
  Text result = {.arena = arena};
  for (size_t i = 0; i < count; i++) {
    text_append(&result, text);
  }
  return text_string(&result);
}

static void labels_share_a_row_where_they_fit(void **state) {
  Sample sample = sample_at(*state, "int: a;\nconstraint load   <= fee;\n", "fee");
  label(&sample, "load", "kg");
  label(&sample, "fee", "euro");
  assert_string_equal(excerpt_of(&sample), "    2 | constraint load   <= fee;\n"
                                           "      |            ---- kg   --- euro\n");
}

static void a_label_in_the_way_moves_the_next_down(void **state) {
  Sample sample = sample_at(*state, "x = a+b;", "b");
  label(&sample, "b", "euro");
  label(&sample, "a", "kg");
  assert_string_equal(excerpt_of(&sample), "    1 | x = a+b;\n"
                                           "      |     - kg\n"
                                           "      |       - euro\n");
}

static void a_place_with_no_label_gets_carets(void **state) {
  Sample sample = sample_at(*state, "int: x = 1 1;\r\n", "1;");
  assert_string_equal(excerpt_of(&sample), "    1 | int: x = 1 1;\n"
                                           "      |            ^^\n");
}

static void the_end_of_a_file_gets_one_caret(void **state) {
  Sample sample = sample_at(*state, "int: x =", "=");
  sample.finding->span.start = sample.finding->span.end;
  assert_string_equal(excerpt_of(&sample), "    1 | int: x =\n"
                                           "      |         ^\n");
}

static void tabs_and_wide_characters_keep_underlines_in_place(void **state) {
  Sample sample = sample_at(*state, "\t'e\xCC\x81'\t+ '重量' + z", "z");
  label(&sample, "'重量'", "kg");
  assert_string_equal(excerpt_of(&sample), "    1 |     'e\xCC\x81' + '重量' + z\n"
                                           "      |           ------ kg\n"
                                           "      |                    ^\n");
}

static void control_characters_are_shown_and_not_sent(void **state) {
  Sample sample = sample_at(*state, "/*\033[2J\xC2\x9B\x7F*/ z", "z");
  assert_string_equal(excerpt_of(&sample), "    1 | /*␛[2J\uFFFD␡*/ z\n"
                                           "      |            ^\n");
}

static void a_long_operand_shows_its_first_lines_and_its_last(void **state) {
  const char *operand = "sum([\n  a,\n  b,\n  c,\n  d\n])";
  Sample sample = sample_at(*state, arena_format(*state, "x = %s;", operand), operand);
  label(&sample, operand, "kg");
  assert_string_equal(excerpt_of(&sample), "    1 | x = sum([\n"
                                           "      |     -----\n"
                                           "    2 |   a,\n"
                                           "      |   --\n"
                                           "    3 |   b,\n"
                                           "      |   --\n"
                                           "  ... |\n"
                                           "    6 | ]);\n"
                                           "      | -- kg\n");
}

static void a_long_line_is_shown_around_its_operands(void **state) {
  const char *filler = repeated(*state, "é", 100000);
  const char *line = arena_format(*state, "%sa%sb%s", filler, filler, filler);
  Sample sample = sample_at(*state, line, "b");
  label(&sample, "a", "kg");
  label(&sample, "b", "m");
  const char *context = repeated(*state, "é", 24);
  assert_string_equal(excerpt_of(&sample),
                      arena_format(*state, "    1 | …%sa%s…%sb%s…\n      | %25s- kg%46s- m\n",
                                   context, context, context, context, "", ""));
}

static void an_operand_in_another_file_names_it(void **state) {
  Sample sample = sample_at(*state, "x = y;", "y");
  label(&sample, "y", "kg");
  sample.source = source_add(sample.workspace->sources, "b.mzn", "int: x;", 7, SOURCE_MODEL);
  label(&sample, "x", "m");
  assert_contains(excerpt_of(&sample), "    --> b.mzn\n    1 | int: x;\n      |      - m\n");
}

static void text_for_a_document_is_always_valid(void **state) {
  const char bytes[] = "a\tb\n\r\x01\xFF\xED\xA0\x80\xEF\xBF\xBF\xE2\x80\xAE\xE2\x80\xAC\xE2\x82";
  Text text = {.arena = *state};
  glyph_append_text(&text, bytes, sizeof bytes - 1);
  assert_string_equal(text_string(&text),
                      arena_format(*state, "a\tb\n␍␁%s", repeated(*state, "\uFFFD", 9)));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(labels_share_a_row_where_they_fit),
      ARENA_TEST(a_label_in_the_way_moves_the_next_down),
      ARENA_TEST(a_place_with_no_label_gets_carets),
      ARENA_TEST(the_end_of_a_file_gets_one_caret),
      ARENA_TEST(tabs_and_wide_characters_keep_underlines_in_place),
      ARENA_TEST(control_characters_are_shown_and_not_sent),
      ARENA_TEST(a_long_operand_shows_its_first_lines_and_its_last),
      ARENA_TEST(a_long_line_is_shown_around_its_operands),
      ARENA_TEST(an_operand_in_another_file_names_it),
      ARENA_TEST(text_for_a_document_is_always_valid),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
