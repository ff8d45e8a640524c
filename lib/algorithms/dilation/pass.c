/* Searching sources again, block by block: mdt_raise_proved and mdt_run_pass of answers.h. */
#include "algorithms/dilation/answers.h"

#include "algorithms/dilation/approximate.h"
#include "core/base/threads.h"

#include <assert.h>

/* A block may have the steps of this many slow sources to spare before it counts as slow. */
enum { SPARE_SOURCES = 16 };

void mdt_raise_proved(struct mdt_dilation *dilation, double level)
{
    if (!dilation->points->tame)
        return;
    mdt_raise_atomic(&dilation->proved,
                     mdt_floor_for(dilation->points, mdt_floor_below(dilation->points, level)));
}

static void add_answer(const struct mdt_points *points, struct mdt_block *block,
                       struct mdt_kept_answer kept, struct mdt_path path, size_t *worst)
{
    if (!kept.bridged &&
        (*worst == SIZE_MAX ||
         mdt_compare_worst(points, path, mdt_path_list_get(&block->paths, *worst)) < 0))
        *worst = block->answers.count;
    mdt_path_list_add(&block->paths, path);
    MDT_PUSH(&block->answers) = kept;
    block->level = mdt_max(block->level, kept.level);
    block->exact_level = mdt_max(block->exact_level, kept.approximate ? 0 : kept.level);
}

static struct mdt_source_answer search_source(struct mdt_dilation *dilation,
                                              struct mdt_source_searcher *searcher, uint32_t source,
                                              bool slow)
{
    const struct mdt_points *points = dilation->points;
    double proved = atomic_load(&dilation->proved);
    double aim = dilation->pass.aim;
    if (slow && dilation->pass.screened == 0)
        aim = mdt_max(aim, mdt_min(dilation->pass.lazy, proved) - dilation->tuning->lazy_stride);
    bool exact = dilation->pass.exact || dilation->tuning->approximate == 0;
    struct mdt_source_query query = {
        dilation->graph,          source,
        mdt_min(aim, proved),     exact ? 0 : mdt_ceiling_above(points, proved),
        mdt_steps_left(dilation), dilation->pass.screened > 0 ? &dilation->screen : NULL};
    struct mdt_source_answer answer = {0};
    if (!dilation->successors)
        answer = mdt_search_source(searcher, query);
    else if (dilation->successors[source] != MDT_NO_POINT)
        answer = mdt_search_pair(searcher, query.graph, source, dilation->successors[source]);
    assert(!(answer.approximate && answer.worst.count && dilation->pass.exact));
    mdt_note_search(dilation, &answer);
    dilation->stale[source] = answer.failure != MDT_NO_FAILURE;
    if (answer.failure)
        return answer;
    if (answer.worst.count && !answer.approximate)
        mdt_raise_proved(dilation, answer.level);
    /* An answer clear of the floor is the answer at every lower floor. */
    bool final = dilation->successors || !points->tame ||
                 (answer.worst.count && mdt_floor_below(points, answer.level) >= query.floor);
    dilation->ranges[source] =
        (struct mdt_source_range){final ? 0 : query.floor, query.screen ? INFINITY : answer.reach};
    return answer;
}

static struct mdt_kept_answer keep(const struct mdt_points *points, uint32_t source,
                                   struct mdt_source_answer answer)
{
    bool bridged = !answer.approximate && mdt_shift_level(points, answer.level, 1) <
                                              mdt_ratio_range(points, answer.worst).low;
    return (struct mdt_kept_answer){source, answer.approximate, bridged, answer.level};
}

static double gather_reach(struct mdt_dilation *dilation, uint32_t index)
{
    const struct mdt_tree *tree = &dilation->points->tree;
    double reach = 0;
    if (index < tree->first_leaf)
        reach = mdt_max(gather_reach(dilation, 2 * index), gather_reach(dilation, 2 * index + 1));
    else
        for (uint32_t p = tree->nodes[index].begin; p < tree->nodes[index].end; p++)
            reach = mdt_max(reach, dilation->ranges[p].reach);
    return dilation->reach[index] = reach;
}

