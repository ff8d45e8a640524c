/* The points that climb: the corners of a nearly round polygon about the origin, counter-clockwise.
 * Only the first sector is kept, and the rest are turned copies of it. */
#ifndef MDT_WORST_CLIMB_SHAPE_H
#define MDT_WORST_CLIMB_SHAPE_H

#include "algorithms/convex/position.h"
#include "core/base/output.h"

enum { MDT_LEAST_CORNERS = 4, MDT_MOST_CORNERS = 400 };

struct mdt_polar {
    double angle, radius;
};

struct mdt_shape {
    int count;    /* of the corners in one sector */
    int symmetry; /* the number of sectors */
    double dent;  /* how far a corner may lie inside the convex hull; the mean radius is 1 */
    struct mdt_polar at[MDT_MOST_CORNERS];
};

static inline int mdt_shape_corners(const struct mdt_shape *shape)
{
    return shape->count * shape->symmetry;
}

/* Any corner, from 0 on. The angles keep rising. */
struct mdt_polar mdt_shape_corner(const struct mdt_shape *shape, int corner);

/* Writes the places of all corners. */
void mdt_shape_place(const struct mdt_shape *shape, struct mdt_xy *xy);

/* For each side, from corner i to the next, finds the edge of the convex hull that covers it. */
struct mdt_hull_edge {
    int from, to;
};

void mdt_find_hull_edges(const struct mdt_xy *xy, int corners, struct mdt_hull_edge *over);

/* Moves the corners a little, so that they are apart, in order, and no deeper than `dent`. */
void mdt_shape_settle(struct mdt_shape *shape);

/* Keeps the corners, in fewer sectors. The new symmetry divides the old one. */
void mdt_shape_lower_symmetry(struct mdt_shape *shape, int symmetry);

/* Adds a corner to each sector, at this share of the side that follows the corner. */
void mdt_shape_insert(struct mdt_shape *shape, int corner, double share);
void mdt_shape_remove(struct mdt_shape *shape, int corner);

/* Writes a line for each corner, in whole numbers. Without dents they are in convex position. */
void mdt_put_shape(struct mdt_output *out, const struct mdt_shape *shape);

#endif
