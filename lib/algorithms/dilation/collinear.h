/* On one line nothing is bridged at the ratio 1, but only neighbours have no point between them. So
 * each source has one target. Without this, collinear points take quadratic time. */
#ifndef MDT_ALGORITHMS_DILATION_COLLINEAR_H
#define MDT_ALGORITHMS_DILATION_COLLINEAR_H

#include "core/geometry/points.h"

/* For each point, the next on the line or MDT_NO_POINT. NULL unless all are on one line. */
uint32_t *mdt_list_successors(const struct mdt_points *points);

#endif
