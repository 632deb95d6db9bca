// The syntax tree of a model and of all that it includes.
//
// Generated models are megabytes long, so the tree is small and shallow. A run of one operator is
// one node, a literal of bare numbers is one node, and parentheses are only part of a span. No
// expression or type is deeper than LIMIT_NESTING, plus the nodes that pragmas wrap around it, so
// every later stage may recurse.
//
// Pragmas add nothing of their own: they fill the slots and make the nodes that `@` would. That is
// why the links are not const. After pragmas are attached, the tree does not change.
#ifndef SYNTAX_TREE_H
#define SYNTAX_TREE_H

#include "src/syntax/unit.h"

typedef struct SyntaxDeclaration SyntaxDeclaration;
typedef struct SyntaxNode SyntaxNode;
typedef struct SyntaxType SyntaxType;

// ---- Expressions ----

// The Unicode spellings, and `==`, give the same operators as the usual ones.
typedef enum {
  OPERATOR_NONE,
  OPERATOR_EQUIVALENT,
  OPERATOR_IMPLIES,
  OPERATOR_IMPLIED_BY,
  OPERATOR_OR,
  OPERATOR_XOR,
  OPERATOR_AND,
  OPERATOR_NOT,
  OPERATOR_EQUAL,
  OPERATOR_NOT_EQUAL,
  OPERATOR_LESS,
  OPERATOR_LESS_EQUAL,
  OPERATOR_GREATER,
  OPERATOR_GREATER_EQUAL,
  OPERATOR_WEAK_EQUAL, // `~=`
  OPERATOR_WEAK_NOT_EQUAL,
  OPERATOR_IN,
  OPERATOR_SUBSET,
  OPERATOR_SUPERSET,
  OPERATOR_UNION,
  OPERATOR_DIFF,
  OPERATOR_SYMDIFF,
  OPERATOR_INTERSECT,
  OPERATOR_RANGE,           // `..`
  OPERATOR_RANGE_OPEN_LOW,  // `<..`
  OPERATOR_RANGE_OPEN_HIGH, // `..<`
  OPERATOR_RANGE_OPEN,      // `<..<`
  OPERATOR_PLUS,
  OPERATOR_MINUS,
  OPERATOR_WEAK_PLUS,
  OPERATOR_WEAK_MINUS,
  OPERATOR_TIMES,
  OPERATOR_DIVIDE,
  OPERATOR_DIV,
  OPERATOR_WEAK_TIMES,
  OPERATOR_WEAK_DIVIDE,
  OPERATOR_WEAK_DIV,
  OPERATOR_MOD,
  OPERATOR_POWER, // `x^-1` is a power with the number -1
  OPERATOR_CONCATENATE,
  OPERATOR_DEFAULT,
} SyntaxOperator;

typedef enum {
  SYNTAX_NUMBER,    // `number`, with the sign of a `-` before it; `is_float`
  SYNTAX_BOOLEAN,   // `number` is 0 or 1
  SYNTAX_STRING,    // operands: the expressions that it interpolates
  SYNTAX_ABSENT,    // `<>`
  SYNTAX_INFINITY,  //
  SYNTAX_ANONYMOUS, // `_`, and the missing end of a range: `a[2..]`, `a[..]`
  SYNTAX_NAME,      // `name`, without quotes
  SYNTAX_FOLDED,    // `folded`, `is_float`, `is_zero`: a literal of plain numbers or Booleans
  SYNTAX_PREFIX,    // `prefix` is OPERATOR_MINUS, _PLUS or _NOT; one operand
  // Two or more operands, grouped from the left. Each but the first has its operator in `joiner`.
  // A chain mixes `+ -`, or `* / div` (weak ones too); otherwise it has one operator. It has two
  // operands with a comparison, `in`, `subset`, a range, `mod` and `^`. `'+'(a, b)` is a chain.
  SYNTAX_CHAIN,
  // `name`; operands: the arguments. a `f` b is a call; `f(i in S)(e)` has one argument, a
  // comprehension whose span is its two parentheses. `C^-1(x)` has the name `C⁻¹`. An anonymous
  // enum constructor has the name `_`.
  SYNTAX_CALL,
  SYNTAX_NAMED,     // `name`; one operand: a record's field, or a named argument
  SYNTAX_SUBSCRIPT, // the array, then the subscripts
  SYNTAX_FIELD,     // `name`; one operand
  SYNTAX_POSITION,  // `position`, from 1; one operand: `pair.2`
  SYNTAX_ARRAY,     // `shape`; operands: the elements, row by row
  SYNTAX_SET,       // operands: the elements
  SYNTAX_TUPLE,     // operands: the fields
  SYNTAX_RECORD,    // operands: SYNTAX_NAMED, as written
  // An array literal or a comprehension's element, then the indices written with it: `[1: a]`,
  // `[| A: B: | 1, 2 |]`, `[i: x[i] | i in S]`.
  SYNTAX_INDEXED,
  // `is_set`; operands: SYNTAX_GENERATOR and `where` conditions in order, then the element.
  SYNTAX_COMPREHENSION,
  // `is_assigned` for `k = e`; operands: one SYNTAX_NAME or SYNTAX_ANONYMOUS for each variable,
  // then what they range over: `i, j in S`.
  SYNTAX_GENERATOR,
  SYNTAX_IF,         // condition, branch, condition, branch, ..., and the `else` branch if any
  SYNTAX_LET,        // SYNTAX_LOCAL and constraints in order, then the body
  SYNTAX_LOCAL,      // `declaration`
  SYNTAX_ANNOTATED,  // an expression, then its `::` annotations
  SYNTAX_LIST,       // the `::` annotations of a declaration or an item; never an operand
  SYNTAX_QUANTITY,   // `unit`; one operand: `e@u`, or a literal with a unit pragma
  SYNTAX_CAST,       // `unit`; one operand, with the same span: `as U`
  SYNTAX_CONVERSION, // one operand, with the same span
} SyntaxKind;

