/* A rounded A* from one source that turns from target to target and keeps what it has found, so
 * all targets together cost about one run of Dijkstra's algorithm. */
#ifndef MDT_STAGES_DILATION_FRONTIER_H
#define MDT_STAGES_DILATION_FRONTIER_H

#include "core/base/heap.h"
#include "core/geometry/graph.h"

struct mdt_frontier_node {
    struct mdt_xy offset;   /* from the source */
    double length;          /* of some path to it */
    uint32_t point, before; /* `before` is a position among those reached */
    bool open;
};

typedef MDT_ARRAY(struct mdt_frontier_node) mdt_frontier_nodes;

struct mdt_frontier {
    const struct mdt_points *points;
    mdt_frontier_nodes reached;
    mdt_frontier_nodes inherited; /* ways known from elsewhere; they serve only as bridges */
    uint32_t *slot;               /* for each point, 1 + its position among those reached, or 0 */
    mdt_heap open;
    bool impatient; /* some target of this source has needed a hurry */
};

void mdt_frontier_init(struct mdt_frontier *frontier, const struct mdt_points *points);
void mdt_frontier_release(struct mdt_frontier *frontier);

/* Forgets what was reached from the last source. */
void mdt_frontier_clear(struct mdt_frontier *frontier);

struct mdt_approach {
    double level;                 /* at least the pair's level; infinite if there is no path */
    struct mdt_frontier_node via; /* the bridge, or the target, that shows it */
    bool hasty;                   /* the search stopped short of the target's distance */
};

/* Searches until it finds a level below `floor`, or else until the target's distance is known. In
 * that case the level is at most 2 margins above the pair's ratio. If that takes long, it settles
 * for a hasty path with a level below `ceiling`. */
struct mdt_approach mdt_frontier_approach(struct mdt_frontier *frontier,
                                          const struct mdt_graph *graph, uint32_t source,
                                          uint32_t target, double floor, double ceiling);

/* Adds the path found to a point that was reached, from there back to the source. */
void mdt_frontier_trace(const struct mdt_frontier *frontier, uint32_t point, mdt_indices *path);

/* The length of some path to the target, found within `steps` expansions; or infinity. */
double mdt_frontier_length(struct mdt_frontier *frontier, const struct mdt_graph *graph,
                           uint32_t source, uint32_t target, size_t steps);

#endif
