#include "stages/dilation/sample.h"

#include "algorithms/dilation/level.h"
#include "algorithms/dilation/worst.h"
#include "core/geometry/domain.h"

/* The nearby point with the worst rounded ratio, if that may break the bound. */
static uint32_t worst_nearby(struct mdt_astar *search, const struct mdt_graph *graph,
                             uint32_t source, double ratio, size_t steps, mdt_indices *nearest)
{
    nearest->count = 0;
    mdt_astar_nearest(search, graph, source, steps, nearest);
    uint32_t worst = MDT_NO_POINT;
    for (size_t i = 0; i < nearest->count; i++) {
        uint32_t point = nearest->at[i];
        double length = mdt_astar_node_at(search, point)->length;
        double distance = mdt_distance(search->points, source, point);
        if (point > source && length > ratio * distance &&
            mdt_pair_counts(search->points, source, point)) {
            ratio = length / distance;
            worst = point;
        }
    }
    return worst;
}

void mdt_sample_violations(struct mdt_astar *search, const struct mdt_graph *graph,
                           const struct mdt_bound *bound, size_t steps, size_t limit,
                           struct mdt_path_list *violations)
{
    const struct mdt_points *points = search->points;
    struct mdt_path_list found = {0};
    mdt_indices list = {0};
    double ratio = mdt_floor_below(points, bound->range.low);
    for (uint32_t s = 0; s < points->count && (!limit || found.ends.count < limit); s++) {
        uint32_t t = worst_nearby(search, graph, s, ratio, steps, &list);
        if (t == MDT_NO_POINT || !mdt_astar_target(search, graph, s, t, INFINITY))
            continue;
        list.count = 0;
        mdt_astar_append(search, mdt_astar_node_at(search, t), &list);
        if (!mdt_bound_admits(points, bound, mdt_path_of(&list)))
            mdt_path_list_add(&found, mdt_path_of(&list));
    }
    mdt_append_worst(points, &found, limit, violations);
    MDT_RELEASE(&list);
    mdt_path_list_release(&found);
}
