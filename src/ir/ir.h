// The intermediate representation: a model with only what units depend on.
//
// Names are resolved, overloads chosen, and units looked up. MiniZinc's many operators shrink to
// the few ways in which they treat units, and a chain of one operator is one node, so that depth is
// bounded by LIMIT_NESTING. Nothing here tells whether `@` or a pragma stated a unit.
//
// The IR is a tree: no node has two parents. It does not change after lowering.
#ifndef IR_IR_H
#define IR_IR_H

#include "domain/registry.h"
#include "src/base/workspace.h"

typedef struct IrDeclaration IrDeclaration;
typedef struct IrFunction IrFunction;
typedef struct IrNode IrNode;
typedef struct IrType IrType;

// ---- Base types: enough to choose overloads and to know what a count counts ----

typedef enum {
  IR_BASE_UNKNOWN, // also `$T` and `$$E`
  IR_BASE_BOOL,
  IR_BASE_INT,
  IR_BASE_FLOAT,
  IR_BASE_ENUM,
  IR_BASE_STRING,
  IR_BASE_ANNOTATION,
  IR_BASE_TUPLE, // or record
} IrBase;

typedef struct {
  Symbol name; // NULL in a tuple
  const IrType *type;
} IrField;

typedef struct {
  const IrDeclaration *set; // the enum or top-level set that indexes this dimension, or NULL
  Symbol variable;          // `$$E` in `array[$$E]`, or NULL
} IrIndex;

struct IrType {
  IrBase base; // of the elements, for an array or a set
  bool is_set;
  bool is_var;
  bool is_optional;
  Symbol variable;                // `$T` or `$$E` where a parameter or result is declared so
  const IrDeclaration *member_of; // the enum or top-level set that the values come from, or NULL
  size_t rank;                    // 0 unless an array
  const IrIndex *indices;         // `rank` of them
  size_t field_count;
  const IrField *fields; // a record's are sorted by name, so that fields match by position
};

// ---- Stated units ----

// A factor of a stated unit whose meaning depends on where it is used.
typedef enum {
  IR_PART_UNIT_VARIABLE, // `$u`
  IR_PART_ENUM_VARIABLE, // `$$E`, or an index bound over `$$E`
  IR_PART_INDEX,         // `i` of `array[i of ITEM]`
  IR_PART_GENERATOR,     // a generator's variable: `0@d`
} IrPartKind;

typedef struct {
  IrPartKind kind;
  int64_t exponent;
  Symbol name;                    // of an index, or of a unit or enum variable with its dollars
  const IrDeclaration *counted;   // ITEM, for an index or a generator
  size_t position;                // which index, from 0
  const IrDeclaration *generator; // which generator's variable
} IrPart;

typedef enum {
  IR_STATED_UNIT,
  IR_STATED_ANY,
  IR_STATED_COLUMNS,
} IrStatedKind;

typedef struct IrStated {
  IrStatedKind kind;
  Span span;        // the unit's text, in the model or a sidecar
  const char *text; // as written, with `coord(...)` if it has that
  // Over names and numbers, as written. A fine unit appears as its enum; variables do not appear.
  const Unit *written;
  const Unit *unit;     // the value of `written`
  const Unit *abstract; // the dimension of the factors that leave the scale open, or NULL if none
  bool is_coordinate;
  bool is_generated; // by `annotate`: evidence, but no licence for a downcast
  size_t part_count;
  const IrPart *parts;
  size_t column_count;
  const struct IrStated *columns;
} IrStated;

// ---- Declarations ----

typedef enum {
  IR_SCOPE_GLOBAL,
  IR_SCOPE_ENUM,    // an enum itself
  IR_SCOPE_SYNONYM, // a type synonym. Each use copies what it states, and is inferred on its own
  IR_SCOPE_PARAMETER,
  IR_SCOPE_RESULT,
  IR_SCOPE_LOCAL,
  IR_SCOPE_GENERATOR,
} IrScope;

