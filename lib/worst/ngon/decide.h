/* Is there a triangulation with a given central triangle and a dilation below a bound? */
#ifndef MDT_WORST_NGON_DECIDE_H
#define MDT_WORST_NGON_DECIDE_H

#include "worst/ngon/triangulation.h"
#include "worst/ngon/usage.h"

/* A node of the search tree. */
struct mdt_node {
    struct mdt_cap caps[MDT_CAPS];
    size_t open_pairs;
};

/* One thread's memory. It is all zero but for `polygon` at first. */
struct mdt_decider {
    const struct mdt_polygon *polygon;
    mdt_ratio bound;
    MDT_ARRAY(mdt_length) limits;
    struct mdt_pairs pairs;
    struct mdt_branching search;
    MDT_ARRAY(struct mdt_node) nodes;
};

void mdt_decider_release(struct mdt_decider *decider);

/* Gives up after `effort` cuts. MDT_CONVEX_REFUTED is a proof for the true polygon. MDT_CONVEX_MET
 * comes with a triangulation that serves the pairs of pairs.h with rounded lengths:
 * mdt_ears_dilation says what it is worth. The answer and the triangulation depend on the arguments
 * alone. */
enum mdt_convex_verdict mdt_decide(struct mdt_decider *decider, struct mdt_central_triangle centre,
                                   mdt_ratio bound, uint64_t effort, mdt_ears *ears);

#endif
