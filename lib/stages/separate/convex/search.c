#include "core/geometry/predicates.h"
#include "stages/separate/convex/state.h"

enum { FIRST_PATIENCE = 100, WORK_TO_PAUSE = 20000000 };

struct mdt_hull *mdt_hull_new(const struct mdt_points *points, unsigned threads)
{
    mdt_indices order = {0};
    uint32_t count = points->count;
    if (count < 4 || count > MDT_HULL_LIMIT || !points->tame || !mdt_hull_order(points, &order)) {
        MDT_RELEASE(&order);
        return NULL;
    }
    struct mdt_hull *hull = mdt_alloc(1, sizeof *hull);
    size_t cells = (size_t)count * count;
    *hull = (struct mdt_hull){
        .points = points,
        .corners = (int)count,
        .point_at = order,
        .threads = threads,
        .length = mdt_alloc(cells, sizeof *hull->length),
        .way = mdt_alloc(cells, sizeof *hull->way),
        .scratch = mdt_alloc(cells, sizeof *hull->scratch),
        .back = mdt_alloc(cells, sizeof *hull->back),
        .moved = mdt_alloc(count, sizeof *hull->moved),
    };
    MDT_RESIZE(&hull->corner_of, count);
    for (uint32_t s = 0; s < count; s++) {
        hull->corner_of.at[order.at[s]] = s;
        for (uint32_t t = 0; t < count; t++)
            MDT_HULL_ROW(hull, length, s)[t] = mdt_distance(points, order.at[s], order.at[t]);
    }
    MDT_PUSH(&hull->nodes) = (struct mdt_hull_node){0};
    mdt_astar_init(&hull->search, points);
    return hull;
}

void mdt_hull_free(struct mdt_hull *hull)
{
    if (!hull)
        return;
    for (size_t i = 0; i < hull->nodes.count; i++)
        mdt_cap_release(&hull->nodes.at[i].cap);
    mdt_cap_release(&hull->certain);
    mdt_astar_release(&hull->search);
    mdt_graph_release(&hull->graph);
    mdt_bound_release(&hull->bound);
    MDT_RELEASE(&hull->nodes);
    MDT_RELEASE(&hull->pairs);
    MDT_RELEASE(&hull->point_at);
    MDT_RELEASE(&hull->corner_of);
    MDT_RELEASE(&hull->path);
    MDT_RELEASE(&hull->edges);
    free(hull->length);
    free(hull->way);
    free(hull->scratch);
    free(hull->back);
    free(hull->moved);
    free(hull);
}

/* A chord can pass through a point only along a straight stretch of the hull. */
static void strike_flat_chords(struct mdt_hull *hull)
{
    int count = hull->corners;
    const uint32_t *at = hull->point_at.at;
    for (int u = 0; u < count; u++) {
        uint64_t own[MDT_HULL_WORDS] = {0};
        uint64_t ahead[MDT_HULL_WORDS] = {0};
        mdt_bit_add(own, u);
        for (int v = u + 2; mdt_between(hull->points, at[u], at[(u + 1) % count], at[v % count]);
             v++)
            mdt_bit_add(ahead, v % count);
        mdt_cap_strike(mdt_hull_chords(hull), own, ahead);
    }
}

void mdt_hull_begin(struct mdt_hull *hull, const struct mdt_bound *bound)
{
    mdt_bound_copy(&hull->bound, bound);
    hull->depth = hull->failures = hull->pairs.count = 0;
    hull->patience = FIRST_PATIENCE;
    for (int s = 0; s < hull->corners; s++) {
        for (int t = s + 1; t < hull->corners; t++) {
            double distance = MDT_HULL_ROW(hull, length, s)[t];
            MDT_PUSH(&hull->pairs) = (struct mdt_hull_pair){s, t, bound->range.low * distance,
                                                            bound->range.high * distance, 0};
        }
    }
    hull->open_pairs = hull->pairs.count;
    mdt_cap_fill(mdt_hull_chords(hull), hull->corners - 1);
    strike_flat_chords(hull);
    mdt_hull_reset_ways(hull);
}

static void go_up(struct mdt_hull *hull, size_t depth)
{
    hull->depth = depth;
    hull->open_pairs = hull->nodes.at[depth].open_pairs;
    mdt_hull_reset_ways(hull);
}

/* The same walk as in decide.c, one node at a time. */
static enum mdt_hull_verdict step(struct mdt_hull *hull, mdt_edges *required)
{
    if (!mdt_hull_propagate(hull)) {
        if (!hull->depth)
            return MDT_HULL_REFUTED;
        hull->failures++;
        go_up(hull, hull->depth - 1);
        const struct mdt_hull_cut *cut = &hull->nodes.at[hull->depth].cut;
        mdt_hull_apply_cut(hull, cut, !cut->first);
        return MDT_HULL_OPEN;
    }
    if (mdt_hull_is_stopped(hull))
        return MDT_HULL_OPEN;
    if (hull->depth && hull->failures > hull->patience) {
        hull->patience += hull->patience / 2;
        hull->failures = 0;
        go_up(hull, 0);
        return MDT_HULL_OPEN;
    }
    if (hull->depth + 1 == hull->nodes.count)
        MDT_PUSH(&hull->nodes) = (struct mdt_hull_node){0};
    struct mdt_hull_node *node = &hull->nodes.at[hull->depth];
    mdt_hull_drop_served(hull);
    node->open_pairs = hull->open_pairs;
    MDT_ASSIGN(required, hull->edges.at, hull->edges.count);
    if (!mdt_hull_choose_cut(hull, &node->cut, required)) {
        for (size_t i = 0; i < required->count; i++)
            required->at[i] = mdt_edge_of(hull->point_at.at[required->at[i].a],
                                          hull->point_at.at[required->at[i].b]);
        mdt_sort_edges(required);
        return MDT_HULL_MET;
    }
    mdt_cap_copy(&node[1].cap, &node->cap);
    hull->depth++;
    mdt_hull_apply_cut(hull, &node->cut, node->cut.first);
    return MDT_HULL_OPEN;
}

enum mdt_hull_verdict mdt_hull_decide(struct mdt_hull *hull, struct mdt_supervisor *supervisor,
                                      mdt_edges *required)
{
    hull->supervisor = supervisor;
    for (hull->work = 0; hull->work < WORK_TO_PAUSE;) {
        enum mdt_hull_verdict verdict = step(hull, required);
        if (!mdt_hull_may_go_on(hull))
            return MDT_HULL_OPEN;
        if (verdict != MDT_HULL_OPEN)
            return verdict;
    }
    return MDT_HULL_PAUSED;
}
