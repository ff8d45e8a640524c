/* When the ring changes from edge clauses to cuts, and its trials after that. */
#ifndef MDT_LOOP_CUTS_H
#define MDT_LOOP_CUTS_H

#include "loop/trial.h"

/* Whether to change to cuts now, in view of the state's violations and the rounds of this trial. It
 * is true at most once. If a user's stage stands in the way, it says so instead. */
bool mdt_take_up_cuts(struct mdt_loop *loop, size_t rounds);

static inline bool mdt_uses_cuts(const struct mdt_loop *loop)
{
    return loop->ring.state.settings[MDT_SET_CUTS] == MDT_ON;
}

/* Like mdt_try_bound. It is postponed when mdt-separate has paused this many times. */
enum mdt_outcome mdt_try_by_cuts(struct mdt_loop *loop, const struct mdt_bound *bound,
                                 uint64_t pauses);

#endif
