/* The distances between the corners of a shape, and the pairs that can matter. */
#ifndef MDT_WORST_CLIMB_METRIC_H
#define MDT_WORST_CLIMB_METRIC_H

#include "worst/climb/shape.h"

struct mdt_far_pair {
    int s, t;
    double rim_ratio; /* along the polygon's sides; no triangulation is worse for this pair */
};

/* All zero is empty. */
struct mdt_metric {
    int corners;
    struct mdt_xy xy[MDT_MOST_CORNERS];

    /* A path skips a dent by the hull's edge over it. So a chord under such an edge counts only
     * as long as its shadow on it. For each corner, the edge over the next side has this direction,
     * and ends so many sides ahead. */
    struct mdt_xy heading[MDT_MOST_CORNERS];
    int covered[MDT_MOST_CORNERS];

    MDT_ARRAY(double) lengths;
    MDT_ARRAY(struct mdt_far_pair) pairs; /* by falling ratio, as of the last listing */
};

/* The lengths of the chords at a corner. */
static inline double *mdt_lengths_at(const struct mdt_metric *metric, ptrdiff_t corner)
{
    return metric->lengths.at + corner * metric->corners;
}

void mdt_metric_update(struct mdt_metric *metric, const struct mdt_shape *shape);
void mdt_metric_list_pairs(struct mdt_metric *metric);
void mdt_metric_release(struct mdt_metric *metric);

/* Adds the gradient of the chord's length, times the weight. */
void mdt_add_length_gradient(const struct mdt_metric *metric, int u, int v, double weight,
                             struct mdt_xy *gradient);

#endif
