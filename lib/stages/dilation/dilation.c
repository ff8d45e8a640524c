#include "stages/dilation/answers.h"

#include "core/base/threads.h"
#include "core/geometry/queries.h"

#include <float.h>

enum { BLOCK_LEAVES = 16, THREADED_SOURCES = 200, PROBES = 64 };

/* When the floor has to fall, it falls by this much more, as a share of its excess over 1. */
static const double reserve = 0.15;

static uint32_t *list_successors(const struct mdt_points *points)
{
    uint32_t *order = mdt_points_left_to_right(points);
    uint32_t *next = mdt_alloc(points->count, sizeof *next);
    for (uint32_t i = 0; i < points->count; i++)
        next[order[i]] = i + 1 < points->count ? order[i + 1] : MDT_NO_POINT;
    free(order);
    return next;
}

struct mdt_dilation *mdt_dilation_new(const struct mdt_points *points, unsigned threads)
{
    struct mdt_dilation *dilation = mdt_zalloc(1, sizeof *dilation);
    uint32_t leaves = points->tree.first_leaf;
    dilation->points = points;
    dilation->block_count = leaves > BLOCK_LEAVES ? leaves / BLOCK_LEAVES : 1;
    dilation->threads = threads < dilation->block_count ? threads : dilation->block_count;
    dilation->sources = mdt_zalloc(points->count, sizeof *dilation->sources);
    dilation->blocks = mdt_zalloc(dilation->block_count, sizeof *dilation->blocks);
    dilation->reach = mdt_zalloc(2 * (size_t)dilation->block_count, sizeof *dilation->reach);
    dilation->workers = mdt_alloc(dilation->threads, sizeof *dilation->workers);
    for (unsigned i = 0; i < dilation->threads; i++)
        mdt_source_search_init(&dilation->workers[i].search, points);
    /* On a line nothing is bridged at ratio 1, but every pair except neighbours is hidden. */
    if (mdt_point_off_line(points) == MDT_NO_POINT)
        dilation->next = list_successors(points);
    mdt_dilation_touch_all(dilation);
    return dilation;
}

void mdt_dilation_free(struct mdt_dilation *dilation)
{
    if (!dilation)
        return;
    for (uint32_t i = 0; i < dilation->block_count; i++) {
        free(dilation->blocks[i].suspects.at);
        mdt_path_list_release(&dilation->blocks[i].paths);
    }
    for (unsigned i = 0; i < dilation->threads; i++)
        mdt_source_search_release(&dilation->workers[i].search);
    free(dilation->workers);
    free(dilation->sources);
    free(dilation->blocks);
    free(dilation->reach);
    free(dilation->next);
    free(dilation->pending.at);
    free(dilation->worst.at);
    free(dilation);
}

void mdt_dilation_touch_all(struct mdt_dilation *dilation)
{
    for (uint32_t i = 0; i < dilation->points->count; i++)
        dilation->sources[i].floor = INFINITY;
    for (uint32_t i = 0; i < dilation->block_count; i++)
        dilation->blocks[i].floor = INFINITY;
    dilation->touched = dilation->points->count;
}

/* An answer rests on paths no longer than its reach: on those that bridge, which a new edge does
 * not spoil, and on there being none shorter to its worst targets. An edge with an end beyond the
 * reach is on no such path. */
void mdt_dilation_touch(struct mdt_dilation *dilation, struct mdt_edge edge)
{
    const struct mdt_xy *xy = dilation->points->xy;
    for (uint32_t i = MDT_TREE_ROOT; i;) {
        const struct mdt_tree_node *node = &dilation->points->tree.nodes[i];
        bool near = !(mdt_max(mdt_box_squared_distance(&node->box, xy[edge.a]),
                              mdt_box_squared_distance(&node->box, xy[edge.b])) >
                      dilation->reach[i] * dilation->reach[i]);
        if (near && i < dilation->block_count) {
            i *= 2;
            continue;
        }
        for (uint32_t p = node->begin; near && p < node->end; p++) {
            struct mdt_source_state *source = &dilation->sources[p];
            if (mdt_max(mdt_squared_distance(xy[p], xy[edge.a]),
                        mdt_squared_distance(xy[p], xy[edge.b])) > source->reach * source->reach)
                continue;
            dilation->touched += !isinf(source->floor);
            source->floor = dilation->blocks[i - dilation->block_count].floor = INFINITY;
        }
        i = mdt_tree_skip(i);
    }
}

