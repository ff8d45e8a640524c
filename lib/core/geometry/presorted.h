/* Points that are listed in tree order need no sorting. That is how mdt-loop sends them, so that a
 * run sorts them once. The order is checked, and not believed. */
#ifndef MDT_CORE_GEOMETRY_PRESORTED_H
#define MDT_CORE_GEOMETRY_PRESORTED_H

#include "core/geometry/points.h"

/* Builds what mdt_points_build would, if the list is in tree order and has no fault. Otherwise it
 * is false, and leaves the list as it was. */
bool mdt_points_adopt(struct mdt_points *points, struct mdt_point_list *list,
                      enum mdt_numbers numbers);

#endif
