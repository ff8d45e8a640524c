/* The map, heap, graph and edge sort against plain arrays. */
#include "support/check.h"
#include "support/rng.h"

#include "core/base/heap.h"
#include "core/geometry/graph.h"

enum { KEYS = 300, VERTICES = 60, STEPS = 4000 };

static void test_map(struct rng *rng)
{
    uint64_t model[KEYS] = {0};
    struct mdt_map map = {0};
    uint32_t keys = 1 + rng_below(rng, KEYS);
    size_t count = 0;
    for (uint64_t step = 1; step < STEPS; step++) {
        uint64_t key = rng_below(rng, keys);
        const uint64_t *value = mdt_map_find(&map, key << 32);
        CHECK((value ? *value : 0) == model[key]);
        count -= model[key] != 0;
        if (rng_below(rng, 2)) {
            *mdt_map_entry(&map, key << 32) = model[key] = step;
            count++;
        } else {
            CHECK(mdt_map_remove(&map, key << 32) == (model[key] != 0));
            model[key] = 0;
        }
        CHECK(map.count == count);
    }
    mdt_map_release(&map);
}

static void test_heap(struct rng *rng)
{
    uint32_t held[KEYS] = {0};
    mdt_heap heap = {0};
    for (int step = 0; step < STEPS; step++) {
        uint32_t key = 0;
        if (!heap.count || rng_below(rng, 5) < 3) {
            key = rng_below(rng, KEYS);
            mdt_heap_push(&heap, key, key);
            held[key]++;
            continue;
        }
        while (!held[key])
            key++;
        CHECK(mdt_heap_pop(&heap).item == key);
        held[key]--;
    }
    MDT_RELEASE(&heap);
}

static struct mdt_edge draw_edge(struct rng *rng)
{
    uint32_t a = rng_below(rng, VERTICES);
    return mdt_edge_of(a, (a + 1 + rng_below(rng, VERTICES - 1)) % VERTICES);
}

static void check_list(const mdt_edges *edges, bool model[VERTICES][VERTICES])
{
    size_t next = 0;
    for (uint32_t a = 0; a < VERTICES; a++)
        for (uint32_t b = a; b < VERTICES; b++)
            if (model[a][b]) {
                CHECK(next < edges->count && edges->at[next].a == a && edges->at[next].b == b);
                next++;
            }
    CHECK(next == edges->count);
}

static void test_graph(struct rng *rng)
{
    bool model[VERTICES][VERTICES] = {{false}};
    mdt_edges edges = {0};
    for (uint32_t i = rng_below(rng, rng_below(rng, 2) ? 200 : STEPS); i; i--) {
        struct mdt_edge edge = draw_edge(rng);
        MDT_PUSH(&edges) = edge;
        model[edge.a][edge.b] = true;
    }
    struct mdt_graph graph = {0};
    mdt_graph_build(&graph, VERTICES, edges.at, edges.count);
    mdt_sort_edges(&edges);
    check_list(&edges, model);
    for (int step = 0; step < STEPS; step++) {
        struct mdt_edge edge = draw_edge(rng);
        bool present = rng_below(rng, 2);
        bool changed = present ? mdt_graph_add(&graph, edge) : mdt_graph_remove(&graph, edge);
        CHECK(changed == (model[edge.a][edge.b] != present));
        model[edge.a][edge.b] = present;
    }
    edges.count = 0;
    mdt_graph_list(&graph, &edges);
    check_list(&edges, model);
    CHECK(graph.edge_count == edges.count);
    mdt_graph_release(&graph);
    MDT_RELEASE(&edges);
}

int main(void)
{
    struct rng rng = rng_seeded(3);
    for (size_t i = check_cases(60); i; i--) {
        test_map(&rng);
        test_heap(&rng);
        test_graph(&rng);
    }
}