struct IrDeclaration {
  uint32_t id; // its index in the model; a local's is higher than those of the locals around it
  IrScope scope;
  const char *name;  // as a `for` pragma spells it: `x`, `f.x`, `parcels.fee`, `both.1`; `f` for
                     // a result
  Span span;         // the name, or the type where there is none
  Span whole;        // from the type to the end of the definition, without the `;`
  bool has_own_text; // false for a field copied from a synonym or found by `any`
  bool is_any;       // declared with the keyword `any`
  bool is_indicator; // an integer with the domain 0..1, however that is spelt
  bool is_zero_one;  // a set that is 0..1, and so makes indicators
  bool has_value;    // a fixed scalar whose definition is a constant: see `ir_constant`
  double value;
  const IrType *type; // never NULL
  const IrStated *stated;
  const IrNode *domain;            // of the elements; NULL for `int`, `float` and enums
  const IrNode *const *index_sets; // `type->rank` of them, each NULL for `int`; or NULL for none
  // From the declaration or an assignment item. A generator's is what it ranges over, or with
  // `k = e` what it is; in `i, j in a..b`, `j` ranges over `{i}`, so that `a..b` is there once. A
  // result's is the function's body, and a parameter's is its default.
  const IrNode *definition;
  const IrNode *annotations;          // its `::` annotations as one IR_DISPLAY, or NULL
  const IrDeclaration *const *fields; // `type->field_count` of them, in the type's order
  const IrDeclaration *parent;        // of a field, which has its parent's scope
  const IrDeclaration *synonym;       // the type synonym, or field of one, that it copies; or NULL
  const IrFunction *function;         // the one it lies in, or NULL
  const Unit *counting_name; // of an enum or top-level set that the model writes in a unit: its
                             // ATOM_NAME in the registry. Else NULL
};

// What a signature cannot say. The library gives each as an annotation: `:: adds_up`.
typedef enum {
  IR_TRAIT_RELATES_NO_UNITS = 1 << 0,
  IR_TRAIT_ADDS_UP = 1 << 1,           // `sum`
  IR_TRAIT_RAISES = 1 << 2,            // `pow`: lowered to IR_POWER
  IR_TRAIT_ROUNDS = 1 << 3,            // `ceil`, `floor`: a logarithm inside counts digits
  IR_TRAIT_LOGARITHM = 1 << 4,         //
  IR_TRAIT_OR_DIMENSIONLESS = 1 << 5,  // an argument has the stated unit or none: `sin`
  IR_TRAIT_BY_POSITION = 1 << 6,       // `table`, `lex_less`
  IR_TRAIT_KEEPS_INDICES = 1 << 7,     // `array2d`: fine units pass through
  IR_TRAIT_INDICATES = 1 << 8,         // `bool2int`: its result counts as a Boolean
  IR_TRAIT_ANY_POSITIONS = 1 << 9,     // positions are not counted: `int_plus`
  IR_TRAIT_ONLY_DIFFERENCES = 1 << 10, // it adds its arguments up, so none is a position
} IrTrait;

struct IrFunction {
  uint32_t id; // its index in the model
  Symbol name;
  bool is_library;
  bool is_global_constraint;
  unsigned traits; // of IrTrait
  size_t parameter_count;
  const IrDeclaration *const *parameters;
  const IrDeclaration *result; // a predicate has one too, of type Boolean
};

// ---- Expressions ----

