// Rows whose positions each have a unit of their own: the arguments of `table` and `lex_less`, and
// an array with `columns`.
#include "interp/evaluate.h"

#include "interp/agree.h"

// One argument: its elements row by row, or one value for all of them.
typedef struct {
  Value whole;
  const Value *elements;
  size_t count;
  size_t row_length;
} Rows;

static Rows evaluate_rows(Interpreter *interpreter, const IrNode *node) {
  if (node->kind != IR_LITERAL || node->count == 0) {
    Value whole = evaluate(interpreter, node);
    size_t count = whole.kind == VALUE_COLUMNS ? whole.part_count : 0;
    Value *columns = ARENA_ARRAY(interpreter->arena, Value, count);
    for (size_t i = 0; i < count; i++) {
      columns[i] = whole.parts[i];
      columns[i].span = whole.span;
      columns[i].core = whole.span;
    }
    return (Rows){whole, columns, count, count};
  }
  Value *elements = ARENA_ARRAY(interpreter->arena, Value, node->count);
  for (size_t i = 0; i < node->count; i++) {
    elements[i] = evaluate(interpreter, node->operands[i]);
  }
  return (Rows){value_any(), elements, node->count,
                node->row_length != 0 ? node->row_length : node->count};
}

// An unannotated table beside a literal has columns that nobody has named.
static void push_position(Interpreter *interpreter, Rows rows, size_t position, size_t width) {
  Values *stack = &interpreter->operands;
  if (rows.count == 0 && rows.whole.kind == VALUE_TERM &&
      agree_is_stated(interpreter, rows.whole.term)) {
    rows.whole.node = NULL;
    VECTOR_PUSH(interpreter->arena, stack, rows.whole);
  }
  for (size_t i = position; rows.row_length == width && i < rows.count; i += width) {
    VECTOR_PUSH(interpreter->arena, stack, rows.elements[i]);
  }
}

Value evaluate_by_position(Interpreter *interpreter, const IrNode *call) {
  Rows *arguments = ARENA_ARRAY(interpreter->arena, Rows, call->count);
  size_t width = 0;
  for (size_t i = 0; i < call->count; i++) {
    arguments[i] = evaluate_rows(interpreter, call->operands[i]);
    width = width != 0 ? width : arguments[i].row_length;
  }
  Values *stack = &interpreter->operands;
  size_t base = stack->count;
  Agreement agreement = {.node = call, .group = system_new_group(interpreter->system)};
  Value value = value_any();
  for (size_t position = 0; position < width || position == 0; position++) {
    for (size_t i = 0; i < call->count; i++) {
      if (width > 0) {
        push_position(interpreter, arguments[i], position, width);
      } else {
        VECTOR_PUSH(interpreter->arena, stack, arguments[i].whole);
      }
    }
    if (stack->count > base) {
      value = agree_operands(interpreter, &stack->items[base], stack->count - base, agreement);
    }
    stack->count = base;
  }
  if (call->function->result->stated == NULL) {
    return value_bare();
  }
  return width == 0 ? value : value_any();
}

void evaluate_columns(Interpreter *interpreter, const IrDeclaration *declaration) {
  Value columns = interpreter_state(interpreter, declaration)->value;
  Rows rows = evaluate_rows(interpreter, declaration->definition);
  for (size_t i = 0; i < rows.count && rows.row_length == columns.part_count; i++) {
    Value column = columns.parts[i % rows.row_length];
    column.span = declaration->span;
    agree_with_target(interpreter, column, rows.elements[i],
                      (Equation){.declaration = declaration,
                                 .role = ROLE_DEFINITION,
                                 .purpose = PURPOSE_DEFINITION});
  }
}
