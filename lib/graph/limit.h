/* A graph that changes, and a limit that its dilation must keep. The exact dilation has the last
 * word. Most changes are judged sooner by the active pairs: each has a walk within the limit. When
 * an edge of it goes, the walk takes that edge's detour, or if that is too long is routed again. */
#ifndef MDT_GRAPH_LIMIT_H
#define MDT_GRAPH_LIMIT_H

#include "algorithms/dilation/dilation.h"
#include "core/paths/astar.h"
#include "graph/watch.h"

struct mdt_walk {
    struct mdt_edge pair;
    double slack; /* it may grow by at least this much; negative once another has replaced it */
};

/* This walk takes the edge to this point. It has one use for each time. */
struct mdt_use {
    uint32_t walk, to;
};

/* A walk that needs the detour at this position in `paths`, and grows by at most `excess`. */
struct mdt_splice {
    uint32_t walk, detour;
    double excess;
};

typedef MDT_ARRAY(struct mdt_use) mdt_uses;

struct mdt_limit {
    const struct mdt_points *points;
    struct mdt_graph *graph;
    unsigned threads;
    struct mdt_bound bound; /* the caller sets it; it is not strict */
    struct mdt_watch watch;

    struct mdt_dilation *dilation;
    mdt_edges changes; /* that the dilation has not seen */
    MDT_ARRAY(struct mdt_walk) walks;
    mdt_uses *uses; /* by the lesser end of the edge */

    /* Scratch space. */
    struct mdt_astar search;
    mdt_indices path;
    struct mdt_path_list paths;
    MDT_ARRAY(struct mdt_splice) splices;
    mdt_indices replaced; /* walks */
};

void mdt_limit_init(struct mdt_limit *limit, const struct mdt_points *points,
                    struct mdt_graph *graph, unsigned threads);
void mdt_limit_release(struct mdt_limit *limit);

/* Whether the pair has a path within the limit in this graph. If so, `limit->path` is a shortest.
 */
bool mdt_find_route(struct mdt_limit *limit, const struct mdt_graph *graph, struct mdt_edge pair);

/* The same for a pair that is known to have one. It lasts until the next route. */
struct mdt_path mdt_sure_route(struct mdt_limit *limit, const struct mdt_graph *graph,
                               struct mdt_edge pair);

/* Makes a pair active. It must count, and have a path within the limit. */
void mdt_activate(struct mdt_limit *limit, struct mdt_edge pair);

/* For edges that were taken out of the graph: routes their own ends, and mends the walks that used
 * them. If one fails, it is the `witness`. */
bool mdt_reroute(struct mdt_limit *limit, const struct mdt_edge *gone, size_t count,
                 struct mdt_edge *witness);

/* After that has succeeded: the edges are gone for good, and their ends become active. */
void mdt_keep_routes(struct mdt_limit *limit, const struct mdt_edge *gone, size_t count);

/* Say that this edge came or went. */
static inline void mdt_limit_touch(struct mdt_limit *limit, struct mdt_edge edge)
{
    MDT_PUSH(&limit->changes) = edge;
}

/* Brings the dilation up to date. False if a pair that counts has no path. */
bool mdt_limit_measure(struct mdt_limit *limit);

/* Sets the list to at most `most` pairs that break the limit (0 is any number), worst first. It is
 * empty only if there are none. Every pair that counts must have a path. */
void mdt_list_violations(struct mdt_limit *limit, size_t most, mdt_edges *pairs);

#endif
