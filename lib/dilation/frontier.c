#include "dilation/frontier.h"

#include "dilation/bridges.h"

void mdt_frontier_init(struct mdt_frontier *frontier, const struct mdt_points *points)
{
    *frontier = (struct mdt_frontier){.points = points};
    frontier->slot = mdt_zalloc(points->count, sizeof *frontier->slot);
}

void mdt_frontier_release(struct mdt_frontier *frontier)
{
    free(frontier->reached.at);
    free(frontier->slot);
    free(frontier->open.at);
}

void mdt_frontier_clear(struct mdt_frontier *frontier)
{
    for (size_t i = 0; i < frontier->reached.count; i++)
        frontier->slot[frontier->reached.at[i].point] = 0;
    frontier->reached.count = 0;
}

struct goal {
    uint32_t source, target;
    struct mdt_xy offset;
    double distance;
    struct mdt_approach best;
};

/* Tries a reached point as a bridge, and returns its key. */
static double weigh(const struct mdt_points *points, struct goal *goal,
                    const struct mdt_reached *reached)
{
    double rest = mdt_distance(points, reached->point, goal->target);
    /* This rough test only saves the division where the level is plainly no better. */
    double slack = goal->distance * (1 + points->margin) - rest;
    if (reached->length < goal->best.level * slack) {
        double level = reached->point == goal->target
                           ? reached->length * (1 + points->margin) / goal->distance
                           : mdt_bridge_level(reached->offset, reached->length, goal->offset,
                                              goal->distance, points->margin);
        if (level < goal->best.level)
            goal->best = (struct mdt_approach){level, *reached};
    }
    return reached->length + rest;
}

static void expand(struct mdt_frontier *frontier, const struct mdt_graph *graph, struct goal *goal,
                   struct mdt_reached from)
{
    const struct mdt_points *points = frontier->points;
    const uint32_t *neighbours = mdt_neighbours(graph, from.point);
    for (uint32_t i = 0; i < mdt_degree(graph, from.point); i++) {
        uint32_t to = neighbours[i];
        double length = from.length + mdt_distance(points, from.point, to);
        if (!frontier->slot[to]) {
            struct mdt_xy offset = mdt_vector(points->xy[goal->source], points->xy[to]);
            MDT_PUSH(&frontier->reached) = (struct mdt_reached){offset, INFINITY, to, true};
            frontier->slot[to] = (uint32_t)frontier->reached.count;
        }
        struct mdt_reached *reached = &frontier->reached.at[frontier->slot[to] - 1];
        if (length < reached->length) {
            reached->length = length;
            reached->open = true;
            mdt_heap_push(&frontier->open, weigh(points, goal, reached), frontier->slot[to] - 1);
        }
    }
}

struct mdt_approach mdt_frontier_approach(struct mdt_frontier *frontier,
                                          const struct mdt_graph *graph, uint32_t source,
                                          uint32_t target, double floor)
{
    const struct mdt_points *points = frontier->points;
    struct goal goal = {source, target, mdt_vector(points->xy[source], points->xy[target]),
                        mdt_distance(points, source, target), .best.level = INFINITY};
    if (!frontier->reached.count) {
        MDT_PUSH(&frontier->reached) = (struct mdt_reached){.point = source, .open = true};
        frontier->slot[source] = 1;
    }
    frontier->open.count = 0;
    for (uint32_t i = 0; i < frontier->reached.count; i++) {
        double key = weigh(points, &goal, &frontier->reached.at[i]);
        if (frontier->reached.at[i].open && !(goal.best.level < floor))
            mdt_heap_push(&frontier->open, key, i);
    }
    /* Some open point of a shortest path has a key within rounding of the target's distance, so
     * once no key is below the target's length, that length is the distance up to rounding. */
    while (frontier->open.count && !(goal.best.level < floor)) {
        struct mdt_heap_entry top = mdt_heap_pop(&frontier->open);
        if (frontier->slot[target] &&
            top.key >= frontier->reached.at[frontier->slot[target] - 1].length)
            break;
        struct mdt_reached *reached = &frontier->reached.at[top.item];
        if (reached->open) {
            reached->open = false;
            expand(frontier, graph, &goal, *reached);
        }
    }
    return goal.best;
}