typedef struct {
  uint32_t rank;       // 1, 2 for `[| |]`, 3 for `[| | | |]`
  uint32_t row_length; // 0 for rank 1
} SyntaxShape;

// What is left of a literal that has nothing but plain values. A literal is not folded if it is
// empty or holds a pragma, nor is a set of one or two values, which may be an indicator's domain.
typedef struct {
  uint32_t length; // how many elements
  uint8_t rank;    // 0 for a set literal
  bool holds_sets; // an array of sets and ranges: `[{1, 2}, 3..5, {}]`
  bool holds_booleans;
} SyntaxFolded;

struct SyntaxNode {
  SyntaxKind kind : 7;
  SyntaxOperator joiner : 7; // as an operand of a chain: the operator before it
  unsigned height : 12;      // of the tree below, as parsed
  bool is_parenthesised : 1;
  bool is_float : 1;
  bool is_zero : 1; // it has no number but 0
  bool is_set : 1;
  bool is_assigned : 1;
  uint32_t count; // of operands
  Span span;      // with any parentheses around it
  union {
    double number;
    Symbol name;
    SyntaxOperator prefix;
    uint32_t position;
    SyntaxShape shape;
    SyntaxFolded folded;
    SyntaxDeclaration *declaration;
    const SyntaxUnit *unit;
  };
  SyntaxNode *operands[];
};

// ---- Types and declarations ----

typedef enum {
  SYNTAX_TYPE_BOOL,
  SYNTAX_TYPE_INT,
  SYNTAX_TYPE_FLOAT,
  SYNTAX_TYPE_STRING,
  SYNTAX_TYPE_ANNOTATION,
  SYNTAX_TYPE_ANY,      // the keyword alone
  SYNTAX_TYPE_VARIABLE, // `variable`: `$T` or `$$E`, with its dollars
  SYNTAX_TYPE_DOMAIN,   // `domain`: any expression; a name may be a set, an enum or a synonym
  SYNTAX_TYPE_TUPLE,    // `members`: the fields, which have no names
  SYNTAX_TYPE_RECORD,   // `members`: the fields, as written
  // `members`: the tuple or record types that `++` joins. Between names alone, `++` is a domain.
  SYNTAX_TYPE_CONCATENATION,
  // `members`: the indices, each with the name that `i of E` or `i in E` binds, or none; `element`.
  // `list of T` is `array[int] of T`.
  SYNTAX_TYPE_ARRAY,
} SyntaxTypeKind;

struct SyntaxType {
  SyntaxTypeKind kind : 8;
  bool is_var : 1; // these four are an element's, never an array's
  bool is_optional : 1;
  bool is_set : 1;
  bool is_any : 1; // `any $T`
  uint32_t member_count;
  union {
    Symbol variable;
    SyntaxNode *domain;
    SyntaxDeclaration **members;
  };
  union {
    SyntaxType *element;     // of an array; it may be an array again
    SyntaxNode *cardinality; // of any other type: `set(2) of`, or NULL
  };
};

// A unit for a field that has no text of its own, since it comes from a synonym or from `any`.
typedef struct SyntaxFieldUnit {
  Symbol path; // below the declaration: `fee`, `2.weight`
  Span span;   // the whole name in the pragma
  const SyntaxUnit *unit;
  const struct SyntaxFieldUnit *next;
} SyntaxFieldUnit;

// Anything with a type: a variable, parameter, local, field, index, synonym, enum or result.
struct SyntaxDeclaration {
  Symbol name;    // NULL for a tuple's field, a plain index and a parameter that has only a type
  Span name_span; // the type's, where there is no name
  Span span;      // from its first token to the end of its definition, without the `;`
  SyntaxType *type;
  const SyntaxUnit *unit;  // of its numbers, by `@` or a pragma; or NULL
  SyntaxNode *definition;  // or NULL. A parameter's default, a function's body
  SyntaxNode *annotations; // a SYNTAX_LIST, or NULL
  // From `for` pragmas, or NULL.
  const SyntaxFieldUnit *field_units;
};

