// The items of a model.
#include "src/syntax/parser.h"

#include "src/syntax/spelling.h"

// include = "include" string
static SyntaxItem parse_include(Parser *parser) {
  parser_advance(parser);
  SyntaxInclude *include = ARENA_NEW(parser->arena, SyntaxInclude);
  include->name_span = parser_expect(parser, TOKEN_STRING, "a file's name in double quotes").span;
  include->name = syntax_string_value(parser->workspace, include->name_span);
  return (SyntaxItem){.kind = SYNTAX_ITEM_INCLUDE, .include = include};
}

// A constraint or an output: keyword ["::" primary] expression. The annotation takes no subscript,
// because the `[` of `output :: "raw" [...]` starts the expression.
static SyntaxItem parse_statement(Parser *parser, SyntaxItemKind kind) {
  parser_advance(parser);
  SyntaxItem item = {.kind = kind};
  uint32_t start = parser->token.span.start;
  if (parser_accept(parser, TOKEN_DOUBLE_COLON)) {
    SyntaxNode *name = parse_primary(parser);
    item.annotations = parser_wrap(parser, SYNTAX_LIST, parser_span_from(parser, start), name);
  }
  item.expression = parse_expression(parser);
  return item;
}

static SyntaxItem parse_constraint(Parser *parser) {
  return parse_statement(parser, SYNTAX_ITEM_CONSTRAINT);
}

static SyntaxItem parse_output(Parser *parser) {
  return parse_statement(parser, SYNTAX_ITEM_OUTPUT);
}

// solve = "solve" annotations ("satisfy" | ("minimize" | "maximize") expression)
static SyntaxItem parse_solve(Parser *parser) {
  parser_advance(parser);
  SyntaxItem item = {.kind = SYNTAX_ITEM_SOLVE, .annotations = parse_annotations(parser)};
  if (parser_accept(parser, TOKEN_MINIMIZE) || parser_accept(parser, TOKEN_MAXIMIZE)) {
    item.expression = parse_expression(parser);
  } else {
    parser_expect(parser, TOKEN_SATISFY, "`satisfy`, `minimize` or `maximize`");
  }
  return item;
}

// Reads a keyword that stands for a type, and the name after it.
static SyntaxDeclaration *parse_keyword_and_name(Parser *parser, SyntaxTypeKind kind) {
  SyntaxDeclaration *declaration = parser_declaration(parser, kind, parser_advance(parser).span);
  declaration->name_span = parser->token.span;
  declaration->name = parser_expect_name(parser, "a name");
  return declaration;
}

// enum = "enum" name definition
static SyntaxItem parse_enum(Parser *parser) {
  SyntaxDeclaration *declaration = parse_keyword_and_name(parser, SYNTAX_TYPE_INT);
  declaration->type->is_set = true;
  parse_definition(parser, declaration);
  return (SyntaxItem){.kind = SYNTAX_ITEM_ENUM, .declaration = declaration};
}

// synonym = "type" name annotations "=" type
static SyntaxItem parse_synonym(Parser *parser) {
  SyntaxDeclaration *declaration = parse_keyword_and_name(parser, SYNTAX_TYPE_ANY);
  declaration->annotations = parse_annotations(parser);
  if (!parser_accept_operator(parser, OPERATOR_EQUAL)) {
    parser_fail_unexpected(parser, "`=` and a type");
  }
  const SyntaxDeclaration *meaning = parse_type(parser);
  declaration->type = meaning->type;
  declaration->unit = meaning->unit;
  declaration->span.end = parser->previous_end;
  return (SyntaxItem){.kind = SYNTAX_ITEM_SYNONYM, .declaration = declaration};
}

// ---- Functions ----

// parameters = "(" [parameter {"," parameter} [","]] ")"
// parameter = type [":" name definition]
static void push_parameters(Parser *parser) {
  Token opener = parser_advance(parser);
  while (!parser_sees(parser, TOKEN_CLOSE_PARENTHESIS)) {
    SyntaxDeclaration *parameter = parse_type(parser);
    if (parser_sees(parser, TOKEN_COLON)) {
      parse_declared_name(parser, parameter);
      parse_definition(parser, parameter);
    }
    VECTOR_PUSH(parser->arena, &parser->declarations, parameter);
    if (!parser_accept(parser, TOKEN_COMMA)) {
      break;
    }
  }
  parser_close(parser, opener, TOKEN_CLOSE_PARENTHESIS, "`,` or `)`");
}

