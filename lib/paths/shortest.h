/* Exactly shortest paths from one source, by A* towards a target. Rounded lengths only order the
 * work and discard what is surely too long: a point is visited again whenever an exactly shorter
 * way to it turns up. */
#ifndef MDT_PATHS_SHORTEST_H
#define MDT_PATHS_SHORTEST_H

#include "base/heap.h"
#include "geometry/graph.h"
#include "paths/path.h"

/* A way from the source to a point. */
struct mdt_way {
    double length;
    uint32_t point, before; /* `before` is a position among the ways; the source has its own */
};

/* Reused from search to search, so that each costs only what it visits. */
struct mdt_search {
    const struct mdt_points *points;
    MDT_ARRAY(struct mdt_way) ways;
    uint32_t *best; /* for each point, 1 + the position of its shortest way, or 0 */
    mdt_heap open;
    mdt_indices scratch[2];
};

void mdt_search_init(struct mdt_search *search, const struct mdt_points *points);
void mdt_search_release(struct mdt_search *search);

/* Finds a shortest way to each point v with d(source, v) + |v target| at most `limit`, and maybe
 * to some within rounding of that. */
void mdt_search_ellipse(struct mdt_search *search, const struct mdt_graph *graph, uint32_t source,
                        uint32_t target, double limit);

/* The same, with the limit falling to the target's distance. False if it is not reached. */
bool mdt_search_target(struct mdt_search *search, const struct mdt_graph *graph, uint32_t source,
                       uint32_t target, double limit);

/* Expands the `steps` points nearest to the source, and adds them to `nearest`. Their ways are
 * shortest up to rounding. */
void mdt_search_nearest(struct mdt_search *search, const struct mdt_graph *graph, uint32_t source,
                        size_t steps, mdt_indices *nearest);

/* The shortest way found to the point, or NULL. */
static inline const struct mdt_way *mdt_way_to(const struct mdt_search *search, uint32_t point)
{
    return search->best[point] ? &search->ways.at[search->best[point] - 1] : NULL;
}

/* Whether going along `way` and then straight to `point` is exactly shorter than the way found to
 * that point, if there is one. */
bool mdt_search_improves(struct mdt_search *search, const struct mdt_way *way, uint32_t point);

/* Add the points of a way to `path`: from the source on, or back to the source. */
void mdt_append_way(const struct mdt_search *search, const struct mdt_way *way, mdt_indices *path);
void mdt_append_way_back(const struct mdt_search *search, const struct mdt_way *way,
                         mdt_indices *path);

#endif