typedef enum {
  SYNTAX_FUNCTION_PLAIN,
  SYNTAX_FUNCTION_PREDICATE,  // its result is a `var bool`
  SYNTAX_FUNCTION_TEST,       // a `bool`
  SYNTAX_FUNCTION_ANNOTATION, // an `ann`
} SyntaxFunctionKind;

typedef struct {
  SyntaxFunctionKind kind;
  // Has the function's name (an operator's without quotes: `+`), span, annotations and body.
  SyntaxDeclaration *result;
  size_t parameter_count;
  SyntaxDeclaration **parameters;
  SyntaxDeclaration *captured; // `ann: name` after the parameters, or NULL
} SyntaxFunction;

// ---- Items ----

typedef enum {
  SYNTAX_INCLUDE_MISSING, // not found or not readable, and reported
  SYNTAX_INCLUDE_FILE,
  SYNTAX_INCLUDE_LIBRARY, // a file of MiniZinc's own
  SYNTAX_INCLUDE_UNITS,   // "units.mzn", with no such file: the item is among the erasures
} SyntaxIncludeKind;

typedef struct {
  SyntaxIncludeKind kind;
  const char *name;     // as written, unescaped
  Span name_span;       // with its quotes
  const Source *source; // SYNTAX_INCLUDE_FILE: which one, also if it was included before
} SyntaxInclude;

typedef enum {
  SYNTAX_ITEM_INCLUDE,     // `include`
  SYNTAX_ITEM_DECLARATION, // `declaration`
  SYNTAX_ITEM_ENUM,        // `declaration`, of type `set of int`; its definition is an expression
  SYNTAX_ITEM_SYNONYM,     // `declaration`
  SYNTAX_ITEM_ASSIGNMENT,  // `declaration` with no type: a name and a definition
  SYNTAX_ITEM_FUNCTION,    // `function`
  SYNTAX_ITEM_CONSTRAINT,  // `expression`
  SYNTAX_ITEM_SOLVE,       // `expression`: the objective, or NULL
  SYNTAX_ITEM_OUTPUT,      // `expression`
  SYNTAX_ITEM_UNIT,        // nothing: it is among the model's unit declarations
  SYNTAX_ITEM_BROKEN,      // nothing: the text skipped after a syntax error
} SyntaxItemKind;

typedef struct {
  SyntaxItemKind kind;
  Span span; // with its `;`
  union {
    SyntaxInclude *include;
    SyntaxDeclaration *declaration;
    SyntaxFunction *function;
    SyntaxNode *expression;
  };
  SyntaxNode *annotations; // of a constraint, solve or output item: a SYNTAX_LIST, or NULL
} SyntaxItem;

// ---- The model ----

typedef struct {
  Span span;       // with its `%` or `/* */`, without the line end
  uint32_t before; // where the last token before it ends; 0 with none in the file
  uint32_t after;  // where the next token starts; the end of the file with none
} SyntaxComment;

typedef struct {
  // From `%@` to the end of its words, from `/*@` to `*/`, or the words of a sidecar's line.
  Span span;
  bool is_generated; // `inferred_unit`; listed even when skipped
} SyntaxPragma;

// Source text whose findings an `ignore` pragma silences: a line, an item or a conjunct.
typedef struct {
  Span span;
  bool has_code;
  FindingCode code;
} SyntaxIgnored;

typedef struct {
  VECTOR(const Source *) files; // the model, then each included file once
  const Source *sidecar;        // or NULL
  // These three are in the order of their offsets, and so file by file.
  VECTOR(SyntaxItem) items;
  VECTOR(SyntaxComment) comments;
  // The text that MiniZinc would refuse: each `@u`, `unit` item, `i of` and `include "units.mzn";`.
  // None overlap. One may hold line ends and comments, and may be all that parts two words.
  VECTOR(Span) erasures;
  VECTOR(const SyntaxUnitDeclaration *) unit_declarations; // from items, pragmas and the sidecar
  VECTOR(SyntaxPragma) pragmas;                            // in the order of their offsets
  VECTOR(SyntaxIgnored) ignored;
  bool has_errors;      // an item is broken or a file unreadable, so the tree is not the model
  bool has_unit_syntax; // `@`, a `unit` item or `i of E`: it must be erased before it runs
  bool states_units;    // some declaration or expression has a unit, or is a conversion
  bool is_strict;       // by the pragma
  bool has_locals;      // some `let` declares one
} SyntaxModel;

// The operator of a chain's first two operands.
static inline SyntaxOperator syntax_chain_operator(const SyntaxNode *chain) {
  return chain->operands[1]->joiner;
}

// An operator's usual spelling, which is also the name of a function that overloads it.
const char *syntax_operator_text(SyntaxOperator operation);

// The value of a string literal with no interpolation, given its span.
const char *syntax_string_value(Workspace *workspace, Span literal);

// Reads an expression as a unit, for the first argument of `ceil(u, e)`. NULL if it is not made of
// names, `1`, `*`, `/`, whole powers and `coord`. Reports nothing.
const SyntaxUnit *syntax_expression_as_unit(Workspace *workspace, const SyntaxNode *expression);

#endif
