/* A triangulation of the polygon, and its dilation. */
#ifndef MDT_WORST_NGON_TRIANGULATION_H
#define MDT_WORST_NGON_TRIANGULATION_H

#include "core/geometry/graph.h"
#include "worst/ngon/polygon.h"

/* All zero is no triangulation. The caller releases `ears`. */
struct mdt_finding {
    mdt_ears ears;
    uint64_t rank; /* how many attempts precede it in the search of all centres */
    struct mdt_enclosure enclosure;
};

/* The dilation on the true polygon lies in this range. With the lengths that the search uses, the
 * triangulation is not below `low`. */
struct mdt_enclosure mdt_ears_dilation(const mdt_ears *ears, const struct mdt_polygon *polygon);

/* Sets the ears and their dilation. The corners are the points, in order of id. False unless the
 * graph triangulates them. */
bool mdt_measure_edges(struct mdt_finding *finding, const struct mdt_polygon *polygon,
                       const struct mdt_points *points, const struct mdt_graph *graph);

#endif
