/* The worst few of the paths that it is offered, in the order of algorithms/dilation/worst.h. */
#ifndef MDT_GRAPH_RANKING_H
#define MDT_GRAPH_RANKING_H

#include "core/paths/astar.h"

/* Set `points` and `size`; the rest starts as zero. */
struct mdt_ranking {
    const struct mdt_points *points;
    size_t size;
    struct mdt_path_list paths; /* each starts at its lesser id */
    struct mdt_map offered;     /* a set of pairs */
    bool full;                  /* the first `size` paths are in order */
    double least_ratio;         /* then no path with a lower ratio gets in... */
    double last_distance;       /* ...and this is the rounded distance of the last one's pair */
};

void mdt_ranking_release(struct mdt_ranking *ranking);

/* A second path for one pair is ignored. */
void mdt_offer_path(struct mdt_ranking *ranking, struct mdt_path path);

/* Puts the paths in order, and drops those that are too many. */
void mdt_trim_ranking(struct mdt_ranking *ranking);

/* Whether a path of this rounded length between the pair may get in. */
static inline bool mdt_may_rank(const struct mdt_ranking *ranking, struct mdt_edge pair,
                                double length)
{
    const struct mdt_points *points = ranking->points;
    return !mdt_surely_less(points, length,
                            ranking->least_ratio * mdt_distance(points, pair.a, pair.b));
}

/* Offers the shortest path to each point that the source has one to, if their pair counts and the
 * source has the lesser index. It takes one run of Dijkstra's algorithm. */
void mdt_offer_all_from(struct mdt_ranking *ranking, struct mdt_astar *search,
                        const struct mdt_graph *graph, uint32_t source);

#endif
