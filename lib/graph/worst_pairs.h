/* The worst few pairs of a graph, with none left out. */
#ifndef MDT_GRAPH_WORST_PAIRS_H
#define MDT_GRAPH_WORST_PAIRS_H

#include "core/geometry/graph.h"
#include "core/paths/path.h"

/* Both lists are worst first, and each path starts at its lesser id. All zero is empty. */
struct mdt_worst_pairs {
    struct mdt_path_list unjoined; /* the two ends of pairs without a path */
    struct mdt_path_list paths;    /* shortest paths of the others */
};

/* Finds the `most` worst pairs that count, or all of them. Ties go by distance, and then by id. */
void mdt_find_worst_pairs(const struct mdt_points *points, const struct mdt_graph *graph,
                          size_t most, unsigned threads, struct mdt_worst_pairs *worst);
void mdt_worst_pairs_release(struct mdt_worst_pairs *worst);

#endif
