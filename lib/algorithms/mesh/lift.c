#include "algorithms/mesh/lift.h"

static double coordinate(const struct mdt_points *points, uint32_t point, int axis)
{
    return axis ? points->exact[point].y : points->exact[point].x;
}

static int by_value(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void list_values(struct mdt_lifts *lifts, const struct mdt_points *points, int axis)
{
    struct mdt_map seen = {0};
    for (uint32_t p = 0; p < points->count; p++) {
        double value = coordinate(points, p, axis);
        uint64_t bits = 0;
        memcpy(&bits, &value, sizeof bits);
        if (!(*mdt_map_entry(&seen, bits))++)
            MDT_PUSH(&lifts->values[axis]) = value;
    }
    mdt_map_release(&seen);
    MDT_SORT(&lifts->values[axis], by_value);
}

uint64_t mdt_lift(struct mdt_lifts *lifts, const struct mdt_points *points, uint32_t point)
{
    uint64_t square = 0;
    for (int axis = 0; axis < 2; axis++) {
        if (!lifts->values[axis].count)
            list_values(lifts, points, axis);
        size_t rank = 0;
        for (size_t size = lifts->values[axis].count; size > 1; size -= size / 2)
            if (lifts->values[axis].at[rank + size / 2] <= coordinate(points, point, axis))
                rank += size / 2;
        square += rank;
    }
    uint32_t id = mdt_point_id(points, point);
    return ~square << 63 | mdt_mix(id) >> 33 << 32 | id;
}

void mdt_lifts_release(struct mdt_lifts *lifts)
{
    MDT_RELEASE(&lifts->values[0]);
    MDT_RELEASE(&lifts->values[1]);
}
