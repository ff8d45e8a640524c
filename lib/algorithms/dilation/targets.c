#include "algorithms/dilation/targets.h"

#include "algorithms/dilation/bridges.h"

void mdt_targets_init(struct mdt_targets *targets, const struct mdt_points *points)
{
    *targets = (struct mdt_targets){.points = points};
    mdt_astar_init(&targets->exact, points);
}

void mdt_targets_release(struct mdt_targets *targets)
{
    mdt_astar_release(&targets->exact);
    MDT_RELEASE(&targets->list);
    MDT_RELEASE(&targets->paths);
}

void mdt_targets_start(struct mdt_targets *targets, const struct mdt_graph *graph, uint32_t source)
{
    targets->graph = graph;
    targets->source = source;
    targets->list.count = targets->paths.count = 0;
}

/* A path starts at the lesser id. */
void mdt_keep_target_path(struct mdt_targets *targets, struct mdt_target *target, size_t first)
{
    target->first = first;
    target->count = targets->paths.count - first;
    struct mdt_path path = mdt_target_path(targets, target);
    if (mdt_point_id(targets->points, mdt_path_end(path)) <
        mdt_point_id(targets->points, path.at[0]))
        mdt_reverse(targets->paths.at + first, path.count);
}

/* A bridge is nearer to the straight line than the path is, so the search passes every one. */
bool mdt_measure_target(struct mdt_targets *targets, struct mdt_target *target)
{
    const struct mdt_points *points = targets->points;
    struct mdt_astar *exact = &targets->exact;
    if (!mdt_astar_target(exact, targets->graph, targets->source, target->point, INFINITY))
        return false;
    const struct mdt_astar_node *node = mdt_astar_node_at(exact, target->point);
    size_t first = targets->paths.count;
    mdt_astar_append(exact, node, &targets->paths);
    mdt_keep_target_path(targets, target, first);
    if (!points->tame)
        return true;
    struct mdt_xy origin = points->xy[targets->source];
    struct mdt_xy t = mdt_vector(origin, points->xy[target->point]);
    double distance = mdt_distance(points, targets->source, target->point);
    target->level = node->length * (1 + points->margin) / distance;
    for (size_t i = 1; i < exact->nodes.count; i++) {
        const struct mdt_astar_node *bridge = &exact->nodes.at[i];
        double level = mdt_bridge_level(mdt_vector(origin, points->xy[bridge->point]),
                                        bridge->length, t, distance, points->margin);
        if (level < target->level && mdt_may_bridge(points, bridge->point, target->point))
            target->level = level;
    }
    if (targets->visible)
        target->level =
            mdt_min(target->level, mdt_rate_wedges(targets->visible, exact, target->point).level);
    return true;
}

double mdt_top_level(const struct mdt_targets *targets)
{
    double level = 0;
    for (size_t i = 0; i < targets->list.count; i++)
        level = mdt_max(level, targets->list.at[i].level);
    return level;
}
