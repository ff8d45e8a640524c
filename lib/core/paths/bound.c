#include "core/paths/bound.h"

#include <assert.h>
#include <stdio.h>

enum { DIGITS = 20, DIGITS_PRECISION = 192 };

bool mdt_bound_set_decimal(struct mdt_bound *bound, struct mdt_span text, bool strict)
{
    struct mdt_decimal number;
    if (mdt_number_fault(mdt_parse_decimal(text, &number)))
        return false;
    double nearest = mdt_decimal_to_double(number);
    mpq_t value;
    mpq_init(value);
    mdt_parse_rational(text, value);
    bool valid = mpq_cmp_ui(value, 1, 1) >= 0 && nearest <= 1e100;
    mpq_clear(value);
    if (!valid)
        return false;
    char *decimal = mdt_copy_text(text.at, mdt_span_length(text));
    mdt_bound_release(bound);
    bound->decimal = decimal;
    bound->strict = strict;
    bound->range = (struct mdt_ratio_range){nextafter(nearest, 0), nextafter(nearest, INFINITY)};
    return true;
}

void mdt_bound_set_path(struct mdt_bound *bound, const struct mdt_points *points,
                        struct mdt_path path, bool strict)
{
    struct mdt_bound made = {.strict = strict, .range = mdt_ratio_range(points, path)};
    MDT_APPEND(&made.path, path.at, path.count);
    mdt_bound_release(bound);
    *bound = made;
}

bool mdt_bound_set_between(struct mdt_bound *bound, const struct mdt_points *points,
                           const struct mdt_bound *lower, double value,
                           const struct mdt_bound *upper)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%.12g", value);
    bool between = mdt_bound_set_decimal(bound, mdt_span_of(text), true) &&
                   mdt_compare_bounds(points, lower, bound) < 0 &&
                   mdt_compare_bounds(points, bound, upper) < 0;
    if (!between)
        mdt_bound_copy(bound, upper);
    return between;
}

void mdt_bound_copy(struct mdt_bound *to, const struct mdt_bound *from)
{
    struct mdt_bound made = {.strict = from->strict, .range = from->range};
    if (from->decimal)
        made.decimal = mdt_copy_text(from->decimal, strlen(from->decimal));
    MDT_APPEND(&made.path, from->path.at, from->path.count);
    mdt_bound_release(to);
    *to = made;
}

void mdt_bound_release(struct mdt_bound *bound)
{
    free(bound->decimal);
    free(bound->path.at);
    memset(bound, 0, sizeof *bound);
}

static void init_value(mpq_t value, const struct mdt_bound *bound)
{
    mpq_init(value);
    mdt_parse_rational(mdt_span_of(bound->decimal), value);
}

int mdt_compare_with_bound(const struct mdt_points *points, struct mdt_path path,
                           const struct mdt_bound *bound)
{
    double length = mdt_path_length(points, path);
    double span = mdt_distance(points, path.at[0], mdt_path_end(path));
    if (mdt_surely_less(points, length, bound->range.low * span))
        return -1;
    if (mdt_surely_less(points, bound->range.high * span, length))
        return 1;
    if (!bound->decimal)
        return mdt_compare_ratios(points, path, mdt_path_of(&bound->path));
    mpq_t value;
    init_value(value, bound);
    int order = mdt_compare_ratio_with(points, path, value);
    mpq_clear(value);
    return order;
}

int mdt_compare_bounds(const struct mdt_points *points, const struct mdt_bound *a,
                       const struct mdt_bound *b)
{
    if (!a->decimal)
        return mdt_compare_with_bound(points, mdt_path_of(&a->path), b);
    if (!b->decimal)
        return -mdt_compare_with_bound(points, mdt_path_of(&b->path), a);
    mpq_t first;
    mpq_t second;
    init_value(first, a);
    init_value(second, b);
    int order = mpq_cmp(first, second);
    mpq_clears(first, second, NULL);
    return (order > 0) - (order < 0);
}

bool mdt_bound_covers(const struct mdt_points *points, const struct mdt_bound *outer,
                      const struct mdt_bound *inner)
{
    if (!mdt_bound_is_set(outer) || !mdt_bound_is_set(inner))
        return false;
    int order = mdt_compare_bounds(points, inner, outer);
    return order < 0 || (order == 0 && (inner->strict || !outer->strict));
}

