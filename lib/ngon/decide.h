/* Is there a triangulation with a given central triangle and a dilation below a bound? */
#ifndef MDT_NGON_DECIDE_H
#define MDT_NGON_DECIDE_H

#include "ngon/triangulation.h"
#include "ngon/usage.h"

/* A node of the search tree, and the cut whose second branch is still to come. */
struct mdt_node {
    struct mdt_cap caps[MDT_CAPS];
    size_t open_pairs;
    struct mdt_cut cut;
};

/* One thread's memory. It is all zero but for `polygon` at first. */
struct mdt_decider {
    const struct mdt_polygon *polygon;
    mdt_ratio bound;
    MDT_ARRAY(mdt_length) limits;
    struct mdt_pairs pairs;
    struct mdt_chord_use usage;
    MDT_ARRAY(struct mdt_node) nodes;
};

void mdt_decider_release(struct mdt_decider *decider);

enum mdt_centre_verdict { MDT_CENTRE_REFUTED, MDT_CENTRE_MET, MDT_CENTRE_OPEN };

/* Gives up after `effort` cuts. MDT_CENTRE_REFUTED is a proof for the true polygon. MDT_CENTRE_MET
 * comes with a triangulation that serves the pairs of ngon/pairs.h with rounded lengths:
 * mdt_ears_dilation says what it is worth. The answer and the triangulation depend on the arguments
 * alone. */
enum mdt_centre_verdict mdt_decide(struct mdt_decider *decider, struct mdt_centre centre,
                                   mdt_ratio bound, uint64_t effort, mdt_ears *ears);

#endif
