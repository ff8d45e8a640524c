/* A start set for mdt-climb. */
#ifndef MDT_WORST_CLIMB_START_H
#define MDT_WORST_CLIMB_START_H

#include "worst/climb/shape.h"

/* Gives a shape, which has its symmetry and its dent, these points as corners. They may be off by a
 * thousandth of their radius. The message of a failure names no file. */
bool mdt_fit_shape(struct mdt_shape *shape, const struct mdt_points *points, int most_corners,
                   struct mdt_error *error);

#endif
