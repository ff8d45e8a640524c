/* By induction on distance, a pair s, t meets the bound rho if a point lies on its segment, or if
 * some v is a bridge: d(s,v) + rho |vt| < rho |st|. From each s we look outwards through the
 * triangles, in wedges that split at each point seen, until one bridge serves all that is left of a
 * wedge, or a constraint ends it. Only the points seen on the way need a path. */
#include "proof/verify/pairs.h"

#include "core/base/threads.h"
#include "core/geometry/bend.h"
#include "core/geometry/domain.h"
#include "proof/verify/bridge.h"
#include "proof/verify/finder.h"

#include <stdatomic.h>

enum { SOURCES_PER_TASK = 256, SPARE_PRECISION = 256 };

/* A point, and the length of some path from the source to it. */
struct node {
    uint32_t point;
    double length;
};

/* What lies strictly between the rays through two points, and beyond an edge that both
 * rays meet. */
struct wedge {
    struct node right_ray, left_ray, right, left;
};

struct worker {
    struct mdt_finder finder;
    MDT_ARRAY(struct wedge) wedges;
    struct mdt_edge worse; /* a source and a target, or twice MDT_NO_POINT */
    char apart[128];       /* keeps two workers off one cache line */
};

struct job {
    const struct mdt_faces *faces;
    const struct mdt_bound *bound;
    double spare; /* at most (rho - 1) / rho */
    struct worker *workers;
    atomic_size_t failed_task;
};

/* What v bridges is convex, and stays bridged further out on a ray from s. So it holds the wedge if
 * it holds a point of each ray that is not beyond the edge. */
static bool is_bridged(const struct job *job, uint32_t s, const struct wedge *wedge)
{
    const struct mdt_points *points = job->faces->points;
    struct mdt_ray_point first =
        mdt_ray_before(points, s, wedge->right_ray.point, wedge->right.point, wedge->left.point);
    struct mdt_ray_point second =
        mdt_ray_before(points, s, wedge->left_ray.point, wedge->right.point, wedge->left.point);
    const struct node *bridges[] = {&wedge->right_ray, &wedge->left_ray, &wedge->right,
                                    &wedge->left};
    for (size_t i = 0; i < MDT_COUNT(bridges); i++) {
        struct mdt_xy v = mdt_offset(points, s, bridges[i]->point);
        double toll = bridges[i]->length / job->bound->range.low;
        if (mdt_surely_bridges(points, v, toll, first) &&
            mdt_surely_bridges(points, v, toll, second))
            return true;
    }
    return false;
}

/* A neighbour v of s is a bridge if the bend at v costs less than that share of |sv|. This is what
 * is left where rho is within rounding of 1. */
static bool is_straight_ahead(const struct job *job, uint32_t s, uint32_t t)
{
    const struct mdt_points *points = job->faces->points;
    const uint32_t *row = mdt_neighbours(job->faces->graph, s);
    for (uint32_t i = 0; i < mdt_degree(job->faces->graph, s); i++)
        if (mdt_bend_cost(points->xy[s], points->xy[row[i]], points->xy[t]) < job->spare &&
            mdt_pair_counts(points, row[i], t))
            return true;
    return false;
}

/* Whether s and t meet the bound. A search for a better path also updates t's length. */
static bool is_near(const struct job *job, struct worker *worker, uint32_t s, struct node *t)
{
    const struct mdt_points *points = job->faces->points;
    double allowed = job->bound->range.low * mdt_distance(points, s, t->point);
    if (mdt_surely_less(points, t->length, allowed) || is_straight_ahead(job, s, t->point))
        return true;
    if (!mdt_finder_run(&worker->finder, s, t->point, job->bound))
        return false;
    t->length = mdt_path_length(points, mdt_path_of(&worker->finder.path));
    return true;
}

