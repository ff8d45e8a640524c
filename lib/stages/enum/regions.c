#include "stages/enum/regions.h"

#include "algorithms/candidates/threshold.h"
#include "core/geometry/domain.h"
#include "stages/enum/sectors.h"

#include <assert.h>

enum { POINTS_PER_TASK = 64 };

/* A point, and the pairs whose ellipse holds it. */
struct star {
    uint32_t centre;
    mdt_edges pairs;
};

struct job {
    const struct mdt_points *points;
    const struct mdt_bound *bound;
    MDT_ARRAY(struct star) stars;
};

static double length_limit(const struct job *job, struct mdt_edge pair)
{
    return job->bound->range.high * mdt_distance(job->points, pair.a, pair.b);
}

/* Whether a path between one of the star's pairs might meet the bound with this edge on it. */
static bool may_serve(const struct job *job, const struct star *star, uint32_t other)
{
    const struct mdt_points *points = job->points;
    double length = mdt_distance(points, star->centre, other);
    for (size_t i = 0; i < star->pairs.count; i++) {
        struct mdt_edge pair = star->pairs.at[i];
        double rest = mdt_min(
            mdt_distance(points, pair.a, star->centre) + mdt_distance(points, other, pair.b),
            mdt_distance(points, pair.b, star->centre) + mdt_distance(points, other, pair.a));
        if (!mdt_surely_less(points, length_limit(job, pair), length + rest))
            return true;
    }
    return false;
}

/* An edge on such a path is no longer than the limit less the distance to the nearer end. */
static double radius_of(const struct job *job, const struct star *star)
{
    const struct mdt_points *points = job->points;
    double radius = 0;
    for (size_t i = 0; i < star->pairs.count; i++) {
        struct mdt_edge pair = star->pairs.at[i];
        radius = mdt_max(radius, length_limit(job, pair) * (1 + 4 * points->margin) -
                                     mdt_min(mdt_distance(points, star->centre, pair.a),
                                             mdt_distance(points, star->centre, pair.b)));
    }
    return radius;
}

static void visit_stars(const void *context, unsigned worker, size_t begin, size_t end,
                        mdt_edges *candidates)
{
    (void)worker;
    const struct job *job = context;
    struct mdt_sector_search search = {0};
    mdt_indices living = {0};
    for (const struct star *star = job->stars.at + begin; star < job->stars.at + end; star++) {
        living.count = 0;
        mdt_find_living(&search, job->points, star->centre, job->bound->range.high,
                        radius_of(job, star), &living);
        for (size_t i = 0; i < living.count; i++) {
            struct mdt_edge edge = {star->centre, living.at[i]};
            if (edge.a < edge.b && may_serve(job, star, edge.b) &&
                mdt_is_candidate(job->points, job->bound, edge))
                MDT_PUSH(candidates) = edge;
        }
    }
    MDT_RELEASE(&living);
    mdt_sector_search_release(&search);
}

void mdt_enumerate_regions(const struct mdt_points *points, const struct mdt_bound *bound,
                           const mdt_edges *pairs, unsigned threads, mdt_edges *candidates)
{
    struct job job = {points, .bound = bound};
    struct mdt_map positions = {0}; /* from a point to 1 + the position of its star */
    mdt_indices inside = {0};
    for (size_t i = 0; i < pairs->count; i++) {
        struct mdt_edge pair = pairs->at[i];
        inside.count = 0;
        mdt_points_in_ellipse(points, pair.a, pair.b, length_limit(&job, pair), &inside);
        for (size_t k = 0; k < inside.count; k++) {
            uint64_t *position = mdt_map_entry(&positions, inside.at[k]);
            if (!*position) {
                MDT_PUSH(&job.stars) = (struct star){.centre = inside.at[k]};
                *position = job.stars.count;
            }
            assert(*position <= job.stars.count);
            MDT_PUSH(&job.stars.at[*position - 1].pairs) = pair;
        }
    }
    candidates->count = 0;
    mdt_gather_edges(threads, job.stars.count, POINTS_PER_TASK, visit_stars, &job, candidates);
    mdt_sort_edges(candidates);
    for (size_t i = 0; i < job.stars.count; i++)
        free(job.stars.at[i].pairs.at);
    MDT_RELEASE(&job.stars);
    MDT_RELEASE(&inside);
    mdt_map_release(&positions);
}
