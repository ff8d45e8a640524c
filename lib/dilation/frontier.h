/* A rounded A* from one source that turns from target to target and keeps what it has found, so
 * all targets together cost about one run of Dijkstra's algorithm. */
#ifndef MDT_DILATION_FRONTIER_H
#define MDT_DILATION_FRONTIER_H

#include "base/heap.h"
#include "geometry/graph.h"

struct mdt_reached {
    struct mdt_xy offset; /* from the source */
    double length;        /* of some path to it */
    uint32_t point;
    bool open;
};

struct mdt_frontier {
    const struct mdt_points *points;
    MDT_ARRAY(struct mdt_reached) reached;
    uint32_t *slot; /* for each point, 1 + its position among those reached, or 0 */
    mdt_heap open;
};

void mdt_frontier_init(struct mdt_frontier *frontier, const struct mdt_points *points);
void mdt_frontier_release(struct mdt_frontier *frontier);

/* Forgets what was reached from the last source. */
void mdt_frontier_clear(struct mdt_frontier *frontier);

struct mdt_approach {
    double level;           /* at least the pair's level; infinite if there is no path */
    struct mdt_reached via; /* the bridge, or the target, that shows it */
};

/* Searches until it finds a level below `floor`, or else until the target's distance is known. In
 * that case the level is at most 2 margins above the pair's ratio. */
struct mdt_approach mdt_frontier_approach(struct mdt_frontier *frontier,
                                          const struct mdt_graph *graph, uint32_t source,
                                          uint32_t target, double floor);

#endif
