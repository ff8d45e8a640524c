/* Exactly shortest paths from one source, by A* towards a target. Rounded lengths only order the
 * work and discard what is surely too long: a point is visited again whenever an exactly shorter
 * path to it turns up. */
#ifndef MDT_CORE_PATHS_ASTAR_H
#define MDT_CORE_PATHS_ASTAR_H

#include "core/geometry/graph.h"
#include "core/paths/open.h"
#include "core/paths/path.h"

/* A path from the source to a point. */
struct mdt_astar_node {
    double length;
    uint32_t point, before; /* `before` is a position among the nodes; the source has its own */
};

/* Reused from search to search, so that each costs only what it visits. */
struct mdt_astar {
    const struct mdt_points *points;
    MDT_ARRAY(struct mdt_astar_node) nodes;
    uint32_t *best; /* for each point, 1 + the position of its best node, or 0 */
    struct mdt_open_list open;
    mdt_indices scratch[2];
};

void mdt_astar_init(struct mdt_astar *search, const struct mdt_points *points);
void mdt_astar_release(struct mdt_astar *search);

/* Finds a shortest path to each point v with d(source, v) + |v target| at most `limit`, and maybe
 * to some within rounding of that. */
void mdt_astar_ellipse(struct mdt_astar *search, const struct mdt_graph *graph, uint32_t source,
                       uint32_t target, double limit);

/* The same, with the limit falling to the target's distance. False if it is not reached. */
bool mdt_astar_target(struct mdt_astar *search, const struct mdt_graph *graph, uint32_t source,
                      uint32_t target, double limit);

/* Expands the `steps` points nearest to the source, and adds them to `nearest`. Their paths are
 * shortest up to rounding. */
void mdt_astar_nearest(struct mdt_astar *search, const struct mdt_graph *graph, uint32_t source,
                       size_t steps, mdt_indices *nearest);

/* The node of the shortest path found to the point, or NULL. */
static inline const struct mdt_astar_node *mdt_astar_node_at(const struct mdt_astar *search,
                                                             uint32_t point)
{
    return search->best[point] ? &search->nodes.at[search->best[point] - 1] : NULL;
}

/* Whether going to `node` and then straight to `point` is exactly shorter than the path found to
 * that point, if there is one. */
bool mdt_astar_improves(struct mdt_astar *search, const struct mdt_astar_node *node,
                        uint32_t point);

/* Add the points of a node's path to `path`: from the source on, or back to the source. */
void mdt_astar_append(const struct mdt_astar *search, const struct mdt_astar_node *node,
                      mdt_indices *path);
void mdt_astar_append_back(const struct mdt_astar *search, const struct mdt_astar_node *node,
                           mdt_indices *path);

#endif
