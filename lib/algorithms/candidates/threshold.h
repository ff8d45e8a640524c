/* A pair of points that an edge cuts off badly. It is nearly always among the few points nearest
 * to the edge's middle, on each side. */
#ifndef MDT_ALGORITHMS_CANDIDATES_THRESHOLD_H
#define MDT_ALGORITHMS_CANDIDATES_THRESHOLD_H

#include "core/paths/detour.h"

/* The pair counts and crosses the edge, but need not be the best. If none is found, its ends are
 * equal. It depends on no bound. */
struct mdt_edge mdt_find_threshold_pair(const struct mdt_points *points, struct mdt_edge edge);

static inline bool mdt_is_threshold_pair(struct mdt_edge pair)
{
    return pair.a != pair.b;
}

/* Whether the edge is allowed, and that pair does not exclude it for the bound. */
bool mdt_is_candidate(const struct mdt_points *points, const struct mdt_bound *bound,
                      struct mdt_edge edge);

/* Sets `threshold_pairs` to that of each edge. */
void mdt_find_threshold_pairs(const struct mdt_points *points, const mdt_edges *edges,
                              unsigned threads, mdt_edges *threshold_pairs);

#endif
