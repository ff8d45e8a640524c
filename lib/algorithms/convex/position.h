/* Whether the convex search can take a point set. */
#ifndef MDT_ALGORITHMS_CONVEX_POSITION_H
#define MDT_ALGORITHMS_CONVEX_POSITION_H

#include "core/geometry/points.h"

/* A step of the search costs about the cube of the number of points. */
enum { MDT_HULL_LIMIT = 1000 };

/* Lists the points counter-clockwise. False unless there are 4 to MDT_HULL_LIMIT, tame, all on the
 * boundary of their convex hull and not all on a line, with no constraint but on that boundary.
 * The caller releases the list either way. */
bool mdt_order_convex_points(const struct mdt_points *points, mdt_indices *order);

#endif
