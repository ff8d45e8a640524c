/* The first bridges of a source: the points up to two steps away. They cover all but a few points
 * around a typical source. The second step pays on grids. */
#ifndef MDT_ALGORITHMS_DILATION_NEIGHBOURS_H
#define MDT_ALGORITHMS_DILATION_NEIGHBOURS_H

#include "algorithms/dilation/bridges.h"
#include "core/geometry/graph.h"

/* Replaces the bridges, and returns the length of the longest. A neighbour of higher degree than
 * `most_degree` lends no second step, or each of its neighbours would pay for all. */
double mdt_bridge_by_neighbours(struct mdt_bridges *bridges, const struct mdt_points *points,
                                const struct mdt_graph *graph, uint32_t source, double floor,
                                uint32_t most_degree);

#endif
