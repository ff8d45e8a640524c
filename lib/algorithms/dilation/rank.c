/* The worst few answers: mdt_rank_answers of answers.h. */
#include "algorithms/dilation/answers.h"

#include <assert.h>

struct entry {
    struct mdt_path path; /* first, so that an entry sorts like its path */
    const struct mdt_kept_answer *kept;
    struct mdt_block *block;
};

typedef MDT_ARRAY(struct entry) entry_list;

static void keep_worst(const struct mdt_points *points, entry_list *entries, size_t limit)
{
    mdt_sort_worst(points, entries->at, entries->count, sizeof *entries->at);
    entries->count = entries->count < limit ? entries->count : limit;
}

/* Which answers are wanted. */
struct filter {
    double level;
    const struct mdt_bound *bound; /* they break it; or NULL */
    struct mdt_path cutoff;        /* if set, enough others come before it or are it */
};

static bool passes(const struct mdt_points *points, const struct filter *filter,
                   struct mdt_path path)
{
    return (!filter->cutoff.count || mdt_compare_worst(points, path, filter->cutoff) < 0) &&
           !(filter->bound && mdt_bound_admits(points, filter->bound, path));
}

/* Passing over a block by its worst path pays on rotated grids, where each comparison is exact. */
static void select_worst(const struct mdt_dilation *dilation, struct filter filter, bool bridged,
                         size_t limit, entry_list *entries)
{
    const struct mdt_points *points = dilation->points;
    entries->count = 0;
    for (uint32_t i = 0; i < dilation->block_count; i++) {
        struct mdt_block *block = &dilation->blocks[i];
        if (block->level < filter.level ||
            (!bridged && dilation->tuning->rank_blocks > 0 &&
             (!block->worst.count || !passes(points, &filter, block->worst))))
            continue;
        for (size_t k = 0; k < block->answers.count; k++) {
            struct entry entry = {mdt_path_list_get(&block->paths, k), &block->answers.at[k],
                                  block};
            if (entry.kept->level >= filter.level && entry.kept->bridged == bridged &&
                passes(points, &filter, entry.path))
                MDT_PUSH(entries) = entry;
        }
        if (entries->count / 2 >= limit) {
            keep_worst(points, entries, limit);
            filter.cutoff = entries->at[limit - 1].path;
        }
    }
    keep_worst(points, entries, limit);
}

/* Marks the approximate ones as stale, and returns how many entries come before the first of them.
 */
static size_t mark_approximate(struct mdt_dilation *dilation, const entry_list *entries,
                               size_t limit)
{
    size_t exact = 0;
    while (exact < entries->count && !entries->at[exact].kept->approximate)
        exact++;
    for (size_t i = exact; exact < limit && i < entries->count; i++)
        if (entries->at[i].kept->approximate)
            dilation->stale[entries->at[i].kept->source] = entries->at[i].block->stale = true;
    return exact;
}

size_t mdt_rank_answers(struct mdt_dilation *dilation, double level, const struct mdt_bound *bound,
                        size_t limit, mdt_path_views *views)
{
    limit = limit ? limit : SIZE_MAX;
    struct filter filter = {level, bound, {0}};
    entry_list entries = {0};
    /* An approximate answer never ranks below the true one, so the exact ones before it are final.
     */
    for (size_t taken = limit;; taken = taken < SIZE_MAX / 2 ? 2 * taken : taken) {
        select_worst(dilation, filter, false, taken, &entries);
        size_t exact = mark_approximate(dilation, &entries, limit);
        if (exact >= limit || exact == entries.count)
            break;
        struct mdt_pass pass = dilation->pass;
        pass.needed = INFINITY;
        pass.exact = true;
        mdt_run_pass(dilation, pass, dilation->threads);
    }
    size_t unbridged = entries.count < limit ? entries.count : limit;
    views->count = 0;
    for (int bridged = 0; bridged < 2 && views->count < limit; bridged++) {
        if (bridged)
            select_worst(dilation, filter, true, limit - views->count, &entries);
        for (size_t i = 0; i < entries.count && views->count < limit; i++) {
            assert(!entries.at[i].kept->approximate);
            MDT_PUSH(views) = entries.at[i].path;
        }
    }
    mdt_sort_worst(dilation->points, views->at, views->count, sizeof *views->at);
    MDT_RELEASE(&entries);
    return unbridged;
}
