/* From a file's lines and polygons to the domain of its points. */
#ifndef MDT_IO_READ_SHAPES_H
#define MDT_IO_READ_SHAPES_H

#include "core/geometry/domain.h"
#include "io/read/read.h"

/* `corners` has the index of the point at each corner of the list's shapes. Messages name the file.
 */
bool mdt_take_shapes(struct mdt_points *points, const struct mdt_point_list *list,
                     const uint32_t *corners, const struct mdt_input *in, bool quiet,
                     struct mdt_error *error);

#endif
