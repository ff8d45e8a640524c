/* A box around points, for pictures. Long doubles hold any difference of their coordinates. */
#ifndef MDT_IO_COMMON_EXTENT_H
#define MDT_IO_COMMON_EXTENT_H

#include "core/geometry/points.h"

struct mdt_extent {
    long double left, bottom, right, top;
};

#define MDT_EMPTY_EXTENT ((struct mdt_extent){INFINITY, INFINITY, -INFINITY, -INFINITY})

static inline void mdt_extend(struct mdt_extent *extent, struct mdt_xy xy)
{
    *extent = (struct mdt_extent){fminl(extent->left, xy.x), fminl(extent->bottom, xy.y),
                                  fmaxl(extent->right, xy.x), fmaxl(extent->top, xy.y)};
}

static inline struct mdt_extent mdt_extent_of(const struct mdt_points *points)
{
    struct mdt_extent extent = MDT_EMPTY_EXTENT;
    for (uint32_t i = 0; i < points->count; i++)
        mdt_extend(&extent, points->exact[i]);
    return extent;
}

/* The longer side, or 1 for a single point. */
static inline long double mdt_extent_size(struct mdt_extent extent)
{
    long double size = fmaxl(extent.right - extent.left, extent.top - extent.bottom);
    return size > 0 ? size : 1;
}

#endif
