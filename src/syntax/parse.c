// The ways into the parser: a model item by item, or the unit in a pragma.
#include "src/syntax/parse.h"

#include "src/syntax/include.h"
#include "src/syntax/parser.h"

static Parser new_parser(Workspace *workspace) {
  return (Parser){
      .workspace = workspace,
      .arena = workspace->arena,
      .model = ARENA_NEW(workspace->arena, SyntaxModel),
  };
}

static void start_text(Parser *parser, const char *text, uint32_t base) {
  parser->lexer = (Lexer){
      .text = text,
      .base = base,
      .cursor = text,
      .reads_unit = parser->is_in_pragma,
      .arena = parser->arena,
      .model = parser->model,
  };
  parser->previous_end = base;
  parser->token = lexer_next(&parser->lexer);
}

// The lexer stops at a NUL, so a part of a file is read from a copy.
static void start_span(Parser *parser, Span span) {
  const char *text = source_text(parser->workspace->sources, span);
  start_text(parser, arena_copy_text(parser->arena, text, span_length(span)), span.start);
}

// ---- Items ----

// Whether the token in hand looks more like the start of an item than like the rest of one.
static bool sees_next_item(const Parser *parser) {
  TokenKind kind = parser->token.kind;
  if (kind == TOKEN_NAME) {
    Token next = parser_peek(parser);
    return next.kind == TOKEN_COLON || parser_sees_word(parser, "unit");
  }
  return kind >= TOKEN_ANN && !parser_sees_primary(parser) && kind != TOKEN_ELSE &&
         kind != TOKEN_ELSEIF && kind != TOKEN_ENDIF && kind != TOKEN_THEN && kind != TOKEN_WHERE &&
         kind != TOKEN_OF && kind != TOKEN_SATISFY && kind != TOKEN_MINIMIZE &&
         kind != TOKEN_MAXIMIZE;
}

// The last item needs no `;`. Where one is only forgotten, the next item is not skipped.
static void parse_end_of_item(Parser *parser) {
  if (parser_accept(parser, TOKEN_SEMICOLON) || parser_sees(parser, TOKEN_END)) {
    return;
  }
  Finding *finding = parser_report_unexpected(parser, "`;`");
  if (!parser_is_on_new_line(parser) || !sees_next_item(parser)) {
    parser_abandon(parser);
  }
  finding_note(parser->workspace->findings, finding,
               (Span){parser->previous_end, parser->previous_end},
               "the item before it ends here, with no `;`");
  parser->model->has_errors = true;
}

static bool try_item(Parser *parser, SyntaxItem *item) {
  if (setjmp(parser->on_failure) != 0) {
    return false;
  }
  *item = parse_item(parser);
  parse_end_of_item(parser);
  return true;
}

static SyntaxItem parse_or_skip_item(Parser *parser) {
  SyntaxModel *model = parser->model;
  Lexer start = parser->lexer;
  Token first = parser->token;
  size_t comment_count = model->comments.count;
  size_t erasure_count = model->erasures.count;
  SyntaxItem item = {0};
  if (!try_item(parser, &item)) {
    item = (SyntaxItem){.kind = SYNTAX_ITEM_BROKEN};
    model->has_errors = true;
    model->comments.count = comment_count;
    model->erasures.count = erasure_count;
    parser->depth = 0;
    parser->nodes.count = 0;
    parser->declarations.count = 0;
    parser->factors.count = 0;
    parser->index_names.count = 0;
    parser_recover(parser, start, first);
  }
  item.span = parser_span_from(parser, first.span.start);
  return item;
}

// model = {item ";"}. `includes` may be NULL; `file` is the number of the one being read.
static void parse_items(Parser *parser, Includes *includes, size_t file) {
  while (!parser_sees(parser, TOKEN_END)) {
    if (parser_accept(parser, TOKEN_SEMICOLON)) {
      continue;
    }
    SyntaxItem item = parse_or_skip_item(parser);
    if (item.kind == SYNTAX_ITEM_UNIT) {
      parser_erase(parser, item.span);
    } else if (item.kind == SYNTAX_ITEM_INCLUDE && includes != NULL) {
      includes_resolve(includes, file, &item);
    }
    VECTOR_PUSH(parser->arena, &parser->model->items, item);
  }
}

SyntaxModel *syntax_parse_model(Workspace *workspace, const Source *source,
                                const IncludePath *path) {
  Parser parser = new_parser(workspace);
  SyntaxModel *model = parser.model;
  VECTOR_PUSH(workspace->arena, &model->files, source);
  Includes includes = includes_start(workspace, model, path);
  for (size_t i = 0; i < model->files.count; i++) {
    start_text(&parser, model->files.items[i]->text, model->files.items[i]->base);
    parse_items(&parser, &includes, i);
  }
  return model;
}

SyntaxModel *syntax_parse_source(Workspace *workspace, const Source *source) {
  Parser parser = new_parser(workspace);
  VECTOR_PUSH(workspace->arena, &parser.model->files, source);
  start_text(&parser, source->text, source->base);
  parse_items(&parser, NULL, 0);
  return parser.model;
}

SyntaxModel *syntax_parse_span(Workspace *workspace, Span span) {
  Parser parser = new_parser(workspace);
  start_span(&parser, span);
  parse_items(&parser, NULL, 0);
  return parser.model;
}

// ---- Pragmas ----

static void start_pragma(Parser *parser, Span text) {
  parser->is_in_pragma = true;
  start_span(parser, text);
}

static void parse_end_of_pragma(Parser *parser) {
  if (parser_sees(parser, TOKEN_END)) {
    return;
  }
  Finding *finding = parser_report_unexpected(parser, "`*`, `/`, `^` or the end of the unit");
  if (parser_sees(parser, TOKEN_NAME)) {
    finding_note(parser->workspace->findings, finding, (Span){0},
                 "a product is written with `*`, and a remark after a further `%%`");
  }
  parser_abandon(parser);
}

SyntaxUnit *syntax_parse_pragma_unit(Workspace *workspace, Span text) {
  Parser parser = new_parser(workspace);
  start_pragma(&parser, text);
  if (setjmp(parser.on_failure) != 0) {
    return NULL;
  }
  SyntaxUnit *unit = parse_whole_unit(&parser);
  parse_end_of_pragma(&parser);
  return unit;
}

SyntaxUnitDeclaration *syntax_parse_pragma_declaration(Workspace *workspace, Span text) {
  Parser parser = new_parser(workspace);
  start_pragma(&parser, text);
  if (setjmp(parser.on_failure) != 0) {
    return NULL;
  }
  SyntaxUnitDeclaration *declaration = parse_unit_declaration(&parser);
  parse_end_of_pragma(&parser);
  return declaration;
}
