/* Numbers as people write them: an optional sign, digits with an optional point, an optional
 * exponent. Nothing here depends on the locale. */
#ifndef MDT_CORE_EXACT_DECIMAL_H
#define MDT_CORE_EXACT_DECIMAL_H

#include "core/base/output.h"
#include "core/base/span.h"

#include <gmp.h>

enum { MDT_DIGIT_LIMIT = 2000, MDT_EXPONENT_LIMIT = 9999 };

/* digits * 10^exponent, with no trailing zero in `digits`; zero is {0, 0}. */
struct __attribute__((packed)) mdt_decimal {
    int64_t digits;
    int16_t exponent;
};

enum mdt_number_status {
    MDT_NUMBER_EXACT,
    MDT_NUMBER_ROUNDED, /* over 18 digits: the result only has the same nearest double */
    MDT_NUMBER_MALFORMED,
    MDT_NUMBER_NOT_FINITE, /* nan or inf, spelled out */
    MDT_NUMBER_TOO_LONG,
    MDT_NUMBER_OUT_OF_RANGE,
};

/* Takes the trailing zeros off the digits. */
static inline struct mdt_decimal mdt_decimal_of(int64_t digits, int16_t exponent)
{
    for (; digits && digits % 10 == 0; digits /= 10)
        exponent++;
    return (struct mdt_decimal){digits, (int16_t)(digits ? exponent : 0)};
}

/* The whole of `text` must be the number. */
enum mdt_number_status mdt_parse_decimal(struct mdt_span text, struct mdt_decimal *number);

/* Whether it is a number of any size, in the strict spelling of RFC 8259. */
bool mdt_is_json_number(struct mdt_span text);

/* For messages, such as "not a finite number". NULL if the status is no fault. */
const char *mdt_number_fault(enum mdt_number_status status);

/* Every digit, even of a long number that is too large for a double. A fault leaves 0. */
enum mdt_number_status mdt_parse_rational(struct mdt_span text, mpq_t value);

/* The nearest double, or an infinity. */
double mdt_decimal_to_double(struct mdt_decimal number);

/* A short decimal whose nearest double is the finite `value`. */
struct mdt_decimal mdt_decimal_from_double(double value);

void mdt_put_decimal(struct mdt_output *out, struct mdt_decimal number);

#endif
