/* Boxes of longitude and latitude, such as a system's area of use. */
#ifndef MDT_IO_PROJECT_AREA_H
#define MDT_IO_PROJECT_AREA_H

#include "io/project/system.h"

/* A box that holds the places, and is not flat. It is narrow if they lie within half the globe. */
struct mdt_area mdt_area_around(const struct mdt_xy *places, size_t count);

/* Roughly, in kilometres. It is 0 inside, and infinite for what is no place. */
double mdt_distance_to_area(struct mdt_area area, struct mdt_xy place);

#endif
