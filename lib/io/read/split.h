/* A point on a line stays on it only if the line is split there before the projection bends it. */
#ifndef MDT_IO_READ_SPLIT_H
#define MDT_IO_READ_SPLIT_H

#include "core/geometry/points.h"

/* Makes each point of the list that lies on a side of a line or ring a corner of it. In degrees, a
 * side that spans more than half the Earth goes the short way, across the antimeridian. */
bool mdt_split_shapes(struct mdt_point_list *list, bool degrees, struct mdt_error *error);

#endif
