#include "stages/thresholds/supergraph.h"

#include "algorithms/candidates/threshold.h"
#include "core/base/partition.h"
#include "core/base/sort.h"
#include "core/geometry/crossings.h"
#include "core/geometry/lists.h"

#include <assert.h>

static void raise_thresholds(struct mdt_supergraph *graph)
{
    for (uint32_t i = 0; i < graph->edges.count; i++) {
        struct mdt_edge edge = graph->edges.at[i];
        struct mdt_edge *threshold_pair = &graph->threshold_pairs.at[i];
        double best = mdt_is_threshold_pair(*threshold_pair)
                          ? mdt_rough_threshold(graph->points, edge, *threshold_pair)
                          : 0;
        for (uint32_t k = 0; k < mdt_degree(&graph->crossings, i); k++) {
            struct mdt_edge pair = graph->edges.at[mdt_neighbours(&graph->crossings, i)[k]];
            double value = mdt_rough_threshold(graph->points, edge, pair);
            if (value > best) {
                best = value;
                *threshold_pair = pair;
            }
        }
    }
}

struct ranked {
    struct mdt_ratio_range range; /* zeros without a threshold */
    struct mdt_detour detour;
    uint32_t edge;
};

static int by_threshold(const void *first, const void *second, void *points)
{
    const struct ranked *a = first;
    const struct ranked *b = second;
    int order = (a->range.low > b->range.high) - (a->range.high < b->range.low);
    if (!order && a->range.high > 0)
        order =
            mdt_compare_ratios(points, mdt_detour_path(&a->detour), mdt_detour_path(&b->detour));
    return order ? order : (a->edge > b->edge) - (a->edge < b->edge);
}

static void sort_by_threshold(struct mdt_supergraph *graph)
{
    size_t count = graph->edges.count;
    struct ranked *ranked = mdt_zalloc(count, sizeof *ranked);
    for (uint32_t i = 0; i < count; i++) {
        ranked[i].edge = i;
        if (!mdt_is_threshold_pair(graph->threshold_pairs.at[i]))
            continue;
        ranked[i].detour =
            mdt_shorter_detour(graph->points, graph->edges.at[i], graph->threshold_pairs.at[i]);
        ranked[i].range = mdt_ratio_range(graph->points, mdt_detour_path(&ranked[i].detour));
    }
    mdt_sort_with(ranked, count, sizeof *ranked, by_threshold, (void *)graph->points);
    for (size_t i = 0; i < count; i++)
        MDT_PUSH(&graph->order) = ranked[i].edge;
    free(ranked);
}

/* A solution has each allowed edge, or one that crosses it. */
static size_t bound_by_crossings(const struct mdt_supergraph *graph)
{
    bool *served = mdt_zalloc(graph->edges.count, sizeof *served);
    size_t last = 0;
    for (size_t i = 0; i < graph->order.count; i++) {
        uint32_t edge = graph->order.at[i];
        bool needed = !served[edge];
        served[edge] = true;
        for (uint32_t k = 0; k < mdt_degree(&graph->crossings, edge); k++) {
            needed |= !served[mdt_neighbours(&graph->crossings, edge)[k]];
            served[mdt_neighbours(&graph->crossings, edge)[k]] = true;
        }
        last = needed ? i : last;
    }
    free(served);
    return last;
}

static size_t bound_by_edge_count(const struct mdt_supergraph *graph)
{
    size_t needed = mdt_triangulation_size(graph->points);
    return needed > graph->order.count ? graph->order.count : needed - (needed > 0);
}

/* Kruskal's algorithm. */
static size_t bound_by_connectivity(const struct mdt_supergraph *graph)
{
    struct mdt_partition parts;
    mdt_partition_init(&parts, graph->points->count);
    size_t last = 0;
    for (; last < graph->order.count; last++) {
        struct mdt_edge edge = graph->edges.at[graph->order.at[last]];
        mdt_partition_join(&parts, edge.a, edge.b);
        if (parts.count == 1)
            break;
    }
    free(parts.parent);
    return last;
}

void mdt_supergraph_build(struct mdt_supergraph *graph, const struct mdt_points *points,
                          const mdt_edges *candidates, unsigned threads)
{
    mdt_supergraph_release(graph);
    graph->points = points;
    MDT_APPEND(&graph->edges, candidates->at, candidates->count);
    mdt_keep_counting_pairs(points, &graph->edges);
    mdt_drop_barred(points, &graph->edges);
    mdt_sort_edges(&graph->edges);
    mdt_edges pairs = {0};
    mdt_find_crossings(points, &graph->edges, threads, &pairs);
    mdt_graph_build(&graph->crossings, (uint32_t)graph->edges.count, pairs.at, pairs.count);
    MDT_RELEASE(&pairs);
    mdt_find_threshold_pairs(points, &graph->edges, threads, &graph->threshold_pairs);
    raise_thresholds(graph);
    sort_by_threshold(graph);
    graph->marks = mdt_zalloc(graph->edges.count, sizeof *graph->marks);
    graph->lower[MDT_BY_CROSSINGS] = bound_by_crossings(graph);
    /* The other two arguments are about the whole convex hull. */
    if (mdt_is_bounded(points))
        return;
    if (!mdt_forbids_edges(points))
        graph->lower[MDT_BY_EDGE_COUNT] = bound_by_edge_count(graph);
    graph->lower[MDT_BY_CONNECTIVITY] = bound_by_connectivity(graph);
}

