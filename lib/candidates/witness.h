/* A pair of points that an edge cuts off badly. It is nearly always among the few points nearest
 * to the edge's middle, on each side. */
#ifndef MDT_CANDIDATES_WITNESS_H
#define MDT_CANDIDATES_WITNESS_H

#include "geometry/edge.h"

/* The pair does cross the edge, but need not be the best. If none is found, its ends are equal.
 * It depends on no bound. */
struct mdt_edge mdt_find_witness(const struct mdt_points *points, struct mdt_edge edge);

static inline bool mdt_is_witness(struct mdt_edge pair)
{
    return pair.a != pair.b;
}

/* Sets `witnesses` to the witness of each edge. */
void mdt_find_witnesses(const struct mdt_points *points, const mdt_edges *edges, unsigned threads,
                        mdt_edges *witnesses);

#endif
