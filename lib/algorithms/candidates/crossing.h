/* A lower bound on the optimum from two pairs whose segments cross. Their paths in a plane graph
 * must share a point, so for some point p both detours through p meet the dilation.
 * formats/certificate.md has the proof. Any two pairs give a true bound, so they are sought in
 * doubles, and with little effort. */
#ifndef MDT_ALGORITHMS_CANDIDATES_CROSSING_H
#define MDT_ALGORITHMS_CANDIDATES_CROSSING_H

#include "core/geometry/graph.h"
#include "core/paths/bound.h"

/* It tries the quadrangles of the graph, and climbs from the best of those and from the ends of
 * `worst`, which may be empty. It also tries the kept edges that cross those ends. If that beats
 * `lower`, which must be set, it raises it and sets the two pairs. */
bool mdt_raise_by_crossing(const struct mdt_points *points, const struct mdt_graph *graph,
                           struct mdt_path worst, struct mdt_bound *lower,
                           struct mdt_crossing *pairs);

#endif
