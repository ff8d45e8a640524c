/* Finds the sources that have a pair of high ratio, in near-linear time if the graph has a small
 * treewidth. It works with pairs of clusters and with rounded distances; README.md has the proofs.
 * The source of a pair is its left end. */
#ifndef MDT_ALGORITHMS_SCREEN_SCREEN_H
#define MDT_ALGORITHMS_SCREEN_SCREEN_H

#include "algorithms/screen/clusters.h"
#include "algorithms/screen/occlusion.h"

#include <stdatomic.h>

/* Of the pairs that were found at one source. */
struct mdt_source_finding {
    _Atomic double ratio;                     /* the greatest, by the labels; 0 if there is none */
    _Atomic double left, below, right, above; /* the box of their targets, the first two negated */
};

/* For one graph. All zero is empty. */
struct mdt_screen {
    const struct mdt_points *points;
    unsigned threads;
    struct mdt_distance_labels labels;
    struct mdt_cluster *clusters;
    struct mdt_run *runs;                /* only if a domain hides some pairs */
    struct mdt_source_finding *findings; /* by source */
    _Atomic double worst; /* the greatest ratio by the labels, of a pair that counts */
};

/* The points must be tame. It fails if the graph is too wide, or after about this many steps.
 * Release it either way. */
bool mdt_screen_init(struct mdt_screen *screen, const struct mdt_points *points,
                     const struct mdt_graph *graph, unsigned threads, double steps);
void mdt_screen_release(struct mdt_screen *screen);

struct mdt_screen_query {
    double floor;  /* pairs from this ratio up are wanted... */
    double rising; /* ...but none below this many times the worst ratio; it may be 0 */
    double steps;
};

/* Adds each wanted pair that counts to the findings, unless it has no path or a point on its
 * segment. False if the steps run out first. */
bool mdt_screen_pairs(struct mdt_screen *screen, struct mdt_screen_query query);

/* Whether the findings leave it open that the source has a wanted pair of at least this ratio. */
static inline bool mdt_may_reach(const struct mdt_screen *screen, uint32_t source, double ratio)
{
    return screen->findings[source].ratio * (1 + 2 * screen->labels.error) >= ratio;
}

/* It holds the target of each wanted pair of the source. */
static inline struct mdt_box mdt_found_box(const struct mdt_screen *screen, uint32_t source)
{
    const struct mdt_source_finding *found = &screen->findings[source];
    return (struct mdt_box){{-found->left, -found->below}, {found->right, found->above}};
}

/* Whether the pair's ratio is surely below this one. */
static inline bool mdt_is_below(const struct mdt_screen *screen, uint32_t a, uint32_t b,
                                double ratio)
{
    return mdt_surely_less(screen->points, mdt_label_distance(&screen->labels, a, b),
                           ratio * mdt_distance(screen->points, a, b));
}

/* The ratio that this many sources reach in the findings, or 0 if there are fewer. */
double mdt_ratio_of_rank(const struct mdt_screen *screen, size_t rank);

#endif
