/* A feature is a row of a table, a feature of GeoJSON or a geometry of WKT. It names its shapes in
 * messages, and has attributes, which only a join keeps. */
#ifndef MDT_IO_READ_FEATURES_H
#define MDT_IO_READ_FEATURES_H

#include "io/read/reading.h"

/* The points from this position on are the feature with this number, from 1. Its name may be empty.
 * Its values follow, if attributes are kept. */
void mdt_add_feature(struct mdt_reading *reading, size_t first_point, uint64_t number,
                     struct mdt_span name);

/* Lists a column for the note on those that are not kept. */
void mdt_leave_out(struct mdt_reading *reading, struct mdt_span name);

void mdt_remark_on_attributes(const struct mdt_reading *reading);

#endif
