/* Whether some triangulation around a given central triangle is below a bound, up to rounding. */
#ifndef MDT_WORST_CLIMB_DECIDE_H
#define MDT_WORST_CLIMB_DECIDE_H

#include "algorithms/convex/branch.h"
#include "worst/climb/caps.h"

#include <signal.h>

/* When to stop at once. */
struct mdt_interruption {
    double deadline; /* on the clock of mdt_now */
    const volatile sig_atomic_t *signal;
};

bool mdt_is_interrupted(const struct mdt_interruption *interruption);

struct mdt_rough_node {
    struct mdt_rough_cap caps[MDT_CENTRE_CORNERS];
};

/* Set `interruption` and `demands.metric`; the rest starts as zero. */
struct mdt_rough_decider {
    struct mdt_interruption interruption;
    struct mdt_cap_demands demands;
    MDT_ARRAY(struct mdt_rough_node) nodes; /* by depth */
    struct mdt_branching search;
};

/* Takes the centre from `found`, and fills in the rest if the bound is met. It gives up, with
 * MDT_CONVEX_OPEN, after a fixed number of decisions or when it is interrupted. */
enum mdt_convex_verdict mdt_decide_roughly(struct mdt_rough_decider *decider, double bound,
                                           struct mdt_rooted_triangulation *found);

void mdt_rough_decider_release(struct mdt_rough_decider *decider);

#endif
