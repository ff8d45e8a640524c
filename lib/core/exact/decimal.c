#include "core/exact/decimal.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <strings.h>

enum { KEPT_DIGITS = 18 };

/* The parts of a well-formed number: its value is the digits, less the point, times 10^exponent. */
struct spelling {
    bool negative;
    struct mdt_span digits;
    long exponent;
};

static bool take_sign(struct mdt_span *rest)
{
    bool negative = rest->at < rest->end && *rest->at == '-';
    rest->at += negative || (rest->at < rest->end && *rest->at == '+');
    return negative;
}

static long take_digits(struct mdt_span *rest)
{
    const char *start = rest->at;
    while (rest->at < rest->end && mdt_is_digit(*rest->at))
        rest->at++;
    return rest->at - start;
}

static bool names_no_number(struct mdt_span text)
{
    size_t length = mdt_span_length(text);
    return (length == 3 && strncasecmp(text.at, "nan", 3) == 0) ||
           ((length == 3 || length == 8) && strncasecmp(text.at, "infinity", length) == 0);
}

static enum mdt_number_status spell(struct mdt_span rest, struct spelling *spelling)
{
    spelling->negative = take_sign(&rest);
    spelling->digits = rest;
    long whole = take_digits(&rest);
    long fraction = 0;
    if (rest.at < rest.end && *rest.at == '.') {
        rest.at++;
        fraction = take_digits(&rest);
    }
    if (whole + fraction == 0)
        return names_no_number(spelling->digits) ? MDT_NUMBER_NOT_FINITE : MDT_NUMBER_MALFORMED;
    spelling->digits.end = rest.at;
    long exponent = 0;
    if (rest.at < rest.end && (*rest.at == 'e' || *rest.at == 'E')) {
        rest.at++;
        bool negative = take_sign(&rest);
        const char *c = rest.at;
        if (!take_digits(&rest))
            return MDT_NUMBER_MALFORMED;
        for (; c < rest.at && labs(exponent) <= MDT_EXPONENT_LIMIT; c++)
            exponent = 10 * exponent + (negative ? '0' - *c : *c - '0');
    }
    if (rest.at < rest.end)
        return MDT_NUMBER_MALFORMED;
    spelling->exponent = exponent - fraction;
    /* The limit is on the place of the leading digit too, so that what we print reads back. */
    const char *lead = spelling->digits.at;
    long place = exponent + whole - 1;
    for (; lead < spelling->digits.end && (*lead == '0' || *lead == '.'); lead++)
        place -= *lead == '0';
    if (whole + fraction > MDT_DIGIT_LIMIT)
        return MDT_NUMBER_TOO_LONG;
    if (labs(exponent) > MDT_EXPONENT_LIMIT ||
        (lead < spelling->digits.end && labs(place) > MDT_EXPONENT_LIMIT))
        return MDT_NUMBER_OUT_OF_RANGE;
    return MDT_NUMBER_EXACT;
}

/* Copies the sign and the digits without the point, terminated, and returns their length. */
static size_t copy_digits(const struct spelling *spelling, char *text)
{
    size_t length = 0;
    if (spelling->negative)
        text[length++] = '-';
    for (const char *c = spelling->digits.at; c < spelling->digits.end; c++)
        if (*c != '.')
            text[length++] = *c;
    text[length] = '\0';
    return length;
}

static enum mdt_number_status round_long_number(const struct spelling *spelling,
                                                struct mdt_decimal *number)
{
    char text[MDT_DIGIT_LIMIT + 32];
    size_t length = copy_digits(spelling, text);
    (void)snprintf(text + length, sizeof text - length, "e%ld", spelling->exponent);
    double nearest = strtod(text, NULL);
    if (isinf(nearest))
        return MDT_NUMBER_OUT_OF_RANGE;
    *number = mdt_decimal_from_double(nearest);
    return MDT_NUMBER_ROUNDED;
}

/* Fails if there are more than KEPT_DIGITS significant digits, and then sets the number to the
 * first of them. */
static bool gather(const struct spelling *spelling, struct mdt_decimal *number)
{
    long exponent = spelling->exponent;
    const char *end = spelling->digits.end;
    for (; end > spelling->digits.at && (end[-1] == '0' || end[-1] == '.'); end--)
        exponent += end[-1] == '0';
    int64_t digits = 0;
    int kept = 0;
    long dropped = 0;
    for (const char *c = spelling->digits.at; c < end; c++) {
        if (*c == '.')
            continue;
        if (kept == KEPT_DIGITS) {
            dropped++;
            continue;
        }
        digits = 10 * digits + (*c - '0');
        kept += digits != 0;
    }
    number->digits = spelling->negative ? -digits : digits;
    number->exponent = (int16_t)(digits ? exponent + dropped : 0);
    return !dropped;
}

/* The written number lies between the cut one and its successor. If those two have the same nearest
 * double, the cut one serves. */
static bool keep_cut_number(struct mdt_decimal *number)
{
    struct mdt_decimal next = {number->digits + (number->digits < 0 ? -1 : 1), number->exponent};
    double nearest = mdt_decimal_to_double(*number);
    for (; number->digits % 10 == 0; number->exponent++)
        number->digits /= 10;
    return isnormal(nearest) && nearest == mdt_decimal_to_double(next);
}

