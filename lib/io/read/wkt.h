/* Well-known text, with PostGIS's SRID prefix. Measures are ignored. */
#ifndef MDT_IO_READ_WKT_H
#define MDT_IO_READ_WKT_H

#include "io/read/reading.h"

/* Whether the text is one geometry, or the start of one, and nothing else. */
bool mdt_is_only_wkt(struct mdt_span text);

/* Adds the points, lines and polygons of all geometries in the text. */
bool mdt_take_wkt(struct mdt_reading *reading, struct mdt_span text);

#endif
