/* The worst pair of one source.
 *
 * The level of a pair (s, t) is the least d(s, v) / (|st| - |vt|) over the points v nearer to t;
 * v = t gives the pair's ratio. Above its level a pair is bridged or short enough, so the highest
 * level of all is the dilation, and only a worst pair has it. A source answers for the targets to
 * its right, less those behind another point. */
#ifndef MDT_STAGES_DILATION_SOURCE_H
#define MDT_STAGES_DILATION_SOURCE_H

#include "core/paths/astar.h"
#include "stages/dilation/bridges.h"
#include "stages/dilation/frontier.h"
#include "stages/dilation/worst.h"

/* Levels within this many margins of each other are not told apart by rounded arithmetic. */
enum { MDT_LEVEL_WINDOW = 8 };

struct mdt_target {
    double level;
    uint32_t point;
    double offset;       /* at least its ratio less that of the first target; see judge.c */
    size_t first, count; /* of its path in `paths` */
};

/* One thread's tools. */
struct mdt_source_search {
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    struct mdt_bridges bridges;
    struct mdt_frontier frontier;
    struct mdt_astar exact;
    MDT_ARRAY(struct mdt_target) targets;
    mdt_indices blockers, shadowed, paths;
    uint32_t source, leaf;
    double floor, ceiling;

    /* The bridges that took the source `testator` long to find. A source nearby gets to them by
     * way of it, which saves crossing the same gap again. */
    mdt_frontier_nodes legacy, found;
    uint32_t testator;
    bool inherited;

    /* The answer. */
    bool disconnected;
    bool hasty;            /* the level and the path are only upper bounds on the true answer */
    double level;          /* the source's highest, rounded up; 0 if all are below the floor */
    struct mdt_path worst; /* among the pairs of about that level, by mdt_compare_worst */
    double reach;          /* the answer rests only on edges within this distance */
};

void mdt_source_search_init(struct mdt_source_search *search, const struct mdt_points *points);
void mdt_source_search_release(struct mdt_source_search *search);

/* Call it when the graph has changed. */
static inline void mdt_source_search_forget(struct mdt_source_search *search)
{
    search->legacy.count = 0;
}

/* An answer clear of the floor does not depend on the floor. It may be hasty if it is below the
 * ceiling. */
void mdt_search_source(struct mdt_source_search *search, const struct mdt_graph *graph,
                       uint32_t source, double floor, double ceiling);

/* The same, for the one given target. */
void mdt_search_pair(struct mdt_source_search *search, const struct mdt_graph *graph,
                     uint32_t source, uint32_t target);

/* A lower bound on the dilation from a level that a search gave, and clear of its window. */
static inline double mdt_floor_below(const struct mdt_points *points, double level)
{
    return level * (1 - 4 * MDT_LEVEL_WINDOW * points->margin);
}

/* Sets the answer from the targets. It is the second half of either search. */
void mdt_judge_targets(struct mdt_source_search *search);

#endif
