#include "dilation/answers.h"

#include "base/threads.h"
#include "geometry/queries.h"

#include <float.h>

enum { BLOCK_LEAVES = 16, THREADED_SOURCES = 200, PROBES = 64, UNTAME_LIMIT = 32 };

/* When the floor has to fall, it falls by this much more, as a share of its excess over 1. */
static const double reserve = 0.15;

bool mdt_check_measurable(const struct mdt_points *points, struct mdt_error *error)
{
    return points->tame || points->count <= UNTAME_LIMIT ||
           MDT_FAIL(error, MDT_EXIT_INPUT,
                    "the coordinates differ in size by a factor of over 1e128, which is "
                    "supported for at most %d points: write 0 for those that stand for it",
                    UNTAME_LIMIT);
}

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

/* A floor that is clear of the window around a bound of this value. */
static double floor_for(const struct mdt_points *points, double value)
{
    return mdt_floor_below(points, mdt_floor_below(points, value));
}

/* It leaves room for the usual next bound, which is "below the worst path". */
static void raise_proved(struct mdt_dilation *dilation, double level)
{
    if (!dilation->points->tame)
        return;
    double floor = floor_for(dilation->points, mdt_floor_below(dilation->points, level));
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
        raise_proved(dilation, search->level);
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
    raise_proved(dilation, level);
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
        raise_proved(dilation, search->level);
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
        mdt_bound_is_set(bound) ? floor_for(dilation->points, bound->range.low) : DBL_MAX;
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
