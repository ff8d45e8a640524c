/* How far a plane is from the ellipsoid, where the points are. */
#ifndef MDT_IO_PROJECT_DISTORTION_H
#define MDT_IO_PROJECT_DISTORTION_H

#include "core/geometry/points.h"
#include "io/project/mapping.h"

/* If the plane's scale is between a and b in every direction, then so is each planar length over
 * the true one, and a ratio of two lengths errs by a factor of at most b / a. This is b / a - 1,
 * from samples across the hull of the projected points. No path leaves an island of a domain, so
 * there it is that of the worst island. It is infinite if the plane has a gap. */
double mdt_distortion(const struct mdt_mapping *plane, struct mdt_ellipsoid ellipsoid,
                      const struct mdt_points *points);

#endif
