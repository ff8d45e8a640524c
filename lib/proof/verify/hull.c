/* A length is a whole number of units, rounded down, and the longest is below 2^57 units. No
 * distance is above MDT_FAR, so two of them add up to at most twice that. */
#include "proof/verify/hull.h"

#include "core/base/threads.h"
#include "core/geometry/lists.h"
#include "proof/verify/cases.h"
#include "proof/verify/finder.h"
#include "proof/verify/refuse.h"

enum { LENGTH_BITS = 56, TASKS_PER_THREAD = 4, LEAST_TASK = 256 };

struct hull {
    const struct mdt_points *points;
    const struct mdt_certificate *certificate;
    const uint32_t *at;
    int corners;
    int64_t *lengths;
    int64_t *limits; /* for each pair: no path that is this long, or longer, is short */
    size_t tasks;
    const struct mdt_split **open; /* by task */
};

struct worker {
    const struct hull *hull;
    struct mdt_graph graph; /* the chords that are left, or more of them */
    bool has_graph;
    struct mdt_finder finder;
    mdt_indices path;
    bool below_root;
    mdt_edges useful; /* pairs of corners that have struck a chord there... */
    bool *is_useful;  /* ...and the same by pair */
};

static void list_chords(struct worker *worker, const struct mdt_case_polygon *polygon)
{
    const struct hull *hull = worker->hull;
    mdt_edges edges = {0};
    for (int u = 0; u < hull->corners; u++)
        for (int v = 0; v < u; v++)
            if (mdt_bit(mdt_case_row(polygon, u), v))
                MDT_PUSH(&edges) = mdt_edge_of(hull->at[u], hull->at[v]);
    mdt_drop_forbidden(hull->points, &edges);
    mdt_graph_build(&worker->graph, hull->points->count, edges.at, edges.count);
    MDT_RELEASE(&edges);
    worker->has_graph = true;
}

/* Whether a short path leads along these three corners, exactly. */
static bool has_short_path(struct worker *worker, const struct mdt_case_polygon *polygon,
                           const int *stops)
{
    const struct hull *hull = worker->hull;
    if (!worker->has_graph)
        list_chords(worker, polygon);
    MDT_ASSIGN(&worker->path, &hull->at[stops[0]], 1);
    for (int i = 0; i < 2; i++) {
        uint32_t to = hull->at[stops[i + 1]];
        if (stops[i] == stops[i + 1])
            continue;
        if (!mdt_finder_shortest(&worker->finder, hull->at[stops[i]], to))
            return false;
        worker->path.count--;
        MDT_APPEND(&worker->path, worker->finder.path.at, worker->finder.path.count);
    }
    return mdt_bound_admits(hull->points, &hull->certificate->bound, mdt_path_of(&worker->path));
}

/* False if the pair has no short path. Sums from `doubtful` up to the limit are settled exactly; a
 * wrong `doubtful` could only make the check strike less. */
static bool enforce(struct worker *worker, struct mdt_case_polygon *polygon, int s, int t)
{
    int corners = polygon->corners;
    const int64_t *from_s = mdt_case_distances(polygon, s);
    const int64_t *from_t = mdt_case_distances(polygon, t);
    int64_t limit = worker->hull->limits[s * corners + t];
    int64_t doubtful = limit - (limit >> 36) - 4 * (int64_t)corners;
    doubtful = doubtful < MDT_FAR ? doubtful : MDT_FAR; /* which also stands for no path at all */
    uint64_t detours[MDT_CASE_WORDS];
    memset(detours, 0, (size_t)polygon->words * sizeof *detours);
    bool inside = false;
    for (int i = 0, via = s; i < corners && (inside || via != t);
         i++, via = via + 1 < corners ? via + 1 : 0) {
        int64_t sum = from_s[via] + from_t[via];
        if (sum < doubtful ||
            (sum < limit && has_short_path(worker, polygon, (const int[]){s, via, t})))
            continue;
        if (via == s)
            return false;
        mdt_bit_add(detours, via);
        inside = true;
    }
    if (inside && mdt_case_strike_across(polygon, detours, s, t) && worker->below_root &&
        !worker->is_useful[s * corners + t]) {
        worker->is_useful[s * corners + t] = true;
        MDT_PUSH(&worker->useful) = (struct mdt_edge){(uint32_t)s, (uint32_t)t};
    }
    return true;
}

/* Few pairs do all the striking below the root. The others are asked only at a leaf that those
 * leave open, so a leaf still gets every rule until nothing changes. */
static bool refutes(void *self, struct mdt_case_polygon *polygon, bool leaf)
{
    struct worker *worker = self;
    int corners = polygon->corners;
    do {
        if (!mdt_case_settle(polygon))
            return true;
        worker->has_graph = false;
        for (int s = 0; s < corners; s++)
            for (int t = s + 1; t < corners; t++)
                if (mdt_case_distances(polygon, s)[t] >= worker->hull->limits[s * corners + t])
                    return true;
        for (size_t i = 0; i < worker->useful.count; i++) {
            int s = (int)worker->useful.at[i].a;
            int t = (int)worker->useful.at[i].b;
            if ((polygon->moved[s] || polygon->moved[t]) && !enforce(worker, polygon, s, t))
                return true;
        }
        bool all = !polygon->stale && (leaf || !worker->below_root);
        for (int s = 0; s < corners; s++) {
            polygon->moved[s] = false;
            for (int t = s + 1; all && t < corners; t++)
                if (!enforce(worker, polygon, s, t))
                    return true;
        }
    } while (polygon->stale);
    worker->below_root = true;
    return false;
}

