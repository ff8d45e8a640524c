#include "algorithms/dilation/frontier.h"

#include "algorithms/dilation/bridges.h"

/* After a source that walked, and had this many nodes, the next one walks from the start. */
enum { FAR_NODES = 32 };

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
    frontier->far &= frontier->nodes.count >= FAR_NODES;
    frontier->nodes.count = frontier->inherited.count = 0;
}

/* A greedy walk counts the distance that is left this many times, which keeps it near the segment.
 */
static const double greed = 1.6;

static void try_bridge(const struct mdt_points *points, struct mdt_goal *goal,
                       const struct mdt_frontier_node *node)
{
    double level = node->point == goal->target
                       ? node->length * (1 + points->margin) / goal->distance
                       : mdt_bridge_level(node->offset, node->length, goal->offset, goal->distance,
                                          points->margin);
    if (level < goal->best.level && mdt_may_bridge(points, node->point, goal->target))
        goal->best = (struct mdt_approach){level, *node, false};
}

/* Tries a node as a bridge, and returns its distance from the target. */
static inline double weigh(const struct mdt_points *points, struct mdt_goal *goal,
                           const struct mdt_frontier_node *node)
{
    double rest = mdt_distance(points, node->point, goal->target);
    /* This rough test only saves the division where the level is plainly no better. */
    if (node->length < goal->best.level * (goal->distance * (1 + points->margin) - rest))
        try_bridge(points, goal, node);
    return rest;
}

/* Offers a path over the node at this position. Returns the point's node if that path is the best.
 */
static struct mdt_frontier_node *offer(struct mdt_frontier *frontier, uint32_t position,
                                       uint32_t point)
{
    const struct mdt_points *points = frontier->points;
    const struct mdt_frontier_node *from = &frontier->nodes.at[position];
    double length = from->length + mdt_distance(points, from->point, point);
    if (!frontier->slot[point]) {
        struct mdt_xy offset =
            mdt_vector(points->xy[frontier->nodes.at[0].point], points->xy[point]);
        MDT_PUSH(&frontier->nodes) = (struct mdt_frontier_node){offset, INFINITY, .point = point};
        frontier->slot[point] = (uint32_t)frontier->nodes.count;
    }
    struct mdt_frontier_node *node = &frontier->nodes.at[frontier->slot[point] - 1];
    if (!(length < node->length))
        return NULL;
    node->length = length;
    node->before = position;
    node->open = true;
    return node;
}

static void expand(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                   struct mdt_goal *goal, uint32_t position)
{
    uint32_t from = frontier->nodes.at[position].point;
    const uint32_t *neighbours = mdt_neighbours(graph, from);
    for (uint32_t i = 0; i < mdt_degree(graph, from); i++) {
        const struct mdt_frontier_node *node = offer(frontier, position, neighbours[i]);
        if (node)
            mdt_heap_push(&frontier->open, node->length + weigh(frontier->points, goal, node),
                          frontier->slot[node->point] - 1);
    }
}

static void add_source(struct mdt_frontier *frontier, uint32_t source, bool open)
{
    MDT_PUSH(&frontier->nodes) = (struct mdt_frontier_node){.point = source, .open = open};
    frontier->slot[source] = 1;
}

void mdt_frontier_start(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                        uint32_t source)
{
    mdt_frontier_clear(frontier);
    add_source(frontier, source, false);
    for (uint32_t i = 0; i < mdt_degree(graph, source); i++)
        offer(frontier, 0, mdt_neighbours(graph, source)[i]);
}

void mdt_frontier_relax(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                        uint32_t point)
{
    for (uint32_t i = 0; i < mdt_degree(graph, point); i++) {
        uint32_t slot = frontier->slot[mdt_neighbours(graph, point)[i]];
        if (slot)
            offer(frontier, slot - 1, point);
    }
}

struct mdt_goal mdt_frontier_goal(const struct mdt_frontier *frontier, uint32_t source,
                                  uint32_t target)
{
    const struct mdt_points *points = frontier->points;
    struct mdt_goal goal = {source, target, mdt_vector(points->xy[source], points->xy[target]),
                            mdt_distance(points, source, target), .best.level = INFINITY};
    for (size_t i = 0; i < frontier->inherited.count; i++)
        (void)weigh(points, &goal, &frontier->inherited.at[i]);
    return goal;
}

bool mdt_frontier_advance(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                          struct mdt_goal *goal, double floor, size_t steps)
{
    if (!frontier->nodes.count)
        add_source(frontier, goal->source, true);
    frontier->open.count = 0;
    for (uint32_t i = 0; i < frontier->nodes.count; i++) {
        double key =
            frontier->nodes.at[i].length + weigh(frontier->points, goal, &frontier->nodes.at[i]);
        if (frontier->nodes.at[i].open && !(goal->best.level < floor))
            mdt_heap_push(&frontier->open, key, i);
    }
    /* Some open point of a shortest path has a key within rounding of the target's distance, so
     * once no key is below the target's length, that length is the distance up to rounding. */
    while (frontier->open.count && !(goal->best.level < floor)) {
        if (!steps--)
            return false;
        struct mdt_heap_entry top = mdt_heap_pop(&frontier->open);
        if (top.key >= mdt_frontier_known_length(frontier, goal->target))
            break;
        struct mdt_frontier_node *node = &frontier->nodes.at[top.item];
        if (node->open) {
            node->open = false;
            expand(frontier, graph, goal, top.item);
        }
    }
    return true;
}

/* The neighbour to go to; MDT_NO_POINT if none is nearer to the target. */
static uint32_t choose_step(const struct mdt_points *points, const struct mdt_graph *graph,
                            uint32_t from, uint32_t target)
{
    double before = mdt_distance(points, from, target);
    double least = INFINITY;
    uint32_t choice = MDT_NO_POINT;
    for (uint32_t i = 0; i < mdt_degree(graph, from); i++) {
        uint32_t next = mdt_neighbours(graph, from)[i];
        double rest = mdt_distance(points, next, target);
        if (!(rest < before))
            continue;
        double cost = mdt_distance(points, from, next) + greed * rest;
        choice = cost < least ? next : choice;
        least = mdt_min(least, cost);
    }
    return choice;
}

bool mdt_frontier_walk(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                       struct mdt_goal *goal, double floor)
{
    if (!frontier->nodes.count)
        add_source(frontier, goal->source, true);
    uint32_t position = 0;
    double least = INFINITY;
    for (uint32_t i = (uint32_t)frontier->nodes.count; i-- > 0;) {
        const struct mdt_frontier_node *node = &frontier->nodes.at[i];
        double cost = node->length + greed * weigh(frontier->points, goal, node);
        position = cost < least ? i : position;
        least = mdt_min(least, cost);
    }
    if (goal->best.level < floor)
        return true;
    for (uint32_t at = frontier->nodes.at[position].point; at != goal->target;) {
        at = choose_step(frontier->points, graph, at, goal->target);
        if (at == MDT_NO_POINT)
            return false;
        const struct mdt_frontier_node *node = offer(frontier, position, at);
        if (node)
            (void)weigh(frontier->points, goal, node);
        position = frontier->slot[at] - 1;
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
    goal.best.level = 0; /* so no bridge is tried */
    mdt_frontier_advance(frontier, graph, &goal, 0, steps);
    return mdt_frontier_known_length(frontier, target);
}
