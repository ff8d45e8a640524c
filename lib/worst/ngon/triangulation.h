/* A triangulation of the polygon, and its dilation. */
#ifndef MDT_WORST_NGON_TRIANGULATION_H
#define MDT_WORST_NGON_TRIANGULATION_H

#include "core/geometry/graph.h"
#include "worst/ngon/polygon.h"

/* The corners are at least three points, in order of id. False unless the graph triangulates them.
 * The caller releases `ears` either way. */
bool mdt_find_ears(mdt_ears *ears, const struct mdt_points *points, const struct mdt_graph *graph);

/* The dilation on the true polygon lies in this range. With the lengths that the search uses, the
 * triangulation is not below `low`. */
struct mdt_enclosure mdt_ears_dilation(const mdt_ears *ears, const struct mdt_polygon *polygon);

#endif