enum mdt_number_status mdt_parse_decimal(struct mdt_span text, struct mdt_decimal *number)
{
    struct spelling spelling;
    enum mdt_number_status status = spell(text, &spelling);
    if (status != MDT_NUMBER_EXACT || gather(&spelling, number))
        return status;
    return keep_cut_number(number) ? MDT_NUMBER_ROUNDED : round_long_number(&spelling, number);
}

static bool skip_digits(struct mdt_span *rest)
{
    const char *start = rest->at;
    while (rest->at < rest->end && mdt_is_digit(*rest->at))
        rest->at++;
    return rest->at > start;
}

static bool skip_one_of(struct mdt_span *rest, char one, char other)
{
    bool found = rest->at < rest->end && (*rest->at == one || *rest->at == other);
    rest->at += found;
    return found;
}

bool mdt_is_json_number(struct mdt_span rest)
{
    (void)skip_one_of(&rest, '-', '-');
    if ((!skip_one_of(&rest, '0', '0') && !skip_digits(&rest)) ||
        (skip_one_of(&rest, '.', '.') && !skip_digits(&rest)))
        return false;
    if (!skip_one_of(&rest, 'e', 'E'))
        return rest.at == rest.end;
    (void)skip_one_of(&rest, '+', '-');
    return skip_digits(&rest) && rest.at == rest.end;
}

const char *mdt_number_fault(enum mdt_number_status status)
{
    switch (status) {
    case MDT_NUMBER_MALFORMED:
        return "not a number";
    case MDT_NUMBER_NOT_FINITE:
        return "not a finite number";
    case MDT_NUMBER_TOO_LONG:
        return "out of range (a number has at most 2000 digits)";
    case MDT_NUMBER_OUT_OF_RANGE:
        return "out of range (exponents go from -9999 to 9999, and to 308 with over 18 digits)";
    default:
        return NULL;
    }
}

enum mdt_number_status mdt_parse_rational(struct mdt_span text, mpq_t value)
{
    struct spelling spelling;
    mpq_set_ui(value, 0, 1);
    enum mdt_number_status status = spell(text, &spelling);
    if (status != MDT_NUMBER_EXACT)
        return status;
    char digits[MDT_DIGIT_LIMIT + 2];
    copy_digits(&spelling, digits);
    mpz_set_str(mpq_numref(value), digits, 10);
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)labs(spelling.exponent));
    if (spelling.exponent > 0) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
    return status;
}

/* With a 64-bit significand, the digits and powers of ten up to 10^27 are exact, so their product
 * or quotient is rounded once. Rounding that again to a double gives the nearest double unless
 * the first rounding landed on a midpoint of two doubles. */
static bool convert_extended(struct mdt_decimal number, double *nearest)
{
    if (LDBL_MANT_DIG != 64 || abs(number.exponent) > 27)
        return false;
    static const long double powers[] = {1e0L,  1e1L,  1e2L,  1e3L,  1e4L,  1e5L,  1e6L,
                                         1e7L,  1e8L,  1e9L,  1e10L, 1e11L, 1e12L, 1e13L,
                                         1e14L, 1e15L, 1e16L, 1e17L, 1e18L, 1e19L, 1e20L,
                                         1e21L, 1e22L, 1e23L, 1e24L, 1e25L, 1e26L, 1e27L};
    long double digits = (long double)number.digits;
    long double power = powers[abs(number.exponent)];
    long double value = number.exponent < 0 ? digits / power : digits * power;
    *nearest = (double)value;
    long double mirror = value + (value - *nearest);
    return value == *nearest || mirror != (double)mirror;
}

double mdt_decimal_to_double(struct mdt_decimal number)
{
    double nearest = 0;
    if (convert_extended(number, &nearest))
        return nearest;
    char text[40];
    (void)snprintf(text, sizeof text, "%" PRId64 "e%d", number.digits, number.exponent);
    return strtod(text, NULL);
}

struct mdt_decimal mdt_decimal_from_double(double value)
{
    struct mdt_decimal number = {0, 0};
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        char text[40];
        struct spelling spelling;
        (void)snprintf(text, sizeof text, "%.*e", digits - 1, value);
        if (spell(mdt_span_of(text), &spelling) == MDT_NUMBER_EXACT && gather(&spelling, &number) &&
            mdt_decimal_to_double(number) == value)
            break;
    }
    return number;
}

void mdt_put_decimal(struct mdt_output *out, struct mdt_decimal number)
{
    static const char zeros[] = "00000000000000000000";
    char digits[20];
    if (number.digits < 0)
        mdt_put_char(out, '-');
    int length = (int)mdt_format_unsigned(digits, (uint64_t)imaxabs(number.digits));
    int whole = length + number.exponent;
    bool scientific = whole > 20 || whole < -6;
    int before = scientific ? 1 : whole;
    if (before <= 0) {
        mdt_put(out, "0.");
        mdt_put_bytes(out, zeros, (size_t)-before);
        mdt_put_bytes(out, digits, (size_t)length);
    } else if (before >= length) {
        mdt_put_bytes(out, digits, (size_t)length);
        mdt_put_bytes(out, zeros, (size_t)(before - length));
    } else {
        mdt_put_bytes(out, digits, (size_t)before);
        mdt_put_char(out, '.');
        mdt_put_bytes(out, digits + before, (size_t)(length - before));
    }
    if (scientific) {
        mdt_put_char(out, 'e');
        mdt_put_signed(out, whole - 1);
    }
}
