/* What written coordinates mean, as doubles. Dilation does not change with scale, so they may all
 * be multiplied by one factor, as long as that is exact. */
#ifndef MDT_CORE_GEOMETRY_SCALE_H
#define MDT_CORE_GEOMETRY_SCALE_H

#include "core/geometry/points.h"

/* Fills `exact` for each listed point, and sets `numbers` (if it was undecided), `unit`, `integral`
 * and `tame`. */
bool mdt_scale_points(struct mdt_points *points, const struct mdt_point_list *list,
                      struct mdt_xy *exact, struct mdt_error *error);

#endif
