/* The middle of a set of places on the Earth. */
#ifndef MDT_IO_PROJECT_CENTRE_H
#define MDT_IO_PROJECT_CENTRE_H

#include "core/geometry/tree.h"

/* Places are longitude and latitude in degrees. The result is near the centre of the smallest cap
 * of the sphere that holds them all, to four decimals. */
struct mdt_xy mdt_centre_of(const struct mdt_xy *places, size_t count);

#endif
