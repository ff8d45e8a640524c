/* By induction on distance, a pair s, t meets the bound rho if a point lies on its segment, or if
 * some v is a bridge: d(s,v) + rho |vt| < rho |st|. From each s we look outwards through the
 * triangles, in wedges that split at each point seen, until one bridge serves all that is left of a
 * wedge, or a constraint ends it. Only the points seen on the way need a path. A side of a triangle
 * that the network lacks only guides the wedges: its ends are checked first, and their path stands
 * for it. */
#include "proof/verify/pairs.h"

#include "core/base/threads.h"
#include "core/geometry/bend.h"
#include "core/geometry/domain.h"
#include "proof/verify/bridge.h"
#include "proof/verify/finder.h"

#include <stdatomic.h>

/* A wedge that has come this many steps is likely to go on, so it tries its bridges only once in as
 * many. Missing a bridge only costs time. */
enum { STRIDE = 8 };

enum { SOURCES_PER_TASK = 256, SPARE_PRECISION = 256 };

/* Only where rho exceeds 1 by less than about this do neighbours need more than rounded tests. */
static const double flat = 0x1p-16;

/* A path from the source: its last point, and the position of the node that it extends. */
struct node {
    uint32_t point, previous;
    double length;
    double spare; /* if positive, it is at most 1 - (the path's ratio) / rho */
};

/* What lies strictly between the rays through two points, and beyond an edge that both rays meet.
 * All four are positions of nodes. */
struct wedge {
    uint32_t right_ray, left_ray, right, left;
    uint32_t steps; /* through how many triangles it has come along its older ray */
};

struct worker {
    struct mdt_finder finder;
    MDT_ARRAY(struct node) nodes; /* the first is the source */
    MDT_ARRAY(struct wedge) wedges;
    mdt_indices path;
    struct mdt_edge worse; /* a source and a target, or twice MDT_NO_POINT */
    char apart[128];       /* keeps two workers off one cache line */
};

struct job {
    const struct mdt_faces *faces;
    const struct mdt_bound *bound;
    struct mdt_fine ratio; /* at most rho */
    double inverse;        /* at least 1 / rho, but for a roundoff */
    double spare;          /* that of an edge: at most (rho - 1) / rho */
    double *detours; /* by slot of a missing side: at least its ends' distance in the network */
    bool (*check)(const struct job *job, struct worker *worker, uint32_t source);
    struct worker *workers;
    atomic_size_t failed_task;
};

/* It is 0 for an edge of the network. */
static double *detour_of(const struct job *job, uint32_t a, uint32_t b)
{
    struct mdt_edge side = mdt_edge_of(a, b);
    return &job->detours[mdt_faces_slot(job->faces, side.a, side.b) - job->faces->apex];
}

static struct node extend(const struct job *job, const struct worker *worker, uint32_t previous,
                          uint32_t point)
{
    const struct node *from = &worker->nodes.at[previous];
    double step = mdt_distance(worker->finder.points, from->point, point);
    if (job->detours)
        step = mdt_max(step, *detour_of(job, from->point, point));
    return (struct node){point, previous, from->length + step, 0};
}

static inline uint32_t add_node(struct worker *worker, struct node node)
{
    if (worker->nodes.count == UINT32_MAX)
        mdt_die(MDT_EXIT_SYSTEM, "a search for a path has grown too large");
    MDT_PUSH(&worker->nodes) = node;
    return (uint32_t)worker->nodes.count - 1;
}

/* What v bridges is convex, and stays bridged further out on a ray from s. So it holds the wedge if
 * it holds a point of each ray that is not beyond the edge. */
static bool is_bridged(const struct job *job, const struct node *nodes, struct wedge wedge)
{
    const struct mdt_points *points = job->faces->points;
    uint32_t s = nodes[0].point;
    uint32_t right = nodes[wedge.right].point;
    uint32_t left = nodes[wedge.left].point;
    /* The older ray is the likelier to run along a row of ties, where no bridge serves. */
    bool right_first = wedge.right_ray < wedge.left_ray;
    uint32_t older = right_first ? wedge.right_ray : wedge.left_ray;
    uint32_t newer = right_first ? wedge.left_ray : wedge.right_ray;
    struct mdt_ray_point first = mdt_ray_before(points, s, nodes[older].point, right, left);
    const uint32_t bridges[] = {older, newer, wedge.right, wedge.left};
    for (size_t i = 0; i < MDT_COUNT(bridges); i++) {
        struct mdt_xy v = mdt_offset(points, s, nodes[bridges[i]].point);
        double toll = nodes[bridges[i]].length * job->inverse;
        if (mdt_surely_bridges(points, v, toll, first) &&
            mdt_surely_bridges(points, v, toll,
                               mdt_ray_before(points, s, nodes[newer].point, right, left)))
            return true;
    }
    return false;
}