static void remove_chord(struct mdt_case_polygon *polygon, int u, int v)
{
    mdt_bit_remove(mdt_case_row(polygon, u), v);
    mdt_bit_remove(mdt_case_row(polygon, v), u);
}

/* A forbidden chord stays, since the triangulation that completes a solution may have it. */
static void start_polygon(const struct hull *hull, struct mdt_case_polygon *polygon)
{
    mdt_case_init(polygon, hull->corners, true, hull->lengths, hull->corners);
    for (int u = 0; u < hull->corners; u++) {
        for (int v = (u + 2) % hull->corners;
             mdt_between(hull->points, hull->at[u], hull->at[(u + 1) % hull->corners], hull->at[v]);
             v = (v + 1) % hull->corners)
            remove_chord(polygon, u, v);
        for (int v = 0; v < u; v++)
            if (mdt_crosses_kept(hull->points, hull->at[u], hull->at[v]))
                remove_chord(polygon, u, v);
    }
    polygon->stale = true;
}

static void check_share(void *context, unsigned thread, size_t task)
{
    (void)thread;
    const struct hull *hull = context;
    const mdt_splits *tree = &hull->certificate->tree;
    struct worker worker = {
        hull, .is_useful = mdt_zalloc((size_t)hull->corners, (size_t)hull->corners * sizeof(bool))};
    worker.finder = (struct mdt_finder){hull->points, .graph = &worker.graph};
    struct mdt_case_polygon polygon;
    start_polygon(hull, &polygon);
    const struct mdt_case_walk walk = {1, refutes, &worker,
                                       tree->at + tree->count * task / hull->tasks,
                                       tree->at + tree->count * (task + 1) / hull->tasks};
    hull->open[task] = mdt_walk_cases(&walk, tree->at, &polygon);
    mdt_case_release(&polygon);
    mdt_finder_release(&worker.finder);
    mdt_graph_release(&worker.graph);
    MDT_RELEASE(&worker.path);
    MDT_RELEASE(&worker.useful);
    free(worker.is_useful);
}

/* If no point is to the right of a step or on it, the step leads to the next point of the hull. So
 * different points go round it once, and are all of it. */
static bool check_position(const struct mdt_points *points, const mdt_indices *order,
                           struct mdt_error *error)
{
    if (order->count != points->count)
        return MDT_REFUSE(error, "the hull does not list all points");
    for (size_t i = 0; i < order->count; i++) {
        uint32_t from = order->at[i];
        uint32_t to = order->at[(i + 1) % order->count];
        for (size_t k = 1; k < order->count; k++) {
            uint32_t other = order->at[(i + k) % order->count];
            if (other == from ||
                (k > 1 && (other == to || mdt_orient(points, from, to, other) < 0 ||
                           mdt_between(points, from, other, to))))
                return MDT_REFUSE(error, "the hull is not convex and counter-clockwise at %u %u",
                                  MDT_IDS(points, from, to));
            if (!mdt_pair_counts(points, from, other))
                return MDT_REFUSE(error,
                                  "the certificate rests on the pair %u %u, which does not count",
                                  MDT_IDS(points, from, other));
        }
    }
    return true;
}

/* A distance errs by 3 roundoffs and each product by one, which the margin covers. On a set that is
 * not tame all lengths are 0 and all limits 1, so every test is exact. */
static void measure(struct hull *hull)
{
    const struct mdt_points *points = hull->points;
    size_t corners = (size_t)hull->corners;
    double longest = 0;
    for (size_t i = 0; i < corners * corners; i++)
        longest = fmax(longest, mdt_distance(points, hull->at[i / corners], hull->at[i % corners]));
    int shift = longest > 0 ? LENGTH_BITS - ilogb(longest) : 0;
    double ratio = fmin(hull->certificate->bound.range.high, DBL_MAX) * (1 + points->margin);
    hull->lengths = mdt_alloc(corners * corners, sizeof *hull->lengths);
    hull->limits = mdt_alloc(corners * corners, sizeof *hull->limits);
    for (size_t i = 0; i < corners * corners; i++) {
        double length =
            ldexp(mdt_distance(points, hull->at[i / corners], hull->at[i % corners]), shift);
        hull->lengths[i] = mdt_is_forbidden(points, hull->at[i / corners], hull->at[i % corners])
                               ? MDT_FAR
                               : (int64_t)(length * (1 - points->margin));
        hull->limits[i] = (length > 0 ? (int64_t)fmin(length * ratio, 2 * (double)MDT_FAR) : 0) + 1;
    }
}

bool mdt_check_hull(const struct mdt_points *points, const struct mdt_certificate *certificate,
                    unsigned threads, struct mdt_error *error)
{
    if (!check_position(points, &certificate->hull, error))
        return false;
    size_t tasks = certificate->tree.count / LEAST_TASK + 1;
    size_t most = threads > 1 ? (size_t)threads * TASKS_PER_THREAD : 1;
    struct hull hull = {points, certificate, certificate->hull.at, (int)points->count,
                        .tasks = tasks < most ? tasks : most};
    hull.open = mdt_alloc(hull.tasks, sizeof(const struct mdt_split *));
    measure(&hull);
    mdt_parallel(threads, hull.tasks, check_share, &hull);
    bool valid = true;
    for (size_t i = 0; valid && i < hull.tasks; i++)
        valid =
            !hull.open[i] ||
            MDT_REFUSE(error, "the leaf that is record %td of the tree ends in no contradiction",
                       hull.open[i] - certificate->tree.at + 1);
    free(hull.open);
    free(hull.lengths);
    free(hull.limits);
    return valid;
}
