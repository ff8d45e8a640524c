/* What a file says about its place on the Earth. */
#ifndef MDT_IO_READ_GEOGRAPHY_H
#define MDT_IO_READ_GEOGRAPHY_H

#include "io/read/reading.h"

/* Takes a coordinate system's name, or its number in the EPSG registry. A file may have only one.
 * WGS 84 in degrees is every format's default, and is not kept. */
bool mdt_set_crs(struct mdt_reading *reading, struct mdt_span name);

/* A note, if longitude and latitude are about to be taken as planar numbers. */
void mdt_remark_on_degrees(const struct mdt_reading *reading);

#endif
