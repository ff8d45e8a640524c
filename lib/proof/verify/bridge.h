/* The floating-point tests that let the check of all pairs skip most of them. Each says yes only
 * if that is proved, whatever the rounding; README.md derives the bounds. All positions are
 * offsets from the source s. */
#ifndef MDT_PROOF_VERIFY_BRIDGE_H
#define MDT_PROOF_VERIFY_BRIDGE_H

#include "core/paths/path.h"

static inline struct mdt_xy mdt_offset(const struct mdt_points *points, uint32_t from, uint32_t to)
{
    const struct mdt_xy *xy = points->xy;
    return (struct mdt_xy){xy[to].x - xy[from].x, xy[to].y - xy[from].y};
}

/* The cross product of two offsets, moved past its true value in the direction of `sign` by enough
 * to cover one more rounding. */
static inline double mdt_cross_bound(struct mdt_xy a, struct mdt_xy b, double sign)
{
    double left = a.x * b.y;
    double right = a.y * b.x;
    return left - right + sign * 8 * MDT_ROUNDOFF * (fabs(left) + fabs(right));
}

/* A point on a ray from s, and its distance from s. */
struct mdt_ray_point {
    struct mdt_xy at;
    double distance;
};

/* The ray from s through `through` meets the segment from `right` to `left`, which passes s
 * counter-clockwise. This is, within two roundoffs, a point of the ray that is no further out. */
static inline struct mdt_ray_point mdt_ray_before(const struct mdt_points *points, uint32_t s,
                                                  uint32_t through, uint32_t right, uint32_t left)
{
    struct mdt_xy ray = mdt_offset(points, s, through);
    double scale = 1;
    if (through != right && through != left) {
        double area =
            mdt_cross_bound(mdt_offset(points, s, right), mdt_offset(points, s, left), -1);
        scale = area > 0 ? area / mdt_cross_bound(ray, mdt_offset(points, right, left), 1) : 0;
    }
    struct mdt_xy at = {scale * ray.x, scale * ray.y};
    return (struct mdt_ray_point){at, sqrt(at.x * at.x + at.y * at.y)};
}

/* Whether toll + |vx| < |sx|, where `toll` is the length of a path from s to v, of at most three
 * edges for each point, over a ratio. */
static inline bool mdt_surely_bridges(const struct mdt_points *points, struct mdt_xy v, double toll,
                                      struct mdt_ray_point x)
{
    return mdt_surely_less(points, toll + sqrt(mdt_squared_distance(v, x.at)), x.distance);
}

/* If this is positive, it is at most 1 - (the path's ratio) / ratio, but for 6 roundoffs of itself.
 */
static inline double mdt_spare_of(const struct mdt_points *points, struct mdt_path path,
                                  struct mdt_fine ratio)
{
    struct mdt_fine allowed = mdt_fine_product(
        ratio, mdt_fine_distance(points->xy[path.at[0]], points->xy[mdt_path_end(path)]));
    return points->tame
               ? mdt_fine_gap(points, mdt_fine_length(points, path), allowed) / allowed.high
               : 0;
}

#endif
