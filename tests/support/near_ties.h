/* Point sets whose worst pair is one of many near ties that lie in rows. */
#ifndef TESTS_SUPPORT_NEAR_TIES_H
#define TESTS_SUPPORT_NEAR_TIES_H

#include "support/rng.h"
#include "support/text.h"

#include <math.h>

/* A lattice of triangles in doubles, perhaps turned or slightly disturbed. One row alone is a line,
 * on which a long pair is often the worst. */
static inline char *draw_near_ties(struct rng *rng)
{
    double height = rng_below(rng, 2) ? sqrt(0.75) : 0.7 + 0.4 * rng_unit(rng);
    uint32_t rows = rng_below(rng, 3) ? 3 + rng_below(rng, 7) : 1;
    uint32_t width = rows > 1 ? rows : 8 + rng_below(rng, 30);
    double angle = rows == 1 || rng_below(rng, 2) ? rng_unit(rng) : 0;
    double noise = rng_below(rng, 2) * ldexp(1, -(int)rng_between(rng, 24, 50));
    struct text points = {0};
    for (uint32_t i = 0; i < rows * width; i++) {
        uint32_t row = i / width;
        double x = i % width + row * 0.5 + noise * rng_unit(rng);
        double y = row * height + noise * rng_unit(rng);
        text_add(&points, "%.17g %.17g\n", x * cos(angle) - y * sin(angle),
                 x * sin(angle) + y * cos(angle));
    }
    return points.at;
}

#endif
