/* The domain of Triangle's .poly: the bounded faces of its segments, less those that hold the mark
 * of a hole. */
#ifndef MDT_IO_READ_ENCLOSED_H
#define MDT_IO_READ_ENCLOSED_H

#include "core/geometry/segments.h"

/* Lists the darts of merged segments that do not cross, with `left` 1 where the domain is.
 * `covered` says whether they enclose anything. If a mark is at fault, `line` becomes its line. */
bool mdt_cover_enclosed(const struct mdt_points *points, const mdt_segments *segments,
                        const struct mdt_shapes *shapes, mdt_darts *darts, bool *covered,
                        uint64_t *line, struct mdt_error *error);

#endif
