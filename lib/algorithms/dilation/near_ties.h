/* On a lattice or a line that was rounded to doubles, each near tie has a long row of others almost
 * straight behind it, which rounded bridges cannot tell from it. They are deferred, and most are
 * then bridged by a finer test. That pays on rounded lines and hexagonal grids. */
#ifndef MDT_ALGORITHMS_DILATION_NEAR_TIES_H
#define MDT_ALGORITHMS_DILATION_NEAR_TIES_H

#include "algorithms/dilation/targets.h"

/* Whether the point is almost straight behind a target whose level is at least `floor`. If so it is
 * added to `deferred`, unless it is exactly behind. */
bool mdt_defer_near_tie(const struct mdt_targets *targets, double floor, uint32_t point,
                        mdt_indices *deferred);

/* Whether there are deferred points, or thin wedges of a walk in a domain. */
static inline bool mdt_has_near_ties(const struct mdt_targets *targets, const mdt_indices *deferred)
{
    return deferred->count || (targets->visible && targets->visible->thin.count);
}

/* Measures those of their points that may be worst, and adds them to the targets, which must all be
 * measured. The floor and the reach are those of the walk. False if a point has no path. */
bool mdt_settle_near_ties(struct mdt_targets *targets, mdt_indices *deferred, double floor,
                          double *reach);

#endif
