#include "algorithms/convex/position.h"

#include "core/base/sort.h"
#include "core/geometry/domain.h"

static int compare_points(const void *first, const void *second, void *points)
{
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    return mdt_precedes(points, b, a) - mdt_precedes(points, a, b);
}

/* Two monotone chains between the extreme points form a simple polygon. It is convex if it never
 * turns right. */
bool mdt_order_convex_points(const struct mdt_points *points, mdt_indices *order)
{
    uint32_t count = points->count;
    if (count < 4 || count > MDT_HULL_LIMIT || !points->tame)
        return false;
    uint32_t sorted[MDT_HULL_LIMIT];
    int side[MDT_HULL_LIMIT];
    for (uint32_t i = 0; i < count; i++)
        sorted[i] = i;
    mdt_sort_with(sorted, count, sizeof *sorted, compare_points, (void *)points);
    bool below = false;
    bool above = false;
    for (uint32_t i = 0; i < count; i++) {
        side[i] = mdt_orient(points, sorted[0], sorted[count - 1], sorted[i]);
        below |= side[i] < 0;
        above |= side[i] > 0;
    }
    /* The points on the line between the extremes can only be a chain that has no others. */
    int least_upper = below ? 0 : 1;
    for (uint32_t i = 0; i < count; i++)
        if (side[i] < least_upper)
            MDT_PUSH(order) = sorted[i];
    for (uint32_t i = count; i-- > 0;)
        if (side[i] >= least_upper)
            MDT_PUSH(order) = sorted[i];
    for (uint32_t i = 0; i < count; i++)
        if (mdt_orient(points, order->at[i], order->at[(i + 1) % count],
                       order->at[(i + 2) % count]) < 0)
            return false;
    size_t sides = 0;
    for (uint32_t i = 0; i < count; i++)
        sides += mdt_is_constraint(points, order->at[i], order->at[(i + 1) % count]);
    return (below || above) && (!points->domain || sides == points->domain->segments.count);
}
