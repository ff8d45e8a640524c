#include "core/geometry/scale.h"

#include <inttypes.h>
#include <limits.h>
#include <math.h>

enum { SIGNIFICAND_BITS = 53, TAME_BITS = 480 };

static bool scale_decimal(struct mdt_decimal number, int lowest, double *scaled)
{
    const int64_t limit = INT64_C(1) << SIGNIFICAND_BITS;
    int64_t value = number.digits;
    for (int e = number.exponent; value && e > lowest && imaxabs(value) < limit; e--)
        value *= 10;
    *scaled = (double)value;
    return imaxabs(value) < limit;
}

/* Whether one power of ten turns all coordinates into integers below 2^53. */
static bool read_as_decimals(const struct mdt_point_list *list, struct mdt_xy *exact)
{
    const struct mdt_written_point *written = list->points.at;
    int lowest = INT_MAX;
    for (size_t i = 0; i < list->points.count; i++) {
        if (written[i].x.digits && written[i].x.exponent < lowest)
            lowest = written[i].x.exponent;
        if (written[i].y.digits && written[i].y.exponent < lowest)
            lowest = written[i].y.exponent;
    }
    for (size_t i = 0; i < list->points.count; i++)
        if (!scale_decimal(written[i].x, lowest, &exact[i].x) ||
            !scale_decimal(written[i].y, lowest, &exact[i].y))
            return false;
    return !list->rounded;
}

/* The numbers seen are multiples of 2^low, and below 2^high. */
struct bit_range {
    int low, high;
};

static void widen(struct bit_range *range, double value)
{
    if (value == 0)
        return;
    int high = 0;
    uint64_t significand = (uint64_t)(0x1p53 * fabs(frexp(value, &high)));
    int low = high - SIGNIFICAND_BITS + __builtin_ctzll(significand);
    range->low = low < range->low ? low : range->low;
    range->high = high > range->high ? high : range->high;
}

static bool read_as_doubles(struct mdt_scale *scale, const struct mdt_point_list *list,
                            struct mdt_xy *exact, struct mdt_error *error)
{
    struct bit_range range = {INT_MAX, INT_MIN};
    for (size_t i = 0; i < list->points.count; i++) {
        /* Adding zero turns -0 into 0, so that equal points have equal bits. */
        struct mdt_xy xy = {mdt_decimal_to_double(list->points.at[i].x) + 0.0,
                            mdt_decimal_to_double(list->points.at[i].y) + 0.0};
        if (isinf(xy.x) || isinf(xy.y))
            return MDT_FAIL(error, MDT_EXIT_INPUT,
                            "point %" PRIu32 " is too large for a double, and the coordinates "
                            "differ too much in size to be read as exact decimals",
                            list->points.at[i].id);
        widen(&range, xy.x);
        widen(&range, xy.y);
        exact[i] = xy;
    }
    if (range.low > range.high)
        range = (struct bit_range){0, 0};
    int bits = range.high - range.low;
    scale->integral = bits <= SIGNIFICAND_BITS;
    scale->tame = bits <= TAME_BITS;
    scale->unit = scale->integral ? 0 : scale->tame ? -bits / 2 : range.low;
    for (size_t i = 0; i < list->points.count; i++) {
        exact[i].x = ldexp(exact[i].x, scale->unit - range.low);
        exact[i].y = ldexp(exact[i].y, scale->unit - range.low);
    }
    return true;
}

bool mdt_scale_points(struct mdt_scale *scale, const struct mdt_point_list *list,
                      struct mdt_xy *exact, struct mdt_error *error)
{
    if (scale->numbers != MDT_NUMBERS_DOUBLE && read_as_decimals(list, exact)) {
        scale->numbers = MDT_NUMBERS_DECIMAL;
        scale->integral = scale->tame = true;
        return true;
    }
    if (scale->numbers == MDT_NUMBERS_DECIMAL)
        return MDT_FAIL(error, MDT_EXIT_INPUT,
                        "the stream says \"numbers decimal\", but no power of ten turns all "
                        "coordinates into integers below 2^53");
    scale->numbers = MDT_NUMBERS_DOUBLE;
    return read_as_doubles(scale, list, exact, error);
}
