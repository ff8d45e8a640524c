/* The worst pair of one source. It answers for the targets to its right, less those behind another
 * point. */
#ifndef MDT_ALGORITHMS_DILATION_SOURCE_H
#define MDT_ALGORITHMS_DILATION_SOURCE_H

#include "algorithms/dilation/bridges.h"
#include "algorithms/dilation/clearance.h"
#include "algorithms/dilation/inherit.h"
#include "algorithms/dilation/targets.h"
#include "algorithms/dilation/visible.h"
#include "algorithms/dilation/worst.h"
#include "algorithms/screen/screen.h"
#include "core/base/tuning.h"

struct mdt_source_query {
    const struct mdt_graph *graph;
    uint32_t source;
    double floor;   /* an answer clear of it does not depend on it */
    double ceiling; /* an answer below it may be approximate */
    double steps;   /* it may give up after so many */

    /* NULL, or a screen that has found all pairs of the source down to the floor. */
    const struct mdt_screen *screen;
};

enum mdt_source_failure { MDT_NO_FAILURE, MDT_DISCONNECTED, MDT_GAVE_UP };

struct mdt_source_answer {
    enum mdt_source_failure failure; /* after one, only the steps mean anything */
    size_t steps;                    /* a measure of its work; each takes some nanoseconds */
    bool approximate;      /* the level and the path are only upper bounds on the true answer */
    double level;          /* the source's highest, rounded up; 0 if all are below the floor */
    struct mdt_path worst; /* among the pairs of about that level; it lasts until the next search */
    double reach;          /* the answer rests only on edges within this distance */
};

/* One thread's memory. */
struct mdt_source_searcher {
    const struct mdt_tuning *tuning;

    /* Scratch space. */
    struct mdt_bridges bridges;
    struct mdt_frontier frontier;
    struct mdt_targets targets;
    struct mdt_visible visible;
    mdt_indices deferred;

    /* Caches. */
    struct mdt_inheritance inheritance;
    struct mdt_clearance clearance;
    uint32_t bucket; /* the node of the tree that held the last source */

    char padding[64]; /* keeps threads off each other's cache lines */
};

/* The mesh is empty unless there is a domain. */
void mdt_source_searcher_init(struct mdt_source_searcher *searcher, const struct mdt_points *points,
                              const struct mdt_mesh *mesh);
void mdt_source_searcher_release(struct mdt_source_searcher *searcher);

/* Call it when the graph has changed. */
static inline void mdt_source_searcher_forget(struct mdt_source_searcher *searcher)
{
    searcher->inheritance.bridges.count = 0;
}

struct mdt_source_answer mdt_search_source(struct mdt_source_searcher *searcher,
                                           struct mdt_source_query query);

/* Gives no path, and the highest level above the floor that rounded searches find, or 0. That is at
 * most 2 margins above the ratio of a pair. The points must be tame, and the ceiling 0. */
struct mdt_source_answer mdt_probe_source(struct mdt_source_searcher *searcher,
                                          struct mdt_source_query query);

/* The exact answer for one given target. */
struct mdt_source_answer mdt_search_pair(struct mdt_source_searcher *searcher,
                                         const struct mdt_graph *graph, uint32_t source,
                                         uint32_t target);

#endif
