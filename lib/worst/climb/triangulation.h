/* A triangulation of the polygon, its dilation, and how that changes when the corners move.
 *
 * The central triangle holds the origin, and each of its sides cuts off a cap. A path between two
 * caps passes a corner of that triangle, so three distances for each corner measure it. Pairs
 * within one cap are left out: on a round shape they are far from the worst. */
#ifndef MDT_WORST_CLIMB_TRIANGULATION_H
#define MDT_WORST_CLIMB_TRIANGULATION_H

#include "worst/caps/caps.h"
#include "worst/climb/metric.h"

struct mdt_rooted_triangulation {
    struct mdt_central_triangle centre;
    double dilation;                                  /* when it was last measured */
    struct mdt_ear ears[MDT_MOST_CORNERS - MDT_CAPS]; /* on the central triangle */
};

/* Sets `dilation` and returns it. */
double mdt_measure_rooted(struct mdt_rooted_triangulation *triangulation,
                          const struct mdt_metric *metric);

/* Adds the gradient of a soft maximum of the ratios, times the weight. A pair that is `softness`
 * below the dilation, which must be up to date, counts e times less than the worst. */
void mdt_add_dilation_gradient(const struct mdt_rooted_triangulation *triangulation,
                               const struct mdt_metric *metric, double softness, double weight,
                               struct mdt_xy *gradient);

#endif
