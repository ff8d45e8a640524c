/* Point sets for tests and benchmarks, as lines of "x y". They are the same on every machine: they
 * take only integers, correctly rounded operations on doubles, and MPFR. */
#ifndef MDT_IO_GENERATE_GENERATE_H
#define MDT_IO_GENERATE_GENERATE_H

#include "core/base/output.h"

struct mdt_recipe {
    uint64_t width, height; /* a kind that is no lattice has `width` points, and height 1 */
    uint64_t seed;
    double missing; /* the share of a grid that is holes, below 1 */
};

typedef void mdt_generator(struct mdt_output *out, const struct mdt_recipe *recipe);

/* Distinct random points with whole coordinates. */
mdt_generator mdt_generate_uniform, mdt_generate_clustered, mdt_generate_lines, mdt_generate_strip,
    mdt_generate_ring, mdt_generate_clouds;

mdt_generator mdt_generate_grid, mdt_generate_holes, mdt_generate_staggered, mdt_generate_rotated,
    mdt_generate_oblong, mdt_generate_hexagonal, mdt_generate_ngon;

#endif
