/* The triangulations that are nearly optimal for a shape. Between two refills, their least dilation
 * stands in for the optimum. With a symmetry, one of each class of turned copies is enough. */
#ifndef MDT_WORST_CLIMB_POOL_H
#define MDT_WORST_CLIMB_POOL_H

#include "worst/climb/decide.h"

/* Set `symmetry` and `decider.interruption`; the rest starts as zero. */
struct mdt_pool {
    int symmetry;
    struct mdt_metric metric;
    struct mdt_rough_decider decider;
    MDT_ARRAY(struct mdt_rooted_triangulation) members;
    double least; /* dilation of a member */
};

/* Searches each central triangle for a triangulation within `window` of the optimum. True if the
 * optimum is above `record`, and then `least` is that optimum, up to rounding. */
bool mdt_pool_refill(struct mdt_pool *pool, double window, double record);

/* Sets the gradient of a soft minimum of the members' dilations. It measures them again, but for
 * those that were far from the least, unless it is to be `thorough`. */
void mdt_pool_gradient(struct mdt_pool *pool, double softness, bool thorough,
                       struct mdt_xy *gradient);

void mdt_pool_release(struct mdt_pool *pool);

#endif
