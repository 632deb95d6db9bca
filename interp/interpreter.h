// The state of the abstract interpreter, which all the files of this folder share.
//
//     usage.h        who reads each declaration, and in what order to evaluate them
//     evaluate.h     the transfer functions: from expressions to values and equations
//     fixpoint.h     solves the equations, in the order of their evidence
//     blame.h        decides which equation of a conflict is the mistake
//     coordinates.h  counts positions, once the units are known
//     collect.h      turns it all into the result
#ifndef INTERP_INTERPRETER_H
#define INTERP_INTERPRETER_H

#include "interp/fixpoint.h"
#include "interp/result.h"
#include "interp/usage.h"
#include "interp/value.h"

typedef struct {
  Value value;          // of a reference to it
  const Value *indices; // the values of its index sets, or NULL
  bool has_value;
  bool is_stated;   // by an annotation, or by a domain that names an annotated set
  bool is_conflict; // its definition has a finding of its own
  bool is_generic;  // each call of its function may give it another unit
  Values pieces;    // of a collection that may mix units: what it is built from
  // Set by coordinates.h.
  bool is_position;
} DeclarationState;

// An expression, with its unit as a term.
typedef struct {
  const IrNode *node;
  const Unit *term;
} Observation;

// An explicit change to a larger unit, whose factor is known only after solving.
typedef struct {
  size_t rescale; // its place in the result's list
  const Unit *operand;
} PendingUpcast;

typedef struct {
  Arena *arena;
  Workspace *workspace;
  const IrModel *model;
  const Usage *usage;
  System *system;
  Fixpoint *fixpoint;
  Result *result;
  DeclarationState *declarations;   // by id
  const struct Summary **summaries; // by function id; NULL until its body has been evaluated
  bool observes;                    // whether to fill in `observations`
  VECTOR(Observation) observations; // every expression whose value is a term, inner ones first
  VECTOR(PendingUpcast) upcasts;
  VECTOR(const Unit *) global_arguments; // the terms that global constraints are given
  Map variable_atoms;                    // by function and name
  VECTOR(Symbol) variable_names;         // by the index of an ATOM_VARIABLE
  Map descriptions;                      // a cache for describe.h
  struct Evidence *evidence;             // working space for evidence.h
  Map withdrawn;                         // findings
  // Where the evaluation is.
  const IrFunction *function;
  size_t product_count; // in that function so far, with literals
  Span item;
  Role role; // of agreements: ROLE_DEFINITION or ROLE_USE
  bool is_in_objective;
  bool is_in_rounding; // inside `ceil` or `floor`
  Values *pieces;      // of the collection being defined, if it may mix units
  size_t error_count;  // of the findings that need no solving
  Values operands;     // a stack, so that evaluating allocates little
} Interpreter;

// Infers and checks the units of a model. Findings go to the workspace.
Result interpreter_run(Workspace *workspace, const IrModel *model, const ResultRequest *request);

// Takes back a finding that turned out to follow from another.
static inline void interpreter_withdraw(Interpreter *interpreter, Finding *finding) {
  map_put(interpreter->arena, &interpreter->withdrawn, map_key(finding), finding);
}

// Adds a finding that needs no solving.
Finding *interpreter_report(Interpreter *interpreter, FindingCode code, Span span,
                            const char *message);

static inline DeclarationState *interpreter_state(const Interpreter *interpreter,
                                                  const IrDeclaration *declaration) {
  return &interpreter->declarations[declaration->id];
}

#endif
