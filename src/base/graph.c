// Tarjan's algorithm, with the path of the search in an array instead of on the call stack.
#include "src/base/graph.h"

#include <stdlib.h>

#define PLACED UINT32_MAX

typedef struct {
  uint32_t next_edge; // its edges lie in `targets`, from here to `edge_end`
  uint32_t edge_end;
  uint32_t visit;  // when the search came to it, from 1; PLACED once it is in the order
  uint32_t lowest; // the earliest visit that it is known to reach
} Vertex;

typedef struct {
  Vertex *vertices;
  uint32_t *targets;
  uint32_t *path; // from the root of the search to the vertex in hand
  size_t path_length;
  uint32_t *waiting; // visited, and not yet placed
  size_t waiting_count;
  uint32_t visit_count;
  size_t placed_count;
  uint32_t component_count;
  GraphOrder result;
} Search;

static void group_edges(Search *search, size_t vertex_count, const GraphEdges *edges) {
  for (size_t i = 0; i < edges->count; i++) {
    search->vertices[edges->items[i].from].edge_end++;
  }
  uint32_t start = 0;
  for (size_t i = 0; i < vertex_count; i++) {
    uint32_t degree = search->vertices[i].edge_end;
    search->vertices[i] = (Vertex){.next_edge = start, .edge_end = start};
    start += degree;
  }
  for (size_t i = 0; i < edges->count; i++) {
    search->targets[search->vertices[edges->items[i].from].edge_end++] = edges->items[i].to;
  }
}

static void enter(Search *search, uint32_t vertex) {
  search->vertices[vertex].visit = search->vertices[vertex].lowest = ++search->visit_count;
  search->path[search->path_length++] = vertex;
  search->waiting[search->waiting_count++] = vertex;
}

static int compare_vertices(const void *left_entry, const void *right_entry) {
  uint32_t left = *(const uint32_t *)left_entry;
  uint32_t right = *(const uint32_t *)right_entry;
  return (left > right) - (left < right);
}

// Places `root` and all that began to wait after it: they reach one another.
static void place_component(Search *search, uint32_t root) {
  uint32_t *members = search->result.order + search->placed_count;
  size_t count = 0;
  do {
    uint32_t member = search->waiting[--search->waiting_count];
    search->vertices[member].visit = PLACED;
    search->result.component[member] = search->component_count;
    members[count++] = member;
  } while (members[count - 1] != root);
  qsort(members, count, sizeof *members, compare_vertices);
  search->placed_count += count;
  search->component_count++;
}

static void lower(Vertex *vertex, uint32_t visit) {
  if (visit < vertex->lowest) {
    vertex->lowest = visit;
  }
}

static void search_from(Search *search, uint32_t root) {
  enter(search, root);
  while (search->path_length > 0) {
    uint32_t index = search->path[search->path_length - 1];
    Vertex *vertex = &search->vertices[index];
    if (vertex->next_edge < vertex->edge_end) {
      uint32_t target = search->targets[vertex->next_edge++];
      if (search->vertices[target].visit == 0) {
        enter(search, target);
      } else {
        lower(vertex, search->vertices[target].visit);
      }
      continue;
    }
    search->path_length--;
    if (vertex->lowest == vertex->visit) {
      place_component(search, index);
    } else {
      lower(&search->vertices[search->path[search->path_length - 1]], vertex->lowest);
    }
  }
}

GraphOrder graph_order(Arena *arena, size_t vertex_count, const GraphEdges *edges) {
  Search search = {
      .vertices = ARENA_ARRAY(arena, Vertex, vertex_count),
      .targets = ARENA_ARRAY(arena, uint32_t, edges->count),
      .path = ARENA_ARRAY(arena, uint32_t, vertex_count),
      .waiting = ARENA_ARRAY(arena, uint32_t, vertex_count),
      .result.order = ARENA_ARRAY(arena, uint32_t, vertex_count),
      .result.component = ARENA_ARRAY(arena, uint32_t, vertex_count),
  };
  group_edges(&search, vertex_count, edges);
  for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
    if (search.vertices[vertex].visit == 0) {
      search_from(&search, vertex);
    }
  }
  return search.result;
}
