/* The points that one point may be joined to, found by following wedges outwards through the
 * Delaunay triangulation. Each edge that a wedge crosses is a pair, which an edge from the source
 * must not cut off. A wedge ends where that leaves it nothing, so the work is local. */
#ifndef MDT_ALGORITHMS_MESH_SIGHT_H
#define MDT_ALGORITHMS_MESH_SIGHT_H

#include "algorithms/mesh/mesh.h"

enum { MDT_WEDGE_WALLS = 3 };

/* A pair whose ellipse the source is outside of. Behind it, only that ellipse is in sight. */
struct mdt_sight_wall {
    uint32_t left, right;
    double major; /* the ratio times their distance */
};

/* The directions strictly between two points, beyond a half-edge that has the source to its left.
 */
struct mdt_walled_wedge {
    uint32_t half, right, left;
    uint32_t wall_count;
    struct mdt_sight_wall walls[MDT_WEDGE_WALLS];
};

/* Set the mesh, as mdt_mesh_build or mdt_mesh_build_kept leaves it; the rest starts as zero. */
struct mdt_sight {
    const struct mdt_mesh *mesh;
    uint8_t *passages; /* by half-edge: whether a wedge can cross it, once that is known... */
    double ratio;      /* ...for this ratio */
    MDT_ARRAY(struct mdt_walled_wedge) wedges;
};

/* Whether the set is tame, and not on one line. */
bool mdt_has_sight(const struct mdt_points *points);

void mdt_sight_release(struct mdt_sight *sight);

/* Sets `found` to points whose segment to the source passes through no point and crosses no
 * constraint of the mesh, in the domain. Every other such segment cuts off a pair, for each bound
 * of at most `ratio`, or is longer than about `radius`. */
void mdt_find_in_sight(struct mdt_sight *sight, uint32_t source, double ratio, double radius,
                       mdt_indices *found);

/* Much the same from any place in the convex hull, within a radius. It promises nothing. The walk
 * to the place starts from the point `near`. */
void mdt_look_around(struct mdt_sight *sight, struct mdt_xy place, uint32_t near, double ratio,
                     double radius, mdt_indices *found);

#endif
