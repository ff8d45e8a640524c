/* Trials for any points in convex position, where every two diagonals may cross and clauses are
 * weak. It is the search of ngon/decide.h without the polygon's symmetry: the whole hull is one
 * cap, and ways run between all corners. Its answers are exact. */
#ifndef MDT_STAGES_SEPARATE_CONVEX_SEARCH_H
#define MDT_STAGES_SEPARATE_CONVEX_SEARCH_H

#include "core/base/process.h"
#include "core/geometry/edge.h"
#include "core/paths/bound.h"

/* A step costs about the cube of the number of points. */
enum { MDT_HULL_LIMIT = 400 };

struct mdt_hull;

/* NULL unless there are 4 to MDT_HULL_LIMIT points, tame, all on the boundary of their convex hull
 * and not all on a line. */
struct mdt_hull *mdt_hull_new(const struct mdt_points *points, unsigned threads);
void mdt_hull_free(struct mdt_hull *hull);

enum mdt_hull_verdict { MDT_HULL_OPEN, MDT_HULL_PAUSED, MDT_HULL_MET, MDT_HULL_REFUTED };

/* Asks whether some triangulation meets this bound. */
void mdt_hull_begin(struct mdt_hull *hull, const struct mdt_bound *bound);

/* Works on that for some hundredths of a second, and can be called again after a pause. It stays
 * open if the supervisor, which may be NULL, stops the work. With MDT_HULL_MET, `required` becomes
 * a list of edges that do not cross or pass through a point. Every triangulation that has them
 * meets the bound. */
enum mdt_hull_verdict mdt_hull_decide(struct mdt_hull *hull, struct mdt_supervisor *supervisor,
                                      mdt_edges *required);

#endif
