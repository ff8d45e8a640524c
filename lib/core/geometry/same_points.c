#include "core/geometry/same_points.h"

/* What a written coordinate means, exactly. */
static void set_meaning(mpq_t value, enum mdt_numbers numbers, struct mdt_decimal number)
{
    if (numbers == MDT_NUMBERS_DOUBLE) {
        mpq_set_d(value, mdt_decimal_to_double(number));
        return;
    }
    struct mdt_output text = {0};
    mdt_put_decimal(&text, number);
    mdt_parse_rational(mdt_span_of_bytes(&text.text), value);
    mdt_output_close(&text);
}

static bool same_coordinate(const struct mdt_points *first, struct mdt_decimal a,
                            const struct mdt_points *second, struct mdt_decimal b)
{
    if (first->numbers == second->numbers && a.digits == b.digits && a.exponent == b.exponent)
        return true;
    mpq_t one;
    mpq_t other;
    mpq_inits(one, other, NULL);
    set_meaning(one, first->numbers, a);
    set_meaning(other, second->numbers, b);
    bool same = mpq_equal(one, other);
    mpq_clears(one, other, NULL);
    return same;
}

bool mdt_check_same_points(const struct mdt_points *points, const struct mdt_points *given,
                           const char *name, struct mdt_error *error)
{
    if (points->count != given->count)
        return MDT_FAIL(error, MDT_EXIT_NO, "the result has %u distinct points, and %s has %u",
                        points->count, name, given->count);
    for (uint32_t i = 0; i < points->count; i++) {
        struct mdt_written_point point = points->written[points->by_id[i]];
        uint32_t index = mdt_point_index(given, point.id);
        if (index == MDT_NO_POINT ||
            !same_coordinate(points, point.x, given, given->written[index].x) ||
            !same_coordinate(points, point.y, given, given->written[index].y))
            return MDT_FAIL(
                error, MDT_EXIT_NO, "point %u is not point %u of %s%s", point.id, point.id, name,
                points->numbers == given->numbers ? ""
                                                  : " (one has exact decimals, the other doubles)");
    }
    return true;
}
