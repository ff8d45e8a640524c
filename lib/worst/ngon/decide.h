/* Is there a triangulation of the regular polygon with a given central triangle and a dilation
 * below a bound?
 *
 * Pairs within one cap are left out, since the base and the polygon's sides serve them with a ratio
 * below 1.34. So are the pairs that the sides alone serve. */
#ifndef MDT_WORST_NGON_DECIDE_H
#define MDT_WORST_NGON_DECIDE_H

#include "worst/ngon/polygon.h"

/* One thread's memory. */
struct mdt_decider {
    const struct mdt_polygon *polygon;
    struct mdt_caps *caps; /* over the lengths that are rounded down */
    mdt_ratio bound;
    MDT_ARRAY(mdt_length) limits; /* for corners that are so many sides apart; rounded up */
};

struct mdt_decider mdt_decider_of(const struct mdt_polygon *polygon);
void mdt_decider_release(struct mdt_decider *decider);

/* Gives up after `effort` cuts. MDT_CONVEX_REFUTED is a proof for the true polygon. MDT_CONVEX_MET
 * comes with a triangulation that serves the pairs with rounded lengths: mdt_ears_dilation says
 * what it is worth. The answer and the triangulation depend on the arguments alone. */
enum mdt_convex_verdict mdt_decide(struct mdt_decider *decider, struct mdt_central_triangle centre,
                                   mdt_ratio bound, uint64_t effort, mdt_ears *ears);

#endif
