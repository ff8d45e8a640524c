#include "algorithms/dilation/dilation.h"

#include "algorithms/dilation/answers.h"
#include "algorithms/dilation/collinear.h"
#include "algorithms/dilation/probe.h"
#include "algorithms/mesh/constrain.h"
#include "core/base/threads.h"

#include <assert.h>

enum { BLOCK_LEAVES = 16 };

/* For each point. Past that, searching all sources again is not much dearer. */
enum { TOUCH_STEPS = 1000 };

/* Violations are first sought this far below the dilation, and then this many times further. */
static const double first_drop = 0x1p-12;
static const double drop_growth = 4;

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
    if (mdt_hides_pairs(points))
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
    /* The screen needs rounded distances, and a line needs no screen. */
    dilation->patience = dilation->points->tame && !dilation->successors
                             ? tuning->screen_cost * dilation->points->count
                             : INFINITY;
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
    mdt_screen_release(&dilation->screen);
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
    mdt_screen_release(&dilation->screen);
}

/* An answer rests on paths no longer than its reach: on those that bridge, which a new edge does
 * not spoil, and on there being none shorter to its worst targets. An edge with an end beyond the
 * reach is on no such path. */
void mdt_dilation_touch(struct mdt_dilation *dilation, struct mdt_edge edge)
{
    const struct mdt_xy *xy = dilation->points->xy;
    const struct mdt_tree *tree = &dilation->points->tree;
    if (dilation->screen.findings)
        mdt_screen_release(&dilation->screen);
    size_t most_steps = TOUCH_STEPS * (size_t)dilation->points->count;
    if (dilation->touch_steps > most_steps)
        return;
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
            dilation->touch_steps++;
            if (mdt_max(mdt_squared_distance(xy[p], xy[edge.a]),
                        mdt_squared_distance(xy[p], xy[edge.b])) > reach * reach)
                continue;
            dilation->stale_count += !dilation->stale[p];
            dilation->stale[p] = dilation->blocks[i / block_leaves - dilation->block_count].stale =
                true;
        }
        i = mdt_tree_skip(i);
    }
    /* Thousands of long edges would each visit all the sources that are stale already. */
    if (dilation->touch_steps > most_steps)
        mdt_dilation_touch_all(dilation);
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

static struct mdt_pass pass_down_to(double needed, double lazy)
{
    return (struct mdt_pass){needed, needed, .lazy = lazy};
}

bool mdt_dilation_update(struct mdt_dilation *dilation, const struct mdt_graph *graph,
                         const struct mdt_bound *bound, double expect)
{
    double wanted =
        mdt_bound_is_set(bound) ? mdt_floor_for(dilation->points, bound->range.low) : INFINITY;
    dilation->graph = graph;
    dilation->touch_steps = 0;
    for (unsigned i = 0; i < dilation->threads; i++)
        mdt_source_searcher_forget(&dilation->searchers[i]);
    dilation->failure = MDT_NO_FAILURE;
    dilation->pass = (struct mdt_pass){0};
    if (dilation->tuning->keep_answers == 0)
        mdt_dilation_touch_all(dilation);
    gather_proved(dilation);
    if (dilation->stale_count >= dilation->points->count && !dilation->successors &&
        !dilation->screen.findings)
        mdt_probe_sources(dilation);
    /* First the sources that changed. Their answers raise `proved`, which then says how low all
     * floors must be: a worst pair's level is at least that. */
    struct mdt_depth depth = {INFINITY, 1};
    double aim = expect > 0 ? mdt_min(wanted, expect) : wanted;
    (void)mdt_search_down(dilation, (struct mdt_pass){INFINITY, aim, .lazy = INFINITY}, depth);
    if (!dilation->failure && !dilation->screen.findings) {
        double proved = dilation->proved;
        (void)mdt_search_down(dilation, pass_down_to(mdt_min(wanted, proved), proved), depth);
    }
    if (dilation->failure) {
        mdt_dilation_touch_all(dilation);
        return false;
    }
    dilation->stale_count = dilation->screen.findings ? dilation->points->count : 0;
    mdt_path_views views = {0};
    (void)mdt_rank_answers(dilation, atomic_load(&dilation->proved), NULL, 1, &views);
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

static bool is_searched_down_to(const struct mdt_dilation *dilation, double floor)
{
    for (uint32_t i = 0; i < dilation->block_count; i++)
        if (dilation->blocks[i].stale || dilation->blocks[i].floor > floor)
            return false;
    return true;
}

/* Once `limit` answers that are not bridged lie above the ratio that was reached, no lower floor
 * would change the list. */
void mdt_dilation_violations(struct mdt_dilation *dilation, const struct mdt_bound *bound,
                             size_t limit, struct mdt_path_list *violations)
{
    const struct mdt_points *points = dilation->points;
    if (!dilation->worst.count || mdt_bound_admits(points, bound, mdt_dilation_worst(dilation)))
        return;
    double least = bound->range.low;
    double wanted = mdt_floor_for(points, least);
    double top = mdt_ratio_range(points, mdt_dilation_worst(dilation)).low;
    bool lazy = limit && points->tame && !is_searched_down_to(dilation, wanted);
    double drop = first_drop;
    struct mdt_depth depth = {.sources = limit && limit < points->count ? 2 * limit : SIZE_MAX};
    mdt_path_views views = {0};
    for (;;) {
        depth.ratio = lazy ? mdt_max(least, top * (1 - drop)) : least;
        double reached = mdt_search_down(
            dilation, pass_down_to(wanted, mdt_floor_for(points, depth.ratio)), depth);
        assert(!dilation->failure);
        size_t unbridged =
            mdt_rank_answers(dilation, mdt_floor_below(points, reached), bound, limit, &views);
        if (reached <= least ||
            (unbridged == limit && mdt_ratio_range(points, views.at[limit - 1]).low >= reached))
            break;
        if (reached > depth.ratio)
            depth.sources *= 4;
        else
            drop *= drop_growth;
    }
    for (size_t i = 0; i < views.count; i++)
        mdt_path_list_add(violations, views.at[i]);
    MDT_RELEASE(&views);
}
