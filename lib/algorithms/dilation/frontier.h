/* A rounded A* from one source that turns from target to target and keeps what it has found, so
 * all targets together cost about one run of Dijkstra's algorithm. */
#ifndef MDT_ALGORITHMS_DILATION_FRONTIER_H
#define MDT_ALGORITHMS_DILATION_FRONTIER_H

#include "core/base/heap.h"
#include "core/geometry/graph.h"

struct mdt_frontier_node {
    struct mdt_xy offset;   /* from the source */
    double length;          /* of some path to it */
    uint32_t point, before; /* `before` is a position among the nodes */
    bool open;
};

typedef MDT_ARRAY(struct mdt_frontier_node) mdt_frontier_nodes;

struct mdt_frontier {
    const struct mdt_points *points;
    mdt_frontier_nodes nodes;
    mdt_frontier_nodes inherited; /* paths known from elsewhere; they serve only as bridges */
    uint32_t *slot;               /* for each point, 1 + the position of its node, or 0 */
    mdt_heap open;
    bool far; /* targets are reached by greedy walks */
};

void mdt_frontier_init(struct mdt_frontier *frontier, const struct mdt_points *points);
void mdt_frontier_release(struct mdt_frontier *frontier);

/* Forgets the nodes of the last source. */
void mdt_frontier_clear(struct mdt_frontier *frontier);

/* Clears it, and gives the source and its neighbours their nodes. */
void mdt_frontier_start(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                        uint32_t source);

/* After that: tries the paths to the point over those of its neighbours that have a node. */
void mdt_frontier_relax(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                        uint32_t point);

static inline double mdt_frontier_known_length(const struct mdt_frontier *frontier, uint32_t point)
{
    return frontier->slot[point] ? frontier->nodes.at[frontier->slot[point] - 1].length : INFINITY;
}

struct mdt_approach {
    double level;                 /* at least the pair's level; infinite if there is no path */
    struct mdt_frontier_node via; /* the bridge, or the target, that shows it */
    bool approximate;             /* the search stopped short of the target's distance */
};

struct mdt_goal {
    uint32_t source, target;
    struct mdt_xy offset;
    double distance;
    struct mdt_approach best;
};

/* Its best approach is that of the inherited bridges. */
struct mdt_goal mdt_frontier_goal(const struct mdt_frontier *frontier, uint32_t source,
                                  uint32_t target);

/* Searches until it finds a level below `floor`, or else until it gets to the target. The level is
 * then at most 2 margins above the pair's ratio. False if the steps run out first. */
bool mdt_frontier_advance(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                          struct mdt_goal *goal, double floor, size_t steps);

/* Unless a node shows a level below `floor`, it walks greedily from the most promising
 * one to the target. False if it gets stuck. */
bool mdt_frontier_walk(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                       struct mdt_goal *goal, double floor);

/* Adds the path found to a point that has a node, from there back to the source. */
void mdt_frontier_trace(const struct mdt_frontier *frontier, uint32_t point, mdt_indices *path);

/* The length of some path to the target, found within `steps` expansions; or infinity. */
double mdt_frontier_length(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                           uint32_t source, uint32_t target, size_t steps);

#endif
