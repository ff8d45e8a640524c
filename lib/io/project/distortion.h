/* How far a plane is from the ellipsoid, where the points are. */
#ifndef MDT_IO_PROJECT_DISTORTION_H
#define MDT_IO_PROJECT_DISTORTION_H

#include "io/project/proj.h"

/* If the plane's scale is between a and b in every direction, then so is each planar length over
 * the true one, and a ratio of two lengths errs by a factor of at most b / a. This is b / a - 1,
 * from samples across the hull of the projected points. It is infinite if the plane has a gap
 * there. */
double mdt_distortion(const struct mdt_system *plane, const struct mdt_xy *xy, size_t count);

#endif
