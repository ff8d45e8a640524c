#include "worst/ngon/rounding.h"

#include <inttypes.h>

enum { PRECISION = 256 };

/* Far more than all the roundings to nearest at that precision, for values of at most 2 pi. A
 * point that is far off the circle is refused whatever they add up to. */
#define MARGIN 0x1p-200

static void set_coordinate(mpfr_t value, enum mdt_numbers numbers, struct mdt_decimal number)
{
    if (numbers == MDT_NUMBERS_DOUBLE) {
        mpfr_set_d(value, mdt_decimal_to_double(number), MPFR_RNDN);
        return;
    }
    mpfr_set_si(value, number.exponent, MPFR_RNDN);
    mpfr_exp10(value, value, MPFR_RNDN);
    mpfr_mul_si(value, value, number.digits, MPFR_RNDN);
}

static void set_half_turns(mpfr_t angle, uint32_t part, uint32_t whole)
{
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_mul_ui(angle, angle, part, MPFR_RNDN);
    mpfr_div_ui(angle, angle, whole, MPFR_RNDN);
}

/* At least the distance from a point to its corner. */
static double displacement(const struct mdt_points *points, struct mdt_written_point point)
{
    MPFR_DECL_INIT(x, PRECISION);
    MPFR_DECL_INIT(y, PRECISION);
    MPFR_DECL_INIT(other, PRECISION);
    set_half_turns(other, 2 * (point.id - 1), points->count);
    mpfr_sin_cos(y, x, other, MPFR_RNDN);
    set_coordinate(other, points->numbers, point.x);
    mpfr_sub(x, x, other, MPFR_RNDN);
    set_coordinate(other, points->numbers, point.y);
    mpfr_sub(y, y, other, MPFR_RNDN);
    mpfr_hypot(x, x, y, MPFR_RNDU);
    mpfr_add_d(x, x, MARGIN, MPFR_RNDU);
    return mpfr_get_d(x, MPFR_RNDU);
}

bool mdt_rounding_measure(struct mdt_rounding *rounding, const struct mdt_points *points,
                          struct mdt_error *error)
{
    uint32_t count = points->count;
    if (count < 3 || count > MDT_CORNER_LIMIT)
        return MDT_FAIL(error, MDT_EXIT_INPUT, "expected 3 to %d points, found %" PRIu32,
                        MDT_CORNER_LIMIT, count);
    MPFR_DECL_INIT(side, PRECISION);
    set_half_turns(side, 1, count);
    mpfr_sin(side, side, MPFR_RNDN);
    mpfr_mul_ui(side, side, 2, MPFR_RNDN);
    mpfr_sub_d(side, side, MARGIN, MPFR_RNDD);

    /* No triangle of corners is thinner than side^2 / 2, so none turns over while its corners move
     * by less than half of that. We allow a quarter. */
    double allowed = mpfr_get_d(side, MPFR_RNDD) * mpfr_get_d(side, MPFR_RNDD) / 8;
    double farthest = 0;
    for (uint32_t i = 0; i < count; i++) {
        struct mdt_written_point point = points->written[points->by_id[i]];
        double off = point.id == i + 1 ? displacement(points, point) : INFINITY;
        if (off > allowed)
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "point %" PRIu32 " is not near corner %" PRIu32
                            " of the regular %" PRIu32 "-gon that mdt-gen ngon prints",
                            point.id, i + 1, count);
        farthest = fmax(farthest, off);
    }

    MPFR_DECL_INIT(value, PRECISION);
    *rounding = (struct mdt_rounding){.corners = (int)count, .epsilon = 2 * farthest};
    mpfr_d_div(value, rounding->epsilon, side, MPFR_RNDU);
    rounding->delta = mpfr_get_d(value, MPFR_RNDU);
    mpfr_sub_d(value, side, rounding->epsilon, MPFR_RNDD);
    rounding->side = mpfr_get_d(value, MPFR_RNDD);
    return true;
}

mdt_ratio mdt_rounding_carry(const struct mdt_rounding *rounding, mdt_ratio ratio,
                             mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(value, PRECISION);
    MPFR_DECL_INIT(factor, PRECISION);
    bool up = direction == MPFR_RNDU;
    mpfr_set_d(factor, up ? rounding->delta : -rounding->delta, MPFR_RNDN);
    mpfr_add_ui(value, factor, 1, direction);
    mpfr_ui_sub(factor, 1, factor, up ? MPFR_RNDD : MPFR_RNDU);
    mpfr_div(value, value, factor, direction);
    mpfr_mul_si(value, value, ratio, direction);
    mpfr_div_si(value, value, MDT_RATIO_ONE, direction);
    return mdt_ratio_round(value, direction);
}

mdt_ratio mdt_rounding_lower_by_paper(const struct mdt_rounding *rounding, mdt_ratio ratio)
{
    MPFR_DECL_INIT(value, PRECISION);
    MPFR_DECL_INIT(loss, PRECISION);
    mpfr_set_d(loss, rounding->epsilon, MPFR_RNDU);
    mpfr_mul_si(loss, loss, rounding->corners - 1, MPFR_RNDU);
    mpfr_div_d(loss, loss, rounding->side, MPFR_RNDU);
    mpfr_set_sj(value, ratio, MPFR_RNDD);
    mpfr_div_si(value, value, MDT_RATIO_ONE, MPFR_RNDD);
    mpfr_sub(value, value, loss, MPFR_RNDD);
    mpfr_mul_d(loss, value, rounding->delta, MPFR_RNDU);
    mpfr_sub(value, value, loss, MPFR_RNDD);
    return mdt_ratio_round(value, MPFR_RNDD);
}
