/* The one question that the checks ask of a graph: has this pair a path that meets this bound? */
#ifndef MDT_VERIFY_FINDER_H
#define MDT_VERIFY_FINDER_H

#include "base/heap.h"
#include "geometry/graph.h"
#include "paths/bound.h"

/* A path, as its last point and the trail that it extends. Trails never change. */
struct mdt_trail {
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
    mdt_indices rival;
    MDT_ARRAY(struct mdt_trail) trails;
    uint32_t *best; /* for each point, its shortest trail so far, or 0 */
    mdt_heap open;
};

/* The answer is exact. If it is yes, `path` is such a path, though perhaps not the shortest. */
bool mdt_finder_run(struct mdt_finder *finder, uint32_t s, uint32_t t,
                    const struct mdt_bound *bound);

void mdt_finder_release(struct mdt_finder *finder);

#endif
