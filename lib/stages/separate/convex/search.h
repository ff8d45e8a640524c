/* Trials for any points in convex position, where every two diagonals may cross and clauses are
 * weak. The whole hull is one polygon, and distances are kept between all its corners. The answers
 * are exact. */
#ifndef MDT_STAGES_SEPARATE_CONVEX_SEARCH_H
#define MDT_STAGES_SEPARATE_CONVEX_SEARCH_H

#include "algorithms/convex/branch.h"
#include "core/base/tuning.h"
#include "core/geometry/edge.h"
#include "core/paths/bound.h"

struct mdt_hull;

/* NULL unless mdt_order_convex_points takes the points. */
struct mdt_hull *mdt_hull_new(const struct mdt_points *points, const struct mdt_tuning *tuning,
                              unsigned threads);
void mdt_hull_free(struct mdt_hull *hull);

/* Does some triangulation meet the bound? With an effort other than 0, the search pauses after some
 * hundredths of a second for each unit, and goes on if the next call has the same bound. With
 * MDT_CONVEX_MET, `required` becomes a list of edges that do not cross or pass through a point.
 * Every triangulation that has them meets the bound. But with an effort, on a large hull, that may
 * hold only for a sample of the pairs; each further call with that bound then takes a denser one.
 */
enum mdt_convex_verdict mdt_hull_decide(struct mdt_hull *hull, const struct mdt_bound *bound,
                                        uint64_t effort, mdt_edges *required);

/* From here on each trial leaves its tree there. `order` gets the points that its corners stand
 * for. */
void mdt_hull_keep_proofs(struct mdt_hull *hull, mdt_indices *order, mdt_splits *tree);

#endif
