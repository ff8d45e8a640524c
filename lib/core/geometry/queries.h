/* Questions about all points of a set, answered through its tree. */
#ifndef MDT_CORE_GEOMETRY_QUERIES_H
#define MDT_CORE_GEOMETRY_QUERIES_H

#include "core/geometry/predicates.h"

/* The side of the line from a to b on which the whole box surely lies, or 0. */
static inline int mdt_box_side(struct mdt_xy a, struct mdt_xy b, const struct mdt_box *box)
{
    struct mdt_xy leftmost = {b.y > a.y ? box->low.x : box->high.x,
                              b.x > a.x ? box->high.y : box->low.y};
    struct mdt_xy rightmost = {b.y > a.y ? box->high.x : box->low.x,
                               b.x > a.x ? box->low.y : box->high.y};
    return (mdt_sure_side(a, b, rightmost) > 0) - (mdt_sure_side(a, b, leftmost) < 0);
}

/* Whether surely no part of the box is right of that line. A box that touches it is told only along
 * an axis, as in the rows of a raster. */
static inline bool mdt_is_box_not_right(struct mdt_xy a, struct mdt_xy b, const struct mdt_box *box)
{
    if (a.y == b.y && a.x != b.x)
        return a.x < b.x ? box->low.y >= a.y : box->high.y <= a.y;
    if (a.x == b.x && a.y != b.y)
        return a.y < b.y ? box->high.x <= a.x : box->low.x >= a.x;
    return mdt_box_side(a, b, box) > 0;
}

/* A point between a and b on their segment, or MDT_NO_POINT. */
uint32_t mdt_point_between(const struct mdt_points *points, uint32_t a, uint32_t b);

/* The next point after b on the ray from a through b, or MDT_NO_POINT. */
uint32_t mdt_point_behind(const struct mdt_points *points, uint32_t a, uint32_t b);

/* Whether the distances to s and t surely add up to over `length` in all of the box. */
static inline bool mdt_is_outside_ellipse(const struct mdt_points *points,
                                          const struct mdt_box *box, uint32_t s, uint32_t t,
                                          double length)
{
    return mdt_surely_less(points, length,
                           sqrt(mdt_box_squared_distance(box, points->xy[s])) +
                               sqrt(mdt_box_squared_distance(box, points->xy[t])));
}

/* Adds, in order, every point whose distances to s and t do not surely add up to over `length`. */
void mdt_points_in_ellipse(const struct mdt_points *points, uint32_t s, uint32_t t, double length,
                           mdt_indices *found);

/* How many of those there are, for this many times the distance from s to t. */
size_t mdt_count_in_ellipse(const struct mdt_points *points, uint32_t s, uint32_t t, double ratio);

/* By rounded distances. */
uint32_t mdt_nearest_point(const struct mdt_points *points, struct mdt_xy place);

/* A point that is not on the line through points 0 and 1, or MDT_NO_POINT if all are collinear. */
uint32_t mdt_point_off_line(const struct mdt_points *points);

/* All indices, by x and then y. The caller frees them. */
uint32_t *mdt_points_left_to_right(const struct mdt_points *points);

/* How many edges each triangulation of the points has. */
size_t mdt_triangulation_size(const struct mdt_points *points);

#endif
