/* From the true polygon to points that stand for its corners, and back. */
#ifndef MDT_WORST_NGON_ROUNDING_H
#define MDT_WORST_NGON_ROUNDING_H

#include "core/geometry/points.h"
#include "worst/ngon/polygon.h"

/* Upper bounds on how the distance between two points differs from that between their corners. */
struct mdt_rounding {
    int corners;
    double epsilon; /* absolute */
    double delta;   /* relative to the true distance */
    double side;    /* at most the least distance between two points */
};

/* Point I stands for the corner at (I - 1) / count of a turn on the unit circle. Fails unless the
 * points are so near their corners that they have the same triangulations. The message names no
 * file. */
bool mdt_rounding_measure(struct mdt_rounding *rounding, const struct mdt_points *points,
                          struct mdt_error *error);

/* A dilation is a sum of distances over a distance, so going either way between points and corners
 * changes it by a factor from (1 - delta) / (1 + delta) to its inverse. This is the least
 * (MPFR_RNDD) or the greatest (MPFR_RNDU) ratio after that change, from 1 to MDT_RATIO_MAX. */
mdt_ratio mdt_rounding_carry(const struct mdt_rounding *rounding, mdt_ratio ratio,
                             mpfr_rnd_t direction);

/* The lower bound for the polygon that Fekete, Keldenich and Perk derive from one for the points:
 * (1 - delta) (ratio - (corners - 1) epsilon / side). */
mdt_ratio mdt_rounding_lower_by_paper(const struct mdt_rounding *rounding, mdt_ratio ratio);

#endif
