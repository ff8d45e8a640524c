/* Pairs that count and have no path. Forbidden edges can leave such pairs in a solution. */
#ifndef MDT_STAGES_DILATION_UNJOINED_H
#define MDT_STAGES_DILATION_UNJOINED_H

#include "core/geometry/graph.h"

/* Adds some, and at least one if there are any: enough to connect the graph's pieces, but no more
 * than `limit` unless that is 0. */
void mdt_find_unjoined(const struct mdt_points *points, const struct mdt_graph *graph,
                       uint64_t limit, mdt_edges *pairs);

#endif
