/* Most numbers have at most 18 digits and no exponent. This reads them in one pass, and gives what
 * mdt_parse_decimal would. */
#ifndef MDT_CORE_EXACT_PLAIN_DECIMAL_H
#define MDT_CORE_EXACT_PLAIN_DECIMAL_H

#include "core/base/digits.h"
#include "core/exact/decimal.h"

/* If `text` starts with such a number, returns where that ends; else NULL. The caller must see to
 * it that no exponent follows. */
static inline const char *mdt_scan_plain_decimal(struct mdt_span text, struct mdt_decimal *number)
{
    enum { MOST_DIGITS = 18 };
    bool negative = text.at < text.end && *text.at == '-';
    text.at += negative;
    const char *start = text.at;
    uint64_t digits = 0;
    mdt_scan_digits(&text, &digits);
    ptrdiff_t whole = text.at - start;
    ptrdiff_t fraction = 0;
    if (text.at < text.end && *text.at == '.') {
        start = ++text.at;
        mdt_scan_digits(&text, &digits);
        fraction = text.at - start;
    }
    if (whole + fraction < 1 || whole + fraction > MOST_DIGITS)
        return NULL;
    *number = mdt_decimal_of(negative ? -(int64_t)digits : (int64_t)digits, (int16_t)-fraction);
    return text.at;
}

#endif
