/* Exact geometric tests on the points of a set: a floating-point filter, then integers. */
#ifndef MDT_CORE_GEOMETRY_PREDICATES_H
#define MDT_CORE_GEOMETRY_PREDICATES_H

#include "core/geometry/points.h"

int mdt_orient_exactly(const struct mdt_points *points, uint32_t a, uint32_t b, uint32_t c);

/* The side of the line from a to b on which c lies, if rounding leaves no doubt; otherwise 0.
 * Each product carries 3 roundoffs (two differences and itself), and the subtraction keeps the
 * sign, so 4 roundoffs of their sizes cover the error and the rounding of the bound. */
static inline int mdt_sure_side(struct mdt_xy a, struct mdt_xy b, struct mdt_xy c)
{
    double left = (b.x - a.x) * (c.y - a.y);
    double right = (b.y - a.y) * (c.x - a.x);
    double error = 4 * MDT_ROUNDOFF * (fabs(left) + fabs(right));
    return (left - right > error) - (right - left > error);
}

/* 1 if c is left of the line from a to b, -1 if right, 0 if on it. */
static inline int mdt_orient(const struct mdt_points *points, uint32_t a, uint32_t b, uint32_t c)
{
    int side = mdt_sure_side(points->xy[a], points->xy[b], points->xy[c]);
    return side ? side : mdt_orient_exactly(points, a, b, c);
}

/* 1 if d is inside the circle through the counter-clockwise a, b, c; -1 if outside; 0 if on it. */
int mdt_incircle(const struct mdt_points *points, uint32_t a, uint32_t b, uint32_t c, uint32_t d);

/* Whether a comes before b, by x and then y. Along a line, that is the order of its points. */
static inline bool mdt_precedes(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    struct mdt_xy p = points->exact[a];
    struct mdt_xy q = points->exact[b];
    return p.x < q.x || (p.x == q.x && p.y < q.y);
}

/* Whether p lies on the segment ab and is neither end. */
static inline bool mdt_between(const struct mdt_points *points, uint32_t a, uint32_t p, uint32_t b)
{
    return p != a && p != b && mdt_precedes(points, a, p) == mdt_precedes(points, p, b) &&
           mdt_orient(points, a, b, p) == 0;
}

/* Whether the segments ab and cd cross in one point that is inside both. */
static inline bool mdt_cross(const struct mdt_points *points, uint32_t a, uint32_t b, uint32_t c,
                             uint32_t d)
{
    return a != c && a != d && b != c && b != d &&
           mdt_orient(points, a, b, c) * mdt_orient(points, a, b, d) < 0 &&
           mdt_orient(points, c, d, a) * mdt_orient(points, c, d, b) < 0;
}

#endif
