/* Whether some triangulation around a given central triangle is below a bound, up to rounding. */
#ifndef MDT_WORST_CLIMB_DECIDE_H
#define MDT_WORST_CLIMB_DECIDE_H

#include "worst/climb/triangulation.h"

#include <signal.h>

/* When to stop at once. */
struct mdt_interruption {
    double deadline; /* on the clock of mdt_now */
    const volatile sig_atomic_t *signal;
};

bool mdt_is_interrupted(const struct mdt_interruption *interruption);

/* Set `interruption`; the rest starts as zero. */
struct mdt_rough_decider {
    struct mdt_interruption interruption;
    const struct mdt_metric *metric;
    mdt_length *lengths; /* those of the metric, twice round in both ends */
    struct mdt_caps *caps;
    size_t last_failed; /* of the metric's pairs. It is likely to refute the next centre too */
    mdt_ears ears;
};

/* Takes up the lengths as they are now. The number of corners stays the same. */
void mdt_rough_decider_update(struct mdt_rough_decider *decider, const struct mdt_metric *metric);
void mdt_rough_decider_release(struct mdt_rough_decider *decider);

/* Takes the centre from `found`, and fills in the rest if the bound is met. It gives up, with
 * MDT_CONVEX_OPEN, after a fixed number of decisions or when it is interrupted. */
enum mdt_convex_verdict mdt_decide_roughly(struct mdt_rough_decider *decider, double bound,
                                           struct mdt_rooted_triangulation *found);

#endif