typedef enum {
  IR_NUMBER,        // a literal, with its sign
  IR_BARE,          // any other constant with no unit: `true`, `Red`, "text", [1, 2, 3], {}
  IR_WILDCARD,      // `<>`, `infinity`, `_`, the open end of a range: adapts even with --strict
  IR_UNCONSTRAINED, // a name or function that nobody declares; operands are its arguments
  IR_REFERENCE,
  IR_LOGIC,   // unrelated operands, and no unit: a formula of connectives, an enum constructor
  IR_DISPLAY, // the same, and an operand may mix units: interpolation, annotations, `++` on text
  IR_SUM,     // `+` and `-`. A negation has one operand
  IR_PRODUCT, // `*`, `/` and `div`
  IR_MODULO,
  IR_POWER,
  IR_EQUATION,      // `=`
  IR_COMPARISON,    // any other relation between two operands that agree: `<`, `in`, `subset`
  IR_RANGE,         // two bounds
  IR_LITERAL,       // an array or set literal: its elements, row by row
  IR_CONCATENATION, // `++` on arrays
  IR_JOIN,          // operands that agree, and give the result their unit: `union`, `default`
  IR_CHOICE,        // condition, branch, condition, branch, ..., and the `else` branch if any
  IR_TUPLE,         // the fields, in the type's order
  IR_FIELD,         // one operand
  IR_SUBSCRIPT,     // the array, then the subscripts: as many as its rank, if that is known.
                    // An array of arrays has the ranks of both, so `a[i]` may leave some over
  IR_COMPREHENSION, // IR_BINDING and `where` conditions in order, then the element
  IR_LET,           // IR_BINDING and constraints in order, then the body
  IR_BINDING,       // introduces a local or a generator's variable
  IR_ANNOTATED,     // an expression, then an IR_DISPLAY of what stands beside it: its `::`
                    // annotations, or the indices of an indexed literal or comprehension
  IR_CALL,          // the arguments, one for each parameter; a generator call has a comprehension
  IR_QUANTITY,      // `e@u`, or a literal with a unit pragma
  IR_CAST,          // `as U`
  IR_CONVERSION,
  IR_UPCAST, // `ceil(u, e)`: one operand
} IrKind;

typedef enum {
  IR_ROUND_UP,
  IR_ROUND_DOWN,
  IR_ROUND_NEAREST,
} IrRounding;

typedef struct {
  IrRounding rounding;
  const IrStated *unit;
} IrUpcast;

struct IrNode {
  IrKind kind : 8;
  bool is_inverted : 1; // as an operand: subtracted in a sum, a divisor in a product
  bool is_floored : 1;  // as a divisor: by `div`
  bool is_excluded : 1; // as a bound: the range stops short of it
  bool is_zero : 1;     // IR_BARE: a collection with no number but 0
  bool is_assigned : 1; // IR_BINDING: the generator `k = e`
  uint32_t count;       // of operands
  Span span;            // with any parentheses around it, so that its text can be wrapped
  const IrType *type;   // never NULL
  union {
    double number;                    // IR_NUMBER; `ir_literal_text` has its digits
    const IrDeclaration *declaration; // IR_REFERENCE, IR_BINDING
    const IrFunction *function;       // IR_CALL
    const IrStated *stated;           // IR_QUANTITY, IR_CAST
    const IrUpcast *upcast;           // IR_UPCAST
    size_t field;                     // IR_FIELD: its index in the operand's type
    size_t row_length;                // IR_LITERAL: of a two-dimensional one, else 0
    size_t ordinal;                   // IR_BARE: an enum member's place, from 1; else 0
  };
  const IrNode *operands[];
};

// ---- The model ----

// Source text whose findings the author has silenced.
typedef struct {
  Span span;
  bool has_code;
  FindingCode code;
} IrIgnored;

typedef VECTOR(const IrNode *) IrNodes;

typedef struct {
  Registry *registry;
  struct Units *units; // the names of units: see units.h
  // All of them: fields, parameters and locals too, and those of the library functions called.
  VECTOR(const IrDeclaration *) declarations;
  VECTOR(const IrFunction *) functions; // the model's own, and the library's that it calls
  IrNodes constraints;                  // and second assignments to a name, as equations
  IrNodes displays;                     // output items and search annotations
  const IrNode *objective;              // or NULL
  VECTOR(IrIgnored) ignored;
  VECTOR(const Unit *) coordinate_dimensions; // those for which the model writes `coord`
  bool states_units;                          // anywhere, in any way
  bool is_strict;
  bool is_erased; // it has syntax that MiniZinc refuses, so downcasts can be inserted
  bool has_counting_units;
  bool has_fine_units;
} IrModel;

// Whether values of this type are numbers that can have a unit, or collections of them.
bool ir_type_is_numeric(const IrType *type);

// The value of a fixed expression of literals, and of names defined by such, if it has one. An
// enum member's value is its place.
bool ir_constant(const IrNode *node, double *value);

// The digits of an IR_NUMBER as written, without sign or parentheses.
Span ir_literal_text(const SourceSet *sources, const IrNode *number);

#endif
