// Fuzzes pragmas and sidecars against one model, which has every kind of thing that a pragma can
// name. The input is read as its sidecar; then its lines are dealt out as comments in the model.
#include "src/base/text.h"
#include "src/base/vector.h"
#include "tests/fuzz/exercise.h"

// A comment may stand after each piece.
static const char *const PIECES[] = {
    "int: a;",
    "float: b = 2.5;",
    "enum ITEM; set of int: DAY = 1..7; array[ITEM, DAY] of var 0..a: c;",
    "type Parcel = record(int: weight,",
    "float: price);",
    "array[ITEM] of Parcel: parcels;",
    "function var int: f(var int: x,",
    "int: y) = let { var int: z = x * y;",
    "} in z + 1;",
    "constraint forall(i in ITEM)(c[i, 1] <= parcels[i].weight /\\ f(c[i, 2], a) > b);",
    "var float: d = ",
    "(a * 60 + 32) /",
    "1000;",
    "",
    "solve minimize sum(c) + 10 * d;",
};

static void append_comment(Text *model, Bytes line) {
  bool is_block = line.length > 0 && line.data[0] == '*';
  text_append(model, is_block ? " /*@" : " %@ ");
  text_append_bytes(model, line.data + is_block, line.length - is_block);
  text_append(model, is_block ? " */ " : "\n");
}

static Bytes model_with(Arena *arena, Bytes comments) {
  Text model = {.arena = arena};
  size_t start = 0;
  for (size_t i = 0; i < COUNT_OF(PIECES); i++) {
    size_t end = start;
    while (end < comments.length && comments.data[end] != '\n') {
      end++;
    }
    text_append(&model, PIECES[i]);
    if (end > start) {
      append_comment(&model, (Bytes){comments.data + start, end - start});
    } else {
      text_append(&model, "\n");
    }
    start = end + 1;
  }
  return (Bytes){model.bytes, model.length};
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Arena *arena = arena_create();
  Bytes input = {(const char *)data, size};
  exercise((Disk){.model = model_with(arena, (Bytes){0}), .sidecar = input}, size);
  exercise((Disk){.model = model_with(arena, input)}, size);
  arena_destroy(arena);
  return 0;
}
