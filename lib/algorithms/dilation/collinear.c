#include "algorithms/dilation/collinear.h"

#include "core/geometry/queries.h"

uint32_t *mdt_list_successors(const struct mdt_points *points)
{
    if (mdt_point_off_line(points) != MDT_NO_POINT)
        return NULL;
    uint32_t *order = mdt_points_left_to_right(points);
    uint32_t *next = mdt_alloc(points->count, sizeof *next);
    for (uint32_t i = 0; i < points->count; i++)
        next[order[i]] = i + 1 < points->count ? order[i + 1] : MDT_NO_POINT;
    free(order);
    return next;
}
