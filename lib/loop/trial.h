/* The one question that every search asks: does some triangulation meet this bound? */
#ifndef MDT_LOOP_TRIAL_H
#define MDT_LOOP_TRIAL_H

#include "loop/run.h"

enum mdt_outcome {
    MDT_INTERRUPTED, /* by an error or a stop of the ring */
    MDT_MET,         /* `upper` has fallen */
    MDT_REFUTED,     /* `lower` has risen */
    MDT_OVER_BUDGET,
    MDT_NEW_METHOD, /* the trial may be asked for again */
};

/* How often a method may pause. */
struct mdt_budget {
    uint32_t pauses;
    bool per_round; /* the count starts again with each new triangulation */
};

/* A budget that no trial overruns. */
#define MDT_ENDLESS ((struct mdt_budget){.pauses = UINT32_MAX})

/* A method must have been chosen. While no graph has been measured, the first one that connects
 * the points is MDT_MET. */
enum mdt_outcome mdt_try_bound(struct mdt_loop *loop, const struct mdt_bound *bound,
                               struct mdt_budget budget);

#endif