static double floor_needed(const struct mdt_dilation *dilation, const struct mdt_block *block)
{
    return mdt_max(dilation->pass.needed, block->slow ? dilation->pass.lazy : 0);
}

static bool is_due(const struct mdt_dilation *dilation, const struct mdt_block *block,
                   uint32_t source)
{
    const struct mdt_pass *pass = &dilation->pass;
    return (dilation->stale[source] ||
            dilation->ranges[source].floor > floor_needed(dilation, block)) &&
           (pass->screened == 0 || mdt_may_reach(&dilation->screen, source, pass->screened)) &&
           !atomic_load(&dilation->failure);
}

static void update_block(void *context, unsigned worker, size_t index)
{
    struct mdt_dilation *dilation = context;
    const struct mdt_points *points = dilation->points;
    uint32_t number = dilation->pending.at[index];
    const struct mdt_tree_node *node = &points->tree.nodes[dilation->block_count + number];
    struct mdt_block old = dilation->blocks[number];
    struct mdt_block new = {.slow = old.slow};
    size_t passed = 0;
    size_t searched = 0;
    size_t worst = SIZE_MAX;
    double spare = SPARE_SOURCES * dilation->tuning->slow_source;
    for (uint32_t p = node->begin; p < node->end; p++) {
        bool had = passed < old.answers.count && old.answers.at[passed].source == p;
        if (is_due(dilation, &new, p)) {
            struct mdt_source_answer answer =
                search_source(dilation, &dilation->searchers[worker], p, new.slow);
            if (answer.worst.count && !answer.failure)
                add_answer(points, &new, keep(points, p, answer), answer.worst, &worst);
            searched++;
            spare += dilation->tuning->slow_source - (double)answer.steps;
            new.slow |= spare < 0;
            /* Quick sources are counted in bulk, which keeps the threads apart. */
            if (new.slow) {
                dilation->searched += searched;
                searched = 0;
            }
        } else if (dilation->stale[p]) {
            dilation->ranges[p].reach = 0;
        } else if (had) {
            add_answer(points, &new, old.answers.at[passed], mdt_path_list_get(&old.paths, passed),
                       &worst);
        }
        passed += had;
        new.floor = mdt_max(new.floor, dilation->ranges[p].floor);
        new.stale |= dilation->stale[p];
    }
    if (worst != SIZE_MAX)
        new.worst = mdt_path_list_get(&new.paths, worst);
    free(old.answers.at);
    mdt_path_list_release(&old.paths);
    dilation->blocks[number] = new;
    dilation->searched += searched;
    (void)gather_reach(dilation, dilation->block_count + number);
}

void mdt_run_pass(struct mdt_dilation *dilation, struct mdt_pass pass, unsigned threads)
{
    if (dilation->failure)
        return;
    dilation->pass = pass;
    dilation->pending.count = dilation->expected = 0;
    for (uint32_t i = 0; i < dilation->block_count; i++) {
        const struct mdt_block *block = &dilation->blocks[i];
        const struct mdt_tree_node *node = &dilation->points->tree.nodes[dilation->block_count + i];
        if (block->stale || block->floor > floor_needed(dilation, block)) {
            MDT_PUSH(&dilation->pending) = i;
            dilation->expected += node->end - node->begin;
        }
    }
    dilation->searched = dilation->excess = 0;
    mdt_parallel(threads, dilation->pending.count, update_block, dilation);
    for (size_t i = 0; i < dilation->pending.count; i++)
        for (size_t node = (dilation->block_count + dilation->pending.at[i]) / 2; node; node /= 2)
            dilation->reach[node] =
                mdt_max(dilation->reach[2 * node], dilation->reach[2 * node + 1]);
}
