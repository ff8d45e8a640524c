/* Trials without the SAT solver, for points in convex position. */
#ifndef MDT_LOOP_CONVEX_H
#define MDT_LOOP_CONVEX_H

#include "loop/trial.h"
#include "stages/separate/convex/search.h"

/* NULL if the ring is to do the search. */
struct mdt_hull *mdt_choose_hull(const struct mdt_loop *loop);

/* Like mdt_try_by_cuts. The ring still triangulates and measures what is found. */
enum mdt_outcome mdt_try_on_hull(struct mdt_loop *loop, const struct mdt_bound *bound,
                                 uint64_t pauses);

#endif
