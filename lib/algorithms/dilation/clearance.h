/* How far a point is from every constraint. Points come in tree order, so the constraints near one
 * node of the tree serve many. */
#ifndef MDT_ALGORITHMS_DILATION_CLEARANCE_H
#define MDT_ALGORITHMS_DILATION_CLEARANCE_H

#include "core/geometry/domain.h"

/* All zero is a start. */
struct mdt_clearance {
    const struct mdt_tree_node *node;
    double radius;    /* all constraints within this of the node... */
    mdt_indices near; /* ...are among these */
};

/* A lower bound for a point of the node; it may be 0. The points must be tame. */
double mdt_clearance_of(struct mdt_clearance *clearance, const struct mdt_points *points,
                        const struct mdt_tree_node *node, uint32_t point);

#endif
