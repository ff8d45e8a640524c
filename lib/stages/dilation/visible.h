/* The targets of a source in a domain. It walks the constrained Delaunay triangulation outwards, in
 * wedges that end at constraints, so it meets only pairs that count. A wedge also ends at an edge
 * where one point bridges all of it; lib/README.md has the proof. */
#ifndef MDT_STAGES_DILATION_VISIBLE_H
#define MDT_STAGES_DILATION_VISIBLE_H

#include "algorithms/mesh/mesh.h"
#include "stages/dilation/frontier.h"
#include "stages/dilation/targets.h"

/* What the source sees of a half-edge, which runs from right to left: the part strictly between the
 * rays through two points that it sees. */
struct mdt_wedge {
    uint32_t half, right, left;
    uint32_t parent; /* a position in the list, or MDT_NO_WEDGE */
};

#define MDT_NO_WEDGE UINT32_MAX

/* Scratch space, reused from source to source. */
struct mdt_visible {
    const struct mdt_mesh *mesh;
    MDT_ARRAY(struct mdt_wedge) wedges;
};

/* Adds the targets that the floor and the highest level leave, with exact paths. It raises `reach`
 * to the longest path that ruled out another. False if a pair that counts has no path. */
bool mdt_find_visible_targets(struct mdt_visible *visible, struct mdt_frontier *frontier,
                              struct mdt_targets *targets, double floor, double *reach);

#endif
