// What the files of lowering share. Nothing outside src/ir includes this.
//
// Items come in any order, and a type may depend on other items. So lowering first orders the
// globals and signatures by the names that they mention, and types them in that order. Mentions can
// go in circles, and there whatever is missing is typed on demand, as deep as LIMIT_NESTING allows.
// The other definitions, the bodies and the constraints follow.
#ifndef IR_LOWERING_H
#define IR_LOWERING_H

#include "domain/spelling.h"
#include "src/ir/lower.h"
#include "src/ir/types.h"
#include "src/ir/units.h"

typedef enum {
  PROGRESS_UNTOUCHED,
  PROGRESS_TYPING,
  PROGRESS_TYPED,
} Progress;

// A top-level variable, enum or synonym.
typedef struct {
  IrDeclaration declaration;
  const SyntaxDeclaration *syntax;
  const SyntaxNode *definition; // its own, or an assignment item's
  Progress progress;
} Global;

// One function of a name, the model's or the library's.
typedef struct Overload {
  const SyntaxFunction *syntax;
  // The library's is a draft, with types only, until it is called: its units must not enter a model
  // that does not use it.
  IrFunction *function;
  Progress progress; // a draft is untouched
  uint32_t place;    // of the model's own, in `Lowering.functions`
  bool is_library;
  bool is_global_constraint;
  struct Overload *next;
} Overload;

// All that one identifier can mean.
typedef struct {
  Global *global;
  Global *enumeration; // the one whose member or constructor it is
  Overload *own;       // the last one written comes first
  Overload *library;
  uint32_t local;   // the innermost, by its place in `Lowering.locals`, from 1
  uint32_t ordinal; // of a member, if known
  bool is_constructor;
  bool has_read_library;
  bool is_written_as_unit;
  bool is_fine_set;
} Name;

typedef struct {
  Name *name;
  const IrDeclaration *declaration;
  uint32_t shadowed; // what `name->local` was before
} Local;

// The indices of the array whose unit is being read, which `i of E` or a pragma may name.
typedef struct {
  const SyntaxType *array;
  const IrIndex *indices;
  size_t rank;
} Binders;

// Where in the model lowering is.
typedef struct {
  size_t hidden_locals; // those of the item that is waiting for this one
  const IrFunction *function;
  Binders binders; // of the array whose element is being typed
  bool is_draft;   // declarations get no units, and stay out of the model
} Context;

typedef struct {
  Workspace *workspace;
  Arena *arena;
  const Library *library;
  const SyntaxModel *tree;
  IrModel *model;
  Units *units; // NULL until they are declared
  Types types;
  Map names;
  VECTOR(Global *) globals;
  VECTOR(Overload *) functions; // the model's own
  VECTOR(Local) locals;
  IrNodes conditions;         // a stack: the operands of the connectives being lowered
  VECTOR(Global *) fine_sets; // those over which an array binds an index
  Context context;
  size_t depth;
  uint64_t overloaded_operators; // a bit for each SyntaxOperator that the model defines
  bool wants_bodies;
  bool knows_written_units;
  bool has_reported_limit;
} Lowering;

// ---- scope.c ----

// The meanings of an identifier. Never NULL.
Name *scope_name(Lowering *lowering, Symbol symbol);

// The local that a name means here, or NULL.
const IrDeclaration *scope_local(const Lowering *lowering, const Name *name);

// Makes a name mean a local, until `scope_close`. A NULL name binds nothing.
void scope_bind(Lowering *lowering, Symbol symbol, const IrDeclaration *declaration);

// Forgets all locals but the first `count`.
void scope_close(Lowering *lowering, size_t count);

// Starts on another item, out of sight of the present locals. Returns what `scope_resume` needs.
Context scope_suspend(Lowering *lowering);

// Goes back to the item that was suspended.
void scope_resume(Lowering *lowering, Context suspended);

// Whether the stack has room to start on another item.
bool scope_can_suspend(const Lowering *lowering);

// ---- globals.c ----

