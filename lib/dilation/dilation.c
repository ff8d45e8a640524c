#include "dilation/dilation.h"

#include "base/threads.h"
#include "dilation/source.h"
#include "geometry/queries.h"

#include <float.h>
#include <stdatomic.h>

enum { BLOCK_LEAVES = 16, THREADED_SOURCES = 200 };

/* When the floor has to fall, it falls by this much more, as a share of its excess over 1. */
static const double reserve = 0.15;

/* A source's answer, if it has one. */
struct suspect {
    uint32_t source;
    double level;
    size_t path; /* in the block's paths */
};

/* The sources of one subtree: the unit of work for a thread. */
struct block {
    MDT_ARRAY(struct suspect) suspects;
    struct mdt_path_list paths;
    struct mdt_path worst;
    double level; /* the highest of its sources' */
    double floor; /* the same; infinite if one must be searched again */
};

struct source {
    double floor; /* every pair of a higher level is accounted for */
    double reach;
};

/* Padded, so that threads do not write to one cache line. */
struct worker {
    struct mdt_source_search search;
    char padding[64];
};

struct mdt_dilation {
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    struct source *sources;
    struct block *blocks;
    uint32_t block_count; /* block i is the tree's node block_count + i */
    double *reach;        /* the greatest below each node, down to the blocks */
    uint32_t *next;       /* for collinear points, each one's successor */
    struct worker *workers;
    unsigned threads;
    size_t touched; /* how many sources were marked since the last update */
    struct mdt_path worst;

    /* The pass under way searches the sources whose floor is above `needed`, at the lesser of
     * `aim` and `proved`, which is a lower bound on the dilation. */
    mdt_indices pending;
    double needed, aim;
    _Atomic double proved;
    atomic_bool disconnected;
};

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
            struct source *source = &dilation->sources[p];
            if (mdt_max(mdt_squared_distance(xy[p], xy[edge.a]),
                        mdt_squared_distance(xy[p], xy[edge.b])) > source->reach * source->reach)
                continue;
            dilation->touched += !isinf(source->floor);
            source->floor = dilation->blocks[i - dilation->block_count].floor = INFINITY;
        }
        i = mdt_tree_skip(i);
    }
}

static void raise_proved(struct mdt_dilation *dilation, double level)
{
    if (!dilation->points->tame)
        return;
    double floor = mdt_floor_below(dilation->points, level);
    double known = atomic_load(&dilation->proved);
    while (known < floor && !atomic_compare_exchange_weak(&dilation->proved, &known, floor))
        ;
}

static void add_suspect(const struct mdt_points *points, struct block *block, uint32_t source,
                        double level, struct mdt_path path, size_t *worst)
{
    size_t position = block->paths.ends.count;
    if (!position || mdt_compare_worst(points, path, mdt_path_list_get(&block->paths, *worst)) < 0)
        *worst = position;
    mdt_path_list_add(&block->paths, path);
    MDT_PUSH(&block->suspects) = (struct suspect){source, level, position};
    block->level = mdt_max(block->level, level);
}

static void search_again(struct mdt_dilation *dilation, struct mdt_source_search *search,
                         uint32_t source)
{
    double floor = mdt_min(dilation->aim, atomic_load(&dilation->proved));
    search->worst.count = 0;
    search->disconnected = false;
    if (!dilation->next)
        mdt_search_source(search, dilation->graph, source, floor);
    else if (dilation->next[source] != MDT_NO_POINT)
        mdt_search_pair(search, dilation->graph, source, dilation->next[source]);
    if (search->disconnected)
        atomic_store(&dilation->disconnected, true);
    if (search->worst.count)
        raise_proved(dilation, search->level);
    /* An answer clear of the floor is the answer at every lower floor. */
    bool final = dilation->next || !dilation->points->tame ||
                 (search->worst.count && mdt_floor_below(dilation->points, search->level) >= floor);
    dilation->sources[source] = (struct source){final ? 0 : floor, search->reach};
}

static void update_block(void *context, unsigned worker, size_t index)
{
    struct mdt_dilation *dilation = context;
    const struct mdt_points *points = dilation->points;
    struct mdt_source_search *search = &dilation->workers[worker].search;
    uint32_t number = dilation->pending.at[index];
    const struct mdt_tree_node *node = &points->tree.nodes[dilation->block_count + number];
    struct block old = dilation->blocks[number];
    struct block new = {0};
    size_t passed = 0;
    size_t worst = 0;
    double reach = 0;
    for (uint32_t p = node->begin; p < node->end && !atomic_load(&dilation->disconnected); p++) {
        const struct suspect *had = NULL;
        if (passed < old.suspects.count && old.suspects.at[passed].source == p)
            had = &old.suspects.at[passed++];
        if (dilation->sources[p].floor > dilation->needed) {
            search_again(dilation, search, p);
            if (search->worst.count)
                add_suspect(points, &new, p, search->level, search->worst, &worst);
        } else if (had) {
            add_suspect(points, &new, p, had->level, mdt_path_list_get(&old.paths, had->path),
                        &worst);
        }
        new.floor = mdt_max(new.floor, dilation->sources[p].floor);
        reach = mdt_max(reach, dilation->sources[p].reach);
    }
    if (new.suspects.count)
        new.worst = mdt_path_list_get(&new.paths, worst);
    free(old.suspects.at);
    mdt_path_list_release(&old.paths);
    dilation->blocks[number] = new;
    dilation->reach[dilation->block_count + number] = reach;
}

