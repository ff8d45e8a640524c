/* The segments of a file's lines and polygons. `corners` has the index of the point at each corner
 * of the shapes. */
#ifndef MDT_IO_READ_POLYGONS_H
#define MDT_IO_READ_POLYGONS_H

#include "core/geometry/segments.h"

void mdt_add_line(const struct mdt_points *points, const struct mdt_chain *line,
                  const uint32_t *corners, mdt_segments *segments);

/* Adds the sides of a ring so that they run counter-clockwise (1) or clockwise (-1). */
void mdt_add_ring(const struct mdt_points *points, const struct mdt_chain *ring,
                  const uint32_t *corners, int32_t direction, mdt_segments *segments);

/* The chain after the last ring of the polygon that starts at this one. */
size_t mdt_polygon_end(const struct mdt_shapes *shapes, size_t first);

/* Sets the list to the merged sides of that polygon, with the polygon on their left. */
void mdt_list_polygon_sides(const struct mdt_points *points, const struct mdt_shapes *shapes,
                            const uint32_t *corners, size_t first, mdt_segments *sides);

/* Such as `feature 3 ("Lake")`, for messages. A chain of no feature is "a line" or "a polygon". */
struct mdt_feature_name {
    char text[256];
};

struct mdt_feature_name mdt_name_feature(const struct mdt_shapes *shapes,
                                         const struct mdt_chain *chain);

#endif
