/* Searching sources again, block by block: mdt_raise_proved and mdt_dilation_pass of answers.h. */
#include "stages/dilation/answers.h"

#include "core/base/threads.h"

void mdt_raise_proved(struct mdt_dilation *dilation, double level)
{
    if (!dilation->points->tame)
        return;
    double floor = mdt_floor_for(dilation->points, mdt_floor_below(dilation->points, level));
    double known = atomic_load(&dilation->proved);
    while (known < floor && !atomic_compare_exchange_weak(&dilation->proved, &known, floor))
        ;
}

static void add_suspect(const struct mdt_points *points, struct mdt_block *block,
                        struct mdt_suspect suspect, struct mdt_path path, size_t *worst)
{
    if (!suspect.bridged &&
        (*worst == SIZE_MAX ||
         mdt_compare_worst(points, path, mdt_path_list_get(&block->paths, *worst)) < 0))
        *worst = block->suspects.count;
    mdt_path_list_add(&block->paths, path);
    MDT_PUSH(&block->suspects) = suspect;
    block->level = mdt_max(block->level, suspect.level);
    block->sure_level = mdt_max(block->sure_level, suspect.hasty ? 0 : suspect.level);
}

/* The suspect counts only if the search has a worst path. */
static struct mdt_suspect search_again(struct mdt_dilation *dilation,
                                       struct mdt_source_search *search, uint32_t source)
{
    const struct mdt_points *points = dilation->points;
    double proved = atomic_load(&dilation->proved);
    double floor = mdt_min(dilation->aim, proved);
    /* Haste is for what ties with the worst pair so far, or is better. */
    double ceiling = proved * (1 + 16 * MDT_LEVEL_WINDOW * points->margin);
    search->worst.count = 0;
    search->disconnected = false;
    if (!dilation->next)
        mdt_search_source(search, dilation->graph, source, floor,
                          dilation->sources[source].floor == MDT_RECHECK ? 0 : ceiling);
    else if (dilation->next[source] != MDT_NO_POINT)
        mdt_search_pair(search, dilation->graph, source, dilation->next[source]);
    if (search->disconnected)
        atomic_store(&dilation->disconnected, true);
    struct mdt_suspect suspect = {source, search->hasty, .level = search->level};
    if (search->worst.count && !search->hasty) {
        mdt_raise_proved(dilation, search->level);
        suspect.bridged = search->level * (1 + MDT_LEVEL_WINDOW * points->margin) <
                          mdt_ratio_range(points, search->worst).low;
    }
    /* An answer clear of the floor is the answer at every lower floor. */
    bool final = dilation->next || !points->tame ||
                 (search->worst.count && mdt_floor_below(points, search->level) >= floor);
    dilation->sources[source] = (struct mdt_source_state){final ? 0 : floor, search->reach};
    return suspect;
}

static void update_block(void *context, unsigned worker, size_t index)
{
    struct mdt_dilation *dilation = context;
    const struct mdt_points *points = dilation->points;
    struct mdt_source_search *search = &dilation->workers[worker].search;
    uint32_t number = dilation->pending.at[index];
    const struct mdt_tree_node *node = &points->tree.nodes[dilation->block_count + number];
    struct mdt_block old = dilation->blocks[number];
    struct mdt_block new = {0};
    size_t passed = 0;
    size_t worst = SIZE_MAX;
    double reach = 0;
    for (uint32_t p = node->begin; p < node->end && !atomic_load(&dilation->disconnected); p++) {
        bool had = passed < old.suspects.count && old.suspects.at[passed].source == p;
        if (dilation->sources[p].floor > dilation->needed) {
            struct mdt_suspect suspect = search_again(dilation, search, p);
            if (search->worst.count && !search->disconnected)
                add_suspect(points, &new, suspect, search->worst, &worst);
        } else if (had) {
            add_suspect(points, &new, old.suspects.at[passed],
                        mdt_path_list_get(&old.paths, passed), &worst);
        }
        passed += had;
        new.floor = mdt_max(new.floor, dilation->sources[p].floor);
        reach = mdt_max(reach, dilation->sources[p].reach);
    }
    if (worst != SIZE_MAX)
        new.worst = mdt_path_list_get(&new.paths, worst);
    free(old.suspects.at);
    mdt_path_list_release(&old.paths);
    dilation->blocks[number] = new;
    dilation->reach[dilation->block_count + number] = reach;
}

void mdt_dilation_pass(struct mdt_dilation *dilation, double needed, double aim, unsigned threads)
{
    dilation->needed = needed;
    dilation->aim = aim;
    dilation->pending.count = 0;
    for (uint32_t i = 0; i < dilation->block_count; i++)
        if (dilation->blocks[i].floor > needed)
            MDT_PUSH(&dilation->pending) = i;
    mdt_parallel(threads, dilation->pending.count, update_block, dilation);
    for (size_t i = 0; i < dilation->pending.count; i++)
        for (size_t node = (dilation->block_count + dilation->pending.at[i]) / 2; node; node /= 2)
            dilation->reach[node] =
                mdt_max(dilation->reach[2 * node], dilation->reach[2 * node + 1]);
}