void mdt_supergraph_release(struct mdt_supergraph *graph)
{
    free(graph->edges.at);
    free(graph->threshold_pairs.at);
    free(graph->order.at);
    free(graph->marks);
    mdt_graph_release(&graph->crossings);
    *graph = (struct mdt_supergraph){0};
}

static size_t best_lower(const struct mdt_supergraph *graph)
{
    size_t best = 0;
    for (int i = 0; i < MDT_LOWER_BOUNDS; i++)
        best = graph->lower[i] > best ? graph->lower[i] : best;
    return best;
}

bool mdt_supergraph_lower(const struct mdt_supergraph *graph, struct mdt_bound *lower)
{
    size_t position = best_lower(graph);
    if (position == graph->order.count && graph->points->count > 1)
        return false;
    if (!graph->order.count ||
        !mdt_is_threshold_pair(graph->threshold_pairs.at[graph->order.at[position]]))
        return mdt_bound_set_decimal(lower, mdt_span_of("1"), false);
    uint32_t edge = graph->order.at[position];
    struct mdt_detour detour =
        mdt_shorter_detour(graph->points, graph->edges.at[edge], graph->threshold_pairs.at[edge]);
    mdt_bound_set_path(lower, graph->points, mdt_detour_path(&detour), false);
    return true;
}

/* Unit propagation: of an edge and those that cross it, one is present; of two that cross, one
 * is absent. */
struct propagation {
    struct mdt_supergraph *graph;
    uint32_t *left;    /* for each edge, how many of it and its crossers are not impossible */
    mdt_indices queue; /* the edges for which that has fallen to 1 or 0 */
};

static void strike(struct propagation *state, uint32_t edge)
{
    const struct mdt_graph *crossings = &state->graph->crossings;
    state->graph->marks[edge] = MDT_IMPOSSIBLE;
    for (uint32_t k = 0; k <= mdt_degree(crossings, edge); k++) {
        uint32_t other = k ? mdt_neighbours(crossings, edge)[k - 1] : edge;
        if (--state->left[other] <= 1)
            MDT_PUSH(&state->queue) = other;
    }
}

static bool propagate(struct propagation *state)
{
    const struct mdt_graph *crossings = &state->graph->crossings;
    uint8_t *marks = state->graph->marks;
    while (state->queue.count) {
        uint32_t edge = state->queue.at[--state->queue.count];
        if (!state->left[edge])
            return false;
        uint32_t only = edge;
        for (uint32_t k = 0; marks[only] == MDT_IMPOSSIBLE; k++)
            only = mdt_neighbours(crossings, edge)[k];
        if (marks[only] == MDT_CERTAIN)
            continue;
        marks[only] = MDT_CERTAIN;
        for (uint32_t k = 0; k < mdt_degree(crossings, only); k++) {
            uint32_t crosser = mdt_neighbours(crossings, only)[k];
            assert(marks[crosser] != MDT_CERTAIN); /* or this edge would have been struck */
            if (marks[crosser] == MDT_POSSIBLE)
                strike(state, crosser);
        }
    }
    return true;
}

bool mdt_supergraph_mark(struct mdt_supergraph *graph, const struct mdt_bound *bound)
{
    struct propagation state = {graph, mdt_alloc(graph->edges.count, sizeof *state.left), {0}};
    for (uint32_t i = 0; i < graph->edges.count; i++) {
        graph->marks[i] = MDT_POSSIBLE;
        state.left[i] = mdt_degree(&graph->crossings, i) + 1;
        if (state.left[i] == 1)
            MDT_PUSH(&state.queue) = i;
    }
    size_t allowed = graph->order.count;
    for (; allowed; allowed--) {
        uint32_t edge = graph->order.at[allowed - 1];
        if (!mdt_is_threshold_pair(graph->threshold_pairs.at[edge]) ||
            !mdt_excludes(graph->points, bound, graph->edges.at[edge],
                          graph->threshold_pairs.at[edge]))
            break;
        strike(&state, edge);
    }
    bool consistent =
        propagate(&state) && (best_lower(graph) < allowed || graph->points->count == 1);
    free(state.left);
    MDT_RELEASE(&state.queue);
    return consistent;
}
