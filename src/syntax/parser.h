// What the files of the parser share. It descends recursively, with one token in hand, and each
// function is named after the rule that it reads.
//
// A mistake is reported where it is found, and `parser_fail` jumps back to the start of the item.
// So no rule checks for failure, and the arena takes care of what was built.
#ifndef SYNTAX_PARSER_H
#define SYNTAX_PARSER_H

#include "src/base/limits.h"
#include "src/syntax/lexer.h"

// The `i` of `array[i in E] of ...`, while the rest of that type is read.
typedef struct {
  Symbol name;
  Span span; // with its `in`
  bool is_used_as_value;
} IndexName;

typedef struct {
  Workspace *workspace;
  Arena *arena;
  SyntaxModel *model;
  Lexer lexer;
  Token token;           // the next one to take
  uint32_t previous_end; // of the one before
  bool is_in_pragma;
  size_t depth;     // of the recursion
  unsigned tallest; // the greatest height of a node so far
  // The parts of the lists that are being read, innermost last. A finished list is copied once.
  VECTOR(SyntaxNode *) nodes;
  VECTOR(SyntaxDeclaration *) declarations;
  VECTOR(SyntaxFactor) factors;
  VECTOR(IndexName) index_names;
  jmp_buf on_failure;
} Parser;

// ---- Tokens: parser.c ----

// Takes the token in hand, and returns it.
static inline Token parser_advance(Parser *parser) {
  Token taken = parser->token;
  parser->previous_end = taken.span.end;
  parser->token = lexer_next(&parser->lexer);
  return taken;
}

static inline bool parser_sees(const Parser *parser, TokenKind kind) {
  return parser->token.kind == kind;
}

// Takes the token if it is of this kind.
static inline bool parser_accept(Parser *parser, TokenKind kind) {
  if (!parser_sees(parser, kind)) {
    return false;
  }
  parser_advance(parser);
  return true;
}

// From an offset to the end of the last token taken.
static inline Span parser_span_from(const Parser *parser, uint32_t start) {
  return (Span){start, parser->previous_end};
}

// Takes the token if it is this operator.
bool parser_accept_operator(Parser *parser, SyntaxOperator operation);

// Takes a token that must be of this kind. `wanted` completes "expected ...".
Token parser_expect(Parser *parser, TokenKind kind, const char *wanted);

_Noreturn void parser_fail_unclosed(Parser *parser, Token opener, const char *wanted);

// As `parser_expect`, for a token that belongs to `opener`. A failure shows both.
static inline void parser_close(Parser *parser, Token opener, TokenKind kind, const char *wanted) {
  if (!parser_accept(parser, kind)) {
    parser_fail_unclosed(parser, opener, wanted);
  }
}

// Takes a name, plain or in quotes.
Symbol parser_expect_name(Parser *parser, const char *wanted);

// The token after the one in hand.
Token parser_peek(const Parser *parser);

// Whether the token in hand is this name, without quotes.
bool parser_sees_word(const Parser *parser, const char *word);

// A token's text, without any quotes around a name.
Symbol parser_symbol(const Parser *parser, Token token);

// Whether a line ends between the last token and the one in hand.
bool parser_is_on_new_line(const Parser *parser);

// ---- Mistakes: mistake.c ----

// Adds a `syntax` finding or, in a pragma, a `bad-pragma`.
Finding *parser_report(Parser *parser, Span span, const char *message);

// Reports that the token in hand is not what was wanted.
Finding *parser_report_unexpected(Parser *parser, const char *wanted);

// Gives up the item, for a mistake that has been reported.
_Noreturn void parser_abandon(Parser *parser);

// These report and give up.
_Noreturn void parser_fail(Parser *parser, Span span, const char *message);
_Noreturn void parser_fail_unexpected(Parser *parser, const char *wanted);
_Noreturn void parser_fail_nesting(Parser *parser, Span span);

// Skips the rest of a broken item, whose first token `start` has just read: recovery.c.
void parser_recover(Parser *parser, Lexer start, Token first);

// ---- Nodes: parser.c ----

// Counts one level of recursion. `parser->depth--` ends it.
static inline void parser_descend(Parser *parser) {
  if (++parser->depth > LIMIT_NESTING) {
    parser_fail_nesting(parser, parser->token.span);
  }
}

static inline void parser_push(Parser *parser, SyntaxNode *node) {
  VECTOR_PUSH(parser->arena, &parser->nodes, node);
}

// Makes a node whose operands are those pushed since there were `first`.
SyntaxNode *parser_node(Parser *parser, SyntaxKind kind, Span span, size_t first);

// Makes a node with no operand, or with one.
SyntaxNode *parser_leaf(Parser *parser, SyntaxKind kind, Span span);
SyntaxNode *parser_wrap(Parser *parser, SyntaxKind kind, Span span, SyntaxNode *operand);

// Makes a chain of two operands.
SyntaxNode *parser_pair(Parser *parser, SyntaxNode *left, SyntaxOperator operation,
                        SyntaxNode *right);

// Records that a node has a tree of this height below it.
void parser_raise(Parser *parser, SyntaxNode *node, unsigned height_below);

// Records text that MiniZinc would refuse.
void parser_erase(Parser *parser, Span span);

static inline bool node_is_plain_name(const SyntaxNode *node) {
  return node->kind == SYNTAX_NAME && !node->is_parenthesised;
}

// ---- The rules, by file ----

// expression.c
SyntaxNode *parse_expression(Parser *parser);
SyntaxNode *parse_domain(Parser *parser); // stops before `=` and `in`

// atom.c
SyntaxNode *parse_primary(Parser *parser);
SyntaxNode *parse_rest_of_atom(Parser *parser, SyntaxNode *primary);
SyntaxNode *parse_annotations(Parser *parser); // a SYNTAX_LIST, or NULL
bool parser_sees_primary(const Parser *parser);

// call.c
SyntaxNode *parse_name_or_call(Parser *parser);
SyntaxNode *parse_named(Parser *parser, SyntaxNode *name); // from its `:`
void parse_generators(Parser *parser);                     // pushes them

static inline SyntaxNode *parse_named_if_colon(Parser *parser, SyntaxNode *name) {
  return parser_sees(parser, TOKEN_COLON) && node_is_plain_name(name) ? parse_named(parser, name)
                                                                      : name;
}

// collection.c
SyntaxNode *parse_set(Parser *parser);
SyntaxNode *parse_array(Parser *parser);
SyntaxNode *parse_matrix(Parser *parser);

// fold.c. Returns NULL, and takes nothing, unless the literal ahead can be folded.
SyntaxNode *parse_folded(Parser *parser);

// type.c
SyntaxDeclaration *parse_type(Parser *parser); // a declaration with no name yet
void parse_declared_name(Parser *parser, SyntaxDeclaration *declaration);
void parse_definition(Parser *parser, SyntaxDeclaration *declaration);
SyntaxDeclaration *parser_declaration(Parser *parser, SyntaxTypeKind kind, Span span);
SyntaxDeclaration **parser_take_declarations(Parser *parser, size_t first);

// unit.c
const SyntaxUnit *parse_at_unit(Parser *parser);
SyntaxUnit *parse_whole_unit(Parser *parser);
SyntaxUnitDeclaration *parse_unit_declaration(Parser *parser);

// item.c. Stops before the `;`.
SyntaxItem parse_item(Parser *parser);

#endif