// Gives every top-level name its meaning, with no types yet.
void globals_collect(Lowering *lowering);

// Whether uses of a global may depend on its definition: for its type, its value or its members.
bool global_needs_definition(const Global *global);

// Does what a use of a global needs: finds its type, and lowers a definition that uses depend on.
// Returns whether it has a type.
bool global_prepare(Lowering *lowering, Global *global);

// Lowers a global's definition and annotations.
void global_define(Lowering *lowering, Global *global);

// ---- order.c ----

// Prepares all globals and declares all functions, each after those that it mentions.
void order_and_type(Lowering *lowering);

// ---- declaration.c ----

// A declaration that is in the model already, and has no type yet.
IrDeclaration *declaration_create(Lowering *lowering, IrScope scope, const char *name, Span span);

// As `declaration_create`, in a place of the caller's.
void declaration_start(Lowering *lowering, IrDeclaration *declaration, IrScope scope,
                       const char *name, Span span);

// Whether the type is `any`, and so comes from the definition.
bool declaration_is_any(const SyntaxDeclaration *syntax);

// Fills in the type, domain, index sets, fields and unit. An `any` has its definition already.
void declaration_type(Lowering *lowering, IrDeclaration *declaration,
                      const SyntaxDeclaration *syntax);

// Sets the definition, and takes from it the value and the index sets that were left open.
void declaration_define(Lowering *lowering, IrDeclaration *declaration, const IrNode *definition);

// ---- fields.c ----

// The synonym that an expression names, or NULL.
const IrDeclaration *synonym_named(Lowering *lowering, const SyntaxNode *expression);

// Gives a declaration copies of a synonym's type, unit, domain, index sets and fields.
void synonym_copy(Lowering *lowering, IrDeclaration *declaration, const IrDeclaration *synonym);

// Whether this is a tuple, a record, or several joined by `++`.
bool fields_are_written(Lowering *lowering, const SyntaxType *type);

// Gives a declaration the fields of such a type, and the type.
void fields_declare(Lowering *lowering, IrDeclaration *declaration, const SyntaxType *type);

// Gives a declaration a field for each one that its type has.
void fields_from_type(Lowering *lowering, IrDeclaration *declaration);

// ---- field_units.c ----

// States the units that pragmas name for fields of a declaration, once it has its type.
void field_units_state(Lowering *lowering, const IrDeclaration *declaration,
                       const SyntaxFieldUnit *requests, Binders binders);

// ---- indicator.c ----

// Whether a set is 0..1, and has no unit.
bool indicator_is_domain(const IrNode *set);

// ---- stated.c ----

// Declares the model's units, once its globals are collected.
void stated_begin(Lowering *lowering);

// The meaning of a unit that is written here, and may name these indices. NULL in a draft.
const IrStated *stated_resolve(Lowering *lowering, const SyntaxUnit *unit, Binders binders);

// A synonym's unit, for an array that has `count` more indices before the synonym's own.
const IrStated *stated_shift_indices(Lowering *lowering, const IrStated *stated, size_t count);

// Whether the model writes this name in a unit, anywhere.
bool stated_is_written(Lowering *lowering, Symbol name);

// ---- function.c ----

// Lowers the signature of one of the model's functions. Returns whether it has one now.
bool function_declare(Lowering *lowering, Overload *overload);

// Lowers its body, defaults and annotations.
void function_define(Lowering *lowering, Overload *overload);

// The library's functions of a name, as drafts.
Overload *function_read_library(Lowering *lowering, Name *name, Symbol symbol);

// The function to put in a call.
const IrFunction *function_use(Lowering *lowering, Overload *overload);

// ---- overload.c ----

// A call's arguments, as written.
typedef struct {
  const IrNode *const *values;
  size_t count;
  SyntaxNode *const *syntax; // to tell the named ones by; NULL if there are none
} Arguments;

// The function of this name that MiniZinc would call. NULL if none fits, or it would be a guess.
Overload *overload_choose(Lowering *lowering, Symbol symbol, Arguments arguments);

