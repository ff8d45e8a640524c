/* The gap between the loop's two bounds, for the policies that close it. */
#ifndef MDT_LOOP_GAP_H
#define MDT_LOOP_GAP_H

#include "loop/trial.h"

/* With less room than this between the bounds, the default search asks only for "strictly better".
 */
#define MDT_LEAST_ROOM 1e-5

static inline double mdt_room(const struct mdt_loop *loop)
{
    return loop->upper.range.low - loop->lower.range.high;
}

static inline bool mdt_is_done(const struct mdt_loop *loop)
{
    double gap = loop->ring.options->gap;
    return mdt_is_proved(loop) || (gap > 0 && loop->upper.range.high * (1 + 4 * MDT_ROUNDOFF) <=
                                                  loop->lower.range.low * (1 + gap));
}

/* If no triangulation is below this, the best one is within the gap that the user allows. The last
 * factor outweighs the rounding to 12 digits. */
static inline double mdt_good_enough(const struct mdt_loop *loop)
{
    return loop->upper.range.high / (1 + loop->ring.options->gap) * (1 + 1e-10);
}

/* The Delaunay triangulation beats 2, and the constrained one 2.5. Only a saved start can be worse,
 * and it can even be past the greatest decimal bound. */
static inline void mdt_set_below(const struct mdt_loop *loop, struct mdt_bound *bound, double value)
{
    const struct mdt_points *points = &loop->ring.state.points;
    mdt_bound_set_between(bound, points, &loop->lower, mdt_min(value, points->domain ? 2.5 : 2),
                          &loop->upper);
}

#endif
