// The stages of lowering, and the items that declare nothing.
#include "src/ir/lowering.h"

static void add_display(Lowering *lowering, const IrNode *shown) {
  if (shown == NULL) {
    return;
  }
  if (shown->kind != IR_DISPLAY) {
    IrNode *display = node_create(lowering, IR_DISPLAY, shown->span, 1);
    display->type = type_scalar(&lowering->types, IR_BASE_STRING, false);
    display->operands[0] = shown;
    shown = display;
  }
  VECTOR_PUSH(lowering->arena, &lowering->model->displays, shown);
}

static void add_constraint(Lowering *lowering, const IrNode *constraint) {
  if (constraint != NULL) {
    VECTOR_PUSH(lowering->arena, &lowering->model->constraints, constraint);
  }
}

// An assignment that is not its name's definition is an equation.
static void lower_assignment(Lowering *lowering, const SyntaxDeclaration *assignment) {
  const Global *global = scope_name(lowering, assignment->name)->global;
  if (global != NULL && global->definition == assignment->definition) {
    return;
  }
  const IrNode *value = expression_lower_if_wanted(lowering, assignment->definition);
  if (value == NULL) {
    return;
  }
  IrNode *equation = node_create(lowering, IR_EQUATION, assignment->span, 2);
  equation->operands[0] =
      global != NULL ? node_reference(lowering, &global->declaration, assignment->name_span)
                     : node_create(lowering, IR_UNCONSTRAINED, assignment->name_span, 0);
  equation->operands[1] = value;
  equation->type = type_scalar(&lowering->types, IR_BASE_BOOL, node_has_var_operand(equation));
  add_constraint(lowering, equation);
}

static void lower_item(Lowering *lowering, const SyntaxItem *item) {
  if (item->kind == SYNTAX_ITEM_ASSIGNMENT) {
    lower_assignment(lowering, item->declaration);
  }
  if (item->kind != SYNTAX_ITEM_CONSTRAINT && item->kind != SYNTAX_ITEM_SOLVE &&
      item->kind != SYNTAX_ITEM_OUTPUT) {
    return;
  }
  const IrNode *expression = expression_lower_if_wanted(lowering, item->expression);
  if (item->kind == SYNTAX_ITEM_CONSTRAINT) {
    add_constraint(lowering, expression);
  } else if (item->kind == SYNTAX_ITEM_SOLVE && lowering->model->objective == NULL) {
    lowering->model->objective = expression;
  } else {
    add_display(lowering, expression);
  }
  add_display(lowering, expression_lower_if_wanted(lowering, item->annotations));
}

static IrModel *create_model(Arena *arena, const SyntaxModel *tree, IrOptions options) {
  IrModel *model = ARENA_NEW(arena, IrModel);
  model->states_units = tree->states_units;
  model->is_strict = options.is_strict || tree->is_strict;
  model->is_erased = tree->has_unit_syntax;
  for (size_t i = 0; i < tree->ignored.count; i++) {
    const SyntaxIgnored *ignored = &tree->ignored.items[i];
    VECTOR_PUSH(arena, &model->ignored,
                (IrIgnored){ignored->span, ignored->has_code, ignored->code});
  }
  return model;
}

const IrModel *ir_lower(Workspace *workspace, const Library *library, const SyntaxModel *tree,
                        IrOptions options) {
  Arena *arena = workspace->arena;
  // It outlives this call: the units go on asking it for the model's sets.
  Lowering *lowering = ARENA_NEW(arena, Lowering);
  *lowering = (Lowering){
      .workspace = workspace,
      .arena = arena,
      .library = library,
      .tree = tree,
      .model = create_model(arena, tree, options),
      .types = {.arena = arena},
      .wants_bodies = options.needs_bodies || tree->states_units,
  };
  globals_collect(lowering);
  stated_begin(lowering);
  order_and_type(lowering);
  for (size_t i = 0; i < lowering->globals.count; i++) {
    global_define(lowering, lowering->globals.items[i]);
  }
  for (size_t i = 0; i < lowering->functions.count; i++) {
    function_define(lowering, lowering->functions.items[i]);
  }
  for (size_t i = 0; i < tree->items.count; i++) {
    lower_item(lowering, &tree->items.items[i]);
  }
  return lowering->model;
}