void mdt_bound_refute(struct mdt_bound *lower, const struct mdt_bound *upper)
{
    mdt_bound_copy(lower, upper);
    lower->strict = !lower->strict;
}

void mdt_raise_lower_bound(const struct mdt_points *points, struct mdt_bound *known,
                           const struct mdt_bound *found)
{
    int order = mdt_bound_is_set(known) ? mdt_compare_bounds(points, found, known) : 1;
    if (order > 0 || (order == 0 && found->strict))
        mdt_bound_copy(known, found);
}

void mdt_raise_past_refuted(const struct mdt_points *points, struct mdt_bound *known,
                            const struct mdt_bound *refuted)
{
    assert(mdt_bound_is_set(refuted));
    struct mdt_bound lower = {0};
    mdt_bound_refute(&lower, refuted);
    mdt_raise_lower_bound(points, known, &lower);
    mdt_bound_release(&lower);
}

bool mdt_same_bound(const struct mdt_bound *a, const struct mdt_bound *b)
{
    if (a->strict != b->strict || a->path.count != b->path.count)
        return false;
    if (a->path.count)
        return memcmp(a->path.at, b->path.at, a->path.count * sizeof *a->path.at) == 0;
    return a->decimal && b->decimal ? strcmp(a->decimal, b->decimal) == 0
                                    : a->decimal == b->decimal;
}

/* 0.DIGITS times ten to the power `whole` */
struct digits {
    char text[DIGITS + 2];
    mpfr_exp_t whole;
};

static struct digits leading_digits(const mpfr_t value)
{
    struct digits digits;
    mpfr_get_str(digits.text, &digits.whole, 10, DIGITS, value, MPFR_RNDD);
    return digits;
}

/* The sign of the bound's value less the digits'. */
static int compare_with_digits(const struct mdt_points *points, const struct mdt_bound *bound,
                               const struct digits *digits)
{
    struct mdt_output text = {0};
    mdt_put_format(&text, "0.%se%ld", digits->text, (long)digits->whole);
    mpq_t value;
    mpq_init(value);
    mdt_parse_rational(mdt_span_of_bytes(&text.text), value);
    int order = 0;
    if (bound->decimal) {
        mpq_t own;
        init_value(own, bound);
        order = mpq_cmp(own, value);
        mpq_clear(own);
    } else {
        order = mdt_compare_ratio_with(points, mdt_path_of(&bound->path), value);
    }
    mpq_clear(value);
    mdt_output_close(&text);
    return order;
}

void mdt_put_bound_digits(struct mdt_output *out, const struct mdt_points *points,
                          const struct mdt_bound *bound)
{
    mpfr_t low;
    mpfr_t high;
    mpfr_inits2(DIGITS_PRECISION, low, high, (mpfr_ptr)NULL);
    if (bound->decimal) {
        mpq_t value;
        init_value(value, bound);
        mpfr_set_q(low, value, MPFR_RNDD);
        mpfr_set_q(high, value, MPFR_RNDU);
        mpq_clear(value);
    } else {
        mdt_enclose_ratio(points, mdt_path_of(&bound->path), low, high);
    }
    /* All terms are positive, so the enclosure is far narrower than the last digit: the digits
     * are those of one of its ends. */
    struct digits digits = leading_digits(low);
    struct digits above = leading_digits(high);
    mpfr_clears(low, high, (mpfr_ptr)NULL);
    if (strcmp(digits.text, above.text) != 0 && compare_with_digits(points, bound, &above) >= 0)
        digits = above;
    if (digits.whole < DIGITS)
        mdt_put_format(out, "%.*s.%s", (int)digits.whole, digits.text, digits.text + digits.whole);
    else
        mdt_put_format(out, "%c.%se%ld", digits.text[0], digits.text + 1, (long)digits.whole - 1);
}

void mdt_put_ratio_digits(struct mdt_output *out, const struct mdt_points *points,
                          struct mdt_path path)
{
    struct mdt_bound bound = {0};
    if (path.count < 2)
        (void)mdt_bound_set_decimal(&bound, mdt_span_of("1"), false);
    else
        mdt_bound_set_path(&bound, points, path, false);
    mdt_put_bound_digits(out, points, &bound);
    mdt_bound_release(&bound);
}
