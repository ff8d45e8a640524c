/* A hub is a list of points in order round a centre, or along a polygon. Its visible edges cross
 * whenever their ends interleave. lib/README.md has the proof. */
#ifndef MDT_CORE_GEOMETRY_HUB_H
#define MDT_CORE_GEOMETRY_HUB_H

#include "core/geometry/disc.h"

enum { MDT_CENTRE_TERMS = 4, MDT_WEIGHT_LIMIT = 1000000, MDT_HUB_LIMIT = 1 << 15 };

/* A weighted mean of points of the set, so that it is exact at any scale. */
struct mdt_centre {
    uint32_t count;
    uint32_t points[MDT_CENTRE_TERMS], weights[MDT_CENTRE_TERMS];
};

struct mdt_hub {
    struct mdt_centre centre; /* of no points, for a polygon */
    mdt_indices points;       /* a position is an index into these */
    mdt_indices ears;         /* only for a polygon: positions... */
    struct mdt_disc disc;     /* ...and the triangles that they make */
};

void mdt_hub_release(struct mdt_hub *hub);

/* Rounded, for choices and pictures. `xy` has the coordinates of all points. */
struct mdt_xy mdt_centre_xy(const struct mdt_xy *xy, const struct mdt_centre *centre);

/* These are exact. */
bool mdt_is_at_centre(const struct mdt_points *points, const struct mdt_centre *centre,
                      uint32_t point);

/* The sign of a's angle less b's, both counter-clockwise from the direction of the x axis. Neither
 * point is at the centre. */
int mdt_compare_angles(const struct mdt_points *points, const struct mdt_centre *centre, uint32_t a,
                       uint32_t b);

/* Whether the points go once round the centre, counter-clockwise, each in its own direction. */
bool mdt_hub_is_ordered(const struct mdt_points *points, const struct mdt_hub *hub);

/* Sets `ends` to the positions to which the edge from this one is visible; one may come twice.
 * Round a centre, that means that the closed triangle of the edge and the centre holds no other
 * point of the hub. In a polygon, the edge must be a side or a chord. Those beyond about `radius`
 * may be left out. */
void mdt_list_visible(const struct mdt_points *points, const struct mdt_hub *hub, uint32_t position,
                      double radius, mdt_indices *ends);

#endif
