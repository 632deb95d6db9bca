// Types, and the parts that all declarations share. A type's `@unit` belongs to the declaration, so
// each rule here fills one in.
#include "src/syntax/parser.h"

#include "src/base/limits.h"

static void push_declaration(Parser *parser, SyntaxDeclaration *declaration) {
  VECTOR_PUSH(parser->arena, &parser->declarations, declaration);
}

SyntaxDeclaration **parser_take_declarations(Parser *parser, size_t first) {
  size_t count = parser->declarations.count - first;
  SyntaxDeclaration **taken = ARENA_ARRAY(parser->arena, SyntaxDeclaration *, count);
  for (size_t i = 0; i < count; i++) {
    taken[i] = parser->declarations.items[first + i];
  }
  parser->declarations.count = first;
  return taken;
}

static void take_members(Parser *parser, SyntaxType *type, size_t first) {
  type->member_count = (uint32_t)(parser->declarations.count - first);
  type->members = parser_take_declarations(parser, first);
}

SyntaxDeclaration *parser_declaration(Parser *parser, SyntaxTypeKind kind, Span span) {
  SyntaxDeclaration *declaration = ARENA_NEW(parser->arena, SyntaxDeclaration);
  declaration->type = ARENA_NEW(parser->arena, SyntaxType);
  declaration->type->kind = kind & 0xFF;
  declaration->span = span;
  declaration->name_span = span;
  return declaration;
}

static SyntaxDeclaration *finish_type(const Parser *parser, SyntaxDeclaration *declaration) {
  declaration->span.end = parser->previous_end;
  declaration->name_span = declaration->span;
  return declaration;
}

// ---- Elements ----

// fields = "tuple" "(" type {"," type} [","] ")" | "record" "(" type ":" name {"," ...} [","] ")"
static void parse_field_types(Parser *parser, SyntaxType *type) {
  size_t first = parser->declarations.count;
  bool is_record = parser_advance(parser).kind == TOKEN_RECORD;
  Token opener = parser_expect(parser, TOKEN_OPEN_PARENTHESIS, "`(`");
  do {
    SyntaxDeclaration *field = parse_type(parser);
    if (is_record) {
      parse_declared_name(parser, field);
    }
    push_declaration(parser, field);
  } while (parser_accept(parser, TOKEN_COMMA) && !parser_sees(parser, TOKEN_CLOSE_PARENTHESIS));
  parser_close(parser, opener, TOKEN_CLOSE_PARENTHESIS, "`,` or `)`");
  type->kind = is_record ? SYNTAX_TYPE_RECORD : SYNTAX_TYPE_TUPLE;
  take_members(parser, type, first);
}

// In `(0..1)@ITEM` the unit is the declaration's. In `0..1@ITEM` it is the upper bound's.
static void parse_domain_type(Parser *parser, SyntaxDeclaration *declaration) {
  if (!parser_sees_primary(parser) && !parser_sees(parser, TOKEN_OPERATOR)) {
    parser_fail_unexpected(parser, "a type");
  }
  SyntaxNode *domain = parse_domain(parser);
  if (domain->kind == SYNTAX_QUANTITY) {
    declaration->unit = domain->unit;
    domain = domain->operands[0];
  }
  declaration->type->kind = SYNTAX_TYPE_DOMAIN;
  declaration->type->domain = domain;
}

static bool accept_keyword_type(Parser *parser, SyntaxType *type) {
  static const struct {
    TokenKind keyword;
    SyntaxTypeKind kind;
  } KEYWORDS[] = {
      {TOKEN_INT, SYNTAX_TYPE_INT},          {TOKEN_BOOL, SYNTAX_TYPE_BOOL},
      {TOKEN_FLOAT_TYPE, SYNTAX_TYPE_FLOAT}, {TOKEN_STRING_TYPE, SYNTAX_TYPE_STRING},
      {TOKEN_ANN, SYNTAX_TYPE_ANNOTATION},
  };
  for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
    if (parser_accept(parser, KEYWORDS[i].keyword)) {
      type->kind = KEYWORDS[i].kind & 0xFF;
      return true;
    }
  }
  return false;
}

