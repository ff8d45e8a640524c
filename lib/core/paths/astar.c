#include "core/paths/astar.h"

void mdt_astar_init(struct mdt_astar *search, const struct mdt_points *points)
{
    *search = (struct mdt_astar){.points = points};
    search->best = mdt_zalloc(points->count, sizeof *search->best);
}

void mdt_astar_release(struct mdt_astar *search)
{
    free(search->nodes.at);
    free(search->best);
    mdt_open_release(&search->open);
    free(search->scratch[0].at);
    free(search->scratch[1].at);
    *search = (struct mdt_astar){0};
}

void mdt_astar_append_back(const struct mdt_astar *search, const struct mdt_astar_node *node,
                           mdt_indices *path)
{
    for (; node != search->nodes.at; node = &search->nodes.at[node->before])
        MDT_PUSH(path) = node->point;
    MDT_PUSH(path) = node->point;
}

void mdt_astar_append(const struct mdt_astar *search, const struct mdt_astar_node *node,
                      mdt_indices *path)
{
    size_t start = path->count;
    mdt_astar_append_back(search, node, path);
    mdt_reverse(path->at + start, path->count - start);
}

/* The sign of the length of `node` and a step to the end of `old`, less the length of `old`. */
static int compare_paths(struct mdt_astar *search, const struct mdt_astar_node *node, double length,
                         const struct mdt_astar_node *old)
{
    if (mdt_surely_less(search->points, old->length, length))
        return 1;
    if (mdt_surely_less(search->points, length, old->length))
        return -1;
    mdt_indices *a = &search->scratch[0];
    mdt_indices *b = &search->scratch[1];
    a->count = b->count = 0;
    MDT_PUSH(a) = old->point;
    MDT_PUSH(a) = node->point;
    MDT_PUSH(b) = old->point;
    /* Their common start cancels, so step back along the longer one only until they meet. Steps
     * can be too small to change a rounded length, and then the later node counts as longer. */
    const struct mdt_astar_node *source = search->nodes.at;
    while (node != old)
        if (old == source || (node != source && (node->length > old->length ||
                                                 (node->length == old->length && node > old)))) {
            node = &search->nodes.at[node->before];
            MDT_PUSH(a) = node->point;
        } else {
            old = &search->nodes.at[old->before];
            MDT_PUSH(b) = old->point;
        }
    return mdt_compare_lengths(search->points, mdt_path_of(a), mdt_path_of(b));
}

bool mdt_astar_improves(struct mdt_astar *search, const struct mdt_astar_node *node, uint32_t point)
{
    const struct mdt_astar_node *old = mdt_astar_node_at(search, point);
    double length = node->length + mdt_distance(search->points, node->point, point);
    return !old || compare_paths(search, node, length, old) < 0;
}

static void add_node(struct mdt_astar *search, struct mdt_astar_node node, double key)
{
    MDT_PUSH(&search->nodes) = node;
    search->best[node.point] = (uint32_t)search->nodes.count;
    mdt_open_add(&search->open, search->points, key, (uint32_t)search->nodes.count - 1);
}

static void start(struct mdt_astar *search, uint32_t source)
{
    for (size_t i = 0; i < search->nodes.count; i++)
        search->best[search->nodes.at[i].point] = 0;
    search->nodes.count = 0;
    mdt_open_clear(&search->open);
    add_node(search, (struct mdt_astar_node){0, source, 0}, 0);
}

/* Without a target, it is Dijkstra's algorithm. */
static void expand(struct mdt_astar *search, const struct mdt_graph *graph, uint32_t position,
                   uint32_t target, double limit)
{
    const struct mdt_points *points = search->points;
    uint32_t from = search->nodes.at[position].point;
    const uint32_t *neighbours = mdt_neighbours(graph, from);
    for (uint32_t i = 0; i < mdt_degree(graph, from); i++) {
        uint32_t to = neighbours[i];
        const struct mdt_astar_node *node = &search->nodes.at[position];
        double length = node->length + mdt_distance(points, from, to);
        double key = target == MDT_NO_POINT ? length : length + mdt_distance(points, to, target);
        if (mdt_surely_less(points, limit, key))
            continue;
        struct mdt_astar_node *old =
            search->best[to] ? &search->nodes.at[search->best[to] - 1] : NULL;
        int order = old ? compare_paths(search, node, length, old) : -1;
        if (order < 0)
            add_node(search, (struct mdt_astar_node){length, to, position}, key);
        /* Of equally short paths, keep the one whose last step is from the least id. */
        else if (order == 0 && mdt_point_id(points, from) <
                                   mdt_point_id(points, search->nodes.at[old->before].point))
            old->before = position;
    }
}

/* The next node to expand, unless all that are left are surely past the limit. */
static bool take_open(struct mdt_astar *search, double limit, uint32_t *position)
{
    while (mdt_open_take(&search->open, position) &&
           !mdt_surely_less(search->points, limit, search->open.key))
        if (search->best[search->nodes.at[*position].point] == *position + 1)
            return true;
    return false;
}

void mdt_astar_ellipse(struct mdt_astar *search, const struct mdt_graph *graph, uint32_t source,
                       uint32_t target, double limit)
{
    start(search, source);
    for (uint32_t position = 0; take_open(search, limit, &position);)
        expand(search, graph, position, target, limit);
}

bool mdt_astar_target(struct mdt_astar *search, const struct mdt_graph *graph, uint32_t source,
                      uint32_t target, double limit)
{
    start(search, source);
    for (uint32_t position = 0; take_open(search, limit, &position);) {
        if (search->nodes.at[position].point != target)
            expand(search, graph, position, target, limit);
        if (search->best[target])
            limit = mdt_min(limit, mdt_astar_node_at(search, target)->length);
    }
    return search->best[target] != 0;
}

void mdt_astar_nearest(struct mdt_astar *search, const struct mdt_graph *graph, uint32_t source,
                       size_t steps, mdt_indices *nearest)
{
    start(search, source);
    for (uint32_t position = 0; steps && take_open(search, INFINITY, &position); steps--) {
        MDT_PUSH(nearest) = search->nodes.at[position].point;
        expand(search, graph, position, MDT_NO_POINT, INFINITY);
    }
}
