/* Whether two files give one point set. */
#ifndef MDT_CORE_GEOMETRY_SAME_POINTS_H
#define MDT_CORE_GEOMETRY_SAME_POINTS_H

#include "core/geometry/points.h"

/* Fails with MDT_EXIT_NO unless the file `name` gave exactly these points, numbered alike. */
bool mdt_check_same_points(const struct mdt_points *points, const struct mdt_points *given,
                           const char *name, struct mdt_error *error);

/* The same for the constraints and the boundary of two sets with the same points. */
bool mdt_check_same_domain(const struct mdt_points *points, const struct mdt_points *given,
                           const char *name, struct mdt_error *error);

/* The same for their kept and forbidden edges. */
bool mdt_check_same_lists(const struct mdt_points *points, const struct mdt_points *given,
                          const char *name, struct mdt_error *error);

#endif
