#include "stages/thresholds/local.h"

#include "algorithms/candidates/threshold.h"
#include "core/geometry/domain.h"

/* The rounded ratio of the best detour through a neighbour. It only picks the edges to look at. */
static double rough_detour(const struct mdt_points *points, const struct mdt_graph *graph,
                           struct mdt_edge edge)
{
    uint32_t end = mdt_degree(graph, edge.a) < mdt_degree(graph, edge.b) ? edge.a : edge.b;
    double least = INFINITY;
    for (uint32_t i = 0; i < mdt_degree(graph, end); i++) {
        uint32_t via = mdt_neighbours(graph, end)[i];
        if (via != edge.a && via != edge.b)
            least = mdt_min(least,
                            mdt_distance(points, edge.a, via) + mdt_distance(points, via, edge.b));
    }
    return least / mdt_distance(points, edge.a, edge.b);
}

/* Of the threshold and of all detours between the edge's ends, the one with the least ratio. */
static struct mdt_detour least_detour(const struct mdt_points *points, struct mdt_edge edge,
                                      struct mdt_edge pair)
{
    struct mdt_detour least = mdt_shorter_detour(points, edge, pair);
    double ratio = mdt_ratio_range(points, mdt_detour_path(&least)).high;
    mdt_indices near = {0};
    mdt_points_in_ellipse(points, edge.a, edge.b, ratio * mdt_distance(points, edge.a, edge.b),
                          &near);
    for (size_t i = 0; i < near.count; i++) {
        struct mdt_detour detour = {{edge.a, near.at[i], edge.b}};
        if (near.at[i] != edge.a && near.at[i] != edge.b &&
            mdt_compare_ratios(points, mdt_detour_path(&detour), mdt_detour_path(&least)) < 0)
            least = detour;
    }
    MDT_RELEASE(&near);
    return least;
}

void mdt_raise_by_edges(const struct mdt_points *points, const struct mdt_graph *graph,
                        struct mdt_bound *lower)
{
    struct mdt_bound best = {0};
    (void)mdt_bound_set_decimal(&best, mdt_span_of("1"), false);
    mdt_edges edges = {0};
    mdt_graph_list(graph, &edges);
    for (size_t i = 0; points->tame && i < edges.count; i++) {
        struct mdt_edge edge = edges.at[i];
        if (rough_detour(points, graph, edge) <= best.range.high)
            continue;
        struct mdt_edge pair = mdt_find_threshold_pair(points, edge);
        if (!mdt_is_threshold_pair(pair) ||
            mdt_rough_threshold(points, edge, pair) <= best.range.high ||
            !mdt_pair_counts(points, edge.a, edge.b))
            continue;
        struct mdt_detour least = least_detour(points, edge, pair);
        if (mdt_ratio_range(points, mdt_detour_path(&least)).low > best.range.low)
            mdt_bound_set_path(&best, points, mdt_detour_path(&least), false);
    }
    mdt_raise_lower_bound(points, lower, &best);
    mdt_bound_release(&best);
    MDT_RELEASE(&edges);
}
