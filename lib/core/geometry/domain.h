/* Constraints, and the domain that some of them bound. formats/domains.md defines the terms. All
 * questions here are exact, and on points without a domain everything is inside. */
#ifndef MDT_CORE_GEOMETRY_DOMAIN_H
#define MDT_CORE_GEOMETRY_DOMAIN_H

#include "core/geometry/queries.h"
#include "core/geometry/segments.h"

struct mdt_domain {
    mdt_segments segments; /* sorted; the weight of one on the boundary is 1 or -1 */
    bool bounded;          /* otherwise the domain is the convex hull */
    bool convex;           /* it is one convex polygon, with no lines in it */
    mdt_darts darts;       /* `left` is 1 where the domain is */
    uint32_t *first_dart;  /* by point, and one more */
    struct mdt_edge_index index;
};

/* Gives the points their domain, from segments that pass through no point. Those with a weight have
 * the domain on their left, and may be repeated. It fails unless they bound a domain that has all
 * points and lines. It uses up the list; an empty one gives no domain. The message names no file.
 */
bool mdt_set_domain(struct mdt_points *points, mdt_segments *segments, struct mdt_error *error);
void mdt_domain_free(struct mdt_domain *domain);

static inline bool mdt_is_bounded(const struct mdt_points *points)
{
    return points->domain && points->domain->bounded;
}

/* The dart of a constraint from a to b, or else the last one before that direction; NULL if no
 * constraint ends at a. */
const struct mdt_dart *mdt_dart_before(const struct mdt_points *points, uint32_t a, uint32_t b);

static inline bool mdt_touches_constraint(const struct mdt_points *points, uint32_t point)
{
    return points->domain &&
           points->domain->first_dart[point] < points->domain->first_dart[point + 1];
}

static inline bool mdt_is_constraint(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return mdt_touches_constraint(points, a) && mdt_touches_constraint(points, b) &&
           mdt_dart_before(points, a, b)->to == b;
}

/* Whether the domain is on the left of the direction from a to b, close to a. The hull does not
 * count as a boundary. */
static inline bool mdt_has_domain_on_left(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return !mdt_touches_constraint(points, a) || mdt_dart_before(points, a, b)->left;
}

/* For a segment that passes through no point and crosses no constraint: whether it is in the
 * domain. */
static inline bool mdt_stays_inside(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return mdt_has_domain_on_left(points, a, b) || mdt_is_constraint(points, a, b);
}

/* Whether the segment lies in the closed domain and crosses no constraint. */
bool mdt_counts_in_domain(const struct mdt_points *points, uint32_t a, uint32_t b);

/* If this is false, all pairs count. */
static inline bool mdt_hides_pairs(const struct mdt_points *points)
{
    return points->domain && !points->domain->convex;
}

static inline bool mdt_pair_counts(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    return !mdt_hides_pairs(points) || mdt_counts_in_domain(points, a, b);
}

/* Drops the others. */
void mdt_keep_counting_pairs(const struct mdt_points *points, mdt_edges *pairs);

#endif
