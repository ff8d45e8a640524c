#include "stages/dilation/frontier.h"

#include "stages/dilation/bridges.h"

void mdt_frontier_init(struct mdt_frontier *frontier, const struct mdt_points *points)
{
    *frontier = (struct mdt_frontier){.points = points};
    frontier->slot = mdt_zalloc(points->count, sizeof *frontier->slot);
}

void mdt_frontier_release(struct mdt_frontier *frontier)
{
    free(frontier->nodes.at);
    free(frontier->inherited.at);
    free(frontier->slot);
    free(frontier->open.at);
}

void mdt_frontier_clear(struct mdt_frontier *frontier)
{
    for (size_t i = 0; i < frontier->nodes.count; i++)
        frontier->slot[frontier->nodes.at[i].point] = 0;
    frontier->nodes.count = frontier->inherited.count = 0;
    frontier->weighted = false;
}

/* Tries a node as a bridge, and returns its key. */
static double weigh(const struct mdt_points *points, struct mdt_goal *goal,
                    const struct mdt_frontier_node *node)
{
    double rest = mdt_distance(points, node->point, goal->target);
    /* This rough test only saves the division where the level is plainly no better. */
    double slack = goal->distance * (1 + points->margin) - rest;
    if (node->length < goal->best.level * slack) {
        double level = node->point == goal->target
                           ? node->length * (1 + points->margin) / goal->distance
                           : mdt_bridge_level(node->offset, node->length, goal->offset,
                                              goal->distance, points->margin);
        if (level < goal->best.level)
            goal->best = (struct mdt_approach){level, *node, false};
    }
    return node->length + goal->weight * rest;
}

static void expand(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                   struct mdt_goal *goal, uint32_t position)
{
    struct mdt_frontier_node from = frontier->nodes.at[position];
    const struct mdt_points *points = frontier->points;
    const uint32_t *neighbours = mdt_neighbours(graph, from.point);
    for (uint32_t i = 0; i < mdt_degree(graph, from.point); i++) {
        uint32_t to = neighbours[i];
        double length = from.length + mdt_distance(points, from.point, to);
        if (!frontier->slot[to]) {
            struct mdt_xy offset = mdt_vector(points->xy[goal->source], points->xy[to]);
            MDT_PUSH(&frontier->nodes) = (struct mdt_frontier_node){offset, INFINITY, .point = to};
            frontier->slot[to] = (uint32_t)frontier->nodes.count;
        }
        struct mdt_frontier_node *node = &frontier->nodes.at[frontier->slot[to] - 1];
        if (length < node->length) {
            node->length = length;
            node->before = position;
            node->open = true;
            mdt_heap_push(&frontier->open, weigh(points, goal, node), frontier->slot[to] - 1);
        }
    }
}

struct mdt_goal mdt_frontier_goal(const struct mdt_frontier *frontier, uint32_t source,
                                  uint32_t target)
{
    const struct mdt_points *points = frontier->points;
    struct mdt_goal goal = {source,
                            target,
                            mdt_vector(points->xy[source], points->xy[target]),
                            mdt_distance(points, source, target),
                            1,
                            .best.level = INFINITY};
    for (size_t i = 0; i < frontier->inherited.count; i++)
        (void)weigh(points, &goal, &frontier->inherited.at[i]);
    return goal;
}

static double length_to(const struct mdt_frontier *frontier, uint32_t point)
{
    return frontier->slot[point] ? frontier->nodes.at[frontier->slot[point] - 1].length : INFINITY;
}

bool mdt_frontier_advance(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                          struct mdt_goal *goal, double floor, size_t steps)
{
    if (!frontier->nodes.count) {
        MDT_PUSH(&frontier->nodes) =
            (struct mdt_frontier_node){.point = goal->source, .open = true};
        frontier->slot[goal->source] = 1;
    }
    frontier->open.count = 0;
    for (uint32_t i = 0; i < frontier->nodes.count; i++) {
        double key = weigh(frontier->points, goal, &frontier->nodes.at[i]);
        if (frontier->nodes.at[i].open && steps && !(goal->best.level < floor))
            mdt_heap_push(&frontier->open, key, i);
    }
    if (!steps)
        return goal->best.level < floor;
    /* Some open point of a shortest path has a key within rounding of the target's distance, so
     * once no key is below the target's length, that length is the distance up to rounding. */
    while (frontier->open.count && !(goal->best.level < floor)) {
        if (!steps--)
            return false;
        struct mdt_heap_entry top = mdt_heap_pop(&frontier->open);
        if (top.key >= length_to(frontier, goal->target))
            break;
        struct mdt_frontier_node *node = &frontier->nodes.at[top.item];
        if (node->open) {
            node->open = false;
            expand(frontier, graph, goal, top.item);
        }
    }
    return true;
}

void mdt_frontier_trace(const struct mdt_frontier *frontier, uint32_t point, mdt_indices *path)
{
    for (uint32_t i = frontier->slot[point] - 1; i; i = frontier->nodes.at[i].before)
        MDT_PUSH(path) = frontier->nodes.at[i].point;
    MDT_PUSH(path) = frontier->nodes.at[0].point;
}

double mdt_frontier_length(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                           uint32_t source, uint32_t target, size_t steps)
{
    struct mdt_goal goal = mdt_frontier_goal(frontier, source, target);
    mdt_frontier_advance(frontier, graph, &goal, 0, steps);
    return length_to(frontier, target);
}
