/* Trials for any points in convex position, where every two diagonals may cross and clauses are
 * weak. It is the search of convex/decide.h without the polygon's symmetry: the whole hull is one
 * cap, and ways run between all corners. Its answers are exact. */
#ifndef MDT_CONVEX_HULL_H
#define MDT_CONVEX_HULL_H

#include "geometry/edge.h"
#include "paths/bound.h"

/* A step costs about the cube of the number of points. */
enum { MDT_HULL_LIMIT = 400 };

struct mdt_hull;

/* NULL unless there are 4 to MDT_HULL_LIMIT points, tame, all on the boundary of their convex hull
 * and not all on a line. */
struct mdt_hull *mdt_hull_new(const struct mdt_points *points);
void mdt_hull_free(struct mdt_hull *hull);

/* Starts a trial: does some triangulation meet this bound? */
void mdt_hull_begin(struct mdt_hull *hull, const struct mdt_bound *bound);

enum mdt_hull_step { MDT_HULL_OPEN, MDT_HULL_MET, MDT_HULL_REFUTED };

/* Takes one step, so that the caller can look after signals and limits in between. With
 * MDT_HULL_MET, `required` becomes a list of edges that do not cross or pass through a point. Every
 * triangulation that has them meets the bound. */
enum mdt_hull_step mdt_hull_step(struct mdt_hull *hull, mdt_edges *required);

#endif
