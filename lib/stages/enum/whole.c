#include "stages/enum/whole.h"

#include "algorithms/candidates/threshold.h"
#include "core/geometry/crossings.h"
#include "core/geometry/lists.h"
#include "stages/enum/sectors.h"

#include <stdatomic.h>

enum { CHUNK = 64 };

/* A crossing is found from both of its edges, and the next stages find it and write it again. */
enum { STEPS_PER_CROSSER = 10 };

struct job {
    const struct mdt_points *points;
    const struct mdt_bound *bound;
    uint64_t effort;
    atomic_uint_least64_t *steps;
    const mdt_edges *found;
    struct mdt_edge_index index; /* of those */
};

/* False once the effort is spent. Whether it ever is does not depend on the threads. */
static bool spend(const struct job *job, uint64_t steps)
{
    return !job->effort || atomic_fetch_add(job->steps, steps) + steps <= job->effort;
}

static void search_range(const void *context, unsigned worker, size_t begin, size_t end,
                         mdt_edges *edges)
{
    (void)worker;
    const struct job *job = context;
    struct mdt_sector_search search = {0};
    mdt_indices living = {0};
    for (uint32_t p = (uint32_t)begin; p < end && spend(job, 0); p++) {
        living.count = 0;
        mdt_find_living(&search, job->points, p, job->bound->range.high, INFINITY, &living);
        /* The test of an edge across a gap looks at most of the points on its rim. */
        if (!spend(job, (uint64_t)living.count * living.count))
            break;
        for (size_t i = 0; i < living.count; i++)
            if (p < living.at[i] &&
                mdt_is_candidate(job->points, job->bound, (struct mdt_edge){p, living.at[i]}))
                MDT_PUSH(edges) = (struct mdt_edge){p, living.at[i]};
    }
    MDT_RELEASE(&living);
    mdt_sector_search_release(&search);
}

/* The paper's post-processing: of two crossing edges, each may be a certificate for the other. */
static void sift_range(const void *context, unsigned worker, size_t begin, size_t end,
                       mdt_edges *kept)
{
    (void)worker;
    const struct job *job = context;
    const struct mdt_edge *found = job->found->at;
    mdt_indices crossers = {0};
    for (size_t i = begin; i < end && spend(job, 0); i++) {
        crossers.count = 0;
        mdt_find_crossers(&job->index, found[i], &crossers);
        size_t k = 0;
        while (k < crossers.count &&
               !mdt_excludes(job->points, job->bound, found[i], found[crossers.at[k]]))
            k++;
        if (spend(job, STEPS_PER_CROSSER * crossers.count) && k == crossers.count)
            MDT_PUSH(kept) = found[i];
    }
    MDT_RELEASE(&crossers);
}

bool mdt_enumerate_all(const struct mdt_points *points, const struct mdt_bound *bound,
                       uint64_t effort, unsigned threads, mdt_edges *candidates)
{
    atomic_uint_least64_t steps = 0;
    mdt_edges found = {0};
    struct job job = {points, bound, effort, &steps, .found = &found};
    mdt_gather_edges(threads, points->count, CHUNK, search_range, &job, &found);
    candidates->count = 0;
    if (spend(&job, 0)) {
        mdt_sort_edges(&found);
        mdt_edge_index_build(&job.index, points, found.at, found.count);
        mdt_gather_edges(threads, found.count, CHUNK, sift_range, &job, candidates);
        mdt_edge_index_release(&job.index);
    }
    MDT_RELEASE(&found);
    if (!spend(&job, 0))
        candidates->count = 0;
    return spend(&job, 0);
}

static bool has_ellipse_property(const struct job *job, struct mdt_edge edge, mdt_indices sides[2])
{
    const struct mdt_points *points = job->points;
    sides[0].count = sides[1].count = 0;
    for (uint32_t p = 0; p < points->count; p++) {
        int side = mdt_orient(points, edge.a, edge.b, p);
        if (side)
            MDT_PUSH(&sides[side > 0]) = p;
        else if (mdt_between(points, edge.a, p, edge.b))
            return false;
    }
    for (size_t i = 0; i < sides[0].count; i++)
        for (size_t k = 0; k < sides[1].count; k++) {
            struct mdt_edge pair = mdt_edge_of(sides[0].at[i], sides[1].at[k]);
            if (mdt_cross(points, pair.a, pair.b, edge.a, edge.b) &&
                mdt_excludes(points, job->bound, edge, pair) &&
                mdt_pair_counts(points, pair.a, pair.b))
                return false;
        }
    return mdt_is_allowed(points, edge.a, edge.b);
}

static void try_range(const void *context, unsigned worker, size_t begin, size_t end,
                      mdt_edges *edges)
{
    (void)worker;
    const struct job *job = context;
    mdt_indices sides[2] = {0};
    for (uint32_t a = (uint32_t)begin; a < end; a++)
        for (uint32_t b = a + 1; b < job->points->count; b++)
            if (has_ellipse_property(job, (struct mdt_edge){a, b}, sides))
                MDT_PUSH(edges) = (struct mdt_edge){a, b};
    MDT_RELEASE(&sides[0]);
    MDT_RELEASE(&sides[1]);
}

void mdt_enumerate_by_brute_force(const struct mdt_points *points, const struct mdt_bound *bound,
                                  unsigned threads, mdt_edges *candidates)
{
    candidates->count = 0;
    mdt_gather_edges(threads, points->count, 1, try_range,
                     &(struct job){.points = points, .bound = bound}, candidates);
}
