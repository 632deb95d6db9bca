// Orders things so that each comes after what it depends on, without recursion: a generated model
// may chain 100,000 definitions.
#ifndef BASE_GRAPH_H
#define BASE_GRAPH_H

#include "src/base/vector.h"

#include <stdint.h>

typedef struct {
  uint32_t from; // depends on `to`
  uint32_t to;
} GraphEdge;

typedef VECTOR(GraphEdge) GraphEdges;

typedef struct {
  uint32_t *order;     // every vertex, dependencies first; the members of a cycle are adjacent
  uint32_t *component; // by vertex: equal for the members of one cycle
} GraphOrder;

// Finds the strongly connected components. Unrelated vertices keep their order.
GraphOrder graph_order(Arena *arena, size_t vertex_count, const GraphEdges *edges);

#endif
