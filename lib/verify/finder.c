/* A* in which a point is opened again whenever an exactly shorter trail reaches it. So the rounded
 * keys only set the order of work: when nothing is open, no edge improves on any trail, other than
 * those that cannot lead to a path that meets the bound. */
#include "verify/finder.h"

/* Whether the trail, continued straight to t, meets the bound. It leaves that in `path`. */
static bool may_reach(struct mdt_finder *finder, struct mdt_trail trail, uint32_t t,
                      const struct mdt_bound *bound)
{
    size_t count = 1;
    for (uint32_t i = trail.previous; i; i = finder->trails.at[i].previous)
        count++;
    MDT_RESIZE(&finder->path, count + (trail.point != t));
    finder->path.at[finder->path.count - 1] = t;
    for (; count; trail = finder->trails.at[trail.previous])
        finder->path.at[--count] = trail.point;
    return mdt_bound_admits(finder->points, bound, mdt_path_of(&finder->path));
}

/* Whether the trail is exactly shorter than the best one to its point. */
static bool improves(struct mdt_finder *finder, struct mdt_trail trail)
{
    const struct mdt_points *points = finder->points;
    uint32_t best = finder->best[trail.point];
    if (!best || mdt_surely_less(points, trail.length, finder->trails.at[best].length))
        return true;
    if (mdt_surely_less(points, finder->trails.at[best].length, trail.length))
        return false;
    /* Spell both backwards to where they part. A trail comes after the one that it extends. */
    const struct mdt_trail *trails = finder->trails.at;
    MDT_ASSIGN(&finder->path, &trail.point, 1);
    finder->rival.count = 0;
    uint32_t own = trail.previous;
    while (own != best) {
        mdt_indices *path = own > best ? &finder->path : &finder->rival;
        uint32_t *later = own > best ? &own : &best;
        MDT_PUSH(path) = trails[*later].point;
        *later = trails[*later].previous;
    }
    MDT_PUSH(&finder->path) = trails[own].point;
    MDT_PUSH(&finder->rival) = trails[own].point;
    return mdt_compare_lengths(points, mdt_path_of(&finder->path), mdt_path_of(&finder->rival)) < 0;
}

static void open_trail(struct mdt_finder *finder, struct mdt_trail trail, double key)
{
    if (finder->trails.count == UINT32_MAX)
        mdt_die(MDT_EXIT_SYSTEM, "a search for a path has grown too large");
    finder->best[trail.point] = (uint32_t)finder->trails.count;
    MDT_PUSH(&finder->trails) = trail;
    mdt_heap_push(&finder->open, key, finder->best[trail.point]);
}

static void forget_trails(struct mdt_finder *finder)
{
    if (!finder->best)
        finder->best = mdt_zalloc(finder->points->count, sizeof *finder->best);
    for (size_t i = 1; i < finder->trails.count; i++)
        finder->best[finder->trails.at[i].point] = 0;
    finder->trails.count = finder->open.count = 0;
    MDT_PUSH(&finder->trails) = (struct mdt_trail){0}; /* so that 0 can mean none */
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
    double span = mdt_distance(points, s, t);
    forget_trails(finder);
    open_trail(finder, (struct mdt_trail){0, s, 0}, 0);
    while (finder->open.count) {
        uint32_t index = mdt_heap_pop(&finder->open).item;
        struct mdt_trail from = finder->trails.at[index];
        if (finder->best[from.point] != index)
            continue;
        struct mdt_path row = neighbours_of(finder, from.point);
        for (size_t i = 0; i < row.count; i++) {
            uint32_t v = row.at[i];
            struct mdt_trail trail = {from.length + mdt_distance(points, from.point, v), v, index};
            double key = trail.length + mdt_distance(points, v, t);
            if (v == from.point || mdt_surely_less(points, bound->range.high * span, key) ||
                !improves(finder, trail) ||
                (finder->vertices && !finder->usable(finder->context, from.point, v)))
                continue;
            /* Without floating point, only the exact test keeps the search in the ellipse. */
            if ((v == t || !points->tame) && !may_reach(finder, trail, t, bound))
                continue;
            if (v == t)
                return true;
            open_trail(finder, trail, key);
        }
    }
    return false;
}

void mdt_finder_release(struct mdt_finder *finder)
{
    MDT_RELEASE(&finder->path);
    MDT_RELEASE(&finder->rival);
    MDT_RELEASE(&finder->trails);
    MDT_RELEASE(&finder->open);
    free(finder->best);
    finder->best = NULL;
}
