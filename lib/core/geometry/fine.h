/* Lengths to about twice the precision of a double. They tell apart most near ties of a lattice
 * that was rounded to doubles, at a hundredth of the cost of integers. The points must be tame.
 * Errors are given in squared roundoffs of the result. */
#ifndef MDT_CORE_GEOMETRY_FINE_H
#define MDT_CORE_GEOMETRY_FINE_H

#include "core/geometry/points.h"

/* The sum of two doubles. The second is at most a roundoff of the first. */
struct mdt_fine {
    double high, low;
};

/* Knuth's sum without error. */
static inline struct mdt_fine mdt_exact_sum(double a, double b)
{
    double high = a + b;
    double share = high - a;
    return (struct mdt_fine){high, (a - (high - share)) + (b - share)};
}

/* What the rounded product of the high parts lacks: at most 3 roundoffs of it. The error is 8 of
 * that product, since fma is exact here. */
static inline double mdt_product_rest(struct mdt_fine a, struct mdt_fine b)
{
    return fma(a.high, b.high, -(a.high * b.high)) + (a.high * b.low + a.low * b.high);
}

/* It adds an error of 8. */
static inline struct mdt_fine mdt_fine_product(struct mdt_fine a, struct mdt_fine b)
{
    return mdt_exact_sum(a.high * b.high, mdt_product_rest(a, b));
}

/* Of two numbers that are not negative. It adds an error of 3. */
static inline struct mdt_fine mdt_fine_sum(struct mdt_fine a, struct mdt_fine b)
{
    struct mdt_fine sum = mdt_exact_sum(a.high, b.high);
    return mdt_exact_sum(sum.high, sum.low + (a.low + b.low));
}

/* One step of Newton's method from the rounded root. The square's rest is at most 6 roundoffs of it
 * and errs by 21, which the root halves. The division adds 3 and the step leaves 5: under 20. */
static inline struct mdt_fine mdt_fine_distance(struct mdt_xy a, struct mdt_xy b)
{
    struct mdt_fine x = mdt_exact_sum(a.x, -b.x);
    struct mdt_fine y = mdt_exact_sum(a.y, -b.y);
    struct mdt_fine square = mdt_exact_sum(x.high * x.high, y.high * y.high);
    double root = sqrt(square.high);
    double rest = fma(-root, root, square.high) +
                  (square.low + (mdt_product_rest(x, x) + mdt_product_rest(y, y)));
    return mdt_exact_sum(root, root > 0 ? rest / (2 * root) : 0);
}

/* For lengths of paths, or their products with a distance or a ratio: a lower bound on b - a, to
 * within 3 roundoffs of itself. With up to 3n edges each errs by less than 9n + 50, and 4 more are
 * lost here. The allowance is 64n + 512. */
static inline double mdt_fine_gap(const struct mdt_points *points, struct mdt_fine a,
                                  struct mdt_fine b)
{
    return (b.high - a.high) + (b.low - a.low) - 8 * MDT_ROUNDOFF * points->margin * b.high;
}

#endif
