/* Seeded random numbers, and a line for a point with whole coordinates. */
#ifndef MDT_IO_GENERATE_RANDOM_H
#define MDT_IO_GENERATE_RANDOM_H

#include "core/base/map.h"
#include "core/base/output.h"

/* Start from the mixed seed, so that nearby seeds share no draws. */
struct mdt_random {
    uint64_t counter;
};

/* From 0 to limit - 1. The bias is below limit / 2^64. */
static inline int64_t mdt_random_below(struct mdt_random *random, int64_t limit)
{
    return (int64_t)(mdt_mix(mdt_mix(random->counter++)) % (uint64_t)limit);
}

struct mdt_whole_point {
    int64_t x, y;
};

static inline void mdt_put_whole_point(struct mdt_output *out, struct mdt_whole_point point)
{
    mdt_put_signed(out, point.x);
    mdt_put_char(out, ' ');
    mdt_put_signed(out, point.y);
    mdt_put_char(out, '\n');
}

#endif
