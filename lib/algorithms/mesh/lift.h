/* How ties among points on a circle are broken: each point is lifted by its own infinitesimal.
 *
 * Any fixed order gives a unique triangulation. In this one the black squares of a chessboard of
 * the distinct x and y values come first, so a grid's diagonals alternate, which keeps its dilation
 * low. A hash of the id does the rest. An order by coordinates would make them all lean one way. */
#ifndef MDT_ALGORITHMS_MESH_LIFT_H
#define MDT_ALGORITHMS_MESH_LIFT_H

#include "core/geometry/points.h"

/* The distinct values on each axis, in order. All zero is ready: they are found at the
 * first tie. */
struct mdt_lifts {
    MDT_ARRAY(double) values[2];
};

/* No two points have the same. */
uint64_t mdt_lift(struct mdt_lifts *lifts, const struct mdt_points *points, uint32_t point);

/* From then on, mdt_lift changes nothing, and threads may share the lifts. */
static inline bool mdt_are_lifts_ready(const struct mdt_lifts *lifts)
{
    return lifts->values[1].count > 0;
}

void mdt_lifts_release(struct mdt_lifts *lifts);

#endif
