#include "algorithms/dilation/dilation.h"

#include "algorithms/dilation/answers.h"
#include "algorithms/dilation/collinear.h"
#include "algorithms/dilation/probe.h"
#include "algorithms/mesh/constrain.h"
#include "core/base/threads.h"

#include <assert.h>

enum { BLOCK_LEAVES = 16, THREADED_SOURCES = 200 };

struct mdt_dilation *mdt_dilation_new(const struct mdt_points *points, unsigned threads)
{
    struct mdt_dilation *dilation = mdt_zalloc(1, sizeof *dilation);
    uint32_t leaves = points->tree.first_leaf;
    dilation->points = points;
    dilation->block_count = leaves > BLOCK_LEAVES ? leaves / BLOCK_LEAVES : 1;
    dilation->threads = threads < dilation->block_count ? threads : dilation->block_count;
    dilation->ranges = mdt_zalloc(points->count, sizeof *dilation->ranges);
    dilation->stale = mdt_alloc(points->count, sizeof *dilation->stale);
    dilation->blocks = mdt_zalloc(dilation->block_count, sizeof *dilation->blocks);
    dilation->reach = mdt_zalloc(2 * (size_t)leaves, sizeof *dilation->reach);
    if (points->domain)
        mdt_mesh_build(&dilation->mesh, points);
    dilation->searchers = mdt_alloc(dilation->threads, sizeof *dilation->searchers);
    for (unsigned i = 0; i < dilation->threads; i++)
        mdt_source_searcher_init(&dilation->searchers[i], points, &dilation->mesh);
    dilation->successors = mdt_list_successors(points);
    mdt_dilation_tune(dilation, &mdt_default_tuning);
    mdt_dilation_touch_all(dilation);
    return dilation;
}

void mdt_dilation_tune(struct mdt_dilation *dilation, const struct mdt_tuning *tuning)
{
    dilation->tuning = tuning;
    for (unsigned i = 0; i < dilation->threads; i++) {
        struct mdt_source_searcher *searcher = &dilation->searchers[i];
        searcher->tuning = tuning;
        searcher->bridges.kernels = tuning->avx2 > 0 ? mdt_best_kernels() : mdt_portable_kernels();
        searcher->bridges.without_cones = tuning->cones == 0;
    }
    if (tuning->one_line == 0) {
        free(dilation->successors);
        dilation->successors = NULL;
    }
}

void mdt_dilation_free(struct mdt_dilation *dilation)
{
    if (!dilation)
        return;
    for (uint32_t i = 0; i < dilation->block_count; i++) {
        free(dilation->blocks[i].answers.at);
        mdt_path_list_release(&dilation->blocks[i].paths);
    }
    for (unsigned i = 0; i < dilation->threads; i++)
        mdt_source_searcher_release(&dilation->searchers[i]);
    mdt_mesh_release(&dilation->mesh);
    free(dilation->searchers);
    free(dilation->ranges);
    free(dilation->stale);
    free(dilation->blocks);
    free(dilation->reach);
    free(dilation->successors);
    free(dilation->pending.at);
    free(dilation->worst.at);
    free(dilation);
}

void mdt_dilation_touch_all(struct mdt_dilation *dilation)
{
    for (uint32_t i = 0; i < dilation->points->count; i++)
        dilation->stale[i] = true;
    for (uint32_t i = 0; i < dilation->block_count; i++)
        dilation->blocks[i].stale = true;
    dilation->stale_count = dilation->points->count;
}

/* An answer rests on paths no longer than its reach: on those that bridge, which a new edge does
 * not spoil, and on there being none shorter to its worst targets. An edge with an end beyond the
 * reach is on no such path. */
void mdt_dilation_touch(struct mdt_dilation *dilation, struct mdt_edge edge)
{
    const struct mdt_xy *xy = dilation->points->xy;
    const struct mdt_tree *tree = &dilation->points->tree;
    uint32_t block_leaves = tree->first_leaf / dilation->block_count;
    for (uint32_t i = MDT_TREE_ROOT; i;) {
        const struct mdt_tree_node *node = &tree->nodes[i];
        bool near = !(mdt_max(mdt_box_squared_distance(&node->box, xy[edge.a]),
                              mdt_box_squared_distance(&node->box, xy[edge.b])) >
                      dilation->reach[i] * dilation->reach[i]);
        if (near && i < tree->first_leaf) {
            i *= 2;
            continue;
        }
        for (uint32_t p = node->begin; near && p < node->end; p++) {
            double reach = dilation->ranges[p].reach;
            if (mdt_max(mdt_squared_distance(xy[p], xy[edge.a]),
                        mdt_squared_distance(xy[p], xy[edge.b])) > reach * reach)
                continue;
            dilation->stale_count += !dilation->stale[p];
            dilation->stale[p] = dilation->blocks[i / block_leaves - dilation->block_count].stale =
                true;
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
        if (!block->stale)
            level = mdt_max(level, block->exact_level);
        for (size_t k = 0; block->exact_level > level && k < block->answers.count; k++) {
            const struct mdt_kept_answer *kept = &block->answers.at[k];
            if (!kept->approximate && !dilation->stale[kept->source])
                level = mdt_max(level, kept->level);
        }
    }
    atomic_store(&dilation->proved, 0);
    mdt_raise_proved(dilation, level);
}

bool mdt_dilation_update(struct mdt_dilation *dilation, const struct mdt_graph *graph,
                         const struct mdt_bound *bound, double expect)
{
    double wanted =
        mdt_bound_is_set(bound) ? mdt_floor_for(dilation->points, bound->range.low) : INFINITY;
    dilation->graph = graph;
    for (unsigned i = 0; i < dilation->threads; i++)
        mdt_source_searcher_forget(&dilation->searchers[i]);
    atomic_store(&dilation->disconnected, false);
    if (dilation->tuning->keep_answers == 0)
        mdt_dilation_touch_all(dilation);
    gather_proved(dilation);
    if (dilation->stale_count == dilation->points->count && !dilation->successors)
        mdt_probe_sources(dilation);
    /* First the sources that changed. Their answers raise `proved`, which then says how low all
     * floors must be: a worst pair's level is at least that. */
    mdt_run_pass(dilation,
                 (struct mdt_pass){INFINITY, .aim = expect > 0 ? mdt_min(wanted, expect) : wanted},
                 dilation->stale_count >= THREADED_SOURCES ? dilation->threads : 1);
    dilation->stale_count = 0;
    if (!atomic_load(&dilation->disconnected)) {
        double needed = mdt_min(wanted, atomic_load(&dilation->proved));
        mdt_run_pass(dilation, (struct mdt_pass){needed, .aim = needed}, dilation->threads);
    }
    if (atomic_load(&dilation->disconnected)) {
        mdt_dilation_touch_all(dilation);
        return false;
    }
    mdt_path_views views = {0};
    mdt_rank_answers(dilation, atomic_load(&dilation->proved), NULL, 1, &views);
    assert(views.count || dilation->points->count == 1);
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
    mdt_rank_answers(dilation, mdt_floor_below(points, bound->range.low), bound, limit, &views);
    for (size_t i = 0; i < views.count; i++)
        mdt_path_list_add(violations, views.at[i]);
    MDT_RELEASE(&views);
}
