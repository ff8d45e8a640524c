/* mdt-climb: moves points so that their least dilation rises. It works in plain doubles and proves
 * nothing: it only proposes point sets to mdt-loop. */
#ifndef MDT_WORST_CLIMB_CLIMB_H
#define MDT_WORST_CLIMB_CLIMB_H

#include "worst/climb/pool.h"

struct mdt_climb_options {
    int corners;
    uint64_t seed, steps;
    struct mdt_interruption interruption;
    bool quiet;
};

/* `shape` has the symmetry and the dent, and either no corners or those of the start set. It
 * becomes the best shape. Returns the estimate of its optimum, or 0 if there is none. */
double mdt_climb(struct mdt_shape *shape, const struct mdt_climb_options *options);

#endif
