/* The gap in which two edges cross, as a polygon of Delaunay triangles. It spreads as far as the
 * curves round it, so one hub serves a whole lake with its bays. */
#ifndef MDT_STAGES_SEPARATE_CUTS_GAP_H
#define MDT_STAGES_SEPARATE_CUTS_GAP_H

#include "algorithms/mesh/mesh.h"
#include "core/base/heap.h"
#include "core/geometry/hub.h"

/* All zero is a start. */
struct mdt_gap_finder {
    struct mdt_gap_point *known; /* by point */
    mdt_heap sides;
};

void mdt_gap_finder_release(struct mdt_gap_finder *finder);

/* Sets the hub, which must be empty. A side that is `spacings` times as long as the edges along the
 * curves at its ends is no part of one. The two edges need not be visible in the result. */
void mdt_find_gap(struct mdt_gap_finder *finder, const struct mdt_mesh *mesh,
                  struct mdt_crossing crossing, double spacings, struct mdt_hub *hub);

#endif
