/* A lower bound on the optimum that needs no candidates. If a triangulation has an edge, its
 * dilation is at least the edge's threshold. If not, the path between the edge's ends has a third
 * point. So the optimum is at least the lesser of the threshold and the best such detour. */
#ifndef MDT_STAGES_THRESHOLDS_LOCAL_H
#define MDT_STAGES_THRESHOLDS_LOCAL_H

#include "core/geometry/graph.h"
#include "core/paths/bound.h"

/* Raises `lower` by the edge of the graph that gives most, to within rounding, and at least to 1.
 */
void mdt_raise_by_edges(const struct mdt_points *points, const struct mdt_graph *graph,
                        struct mdt_bound *lower);

#endif
