/* What written coordinates mean, as doubles. Dilation does not change with scale, so they may all
 * be multiplied by one factor, as long as that is exact. */
#ifndef MDT_CORE_GEOMETRY_SCALE_H
#define MDT_CORE_GEOMETRY_SCALE_H

#include "core/base/error.h"
#include "core/geometry/point_list.h"
#include "core/geometry/tree.h"

/* As in struct mdt_points. */
struct mdt_scale {
    enum mdt_numbers numbers;
    int unit;
    bool integral, tame;
};

/* Fills `exact` for each listed point, and sets the scale; its `numbers` only if undecided. */
bool mdt_scale_points(struct mdt_scale *scale, const struct mdt_point_list *list,
                      struct mdt_xy *exact, struct mdt_error *error);

#endif
