#include "stages/separate/convex/search.h"

#include "core/geometry/predicates.h"
#include "stages/separate/convex/state.h"

/* In memory accesses, roughly. */
enum { WORK_PER_EFFORT = 20000000 };

struct mdt_hull *mdt_hull_new(const struct mdt_points *points, const struct mdt_tuning *tuning,
                              unsigned threads)
{
    mdt_indices order = {0};
    uint32_t count = points->count;
    if (!mdt_order_convex_points(points, &order)) {
        MDT_RELEASE(&order);
        return NULL;
    }
    struct mdt_hull *hull = mdt_alloc(1, sizeof *hull);
    size_t cells = (size_t)count * count;
    *hull = (struct mdt_hull){
        .points = points,
        .tuning = tuning,
        .corners = (int)count,
        .point_at = order,
        .branching = {{.polygons = 1,
                       .crossings_tried = (size_t)tuning->convex_crossings,
                       .first_restart = (uint64_t)tuning->convex_restart,
                       .propagate = mdt_hull_propagate,
                       .list_used = mdt_hull_list_used,
                       .detour = mdt_hull_detour},
                      .self = hull},
        .threads = threads,
        .length = mdt_alloc(cells, sizeof *hull->length),
        .cost = mdt_alloc(cells, sizeof *hull->cost),
        .scratch = mdt_alloc(cells, sizeof *hull->scratch),
        .moved = mdt_alloc(count, sizeof *hull->moved),
    };
    hull->distance = mdt_branching_alloc(&hull->branching, cells, sizeof *hull->distance);
    hull->parent = mdt_branching_alloc(&hull->branching, cells, sizeof *hull->parent);
    MDT_RESIZE(&hull->corner_of, count);
    for (uint32_t s = 0; s < count; s++) {
        hull->corner_of.at[order.at[s]] = s;
        for (uint32_t t = 0; t < count; t++) {
            double length = mdt_distance(points, order.at[s], order.at[t]);
            MDT_HULL_ROW(hull, length, s)[t] = length;
            MDT_HULL_ROW(hull, cost, s)
            [t] = mdt_is_forbidden(points, order.at[s], order.at[t]) ? INFINITY : length;
        }
    }
    mdt_astar_init(&hull->search, points);
    return hull;
}

void mdt_hull_free(struct mdt_hull *hull)
{
    if (!hull)
        return;
    mdt_branching_release(&hull->branching);
    mdt_astar_release(&hull->search);
    mdt_graph_release(&hull->graph);
    mdt_bound_release(&hull->bound);
    MDT_RELEASE(&hull->pairs);
    MDT_RELEASE(&hull->point_at);
    MDT_RELEASE(&hull->corner_of);
    MDT_RELEASE(&hull->path);
    free(hull->length);
    free(hull->cost);
    free(hull->scratch);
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
        mdt_chords_strike(hull->branching.chords, own, ahead);
    }
}

static void strike_across_kept(struct mdt_hull *hull)
{
    const mdt_edges *kept = mdt_listed(hull->points, MDT_KEPT);
    for (size_t i = 0; i < kept->count; i++) {
        struct mdt_edge chord =
            mdt_edge_of(hull->corner_of.at[kept->at[i].a], hull->corner_of.at[kept->at[i].b]);
        uint64_t sides[2][MDT_HULL_WORDS] = {0};
        for (uint32_t corner = 0; corner < (uint32_t)hull->corners; corner++)
            if (corner != chord.a && corner != chord.b)
                mdt_bit_add(sides[corner > chord.a && corner < chord.b], (int)corner);
        mdt_chords_strike(hull->branching.chords, sides[0], sides[1]);
    }
}

static void list_pairs(struct mdt_hull *hull, int stride)
{
    hull->stride = stride;
    hull->pairs.count = 0;
    for (int s = 0; s < hull->corners; s += stride)
        for (int t = s + stride; t < hull->corners; t += stride)
            MDT_PUSH(&hull->pairs) = (struct mdt_hull_pair){.s = s, .t = t};
}

static void begin(struct mdt_hull *hull, const struct mdt_bound *bound, int stride)
{
    if (stride != hull->stride)
        list_pairs(hull, stride);
    mdt_bound_copy(&hull->bound, bound);
    for (size_t i = 0; i < hull->pairs.count; i++) {
        struct mdt_hull_pair *pair = &hull->pairs.at[i];
        double distance = MDT_HULL_ROW(hull, length, pair->s)[pair->t];
        pair->low = bound->range.low * distance;
        pair->high = bound->range.high * distance;
        pair->activity *= hull->tuning->convex_memory;
    }
    hull->branching.open_pairs = hull->pairs.count;
    mdt_chords_fill(hull->branching.chords, hull->corners - 1);
    strike_flat_chords(hull);
    strike_across_kept(hull);
    /* All paths start straight. A corner that is its own parent has lost its path. */
    for (int s = 0; s < hull->corners; s++) {
        hull->moved[s] = true;
        for (int t = 0; t < hull->corners; t++) {
            MDT_HULL_ROW(hull, distance, s)[t] = MDT_HULL_ROW(hull, length, s)[t];
            MDT_HULL_ROW(hull, parent, s)[t] = isinf(MDT_HULL_ROW(hull, cost, s)[t]) ? t : s;
        }
    }
    mdt_branching_begin(&hull->branching);
}

static void list_solution(const struct mdt_hull *hull, mdt_edges *required)
{
    const uint32_t *at = hull->point_at.at;
    const mdt_used_chords *used = hull->branching.used;
    const struct mdt_chords *chords = hull->branching.chords;
    required->count = 0;
    for (size_t i = 0; i < chords->certain.count; i++)
        MDT_PUSH(required) = mdt_edge_of(at[chords->certain.at[i].u], at[chords->certain.at[i].v]);
    for (size_t i = 0; i < used->count; i++)
        MDT_PUSH(required) = mdt_edge_of(at[used->at[i].u], at[used->at[i].v]);
    mdt_drop_forbidden(hull->points, required);
    mdt_sort_edges(required);
}

enum mdt_convex_verdict mdt_hull_decide(struct mdt_hull *hull, const struct mdt_bound *bound,
                                        uint64_t effort, mdt_edges *required)
{
    int first_stride = effort ? (int)mdt_max(hull->corners / hull->tuning->convex_sample, 1) : 1;
    if (!mdt_same_bound(&hull->bound, bound))
        begin(hull, bound, first_stride);
    else if (hull->verdict != MDT_CONVEX_OPEN)
        begin(hull, bound, (hull->stride + 1) / 2);
    hull->verdict = MDT_CONVEX_OPEN;
    hull->work = 0;
    while (hull->verdict == MDT_CONVEX_OPEN &&
           (!effort ||
            (double)hull->work <= (double)effort * WORK_PER_EFFORT * hull->tuning->effort_scale))
        hull->verdict = mdt_branch(&hull->branching);
    if (hull->verdict == MDT_CONVEX_MET)
        list_solution(hull, required);
    return hull->verdict;
}

void mdt_hull_keep_proofs(struct mdt_hull *hull, mdt_indices *order, mdt_splits *tree)
{
    MDT_ASSIGN(order, hull->point_at.at, hull->point_at.count);
    hull->branching.tree = tree;
}