/* Searches the sources whose floor is above `needed`, and says whether there were any. */
static bool run_pass(struct mdt_dilation *dilation, double needed, double aim, unsigned threads)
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
    return dilation->pending.count > 0;
}

/* Takes a lower bound on the dilation from the answers that still stand. */
static void gather_proved(struct mdt_dilation *dilation)
{
    double level = 0;
    for (uint32_t i = 0; i < dilation->block_count; i++) {
        const struct block *block = &dilation->blocks[i];
        if (!isinf(block->floor))
            level = mdt_max(level, block->level);
        for (size_t k = 0; block->level > level && k < block->suspects.count; k++)
            if (!isinf(dilation->sources[block->suspects.at[k].source].floor))
                level = mdt_max(level, block->suspects.at[k].level);
    }
    atomic_store(&dilation->proved, mdt_floor_below(dilation->points, 1));
    raise_proved(dilation, level);
}

static void find_worst(struct mdt_dilation *dilation)
{
    double proved = atomic_load(&dilation->proved);
    dilation->worst.count = 0;
    for (uint32_t i = 0; i < dilation->block_count; i++) {
        const struct block *block = &dilation->blocks[i];
        if (block->level >= proved &&
            (!dilation->worst.count ||
             mdt_compare_worst(dilation->points, block->worst, dilation->worst) < 0))
            dilation->worst = block->worst;
    }
}

/* A floor that is clear of the window around the bound. */
static double floor_for(const struct mdt_points *points, const struct mdt_bound *bound)
{
    return mdt_floor_below(points, mdt_floor_below(points, bound->range.low));
}

bool mdt_dilation_update(struct mdt_dilation *dilation, const struct mdt_graph *graph,
                         const struct mdt_bound *bound, double expect)
{
    double wanted = mdt_bound_is_set(bound) ? floor_for(dilation->points, bound) : DBL_MAX;
    dilation->graph = graph;
    atomic_store(&dilation->disconnected, false);
    gather_proved(dilation);
    /* First the sources that changed. Their answers raise `proved`, which then says how low all
     * floors must be: a worst pair's level is at least that. */
    run_pass(dilation, DBL_MAX, expect ? mdt_min(wanted, expect) : wanted,
             dilation->touched >= THREADED_SOURCES ? dilation->threads : 1);
    dilation->touched = 0;
    if (!atomic_load(&dilation->disconnected)) {
        double needed = mdt_min(wanted, atomic_load(&dilation->proved));
        double aim = needed > 1 ? needed - reserve * mdt_min(needed - 1, 0.5) : wanted;
        run_pass(dilation, needed, aim, dilation->threads);
    }
    if (atomic_load(&dilation->disconnected)) {
        mdt_dilation_touch_all(dilation);
        return false;
    }
    find_worst(dilation);
    return true;
}

struct mdt_path mdt_dilation_worst(const struct mdt_dilation *dilation)
{
    return dilation->worst;
}

void mdt_dilation_violations(const struct mdt_dilation *dilation, const struct mdt_bound *bound,
                             size_t limit, struct mdt_path_list *violations)
{
    const struct mdt_points *points = dilation->points;
    if (!dilation->worst.count || mdt_bound_admits(points, bound, dilation->worst))
        return;
    double least = mdt_floor_below(points, bound->range.low);
    mdt_path_views views = {0};
    struct mdt_path cutoff = {0}; /* once set, `limit` others come before it or are it */
    for (uint32_t i = 0; i < dilation->block_count; i++) {
        const struct block *block = &dilation->blocks[i];
        if (block->level < least ||
            (cutoff.count && mdt_compare_worst(points, block->worst, cutoff) > 0))
            continue;
        for (size_t k = 0; k < block->suspects.count; k++) {
            struct mdt_path path = mdt_path_list_get(&block->paths, block->suspects.at[k].path);
            if (block->suspects.at[k].level >= least &&
                (!cutoff.count || mdt_compare_worst(points, path, cutoff) < 0))
                MDT_PUSH(&views) = path;
        }
        if (limit && views.count / 2 >= limit) {
            mdt_keep_worst(points, &views, limit);
            cutoff = views.at[limit - 1];
        }
    }
    mdt_keep_worst(points, &views, limit);
    for (size_t i = 0; i < views.count && !mdt_bound_admits(points, bound, views.at[i]); i++)
        mdt_path_list_add(violations, views.at[i]);
    MDT_RELEASE(&views);
}