// The argument for a parameter, or NULL if it is left out.
const IrNode *overload_argument(const Overload *overload, Arguments arguments, size_t parameter);

// ---- generic.c ----

// The type of an IR_CALL: its function's result, with what the arguments make of `$T` and `$$E`.
const IrType *generic_result(Lowering *lowering, const IrNode *call);

// ---- call.c ----

// SYNTAX_CALL: a function, an enum's constructor or an upcast.
IrNode *call_lower(Lowering *lowering, const SyntaxNode *syntax);

// A call of a function that has been chosen.
IrNode *call_create(Lowering *lowering, Overload *overload, Arguments arguments, Span span);

// ---- operator.c ----

// SYNTAX_PREFIX and SYNTAX_CHAIN.
IrNode *operator_lower(Lowering *lowering, const SyntaxNode *syntax);

// The type of arithmetic on a node's operands: an integer, unless one is a float.
const IrType *operator_arithmetic_type(Lowering *lowering, const IrNode *node);

// ---- collection.c: one for each kind of syntax ----

IrNode *collection_lower_folded(Lowering *lowering, const SyntaxNode *syntax);
IrNode *collection_lower_literal(Lowering *lowering, const SyntaxNode *syntax);
IrNode *collection_lower_indexed(Lowering *lowering, const SyntaxNode *syntax);
IrNode *collection_lower_comprehension(Lowering *lowering, const SyntaxNode *syntax);
IrNode *collection_lower_subscript(Lowering *lowering, const SyntaxNode *syntax);

// ---- tuple.c ----

// SYNTAX_TUPLE and SYNTAX_RECORD.
IrNode *tuple_lower_literal(Lowering *lowering, const SyntaxNode *syntax);

// SYNTAX_FIELD and SYNTAX_POSITION.
IrNode *tuple_lower_field(Lowering *lowering, const SyntaxNode *syntax);

// The one tuple or record that `++` makes of a node's operands.
IrNode *tuple_merge(Lowering *lowering, IrNode *chain);

// ---- node.c ----

// A node with room for its operands, and of unknown type.
static inline IrNode *node_create(Lowering *lowering, IrKind kind, Span span, size_t count) {
  const IrType *type = type_scalar(&lowering->types, IR_BASE_UNKNOWN, false);
  IrNode *node = arena_allocate(lowering->arena, sizeof(IrNode) + count * sizeof(IrNode *));
  *node = (IrNode){.kind = kind & 0xFF, .count = (uint32_t)count, .span = span, .type = type};
  return node;
}

// A node whose operands are those of `syntax`, lowered.
IrNode *node_with_operands(Lowering *lowering, IrKind kind, const SyntaxNode *syntax);

// A use of a declaration that has a type.
IrNode *node_reference(Lowering *lowering, const IrDeclaration *declaration, Span span);

// The IR_BINDING of such a declaration.
IrNode *node_binding(Lowering *lowering, const IrDeclaration *declaration, Span span);

// An IR_DISPLAY of expressions.
IrNode *node_display(Lowering *lowering, SyntaxNode *const *expressions, size_t count);

// An IR_ANNOTATED of the first operand of `syntax`, with the others beside it.
IrNode *node_annotated(Lowering *lowering, const SyntaxNode *syntax);

// The join of the types of a node's operands.
const IrType *node_joined_type(Lowering *lowering, const IrNode *node);

// Whether any operand holds a decision variable.
bool node_has_var_operand(const IrNode *node);

// ---- expression.c ----

// An expression of any kind, in the present scope.
IrNode *expression_lower(Lowering *lowering, const SyntaxNode *syntax);

// As `expression_lower`, but NULL for NULL, and for an expression that the totals can do without
// when they are all that is wanted.
IrNode *expression_lower_if_wanted(Lowering *lowering, const SyntaxNode *syntax);

// Reports, once, that a type met at this place was too large.
void expression_check_limit(Lowering *lowering, Span span);

#endif
