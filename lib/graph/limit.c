#include "graph/limit.h"

#include "core/geometry/domain.h"

#include <assert.h>

/* With more changes than one for this many points, searching all sources is quicker than finding
 * those that they concern. */
enum { POINTS_PER_CHANGE = 8 };

void mdt_limit_init(struct mdt_limit *limit, const struct mdt_points *points,
                    struct mdt_graph *graph, unsigned threads)
{
    *limit =
        (struct mdt_limit){points, graph, threads, .dilation = mdt_dilation_new(points, threads),
                           .uses = mdt_zalloc(points->count, sizeof *limit->uses)};
    mdt_astar_init(&limit->search, points);
}

void mdt_limit_release(struct mdt_limit *limit)
{
    for (uint32_t i = 0; i < limit->points->count; i++)
        free(limit->uses[i].at);
    free(limit->uses);
    mdt_dilation_free(limit->dilation);
    mdt_bound_release(&limit->bound);
    mdt_astar_release(&limit->search);
    mdt_path_list_release(&limit->paths);
    MDT_RELEASE(&limit->changes);
    MDT_RELEASE(&limit->path);
    MDT_RELEASE(&limit->walks);
    MDT_RELEASE(&limit->splices);
    MDT_RELEASE(&limit->replaced);
}

bool mdt_find_route(struct mdt_limit *limit, const struct mdt_graph *graph, struct mdt_edge pair)
{
    const struct mdt_points *points = limit->points;
    struct mdt_astar *search = &limit->search;
    if (!mdt_astar_target(search, graph, pair.a, pair.b,
                          limit->bound.range.high * mdt_distance(points, pair.a, pair.b)))
        return false;
    limit->path.count = 0;
    mdt_astar_append(search, mdt_astar_node_at(search, pair.b), &limit->path);
    return mdt_bound_admits(points, &limit->bound, mdt_path_of(&limit->path));
}

struct mdt_path mdt_sure_route(struct mdt_limit *limit, const struct mdt_graph *graph,
                               struct mdt_edge pair)
{
    bool served = mdt_find_route(limit, graph, pair);
    assert(served);
    (void)served;
    return mdt_path_of(&limit->path);
}

static void note_uses(struct mdt_limit *limit, uint32_t walk, struct mdt_path path)
{
    for (size_t i = 1; i < path.count; i++) {
        struct mdt_edge edge = mdt_edge_of(path.at[i - 1], path.at[i]);
        MDT_PUSH(&limit->uses[edge.a]) = (struct mdt_use){walk, edge.b};
    }
}

/* An upper bound on how much longer the path is than this many times the distance of its ends. */
static double excess_of(const struct mdt_points *points, struct mdt_path path, double times)
{
    if (!points->tame)
        return INFINITY;
    return mdt_path_length(points, path) * (1 + 2 * points->margin) -
           times * mdt_distance(points, path.at[0], mdt_path_end(path)) * (1 - 2 * points->margin);
}

static void add_walk(struct mdt_limit *limit, struct mdt_path path)
{
    if (limit->walks.count == UINT32_MAX)
        mdt_die(MDT_EXIT_SYSTEM, "too many paths to keep track of");
    note_uses(limit, (uint32_t)limit->walks.count, path);
    MDT_PUSH(&limit->walks) =
        (struct mdt_walk){mdt_edge_of(path.at[0], mdt_path_end(path)),
                          mdt_max(-excess_of(limit->points, path, limit->bound.range.low), 0)};
}

void mdt_activate(struct mdt_limit *limit, struct mdt_edge pair)
{
    /* An edge's own ends are routed when it goes. */
    if (!mdt_graph_has(limit->graph, pair))
        add_walk(limit, mdt_sure_route(limit, limit->graph, pair));
}

static void list_splices(struct mdt_limit *limit, struct mdt_edge edge, uint32_t detour,
                         double excess)
{
    const mdt_uses *uses = &limit->uses[edge.a];
    for (size_t i = 0; i < uses->count; i++)
        if (uses->at[i].to == edge.b && limit->walks.at[uses->at[i].walk].slack >= 0)
            MDT_PUSH(&limit->splices) = (struct mdt_splice){uses->at[i].walk, detour, excess};
}

static void forget_users(struct mdt_limit *limit, struct mdt_edge edge)
{
    mdt_uses *uses = &limit->uses[edge.a];
    size_t kept = 0;
    for (size_t i = 0; i < uses->count; i++)
        if (uses->at[i].to != edge.b)
            uses->at[kept++] = uses->at[i];
    uses->count = kept;
}

