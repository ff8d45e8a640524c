#include "core/geometry/bend.h"

#include "core/geometry/fine.h"

/* The rests are at most 3 roundoffs of the two products, and err by at most 12 squared
 * roundoffs of them; the products of the low parts add 1. 2^-100 is 64 squared roundoffs. The
 * products' difference is exact unless it is at least half of one, and then hides all that. */
struct mdt_bend mdt_bend_of(struct mdt_xy s, struct mdt_xy t, struct mdt_xy u)
{
    struct mdt_fine ax = mdt_exact_sum(t.x, -s.x);
    struct mdt_fine ay = mdt_exact_sum(t.y, -s.y);
    struct mdt_fine bx = mdt_exact_sum(u.x, -t.x);
    struct mdt_fine by = mdt_exact_sum(u.y, -t.y);
    double left = ax.high * by.high;
    double right = ay.high * bx.high;
    return (struct mdt_bend){(left - right) + (mdt_product_rest(ax, by) - mdt_product_rest(ay, bx)),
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
    /* The angle is plainly too wide where its tangent is over 1/8. */
    if (!(first.x * second.x + first.y * second.y >
          8 * fabs(first.x * second.y - first.y * second.x)))
        return INFINITY;
    struct mdt_bend bend = mdt_bend_of(s, t, u);
    double a = sqrt(mdt_squared_distance(s, t));
    double b = sqrt(mdt_squared_distance(t, u));
    double sine = (fabs(bend.cross) + bend.error) / (a * b);
    return sine < 0x1p-4 ? 0.51 * sine * sine * (b / (a + b)) + 0x1p-1000 : INFINITY;
}