/* A pair is left to the one of its points that precedes the other. */
static bool check_wedge(const struct job *job, struct worker *worker, uint32_t s,
                        struct wedge wedge)
{
    const struct mdt_points *points = job->faces->points;
    while (mdt_precedes(points, s, wedge.right_ray.point) ||
           mdt_precedes(points, s, wedge.left_ray.point)) {
        uint32_t apex = mdt_faces_apex(job->faces, wedge.left.point, wedge.right.point);
        if (apex == MDT_NO_POINT ||
            mdt_is_constraint(points, wedge.left.point, wedge.right.point) ||
            is_bridged(job, s, &wedge))
            break;
        struct node t = {apex,
                         mdt_min(wedge.right.length + mdt_distance(points, wedge.right.point, apex),
                                 wedge.left.length + mdt_distance(points, wedge.left.point, apex))};
        if (mdt_orient(points, s, wedge.right_ray.point, apex) <= 0) {
            wedge.right = t;
        } else if (mdt_orient(points, s, wedge.left_ray.point, apex) >= 0) {
            wedge.left = t;
        } else if (mdt_precedes(points, apex, s) || is_near(job, worker, s, &t)) {
            MDT_PUSH(&worker->wedges) = (struct wedge){t, wedge.left_ray, t, wedge.left};
            wedge.left_ray = wedge.left = t;
        } else {
            worker->worse = (struct mdt_edge){s, apex};
            return false;
        }
    }
    return true;
}

static bool check_source(const struct job *job, struct worker *worker, uint32_t s)
{
    const struct mdt_faces *faces = job->faces;
    const uint32_t *row = mdt_neighbours(faces->graph, s);
    for (uint32_t i = 0; i < mdt_degree(faces->graph, s); i++) {
        uint32_t apex = mdt_faces_apex(faces, s, row[i]);
        if (apex == MDT_NO_POINT)
            continue;
        struct node right = {row[i], mdt_distance(faces->points, s, row[i])};
        struct node left = {apex, mdt_distance(faces->points, s, apex)};
        MDT_PUSH(&worker->wedges) = (struct wedge){right, left, right, left};
    }
    while (worker->wedges.count)
        if (!check_wedge(job, worker, s, worker->wedges.at[--worker->wedges.count]))
            return false;
    return true;
}

/* Only tasks after a failed one are skipped, so the first source that fails is always found. */
static void check_task(void *context, unsigned number, size_t task)
{
    struct job *job = context;
    struct worker *worker = &job->workers[number];
    uint32_t s = (uint32_t)task * SOURCES_PER_TASK;
    for (uint32_t end = s + SOURCES_PER_TASK; s < end && s < job->faces->points->count; s++) {
        if (task > job->failed_task || worker->worse.a != MDT_NO_POINT)
            return;
        if (!check_source(job, worker, s))
            job->failed_task = task;
    }
}

static double spare_of(const struct mdt_points *points, const struct mdt_bound *bound)
{
    if (!bound->path.count)
        return 0;
    MPFR_DECL_INIT(low, SPARE_PRECISION);
    MPFR_DECL_INIT(high, SPARE_PRECISION);
    mdt_enclose_ratio(points, mdt_path_of(&bound->path), low, high);
    mpfr_sub_ui(low, low, 1, MPFR_RNDD);
    mpfr_div(low, low, high, MPFR_RNDD);
    return mpfr_get_d(low, MPFR_RNDD);
}

bool mdt_check_pairs(const struct mdt_faces *faces, const struct mdt_bound *bound, unsigned threads,
                     struct mdt_edge *worse)
{
    *worse = (struct mdt_edge){MDT_NO_POINT, MDT_NO_POINT};
    struct job job = {faces, bound, spare_of(faces->points, bound),
                      mdt_alloc(threads, sizeof *job.workers), SIZE_MAX};
    for (unsigned i = 0; i < threads; i++)
        job.workers[i] =
            (struct worker){{.points = faces->points, .graph = faces->graph}, .worse = *worse};
    mdt_parallel(threads, faces->points->count / SOURCES_PER_TASK + 1, check_task, &job);
    for (unsigned i = 0; i < threads; i++) {
        if (job.workers[i].worse.a < worse->a)
            *worse = job.workers[i].worse;
        mdt_finder_release(&job.workers[i].finder);
        MDT_RELEASE(&job.workers[i].wedges);
    }
    free(job.workers);
    return worse->a == MDT_NO_POINT;
}