static bool add_route(struct mdt_limit *limit, struct mdt_edge pair, struct mdt_edge *witness)
{
    *witness = pair;
    bool served = mdt_find_route(limit, limit->graph, pair);
    if (served)
        mdt_path_list_add(&limit->paths, mdt_path_of(&limit->path));
    return served;
}

static int by_walk(const void *first, const void *second)
{
    const struct mdt_splice *a = first;
    const struct mdt_splice *b = second;
    if (a->walk != b->walk)
        return a->walk < b->walk ? -1 : 1;
    return (a->detour > b->detour) - (a->detour < b->detour);
}

/* What is left of a slack, rounded down. */
static double spend(const struct mdt_points *points, double slack, double excess)
{
    return (slack - excess) * (1 - points->margin);
}

/* Keeps the splices of the walks that can afford all of theirs, and routes the others again. */
static bool mend_walks(struct mdt_limit *limit, struct mdt_edge *witness)
{
    struct mdt_splice *splices = limit->splices.at;
    size_t count = limit->splices.count;
    MDT_SORT(&limit->splices, by_walk);
    limit->splices.count = limit->replaced.count = 0;
    for (size_t i = 0; i < count;) {
        uint32_t walk = splices[i].walk;
        size_t first = limit->splices.count;
        double slack = limit->walks.at[walk].slack;
        for (; i < count && splices[i].walk == walk; i++) {
            slack = spend(limit->points, slack, splices[i].excess);
            splices[limit->splices.count++] = splices[i];
        }
        if (slack > 0)
            continue;
        limit->splices.count = first;
        MDT_PUSH(&limit->replaced) = walk;
        if (!add_route(limit, limit->walks.at[walk].pair, witness))
            return false;
    }
    return true;
}

bool mdt_reroute(struct mdt_limit *limit, const struct mdt_edge *gone, size_t count,
                 struct mdt_edge *witness)
{
    limit->splices.count = limit->paths.ends.count = limit->paths.points.count = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t detour = (uint32_t)limit->paths.ends.count;
        bool counts = mdt_pair_counts(limit->points, gone[i].a, gone[i].b);
        if (counts && !add_route(limit, gone[i], witness))
            return false;
        list_splices(limit, gone[i], detour,
                     counts ? excess_of(limit->points, mdt_path_of(&limit->path), 1) : INFINITY);
    }
    return mend_walks(limit, witness);
}

void mdt_keep_routes(struct mdt_limit *limit, const struct mdt_edge *gone, size_t count)
{
    for (size_t i = 0; i < count; i++)
        forget_users(limit, gone[i]);
    for (size_t i = 0; i < limit->splices.count; i++) {
        struct mdt_splice splice = limit->splices.at[i];
        struct mdt_walk *walk = &limit->walks.at[splice.walk];
        walk->slack = spend(limit->points, walk->slack, splice.excess);
        assert(walk->slack > 0);
        note_uses(limit, splice.walk, mdt_path_list_get(&limit->paths, splice.detour));
    }
    for (size_t i = 0; i < limit->replaced.count; i++)
        limit->walks.at[limit->replaced.at[i]].slack = -1;
    for (size_t i = 0; i < limit->paths.ends.count; i++)
        add_walk(limit, mdt_path_list_get(&limit->paths, i));
}

bool mdt_limit_measure(struct mdt_limit *limit)
{
    if (limit->changes.count > limit->points->count / POINTS_PER_CHANGE)
        mdt_dilation_touch_all(limit->dilation);
    else
        for (size_t i = 0; i < limit->changes.count; i++)
            mdt_dilation_touch(limit->dilation, limit->changes.at[i]);
    limit->changes.count = 0;
    return mdt_dilation_update(limit->dilation, limit->graph, &limit->bound, 0);
}

void mdt_list_violations(struct mdt_limit *limit, size_t most, mdt_edges *pairs)
{
    bool connected = mdt_limit_measure(limit);
    assert(connected);
    (void)connected;
    struct mdt_path_list paths = {0};
    mdt_dilation_violations(limit->dilation, &limit->bound, most, &paths);
    pairs->count = 0;
    for (size_t i = 0; i < paths.ends.count; i++) {
        struct mdt_path path = mdt_path_list_get(&paths, i);
        MDT_PUSH(pairs) = mdt_edge_of(path.at[0], mdt_path_end(path));
    }
    mdt_path_list_release(&paths);
}