/* Takes a lower bound on the dilation from the exact answers that still stand. */
static void gather_proved(struct mdt_dilation *dilation)
{
    double level = 1;
    for (uint32_t i = 0; i < dilation->block_count; i++) {
        const struct mdt_block *block = &dilation->blocks[i];
        if (!isinf(block->floor))
            level = mdt_max(level, block->sure_level);
        for (size_t k = 0; block->sure_level > level && k < block->suspects.count; k++) {
            const struct mdt_suspect *suspect = &block->suspects.at[k];
            if (!suspect->hasty && !isinf(dilation->sources[suspect->source].floor))
                level = mdt_max(level, suspect->level);
        }
    }
    atomic_store(&dilation->proved, 0);
    mdt_raise_proved(dilation, level);
}

/* Searching is slow at a floor far below the dilation, so a first pass starts with a few sources
 * from all over the set. */
static void probe(void *context, unsigned worker, size_t index)
{
    struct mdt_dilation *dilation = context;
    struct mdt_source_search *search = &dilation->workers[worker].search;
    double floor = mdt_max(dilation->aim, atomic_load(&dilation->proved));
    mdt_search_source(search, dilation->graph, (uint32_t)(mdt_mix(index) % dilation->points->count),
                      floor, 0);
    if (search->worst.count && !search->disconnected)
        mdt_raise_proved(dilation, search->level);
}

static void run_probes(struct mdt_dilation *dilation)
{
    static const double floors[] = {1.25, 1.05, 1.001};
    double known = atomic_load(&dilation->proved);
    for (size_t i = 0; i < MDT_COUNT(floors) && atomic_load(&dilation->proved) == known; i++) {
        dilation->aim = floors[i];
        mdt_parallel(dilation->threads, PROBES, probe, dilation);
    }
}

bool mdt_dilation_update(struct mdt_dilation *dilation, const struct mdt_graph *graph,
                         const struct mdt_bound *bound, double expect)
{
    double wanted =
        mdt_bound_is_set(bound) ? mdt_floor_for(dilation->points, bound->range.low) : DBL_MAX;
    dilation->graph = graph;
    for (unsigned i = 0; i < dilation->threads; i++)
        mdt_source_search_forget(&dilation->workers[i].search);
    atomic_store(&dilation->disconnected, false);
    gather_proved(dilation);
    if (dilation->touched == dilation->points->count && dilation->points->count > PROBES &&
        !dilation->next)
        run_probes(dilation);
    /* First the sources that changed. Their answers raise `proved`, which then says how low all
     * floors must be: a worst pair's level is at least that. */
    mdt_dilation_pass(dilation, DBL_MAX, expect > 0 ? mdt_min(wanted, expect) : wanted,
                      dilation->touched >= THREADED_SOURCES ? dilation->threads : 1);
    dilation->touched = 0;
    if (!atomic_load(&dilation->disconnected)) {
        double needed = mdt_min(wanted, atomic_load(&dilation->proved));
        double aim = needed > 1 ? needed - reserve * mdt_min(needed - 1, 0.5) : needed;
        mdt_dilation_pass(dilation, needed, aim, dilation->threads);
    }
    if (atomic_load(&dilation->disconnected)) {
        mdt_dilation_touch_all(dilation);
        return false;
    }
    mdt_path_views views = {0};
    mdt_rank_answers(dilation, atomic_load(&dilation->proved), 1, &views);
    dilation->worst.count = 0;
    if (views.count)
        MDT_APPEND(&dilation->worst, views.at[0].at, views.at[0].count);
    MDT_RELEASE(&views);
    return true;
}

struct mdt_path mdt_dilation_worst(const struct mdt_dilation *dilation)
{
    return mdt_path_of(&dilation->worst);
}

void mdt_dilation_violations(struct mdt_dilation *dilation, const struct mdt_bound *bound,
                             size_t limit, struct mdt_path_list *violations)
{
    const struct mdt_points *points = dilation->points;
    if (!dilation->worst.count || mdt_bound_admits(points, bound, mdt_dilation_worst(dilation)))
        return;
    mdt_path_views views = {0};
    mdt_rank_answers(dilation, mdt_floor_below(points, bound->range.low), limit, &views);
    for (size_t i = 0; i < views.count; i++)
        if (!mdt_bound_admits(points, bound, views.at[i]))
            mdt_path_list_add(violations, views.at[i]);
    MDT_RELEASE(&views);
}
