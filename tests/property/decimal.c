/* Reading and printing numbers agrees with the C library and with MPFR. */
#include <stdio.h>

#include "support/check.h"
#include "support/rng.h"

#include "core/exact/decimal.h"

#include <math.h>
#include <mpfr.h>

static void check_number(const char *text)
{
    struct mdt_decimal number;
    enum mdt_number_status status = mdt_parse_decimal(mdt_span_of(text), &number);
    double nearest = strtod(text, NULL);
    if (status == MDT_NUMBER_OUT_OF_RANGE && isinf(nearest))
        return;
    CHECKF(!mdt_number_fault(status) && mdt_decimal_to_double(number) == nearest, "%s", text);

    struct mdt_output out = {0};
    struct mdt_decimal again;
    mdt_put_decimal(&out, number);
    mdt_put_char(&out, '\0');
    CHECK(mdt_parse_decimal(mdt_span_of(out.text.at), &again) == MDT_NUMBER_EXACT);
    CHECKF(again.digits == number.digits && again.exponent == number.exponent, "%s", text);

    mpq_t value;
    mpq_t printed;
    mpq_inits(value, printed, NULL);
    mdt_parse_rational(mdt_span_of(text), value);
    mdt_parse_rational(mdt_span_of(out.text.at), printed);
    CHECKF(status == MDT_NUMBER_ROUNDED || mpq_equal(value, printed), "%s", text);
    MPFR_DECL_INIT(expected, 400);
    MPFR_DECL_INIT(found, 400);
    CHECK(mpfr_set_str(expected, text, 10, MPFR_RNDN) == 0);
    mpfr_set_q(found, value, MPFR_RNDN);
    CHECKF(mpfr_equal_p(expected, found), "%s", text);
    mpq_clears(value, printed, NULL);
    mdt_output_close(&out);
}

static void random_spelling(struct rng *rng)
{
    char text[80] = {"+-0"[rng_below(rng, 3)]};
    uint32_t length = 2 + rng_below(rng, 26);
    for (uint32_t i = 1; i <= length; i++)
        text[i] = "0123456789000000"[rng_below(rng, 16)];
    if (rng_below(rng, 3))
        text[1 + rng_below(rng, length)] = '.';
    int64_t range = rng_below(rng, 2) ? 30 : 400;
    if (rng_below(rng, 2))
        CHECK(snprintf(text + length + 1, 10, "E%+d", (int)rng_between(rng, -range, range)) > 0);
    check_number(text);
}

/* Next to the midpoint of two doubles, rounding twice can go the wrong way. */
static void near_midpoint(struct rng *rng)
{
    double low = ldexp(1 + rng_unit(rng), (int)rng_between(rng, -40, 150));
    if (!rng_below(rng, 8))
        low = nextafter(ldexp(1, ilogb(low)), 0);
    long double middle = ((long double)low + nextafter(low, INFINITY)) / 2;
    char text[80];
    CHECK(snprintf(text, sizeof text, "%.*Le", (int)rng_between(rng, 15, 19), middle) > 0);
    check_number(text);
}

static void any_double(struct rng *rng)
{
    double value = ldexp(2 * rng_unit(rng) - 1, (int)rng_between(rng, -1080, 1023));
    CHECK(mdt_decimal_to_double(mdt_decimal_from_double(value)) == value);
}

static void check_status(const char *const *texts, enum mdt_number_status expected)
{
    struct mdt_decimal number;
    for (; *texts; texts++)
        CHECKF(mdt_parse_decimal(mdt_span_of(*texts), &number) == expected, "%s", *texts);
}

int main(void)
{
    check_status((const char *[]){"", "-", ".", "e5", "1e", "1e+", "1.2.3", "0x10", "1,5", "1 ",
                                  "--1", "1e1.5", "infinit", NULL},
                 MDT_NUMBER_MALFORMED);
    check_status((const char *[]){"nan", "-NaN", "inf", "+Infinity", NULL}, MDT_NUMBER_NOT_FINITE);
    check_status((const char *[]){"1e10000", "1e-10000", "10e9999", "1e99999999999999999999",
                                  "1.0000000000000000001e309", NULL},
                 MDT_NUMBER_OUT_OF_RANGE);
    check_status((const char *[]){"1e9999", "-0", ".5", "5.", "1e0000000000000000000001",
                                  "1000000000000000000000000", NULL},
                 MDT_NUMBER_EXACT);
    struct rng rng = rng_seeded(2);
    for (size_t i = check_cases(40000); i; i--) {
        random_spelling(&rng);
        near_midpoint(&rng);
        any_double(&rng);
    }
}
