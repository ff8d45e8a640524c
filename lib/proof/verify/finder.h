/* The one question that the checks ask of a graph: has this pair a path that meets this bound? */
#ifndef MDT_PROOF_VERIFY_FINDER_H
#define MDT_PROOF_VERIFY_FINDER_H

#include "core/geometry/graph.h"
#include "core/paths/bound.h"
#include "core/paths/open.h"

/* A path, as its last point and the node that it extends. Nodes never change. */
struct mdt_finder_node {
    double length;
    uint32_t point, previous;
};

/* Set `points`, and one of `graph`, `neighbours` and `vertices`; the rest starts as zero. */
struct mdt_finder {
    const struct mdt_points *points;
    const struct mdt_graph *graph;

    struct mdt_path (*neighbours)(void *context, uint32_t point);
    const mdt_indices *vertices; /* the complete graph on these, less the edges not usable */
    bool (*usable)(void *context, uint32_t a, uint32_t b);
    void *context;

    mdt_indices path; /* the answer */
    mdt_indices other_path;
    MDT_ARRAY(struct mdt_finder_node) nodes;
    uint32_t *best; /* for each point, its best node so far, or 0 */
    struct mdt_open_list open;
};

/* A bound that is not set admits any path. The answer is exact. If it is yes, `path` is such a
 * path, though perhaps not the shortest. */
bool mdt_finder_run(struct mdt_finder *finder, uint32_t s, uint32_t t,
                    const struct mdt_bound *bound);

/* False if there is no path at all. Otherwise `path` is an exactly shortest one. */
bool mdt_finder_shortest(struct mdt_finder *finder, uint32_t s, uint32_t t);

void mdt_finder_release(struct mdt_finder *finder);

#endif
