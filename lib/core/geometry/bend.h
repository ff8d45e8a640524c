/* A path from s through t to u that is so nearly straight that plain doubles cannot measure its
 * bend. The arguments are the `xy` of three points. */
#ifndef MDT_CORE_GEOMETRY_BEND_H
#define MDT_CORE_GEOMETRY_BEND_H

#include "core/geometry/points.h"

/* The cross product of the two steps, positive for a left turn. It errs by at most `error` and
 * 4 roundoffs of itself. */
struct mdt_bend {
    double cross, error;
};

struct mdt_bend mdt_bend_of(struct mdt_xy s, struct mdt_xy t, struct mdt_xy u);

/* An upper bound on (|st| + |tu| - |su|) / |st|, at least 1 % too high. It is infinite unless the
 * points differ and the path turns by only a few degrees. */
double mdt_bend_cost(struct mdt_xy s, struct mdt_xy t, struct mdt_xy u);

#endif
