#include "stages/enum/whole.h"

#include "algorithms/candidates/threshold.h"
#include "core/geometry/crossings.h"
#include "core/geometry/domain.h"
#include "stages/enum/sectors.h"

enum { CHUNK = 64 };

struct job {
    const struct mdt_points *points;
    const struct mdt_bound *bound;
};

static void search_range(const void *context, unsigned worker, size_t begin, size_t end,
                         mdt_edges *edges)
{
    (void)worker;
    const struct job *job = context;
    struct mdt_sector_search search = {0};
    mdt_indices living = {0};
    for (uint32_t p = (uint32_t)begin; p < end; p++) {
        living.count = 0;
        mdt_find_living(&search, job->points, p, job->bound->range.high, INFINITY, &living);
        for (size_t i = 0; i < living.count; i++)
            if (p < living.at[i] &&
                mdt_is_candidate(job->points, job->bound, (struct mdt_edge){p, living.at[i]}))
                MDT_PUSH(edges) = (struct mdt_edge){p, living.at[i]};
    }
    MDT_RELEASE(&living);
    mdt_sector_search_release(&search);
}

/* The paper's post-processing: of two crossing edges, each may be a certificate for the other. */
static void exclude_by_crossings(const struct job *job, unsigned threads, mdt_edges *candidates)
{
    mdt_edges crossings = {0};
    mdt_find_crossings(job->points, candidates, threads, &crossings);
    bool *excluded = mdt_zalloc(candidates->count, sizeof *excluded);
    for (size_t i = 0; i < 2 * crossings.count; i++) {
        uint32_t edge = i % 2 ? crossings.at[i / 2].a : crossings.at[i / 2].b;
        uint32_t pair = i % 2 ? crossings.at[i / 2].b : crossings.at[i / 2].a;
        if (!excluded[edge])
            excluded[edge] =
                mdt_excludes(job->points, job->bound, candidates->at[edge], candidates->at[pair]);
    }
    size_t kept = 0;
    for (size_t i = 0; i < candidates->count; i++)
        if (!excluded[i])
            candidates->at[kept++] = candidates->at[i];
    candidates->count = kept;
    free(excluded);
    MDT_RELEASE(&crossings);
}

void mdt_enumerate_all(const struct mdt_points *points, const struct mdt_bound *bound,
                       unsigned threads, mdt_edges *candidates)
{
    struct job job = {points, bound};
    candidates->count = 0;
    mdt_gather_edges(threads, points->count, CHUNK, search_range, &job, candidates);
    mdt_sort_edges(candidates);
    exclude_by_crossings(&job, threads, candidates);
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
    return mdt_pair_counts(points, edge.a, edge.b);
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
