#include "stages/dilation/frontier.h"

#include "stages/dilation/bridges.h"

/* After this many steps, a search tries to get there in a hurry, weighting the rest of the way. On
 * a lattice, that follows one shortest path where A* would visit the area of all of them. */
enum { PATIENT_STEPS = 32 };
static const double haste = 1.6;

void mdt_frontier_init(struct mdt_frontier *frontier, const struct mdt_points *points)
{
    *frontier = (struct mdt_frontier){.points = points};
    frontier->slot = mdt_zalloc(points->count, sizeof *frontier->slot);
}

void mdt_frontier_release(struct mdt_frontier *frontier)
{
    free(frontier->reached.at);
    free(frontier->inherited.at);
    free(frontier->slot);
    free(frontier->open.at);
}

void mdt_frontier_clear(struct mdt_frontier *frontier)
{
    for (size_t i = 0; i < frontier->reached.count; i++)
        frontier->slot[frontier->reached.at[i].point] = 0;
    frontier->reached.count = frontier->inherited.count = 0;
    frontier->impatient = false;
}

struct goal {
    uint32_t source, target;
    struct mdt_xy offset;
    double distance;
    double weight; /* of the rest of the way, in a key */
    struct mdt_approach best;
};

/* Tries a reached point as a bridge, and returns its key. */
static double weigh(const struct mdt_points *points, struct goal *goal,
                    const struct mdt_frontier_node *reached)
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
            goal->best = (struct mdt_approach){level, *reached, false};
    }
    return reached->length + goal->weight * rest;
}

static void expand(struct mdt_frontier *frontier, const struct mdt_graph *graph, struct goal *goal,
                   uint32_t position)
{
    struct mdt_frontier_node from = frontier->reached.at[position];
    const struct mdt_points *points = frontier->points;
    const uint32_t *neighbours = mdt_neighbours(graph, from.point);
    for (uint32_t i = 0; i < mdt_degree(graph, from.point); i++) {
        uint32_t to = neighbours[i];
        double length = from.length + mdt_distance(points, from.point, to);
        if (!frontier->slot[to]) {
            struct mdt_xy offset = mdt_vector(points->xy[goal->source], points->xy[to]);
            MDT_PUSH(&frontier->reached) =
                (struct mdt_frontier_node){offset, INFINITY, .point = to};
            frontier->slot[to] = (uint32_t)frontier->reached.count;
        }
        struct mdt_frontier_node *reached = &frontier->reached.at[frontier->slot[to] - 1];
        if (length < reached->length) {
            reached->length = length;
            reached->before = position;
            reached->open = true;
            mdt_heap_push(&frontier->open, weigh(points, goal, reached), frontier->slot[to] - 1);
        }
    }
}

static struct goal goal_of(const struct mdt_points *points, uint32_t source, uint32_t target)
{
    return (struct goal){source,
                         target,
                         mdt_vector(points->xy[source], points->xy[target]),
                         mdt_distance(points, source, target),
                         1,
                         .best.level = INFINITY};
}

static double length_to(const struct mdt_frontier *frontier, uint32_t point)
{
    return frontier->slot[point] ? frontier->reached.at[frontier->slot[point] - 1].length
                                 : INFINITY;
}

/* False if the steps run out first. */
static bool advance(struct mdt_frontier *frontier, const struct mdt_graph *graph, struct goal *goal,
                    double floor, size_t steps)
{
    if (!frontier->reached.count) {
        MDT_PUSH(&frontier->reached) =
            (struct mdt_frontier_node){.point = goal->source, .open = true};
        frontier->slot[goal->source] = 1;
    }
    frontier->open.count = 0;
    for (uint32_t i = 0; i < frontier->reached.count; i++) {
        double key = weigh(frontier->points, goal, &frontier->reached.at[i]);
        if (frontier->reached.at[i].open && steps && !(goal->best.level < floor))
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
        struct mdt_frontier_node *reached = &frontier->reached.at[top.item];
        if (reached->open) {
            reached->open = false;
            expand(frontier, graph, goal, top.item);
        }
    }
    return true;
}

struct mdt_approach mdt_frontier_approach(struct mdt_frontier *frontier,
                                          const struct mdt_graph *graph, uint32_t source,
                                          uint32_t target, double floor, double ceiling)
{
    struct goal goal = goal_of(frontier->points, source, target);
    for (size_t i = 0; i < frontier->inherited.count; i++)
        weigh(frontier->points, &goal, &frontier->inherited.at[i]);
    if (goal.best.level < floor ||
        advance(frontier, graph, &goal, floor, frontier->impatient ? 0 : PATIENT_STEPS))
        return goal.best;
    frontier->impatient = true;
    /* Going all the way gives a bridge with room to spare, which also serves the next sources. */
    goal.weight = haste;
    advance(frontier, graph, &goal, 0, SIZE_MAX);
    if (goal.best.level < mdt_max(floor, ceiling)) {
        goal.best.hasty = true;
        return goal.best;
    }
    goal.weight = 1;
    advance(frontier, graph, &goal, 0, SIZE_MAX);
    return goal.best;
}

void mdt_frontier_trace(const struct mdt_frontier *frontier, uint32_t point, mdt_indices *path)
{
    for (uint32_t i = frontier->slot[point] - 1; i; i = frontier->reached.at[i].before)
        MDT_PUSH(path) = frontier->reached.at[i].point;
    MDT_PUSH(path) = frontier->reached.at[0].point;
}

double mdt_frontier_length(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                           uint32_t source, uint32_t target, size_t steps)
{
    struct goal goal = goal_of(frontier->points, source, target);
    advance(frontier, graph, &goal, 0, steps);
    return length_to(frontier, target);
}
