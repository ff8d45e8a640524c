#include "core/geometry/bend.h"

/* A number as the exact sum of two doubles; the second is at most a roundoff of the first. */
struct split {
    double high, low;
};

/* Knuth's sum without error. */
static struct split subtract(double a, double b)
{
    double high = a - b;
    double share = a - high;
    return (struct split){high, (a - (high + share)) + (share - b)};
}

/* What the product of the high parts lacks. On a tame set fma gives its rounding error exactly. */
static double remainder_of(struct split a, struct split b)
{
    return fma(a.high, b.high, -(a.high * b.high)) + (a.high * b.low + a.low * b.high);
}

/* The remainders are at most 3 roundoffs of the two products, and err by at most 12 squared
 * roundoffs of them; the products of the low parts add 1. 2^-100 is 64 squared roundoffs. The
 * products' difference is exact unless it is at least half of one, and then hides all that. */
struct mdt_bend mdt_bend_of(struct mdt_xy s, struct mdt_xy t, struct mdt_xy u)
{
    struct split ax = subtract(t.x, s.x);
    struct split ay = subtract(t.y, s.y);
    struct split bx = subtract(u.x, t.x);
    struct split by = subtract(u.y, t.y);
    double left = ax.high * by.high;
    double right = ay.high * bx.high;
    return (struct mdt_bend){(left - right) + (remainder_of(ax, by) - remainder_of(ay, bx)),
                             0x1p-100 * (fabs(left) + fabs(right))};
}

/* With a = |st|, b = |tu| and the angle phi between the two steps, |su| >= (a + b) cos phi, so
 *
 *     a + b - |su| = 2ab (1 - cos phi) / (a + b + |su|)
 *                 <= 2ab sin^2 phi / ((a + b) (1 + cos phi)^2).
 *
 * For sin phi < 1/16 that is below 0.502 ab sin^2 phi / (a + b), so 0.51 leaves ample room for
 * relative errors. The last term covers underflow. */
double mdt_bend_cost(struct mdt_xy s, struct mdt_xy t, struct mdt_xy u)
{
    struct mdt_xy first = mdt_vector(s, t);
    struct mdt_xy second = mdt_vector(t, u);
    if (!(first.x * second.x + first.y * second.y > 0))
        return INFINITY;
    struct mdt_bend bend = mdt_bend_of(s, t, u);
    double a = sqrt(mdt_squared_distance(s, t));
    double b = sqrt(mdt_squared_distance(t, u));
    double sine = (fabs(bend.cross) + bend.error) / (a * b);
    return sine < 0x1p-4 ? 0.51 * sine * sine * (b / (a + b)) + 0x1p-1000 : INFINITY;
}
