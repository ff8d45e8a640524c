/* The targets of one source that no bridge has covered, and their paths. */
#ifndef MDT_ALGORITHMS_DILATION_TARGETS_H
#define MDT_ALGORITHMS_DILATION_TARGETS_H

#include "algorithms/dilation/level.h"
#include "algorithms/dilation/visible.h"
#include "core/paths/astar.h"

struct mdt_target {
    double level;
    uint32_t point;
    size_t first, count; /* of its path in `paths`, once it has one */
};

/* Scratch space, reused from source to source. */
struct mdt_targets {
    const struct mdt_points *points;
    const struct mdt_graph *graph;
    struct mdt_visible *visible; /* in a domain: the walk that found them */
    uint32_t source;
    MDT_ARRAY(struct mdt_target) list;
    mdt_indices paths;
    struct mdt_astar exact;
};

void mdt_targets_init(struct mdt_targets *targets, const struct mdt_points *points);
void mdt_targets_release(struct mdt_targets *targets);

/* Empties the list. */
void mdt_targets_start(struct mdt_targets *targets, const struct mdt_graph *graph, uint32_t source);

static inline struct mdt_path mdt_target_path(const struct mdt_targets *targets,
                                              const struct mdt_target *target)
{
    return (struct mdt_path){targets->paths.at + target->first, target->count};
}

/* Takes the points added to `paths` since `first` as the target's path. */
void mdt_keep_target_path(struct mdt_targets *targets, struct mdt_target *target, size_t first);

/* Finds the target's path and level afresh, so that they depend on the graph alone. False if it has
 * no path. */
bool mdt_measure_target(struct mdt_targets *targets, struct mdt_target *target);

/* The highest level in the list, or 0. */
double mdt_top_level(const struct mdt_targets *targets);

#endif
