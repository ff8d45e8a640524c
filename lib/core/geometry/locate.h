/* Finds a point of a set by its coordinates as another file writes them. */
#ifndef MDT_CORE_GEOMETRY_LOCATE_H
#define MDT_CORE_GEOMETRY_LOCATE_H

#include "core/geometry/points.h"

/* Returns the index of each written point, or MDT_NO_POINT. The caller frees the array. */
uint32_t *mdt_locate_points(const struct mdt_points *points,
                            const struct mdt_written_point *written, size_t count);

/* What a written coordinate means, exactly. */
void mdt_set_meaning(mpq_t value, enum mdt_numbers numbers, struct mdt_decimal number);

#endif