/* v bridges t if the bend at v costs less than the share of |sv| that its path has to spare. This
 * is what is left where that path is within rounding of the bound. */
static bool is_straight_ahead(const struct mdt_points *points, uint32_t s, struct node v,
                              uint32_t t)
{
    const struct mdt_xy *xy = points->xy;
    return v.spare > 0 && (t == v.point || mdt_bend_cost(xy[s], xy[v.point], xy[t]) < v.spare);
}

/* Whether one neighbour of s bridges both a and b. In a domain, that is known only for a = b. */
static bool is_behind_a_neighbour(const struct job *job, uint32_t s, uint32_t a, uint32_t b)
{
    const struct mdt_points *points = job->faces->points;
    const uint32_t *row = mdt_neighbours(job->faces->network, s);
    for (uint32_t i = 0; job->spare < flat && i < mdt_degree(job->faces->network, s); i++) {
        struct node v = {row[i], .spare = job->spare};
        if (is_straight_ahead(points, s, v, a) &&
            (a == b ? mdt_pair_counts(points, v.point, a)
                    : !points->domain && is_straight_ahead(points, s, v, b)))
            return true;
    }
    return false;
}

/* Whether the node's own path meets the bound, for one that doubles cannot tell from it. */
static bool is_admitted(const struct job *job, struct worker *worker, uint32_t position)
{
    const struct mdt_points *points = job->faces->points;
    struct node *nodes = worker->nodes.at;
    worker->path.count = 0;
    for (uint32_t i = position; i; i = nodes[i].previous)
        MDT_PUSH(&worker->path) = nodes[i].point;
    MDT_PUSH(&worker->path) = nodes[0].point;
    struct mdt_path path = mdt_path_of(&worker->path);
    if (path.count > points->count)
        return false;
    for (size_t i = 1; job->detours && i < path.count; i++)
        if (!mdt_graph_has(job->faces->network, mdt_edge_of(path.at[i - 1], path.at[i])))
            return false;
    nodes[position].spare = mdt_spare_of(points, path, job->ratio);
    return nodes[position].spare > 0 || mdt_bound_admits(points, job->bound, path);
}

/* Whether the source and the node's point meet the bound. A search for a better path replaces the
 * node. */
static bool is_near(const struct job *job, struct worker *worker, uint32_t *position)
{
    const struct mdt_points *points = job->faces->points;
    uint32_t s = worker->nodes.at[0].point;
    struct node t = worker->nodes.at[*position];
    double span = mdt_distance(points, s, t.point);
    if (mdt_surely_less(points, t.length, job->bound->range.low * span) ||
        is_behind_a_neighbour(job, s, t.point, t.point) ||
        (!mdt_surely_less(points, job->bound->range.high * span, t.length) &&
         is_admitted(job, worker, *position)))
        return true;
    if (!mdt_finder_run(&worker->finder, s, t.point, job->bound))
        return false;
    *position = 0;
    for (size_t i = 1; i < worker->finder.path.count; i++)
        *position = add_node(worker, extend(job, worker, *position, worker->finder.path.at[i]));
    return true;
}

/* A pair is left to the one of its points that precedes the other. What bridges the points on both
 * rays bridges the whole wedge. */
static bool is_done(const struct job *job, const struct node *nodes, struct wedge wedge)
{
    const struct mdt_points *points = job->faces->points;
    uint32_t s = nodes[0].point;
    struct node right = nodes[wedge.right_ray];
    struct node left = nodes[wedge.left_ray];
    return (!mdt_precedes(points, s, right.point) && !mdt_precedes(points, s, left.point)) ||
           is_straight_ahead(points, s, right, left.point) ||
           is_straight_ahead(points, s, left, right.point) ||
           is_behind_a_neighbour(job, s, right.point, left.point);
}