static bool sees_variable(const Parser *parser) {
  return parser_sees(parser, TOKEN_TYPE_VARIABLE) || parser_sees(parser, TOKEN_ENUM_VARIABLE);
}

// base = "int" | "bool" | "float" | "string" | "ann" | "any" | ["any"] "$T" | fields | domain
static void parse_base(Parser *parser, SyntaxDeclaration *declaration) {
  SyntaxType *type = declaration->type;
  bool is_any = parser_accept(parser, TOKEN_ANY);
  if (sees_variable(parser)) {
    type->kind = SYNTAX_TYPE_VARIABLE;
    type->is_any = is_any;
    type->variable = parser_symbol(parser, parser_advance(parser));
  } else if (is_any) {
    type->kind = SYNTAX_TYPE_ANY;
  } else if (parser_sees(parser, TOKEN_TUPLE) || parser_sees(parser, TOKEN_RECORD)) {
    parse_field_types(parser, type);
  } else if (!accept_keyword_type(parser, type)) {
    parse_domain_type(parser, declaration);
  }
}

static void parse_unit_of_type(Parser *parser, SyntaxDeclaration *declaration) {
  declaration->unit = parse_at_unit(parser);
  SyntaxOperator next = parser->token.operation;
  if (next == OPERATOR_TIMES || next == OPERATOR_DIVIDE || next == OPERATOR_POWER ||
      parser_sees(parser, TOKEN_INVERSE)) {
    parser_fail(parser, parser->token.span,
                "`@` takes one name: a longer unit needs parentheses, as in `@(m/s^2)`");
  }
}

// element = ["var" | "par"] ["opt"] ["set" ["(" expression ")"] "of"] base ["@" unit]
static SyntaxDeclaration *parse_element(Parser *parser) {
  SyntaxDeclaration *declaration = parser_declaration(parser, SYNTAX_TYPE_ANY, parser->token.span);
  SyntaxType *type = declaration->type;
  type->is_var = !parser_accept(parser, TOKEN_PAR) && parser_accept(parser, TOKEN_VAR);
  type->is_optional = parser_accept(parser, TOKEN_OPT);
  type->is_set = parser_accept(parser, TOKEN_SET);
  if (type->is_set) {
    type->cardinality = parser_sees(parser, TOKEN_OPEN_PARENTHESIS) ? parse_primary(parser) : NULL;
    parser_expect(parser, TOKEN_OF, "`of` after `set`");
  }
  parse_base(parser, declaration);
  if (parser_sees(parser, TOKEN_AT)) {
    parse_unit_of_type(parser, declaration);
  }
  return finish_type(parser, declaration);
}

// concatenation = element {"++" element}
static SyntaxDeclaration *parse_concatenation(Parser *parser) {
  SyntaxDeclaration *element = parse_element(parser);
  if (parser->token.operation != OPERATOR_CONCATENATE) {
    return element;
  }
  size_t first = parser->declarations.count;
  push_declaration(parser, element);
  while (parser_accept_operator(parser, OPERATOR_CONCATENATE)) {
    push_declaration(parser, parse_element(parser));
  }
  SyntaxDeclaration *whole = parser_declaration(parser, SYNTAX_TYPE_CONCATENATION, element->span);
  take_members(parser, whole->type, first);
  return finish_type(parser, whole);
}

// ---- Arrays ----

// index = [name ("of" | "in")] type
static SyntaxDeclaration *parse_index(Parser *parser) {
  Token name = parser->token;
  bool is_name = name.kind == TOKEN_NAME || name.kind == TOKEN_QUOTED_NAME;
  Token link = is_name ? parser_peek(parser) : name;
  if (!is_name || (link.kind != TOKEN_OF && link.operation != OPERATOR_IN)) {
    return parse_type(parser);
  }
  IndexName bound = {parser_symbol(parser, name), span_join(name.span, link.span), false};
  parser_advance(parser);
  parser_advance(parser);
  if (link.kind == TOKEN_OF) {
    parser_erase(parser, bound.span);
  }
  SyntaxDeclaration *index = parse_type(parser);
  if (link.kind != TOKEN_OF) {
    VECTOR_PUSH(parser->arena, &parser->index_names, bound);
  }
  index->name = bound.name;
  index->name_span = name.span;
  index->span.start = name.span.start;
  return index;
}

