#include "src/base/graph.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"

enum {
  VERTICES = 9
};

typedef struct {
  bool leads[VERTICES][VERTICES];
} Reach;

// Warshall's algorithm, as a second opinion.
static Reach reach_of(const GraphEdges *edges) {
  Reach reach = {0};
  for (size_t i = 0; i < edges->count; i++) {
    reach.leads[edges->items[i].from][edges->items[i].to] = true;
  }
  for (size_t via = 0; via < VERTICES; via++) {
    reach.leads[via][via] = true;
    for (size_t from = 0; from < VERTICES; from++) {
      for (size_t to = 0; to < VERTICES; to++) {
        reach.leads[from][to] |= reach.leads[from][via] && reach.leads[via][to];
      }
    }
  }
  return reach;
}

static void assert_ordered(GraphOrder order, const Reach *reach) {
  for (size_t late = 1; late < VERTICES; late++) {
    for (size_t early = 0; early < late; early++) {
      uint32_t first = order.order[early];
      uint32_t second = order.order[late];
      bool is_cycle = order.component[first] == order.component[second];
      assert_int_not_equal(first, second);
      assert_int_equal(reach->leads[first][second], is_cycle);
      assert_true(!is_cycle || reach->leads[second][first]);
      assert_true(!is_cycle || order.component[order.order[late - 1]] == order.component[second]);
    }
  }
}

static void dependencies_come_first_and_cycles_stay_together(void **state) {
  Random random = {1};
  for (int round = 0; round < 500; round++) {
    GraphEdges edges = {0};
    for (size_t left = random_below(&random, 20); left > 0; left--) {
      uint32_t from = (uint32_t)random_below(&random, VERTICES);
      VECTOR_PUSH(*state, &edges, (GraphEdge){from, (uint32_t)random_below(&random, VERTICES)});
    }
    Reach reach = reach_of(&edges);
    assert_ordered(graph_order(*state, VERTICES, &edges), &reach);
  }
}

static void unrelated_vertices_keep_their_order(void **state) {
  GraphOrder order = graph_order(*state, VERTICES, &(GraphEdges){0});
  for (size_t i = 0; i < VERTICES; i++) {
    assert_int_equal(order.order[i], i);
  }
}

static void a_long_chain_costs_no_stack(void **state) {
  enum {
    LENGTH = 500000
  };
  GraphEdges edges = {0};
  for (uint32_t i = 1; i < LENGTH; i++) {
    VECTOR_PUSH(*state, &edges, (GraphEdge){i - 1, i});
  }
  GraphOrder order = graph_order(*state, LENGTH, &edges);
  assert_int_equal(order.order[0], LENGTH - 1);
  assert_int_equal(order.order[LENGTH - 1], 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(dependencies_come_first_and_cycles_stay_together),
      ARENA_TEST(unrelated_vertices_keep_their_order),
      ARENA_TEST(a_long_chain_costs_no_stack),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
