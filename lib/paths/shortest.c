#include "paths/shortest.h"

void mdt_search_init(struct mdt_search *search, const struct mdt_points *points)
{
    *search = (struct mdt_search){.points = points};
    search->best = mdt_zalloc(points->count, sizeof *search->best);
}

void mdt_search_release(struct mdt_search *search)
{
    free(search->ways.at);
    free(search->best);
    free(search->open.at);
    free(search->scratch[0].at);
    free(search->scratch[1].at);
    *search = (struct mdt_search){0};
}

void mdt_append_way_back(const struct mdt_search *search, const struct mdt_way *way,
                         mdt_indices *path)
{
    for (; way != search->ways.at; way = &search->ways.at[way->before])
        MDT_PUSH(path) = way->point;
    MDT_PUSH(path) = way->point;
}

void mdt_append_way(const struct mdt_search *search, const struct mdt_way *way, mdt_indices *path)
{
    size_t start = path->count;
    mdt_append_way_back(search, way, path);
    mdt_reverse(path->at + start, path->count - start);
}

/* The sign of the length of `way` and a step to the end of `old`, less the length of `old`. */
static int compare_ways(struct mdt_search *search, const struct mdt_way *way, double length,
                        const struct mdt_way *old)
{
    if (mdt_surely_less(search->points, old->length, length))
        return 1;
    if (mdt_surely_less(search->points, length, old->length))
        return -1;
    mdt_indices *a = &search->scratch[0];
    mdt_indices *b = &search->scratch[1];
    a->count = b->count = 0;
    MDT_PUSH(a) = old->point;
    MDT_PUSH(a) = way->point;
    MDT_PUSH(b) = old->point;
    /* Their common start cancels, so step back along the longer one only until they meet. */
    const struct mdt_way *source = search->ways.at;
    while (way != old)
        if (old == source || (way != source && way->length > old->length)) {
            way = &search->ways.at[way->before];
            MDT_PUSH(a) = way->point;
        } else {
            old = &search->ways.at[old->before];
            MDT_PUSH(b) = old->point;
        }
    return mdt_compare_lengths(search->points, mdt_path_of(a), mdt_path_of(b));
}

bool mdt_search_improves(struct mdt_search *search, const struct mdt_way *way, uint32_t point)
{
    const struct mdt_way *old = mdt_way_to(search, point);
    double length = way->length + mdt_distance(search->points, way->point, point);
    return !old || compare_ways(search, way, length, old) < 0;
}

static void add_way(struct mdt_search *search, struct mdt_way way, double key)
{
    MDT_PUSH(&search->ways) = way;
    search->best[way.point] = (uint32_t)search->ways.count;
    /* Without rounded lengths, first come first served keeps the revisits polynomial. */
    if (!search->points->tame)
        key = -1 / (double)search->ways.count;
    mdt_heap_push(&search->open, key, (uint32_t)search->ways.count - 1);
}

static void start(struct mdt_search *search, uint32_t source)
{
    for (size_t i = 0; i < search->ways.count; i++)
        search->best[search->ways.at[i].point] = 0;
    search->ways.count = search->open.count = 0;
    add_way(search, (struct mdt_way){0, source, 0}, 0);
}

/* Without a target, it is Dijkstra's algorithm. */
static void expand(struct mdt_search *search, const struct mdt_graph *graph, uint32_t position,
                   uint32_t target, double limit)
{
    const struct mdt_points *points = search->points;
    uint32_t from = search->ways.at[position].point;
    const uint32_t *neighbours = mdt_neighbours(graph, from);
    for (uint32_t i = 0; i < mdt_degree(graph, from); i++) {
        uint32_t to = neighbours[i];
        const struct mdt_way *way = &search->ways.at[position];
        double length = way->length + mdt_distance(points, from, to);
        double key = target == MDT_NO_POINT ? length : length + mdt_distance(points, to, target);
        if (mdt_surely_less(points, limit, key))
            continue;
        struct mdt_way *old = search->best[to] ? &search->ways.at[search->best[to] - 1] : NULL;
        int order = old ? compare_ways(search, way, length, old) : -1;
        if (order < 0)
            add_way(search, (struct mdt_way){length, to, position}, key);
        /* Of equally short ways, keep the one whose last step is from the least id. */
        else if (order == 0 && mdt_point_id(points, from) <
                                   mdt_point_id(points, search->ways.at[old->before].point))
            old->before = position;
    }
}

/* The next way to expand, unless all that are left are surely past the limit. */
static bool take_open(struct mdt_search *search, double limit, uint32_t *position)
{
    while (search->open.count && !mdt_surely_less(search->points, limit, search->open.at[0].key)) {
        *position = mdt_heap_pop(&search->open).item;
        if (search->best[search->ways.at[*position].point] == *position + 1)
            return true;
    }
    return false;
}

void mdt_search_ellipse(struct mdt_search *search, const struct mdt_graph *graph, uint32_t source,
                        uint32_t target, double limit)
{
    start(search, source);
    for (uint32_t position = 0; take_open(search, limit, &position);)
        expand(search, graph, position, target, limit);
}

bool mdt_search_target(struct mdt_search *search, const struct mdt_graph *graph, uint32_t source,
                       uint32_t target, double limit)
{
    start(search, source);
    for (uint32_t position = 0; take_open(search, limit, &position);) {
        if (search->ways.at[position].point != target)
            expand(search, graph, position, target, limit);
        if (search->best[target])
            limit = mdt_min(limit, mdt_way_to(search, target)->length);
    }
    return search->best[target] != 0;
}

void mdt_search_nearest(struct mdt_search *search, const struct mdt_graph *graph, uint32_t source,
                        size_t steps, mdt_indices *nearest)
{
    start(search, source);
    for (uint32_t position = 0; steps && take_open(search, INFINITY, &position); steps--) {
        MDT_PUSH(nearest) = search->ways.at[position].point;
        expand(search, graph, position, MDT_NO_POINT, INFINITY);
    }
}
