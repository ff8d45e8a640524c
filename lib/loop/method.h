/* Which search mdt-separate is to run: clauses of edges, cuts, or the convex search. */
#ifndef MDT_LOOP_METHOD_H
#define MDT_LOOP_METHOD_H

#include "loop/run.h"

/* Chooses the convex search, if the points and the options suit it. */
bool mdt_take_up_convex(struct mdt_loop *loop);

/* Whether to change to cuts now, in view of the state's violations and the rounds of this trial. It
 * is true at most once. If a user's stage prevents it, it says so instead. */
bool mdt_take_up_cuts(struct mdt_loop *loop, size_t rounds);

static inline bool mdt_uses_cuts(const struct mdt_loop *loop)
{
    return loop->ring.state.settings[MDT_SET_CUTS] == MDT_ON;
}

static inline bool mdt_uses_convex(const struct mdt_loop *loop)
{
    return loop->ring.state.settings[MDT_SET_CONVEX] == MDT_ON;
}

#endif