static bool check_wedge(const struct job *job, struct worker *worker, struct wedge wedge)
{
    const struct mdt_points *points = job->faces->points;
    for (bool done = is_done(job, worker->nodes.at, wedge); !done;) {
        const struct node *nodes = worker->nodes.at;
        uint32_t s = nodes[0].point;
        uint32_t right = nodes[wedge.right].point;
        uint32_t left = nodes[wedge.left].point;
        uint32_t apex = mdt_faces_apex(job->faces, left, right);
        if (apex == MDT_NO_POINT || mdt_is_constraint(points, left, right) ||
            ((wedge.steps < STRIDE || wedge.steps % STRIDE == 0) && is_bridged(job, nodes, wedge)))
            break;
        wedge.steps++;
        bool past_right = mdt_orient(points, s, nodes[wedge.right_ray].point, apex) > 0;
        bool before_left = mdt_orient(points, s, nodes[wedge.left_ray].point, apex) < 0;
        struct node by_right = extend(job, worker, wedge.right, apex);
        struct node by_left = extend(job, worker, wedge.left, apex);
        uint32_t t = add_node(worker, by_right.length < by_left.length ? by_right : by_left);
        if (!past_right) {
            wedge.right = t;
        } else if (!before_left) {
            wedge.left = t;
        } else if (mdt_precedes(points, apex, s) || is_near(job, worker, &t)) {
            uint32_t steps = wedge.left_ray < wedge.right_ray ? wedge.steps : 0;
            MDT_PUSH(&worker->wedges) = (struct wedge){t, wedge.left_ray, t, wedge.left, steps};
            wedge.steps -= steps;
            wedge.left_ray = wedge.left = t;
            done = is_done(job, worker->nodes.at, wedge);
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
    worker->nodes.count = 0;
    MDT_PUSH(&worker->nodes) = (struct node){.point = s};
    for (uint32_t i = 0; i < mdt_degree(faces->graph, s); i++) {
        uint32_t apex = mdt_faces_apex(faces, s, row[i]);
        if (apex == MDT_NO_POINT)
            continue;
        uint32_t right = add_node(worker, extend(job, worker, 0, row[i]));
        uint32_t left = add_node(worker, extend(job, worker, 0, apex));
        MDT_PUSH(&worker->wedges) = (struct wedge){right, left, right, left, 0};
    }
    while (worker->wedges.count) {
        /* The nodes that came after a wedge's own served only wedges that are done. */
        struct wedge wedge = worker->wedges.at[--worker->wedges.count];
        worker->nodes.count = (size_t)(wedge.right > wedge.left ? wedge.right : wedge.left) + 1;
        if (!check_wedge(job, worker, wedge))
            return false;
    }
    return true;
}

/* The margin makes a rounded length one that is at least the true one. */
static bool check_missing_sides(const struct job *job, struct worker *worker, uint32_t s)
{
    const struct mdt_faces *faces = job->faces;
    for (uint32_t i = 0; i < mdt_degree(faces->graph, s); i++) {
        struct mdt_edge side = {s, mdt_neighbours(faces->graph, s)[i]};
        if (side.b < s || mdt_graph_has(faces->network, side))
            continue;
        if (!mdt_finder_run(&worker->finder, s, side.b, job->bound)) {
            worker->worse = side;
            return false;
        }
        *detour_of(job, s, side.b) =
            mdt_path_length(faces->points, mdt_path_of(&worker->finder.path)) *
            (1 + faces->points->margin);
    }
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
        if (!job->check(job, worker, s))
            job->failed_task = task;
    }
}

static void set_ratio(struct job *job)
{
    job->ratio = (struct mdt_fine){job->bound->range.low, 0};
    job->inverse = 1 / job->bound->range.low;
    if (!job->bound->path.count)
        return;
    MPFR_DECL_INIT(low, SPARE_PRECISION);
    MPFR_DECL_INIT(high, SPARE_PRECISION);
    MPFR_DECL_INIT(rest, SPARE_PRECISION);
    mdt_enclose_ratio(job->faces->points, mdt_path_of(&job->bound->path), low, high);
    job->ratio.high = mpfr_get_d(low, MPFR_RNDN);
    mpfr_sub_d(rest, low, job->ratio.high, MPFR_RNDD);
    job->ratio.low = mpfr_get_d(rest, MPFR_RNDD);
    mpfr_sub_ui(low, low, 1, MPFR_RNDD);
    mpfr_div(low, low, high, MPFR_RNDD);
    job->spare = mpfr_get_d(low, MPFR_RNDD);
}

bool mdt_check_pairs(const struct mdt_faces *faces, const struct mdt_bound *bound, unsigned threads,
                     struct mdt_edge *worse)
{
    *worse = (struct mdt_edge){MDT_NO_POINT, MDT_NO_POINT};
    struct job job = {faces, bound, .workers = mdt_alloc(threads, sizeof *job.workers),
                      .failed_task = SIZE_MAX};
    set_ratio(&job);
    for (unsigned i = 0; i < threads; i++)
        job.workers[i] =
            (struct worker){{.points = faces->points, .graph = faces->network}, .worse = *worse};
    size_t tasks = faces->points->count / SOURCES_PER_TASK + 1;
    if (faces->network != faces->graph) {
        job.detours = mdt_zalloc(faces->graph->pool.count, sizeof *job.detours);
        job.check = check_missing_sides;
        mdt_parallel(threads, tasks, check_task, &job);
    }
    job.check = check_source;
    if (job.failed_task == SIZE_MAX)
        mdt_parallel(threads, tasks, check_task, &job);
    for (unsigned i = 0; i < threads; i++) {
        if (job.workers[i].worse.a < worse->a)
            *worse = job.workers[i].worse;
        mdt_finder_release(&job.workers[i].finder);
        MDT_RELEASE(&job.workers[i].nodes);
        MDT_RELEASE(&job.workers[i].wedges);
        MDT_RELEASE(&job.workers[i].path);
    }
    free(job.workers);
    free(job.detours);
    return worse->a == MDT_NO_POINT;
}
