/* Trials by a search that runs inside mdt-separate and can pause: cuts, or the convex search. */
#ifndef MDT_LOOP_BUDGET_H
#define MDT_LOOP_BUDGET_H

#include "loop/trial.h"

/* Like mdt_try_bound. It is postponed when mdt-separate has paused this many times. */
enum mdt_outcome mdt_try_with_budget(struct mdt_loop *loop, const struct mdt_bound *bound,
                                     uint64_t pauses);

#endif
