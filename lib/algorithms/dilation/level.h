/* The level of a pair (s, t) is the least d(s, v) / (|st| - |vt|) over the points v nearer to t;
 * v = t gives the pair's ratio. Above its level a pair is bridged or short enough, so the highest
 * level of all is the dilation, and only a worst pair has it. A floor is a level below which a
 * search need not look. */
#ifndef MDT_ALGORITHMS_DILATION_LEVEL_H
#define MDT_ALGORITHMS_DILATION_LEVEL_H

#include "core/geometry/points.h"

/* Levels within this many margins of each other are not told apart by rounded arithmetic. */
enum { MDT_LEVEL_WINDOW = 8 };

/* The level, raised by this many windows; lowered for a negative number. */
static inline double mdt_shift_level(const struct mdt_points *points, double level, int windows)
{
    return level * (1 + windows * MDT_LEVEL_WINDOW * points->margin);
}

/* A lower bound on the dilation from a level that a search gave, and clear of its window. */
static inline double mdt_floor_below(const struct mdt_points *points, double level)
{
    enum { CLEARANCE = 4 };
    return mdt_shift_level(points, level, -CLEARANCE);
}

/* A floor that is clear of the window around a bound of this value. */
static inline double mdt_floor_for(const struct mdt_points *points, double value)
{
    return mdt_floor_below(points, mdt_floor_below(points, value));
}

#endif
