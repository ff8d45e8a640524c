/* A* in which a point is opened again whenever an exactly shorter path reaches it. So the rounded
 * keys only set the order of work: when nothing is open, no edge improves on any path, other than
 * those that cannot lead to a path that meets the bound. */
#include "proof/verify/finder.h"

/* Whether the node's path, continued straight to t, meets the bound. It leaves that in `path`. */
static bool may_reach(struct mdt_finder *finder, struct mdt_finder_node node, uint32_t t,
                      const struct mdt_bound *bound)
{
    size_t count = 1;
    for (uint32_t i = node.previous; i; i = finder->nodes.at[i].previous)
        count++;
    MDT_RESIZE(&finder->path, count + (node.point != t));
    finder->path.at[finder->path.count - 1] = t;
    for (; count; node = finder->nodes.at[node.previous])
        finder->path.at[--count] = node.point;
    return !mdt_bound_is_set(bound) ||
           mdt_bound_admits(finder->points, bound, mdt_path_of(&finder->path));
}

/* Whether the node's path is exactly shorter than the best one to its point. */
static bool improves(struct mdt_finder *finder, struct mdt_finder_node node)
{
    const struct mdt_points *points = finder->points;
    uint32_t best = finder->best[node.point];
    if (!best || mdt_surely_less(points, node.length, finder->nodes.at[best].length))
        return true;
    if (mdt_surely_less(points, finder->nodes.at[best].length, node.length))
        return false;
    /* Spell both backwards to where they part. A node comes after the one that it extends. */
    const struct mdt_finder_node *nodes = finder->nodes.at;
    MDT_ASSIGN(&finder->path, &node.point, 1);
    finder->other_path.count = 0;
    uint32_t own = node.previous;
    while (own != best) {
        mdt_indices *path = own > best ? &finder->path : &finder->other_path;
        uint32_t *later = own > best ? &own : &best;
        MDT_PUSH(path) = nodes[*later].point;
        *later = nodes[*later].previous;
    }
    MDT_PUSH(&finder->path) = nodes[own].point;
    MDT_PUSH(&finder->other_path) = nodes[own].point;
    return mdt_compare_lengths(points, mdt_path_of(&finder->path),
                               mdt_path_of(&finder->other_path)) < 0;
}

static void open_node(struct mdt_finder *finder, struct mdt_finder_node node, double key)
{
    if (finder->nodes.count == UINT32_MAX)
        mdt_die(MDT_EXIT_SYSTEM, "a search for a path has grown too large");
    finder->best[node.point] = (uint32_t)finder->nodes.count;
    MDT_PUSH(&finder->nodes) = node;
    mdt_open_add(&finder->open, finder->points, key, finder->best[node.point]);
}

static void forget_nodes(struct mdt_finder *finder)
{
    if (!finder->best)
        finder->best = mdt_zalloc(finder->points->count, sizeof *finder->best);
    for (size_t i = 1; i < finder->nodes.count; i++)
        finder->best[finder->nodes.at[i].point] = 0;
    finder->nodes.count = 0;
    mdt_open_clear(&finder->open);
    MDT_PUSH(&finder->nodes) = (struct mdt_finder_node){0}; /* so that 0 can mean none */
}

static struct mdt_path neighbours_of(const struct mdt_finder *finder, uint32_t point)
{
    if (finder->graph)
        return (struct mdt_path){mdt_neighbours(finder->graph, point),
                                 mdt_degree(finder->graph, point)};
    return finder->vertices ? mdt_path_of(finder->vertices)
                            : finder->neighbours(finder->context, point);
}

bool mdt_finder_run(struct mdt_finder *finder, uint32_t s, uint32_t t,
                    const struct mdt_bound *bound)
{
    const struct mdt_points *points = finder->points;
    double limit =
        mdt_bound_is_set(bound) ? bound->range.high * mdt_distance(points, s, t) : INFINITY;
    forget_nodes(finder);
    open_node(finder, (struct mdt_finder_node){0, s, 0}, 0);
    for (uint32_t index = 0; mdt_open_take(&finder->open, &index);) {
        struct mdt_finder_node from = finder->nodes.at[index];
        if (finder->best[from.point] != index)
            continue;
        struct mdt_path row = neighbours_of(finder, from.point);
        for (size_t i = 0; i < row.count; i++) {
            uint32_t v = row.at[i];
            struct mdt_finder_node node = {from.length + mdt_distance(points, from.point, v), v,
                                           index};
            double key = node.length + mdt_distance(points, v, t);
            if (v == from.point || mdt_surely_less(points, limit, key) || !improves(finder, node) ||
                (finder->vertices && !finder->usable(finder->context, from.point, v)))
                continue;
            /* Without floating point, only the exact test keeps the search in the ellipse. */
            if ((v == t || !points->tame) && !may_reach(finder, node, t, bound))
                continue;
            if (v == t)
                return true;
            open_node(finder, node, key);
        }
    }
    return false;
}

bool mdt_finder_shortest(struct mdt_finder *finder, uint32_t s, uint32_t t)
{
    struct mdt_bound best = {0};
    while (mdt_finder_run(finder, s, t, &best))
        mdt_bound_set_path(&best, finder->points, mdt_path_of(&finder->path), true);
    MDT_ASSIGN(&finder->path, best.path.at, best.path.count);
    mdt_bound_release(&best);
    return finder->path.count > 0;
}

void mdt_finder_release(struct mdt_finder *finder)
{
    MDT_RELEASE(&finder->path);
    MDT_RELEASE(&finder->other_path);
    MDT_RELEASE(&finder->nodes);
    mdt_open_release(&finder->open);
    free(finder->best);
    finder->best = NULL;
}
