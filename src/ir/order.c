// The order in which globals and signatures are typed. It follows the names that each one mentions,
// with no regard for shadowing: an edge too many can only close a circle, which typing on demand
// then breaks at the right place.
#include "src/ir/lowering.h"

#include "src/base/graph.h"
#include "src/ir/walk.h"

// The vertices are the globals, by their ids, and then the model's functions.
typedef struct {
  Lowering *lowering;
  GraphEdges edges;
  uint32_t from;
} Mentions;

static void depend_on(Mentions *mentions, uint32_t vertex) {
  VECTOR_PUSH(mentions->lowering->arena, &mentions->edges, (GraphEdge){mentions->from, vertex});
}

static uint32_t function_vertex(const Lowering *lowering, const Overload *overload) {
  return (uint32_t)lowering->globals.count + overload->place;
}

static void note_mention(void *context, Symbol symbol) {
  Mentions *mentions = context;
  const Name *name = map_get(&mentions->lowering->names, map_key(symbol));
  if (name != NULL && name->global != NULL) {
    depend_on(mentions, name->global->declaration.id);
  }
  if (name != NULL && name->own != NULL) {
    depend_on(mentions, function_vertex(mentions->lowering, name->own));
  }
}

static GraphEdges find_mentions(Lowering *lowering) {
  Mentions mentions = {.lowering = lowering};
  const Walk walk = {.on_name = note_mention, .context = &mentions};
  for (size_t i = 0; i < lowering->globals.count; i++, mentions.from++) {
    const Global *global = lowering->globals.items[i];
    walk_type(&walk, global->syntax);
    if (global_needs_definition(global)) {
      walk_expression(&walk, global->definition);
    }
  }
  for (size_t i = 0; i < lowering->functions.count; i++, mentions.from++) {
    const Overload *overload = lowering->functions.items[i];
    for (size_t j = 0; j < overload->syntax->parameter_count; j++) {
      walk_type(&walk, overload->syntax->parameters[j]);
    }
    walk_type(&walk, overload->syntax->result);
    // A call needs every overload, and reaches them through the first.
    if (overload->next != NULL) {
      depend_on(&mentions, function_vertex(lowering, overload->next));
    }
  }
  return mentions.edges;
}

void order_and_type(Lowering *lowering) {
  size_t global_count = lowering->globals.count;
  size_t count = global_count + lowering->functions.count;
  GraphEdges edges = find_mentions(lowering);
  const uint32_t *order = graph_order(lowering->arena, count, &edges).order;
  for (size_t i = 0; i < count; i++) {
    if (order[i] < global_count) {
      global_prepare(lowering, lowering->globals.items[order[i]]);
    } else {
      function_declare(lowering, lowering->functions.items[order[i] - global_count]);
    }
  }
}