static void erase_in_order(Parser *parser, Span span) {
  parser_erase(parser, span);
  Span *erasures = parser->model->erasures.items;
  for (size_t i = parser->model->erasures.count - 1; i > 0 && erasures[i - 1].start > span.start;
       i--) {
    erasures[i] = erasures[i - 1];
    erasures[i - 1] = span;
  }
}

// `i in E` is MiniZinc's own, but only in recent versions. Where it serves nothing but an `@`, it
// is erased with it, so that the model runs on all of them.
static void close_index_names(Parser *parser, size_t first, bool has_unit) {
  for (size_t i = first; i < parser->index_names.count && has_unit; i++) {
    if (!parser->index_names.items[i].is_used_as_value) {
      erase_in_order(parser, parser->index_names.items[i].span);
    }
  }
  parser->index_names.count = first;
}

// indices = "array" "[" index {"," index} [","] "]" | "list"
static void parse_indices(Parser *parser, SyntaxType *array) {
  size_t first = parser->declarations.count;
  Token keyword = parser_advance(parser);
  if (keyword.kind == TOKEN_LIST) {
    push_declaration(parser, parser_declaration(parser, SYNTAX_TYPE_INT, keyword.span));
  } else {
    Token opener = parser_expect(parser, TOKEN_OPEN_BRACKET, "`[` after `array`");
    do {
      push_declaration(parser, parse_index(parser));
      if (parser->declarations.count - first > LIMIT_TYPE_DEPTH) {
        finding_add(parser->workspace->findings, FINDING_LIMIT, keyword.span,
                    "this array has too many dimensions: the limit is %d", LIMIT_TYPE_DEPTH);
        parser_abandon(parser);
      }
    } while (parser_accept(parser, TOKEN_COMMA) && !parser_sees(parser, TOKEN_CLOSE_BRACKET));
    parser_close(parser, opener, TOKEN_CLOSE_BRACKET, "`,` or `]`");
  }
  take_members(parser, array, first);
}

// array = indices "of" type
static SyntaxDeclaration *parse_array_type(Parser *parser) {
  SyntaxDeclaration *array = parser_declaration(parser, SYNTAX_TYPE_ARRAY, parser->token.span);
  size_t first_name = parser->index_names.count;
  parse_indices(parser, array->type);
  parser_expect(parser, TOKEN_OF, "`of` and the type of the elements");
  size_t erased_before = parser->model->erasures.count;
  SyntaxDeclaration *element = parse_type(parser);
  close_index_names(parser, first_name, parser->model->erasures.count > erased_before);
  array->type->element = element->type;
  array->unit = element->unit;
  return finish_type(parser, array);
}

// type = array | concatenation
SyntaxDeclaration *parse_type(Parser *parser) {
  parser_descend(parser);
  bool is_array = parser_sees(parser, TOKEN_ARRAY) || parser_sees(parser, TOKEN_LIST);
  SyntaxDeclaration *declaration =
      is_array ? parse_array_type(parser) : parse_concatenation(parser);
  parser->depth--;
  return declaration;
}

// ---- Declarations ----

// declared name = ":" name
void parse_declared_name(Parser *parser, SyntaxDeclaration *declaration) {
  parser_expect(parser, TOKEN_COLON, "`:` and a name after the type");
  declaration->name_span = parser->token.span;
  declaration->name = parser_expect_name(parser, "a name");
  declaration->span.end = parser->previous_end;
}

// definition = annotations ["=" expression]
void parse_definition(Parser *parser, SyntaxDeclaration *declaration) {
  declaration->annotations = parse_annotations(parser);
  if (parser_accept_operator(parser, OPERATOR_EQUAL)) {
    declaration->definition = parse_expression(parser);
  }
  declaration->span.end = parser->previous_end;
}
