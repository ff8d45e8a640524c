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
    MDT_RELEASE(&limit->pairs);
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

static void note_uses(struct mdt_limit *limit, struct mdt_path path)
{
    struct mdt_edge pair = mdt_edge_of(path.at[0], mdt_path_end(path));
    for (size_t i = 1; i < path.count; i++) {
        struct mdt_edge edge = mdt_edge_of(path.at[i - 1], path.at[i]);
        MDT_PUSH(&limit->uses[edge.a]) = (struct mdt_use){pair, edge.b};
    }
}

void mdt_activate(struct mdt_limit *limit, struct mdt_edge pair)
{
    /* An edge's own ends are routed when it goes. */
    if (!mdt_graph_has(limit->graph, pair))
        note_uses(limit, mdt_sure_route(limit, limit->graph, pair));
}

static void list_users(const struct mdt_limit *limit, struct mdt_edge edge, mdt_edges *pairs)
{
    const mdt_uses *uses = &limit->uses[edge.a];
    for (size_t i = 0; i < uses->count; i++)
        if (uses->at[i].to == edge.b)
            MDT_PUSH(pairs) = uses->at[i].pair;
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

bool mdt_reroute(struct mdt_limit *limit, const struct mdt_edge *gone, size_t count,
                 struct mdt_edge *witness)
{
    limit->pairs.count = limit->paths.ends.count = limit->paths.points.count = 0;
    for (size_t i = 0; i < count; i++) {
        if (mdt_pair_counts(limit->points, gone[i].a, gone[i].b) &&
            !add_route(limit, gone[i], witness))
            return false;
        list_users(limit, gone[i], &limit->pairs);
    }
    mdt_sort_edges(&limit->pairs);
    for (size_t i = 0; i < limit->pairs.count; i++)
        if (!add_route(limit, limit->pairs.at[i], witness))
            return false;
    return true;
}

void mdt_keep_routes(struct mdt_limit *limit, const struct mdt_edge *gone, size_t count)
{
    for (size_t i = 0; i < count; i++)
        forget_users(limit, gone[i]);
    for (size_t i = 0; i < limit->paths.ends.count; i++)
        note_uses(limit, mdt_path_list_get(&limit->paths, i));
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
