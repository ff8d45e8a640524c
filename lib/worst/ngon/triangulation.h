/* A triangulation of the polygon, and its dilation. */
#ifndef MDT_WORST_NGON_TRIANGULATION_H
#define MDT_WORST_NGON_TRIANGULATION_H

#include "core/base/memory.h"
#include "core/geometry/graph.h"
#include "worst/ngon/polygon.h"

/* A corner, and the ends of the edge that it is set on. */
struct mdt_ear {
    int corner, left, right;
};

/* The edge from corner 0 to the first ear's `right`, and then one ear after another, each on an
 * outer edge of what is there. */
typedef MDT_ARRAY(struct mdt_ear) mdt_ears;

/* The corners are at least three points, in order of id. False unless the graph triangulates them.
 * The caller releases `ears` either path. */
bool mdt_find_ears(mdt_ears *ears, const struct mdt_points *points, const struct mdt_graph *graph);

/* The dilation on the true polygon lies in this range. With the lengths that the search uses, the
 * triangulation is not below `low`. */
struct mdt_enclosure mdt_ears_dilation(const mdt_ears *ears, const struct mdt_polygon *polygon);

#endif