// after a function's name = ["^-1"] [parameters] ["ann" ":" name] definition
static SyntaxItem finish_function(Parser *parser, SyntaxFunctionKind kind,
                                  SyntaxDeclaration *result) {
  SymbolTable *symbols = parser->workspace->symbols;
  SyntaxOperator operation = spelling_of_operator(result->name);
  if (operation != OPERATOR_NONE) {
    result->name = symbol_of(symbols, syntax_operator_text(operation));
  }
  if (parser_accept(parser, TOKEN_INVERSE)) {
    result->name = symbol_of(symbols, arena_format(parser->arena, "%s⁻¹", result->name));
  }
  size_t first = parser->declarations.count;
  if (parser_sees(parser, TOKEN_OPEN_PARENTHESIS)) {
    push_parameters(parser);
  }
  SyntaxFunction *function = ARENA_NEW(parser->arena, SyntaxFunction);
  function->kind = kind;
  function->result = result;
  function->parameter_count = parser->declarations.count - first;
  function->parameters = parser_take_declarations(parser, first);
  if (parser_sees(parser, TOKEN_ANN)) {
    function->captured = parse_type(parser);
    parse_declared_name(parser, function->captured);
  }
  parse_definition(parser, result);
  return (SyntaxItem){.kind = SYNTAX_ITEM_FUNCTION, .function = function};
}

static SyntaxItem parse_function(Parser *parser) {
  uint32_t start = parser_advance(parser).span.start;
  SyntaxDeclaration *result = parse_type(parser);
  result->span.start = start;
  parse_declared_name(parser, result);
  return finish_function(parser, SYNTAX_FUNCTION_PLAIN, result);
}

static SyntaxItem parse_predicate(Parser *parser) {
  SyntaxDeclaration *result = parse_keyword_and_name(parser, SYNTAX_TYPE_BOOL);
  result->type->is_var = true;
  return finish_function(parser, SYNTAX_FUNCTION_PREDICATE, result);
}

static SyntaxItem parse_test(Parser *parser) {
  return finish_function(parser, SYNTAX_FUNCTION_TEST,
                         parse_keyword_and_name(parser, SYNTAX_TYPE_BOOL));
}

static SyntaxItem parse_annotation(Parser *parser) {
  return finish_function(parser, SYNTAX_FUNCTION_ANNOTATION,
                         parse_keyword_and_name(parser, SYNTAX_TYPE_ANNOTATION));
}

// ---- Items with no keyword ----

// assignment = name "=" expression
static SyntaxItem parse_assignment(Parser *parser) {
  SyntaxDeclaration *assignment = ARENA_NEW(parser->arena, SyntaxDeclaration);
  assignment->span = parser->token.span;
  assignment->name_span = parser->token.span;
  assignment->name = parser_symbol(parser, parser_advance(parser));
  parse_definition(parser, assignment);
  return (SyntaxItem){.kind = SYNTAX_ITEM_ASSIGNMENT, .declaration = assignment};
}

// declaration = type ":" name definition. With parameters, it is a function.
static SyntaxItem parse_declaration(Parser *parser) {
  SyntaxDeclaration *declaration = parse_type(parser);
  parse_declared_name(parser, declaration);
  if (parser_sees(parser, TOKEN_OPEN_PARENTHESIS)) {
    return finish_function(parser, SYNTAX_FUNCTION_PLAIN, declaration);
  }
  parse_definition(parser, declaration);
  return (SyntaxItem){.kind = SYNTAX_ITEM_DECLARATION, .declaration = declaration};
}

// The item is erased as a whole, which covers any `@` in its annotations.
static SyntaxItem parse_unit_item(Parser *parser) {
  size_t erased_before = parser->model->erasures.count;
  const SyntaxUnitDeclaration *declaration = parse_unit_declaration(parser);
  parser->model->erasures.count = erased_before;
  VECTOR_PUSH(parser->arena, &parser->model->unit_declarations, declaration);
  return (SyntaxItem){.kind = SYNTAX_ITEM_UNIT};
}

// `unit` is no reserved word: it starts a unit item only where MiniZinc could make nothing of it.
static SyntaxItem parse_item_from_name(Parser *parser) {
  Token next = parser_peek(parser);
  if (next.operation == OPERATOR_EQUAL) {
    return parse_assignment(parser);
  }
  bool can_be_dimension = next.kind == TOKEN_TYPE || next.kind == TOKEN_NAME ||
                          next.kind == TOKEN_QUOTED_NAME || next.kind == TOKEN_INTEGER;
  return can_be_dimension && parser_sees_word(parser, "unit") ? parse_unit_item(parser)
                                                              : parse_declaration(parser);
}

SyntaxItem parse_item(Parser *parser) {
  static SyntaxItem (*const RULES[TOKEN_KIND_COUNT])(Parser *) = {
      [TOKEN_INCLUDE] = parse_include,     [TOKEN_CONSTRAINT] = parse_constraint,
      [TOKEN_OUTPUT] = parse_output,       [TOKEN_SOLVE] = parse_solve,
      [TOKEN_ENUM] = parse_enum,           [TOKEN_TYPE] = parse_synonym,
      [TOKEN_FUNCTION] = parse_function,   [TOKEN_PREDICATE] = parse_predicate,
      [TOKEN_TEST] = parse_test,           [TOKEN_ANNOTATION] = parse_annotation,
      [TOKEN_NAME] = parse_item_from_name, [TOKEN_QUOTED_NAME] = parse_item_from_name,
  };
  TokenKind kind = parser->token.kind;
  return RULES[kind] != NULL ? RULES[kind](parser) : parse_declaration(parser);
}
