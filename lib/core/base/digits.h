/* Whole numbers in and out of text, eight digits at a time. It is for the long runs of points and
 * edges; everything else uses span.h and output.h. */
#ifndef MDT_CORE_BASE_DIGITS_H
#define MDT_CORE_BASE_DIGITS_H

#include "core/base/output.h"
#include "core/base/span.h"

#define MDT_EACH_BYTE(value) (UINT64_C(0x0101010101010101) * (value))

/* Between a word whose lowest byte comes first in memory and the machine's own, either way. */
static inline uint64_t mdt_little_endian(uint64_t word)
{
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

/* Takes all digits off the start of `rest`, and appends them to `value`, modulo 2^64. */
static inline void mdt_scan_digits(struct mdt_span *rest, uint64_t *value)
{
    static const uint32_t powers[] = {1,      10,      100,      1000,     10000,
                                      100000, 1000000, 10000000, 100000000};
    for (uint64_t bytes; mdt_span_length(*rest) >= sizeof bytes;) {
        memcpy(&bytes, rest->at, sizeof bytes);
        bytes = mdt_little_endian(bytes) ^ MDT_EACH_BYTE('0');
        /* The top bit of each byte from 10 on. A carry spoils only the bytes after the first. */
        uint64_t others = (bytes | (bytes + MDT_EACH_BYTE(0x80 - 10))) & MDT_EACH_BYTE(0x80);
        int count = others ? __builtin_ctzll(others) / 8 : 8;
        if (!count)
            return;
        bytes <<= 64 - 8 * count;
        bytes = (10 * bytes + (bytes >> 8)) & 0x00ff00ff00ff00ffU;
        bytes = (100 * bytes + (bytes >> 16)) & 0x0000ffff0000ffffU;
        *value = *value * powers[count] + (uint32_t)(10000 * bytes + (bytes >> 32));
        rest->at += count;
        if (others)
            return;
    }
    for (; rest->at < rest->end && mdt_is_digit(*rest->at); rest->at++)
        *value = 10 * *value + (uint64_t)(*rest->at - '0');
}

/* The eight digits of a value below 10^8, one to a byte, with the first in the lowest. Each step
 * halves all groups at once: below 10^4 and 10^2, the multipliers divide exactly by 100 and 10. */
static inline uint64_t mdt_spread_digits(uint32_t value)
{
    uint64_t fours = value / 10000 | (uint64_t)(value % 10000) << 32;
    uint64_t high = fours * 10486 >> 20 & 0x0000007f0000007fU;
    uint64_t twos = high | (fours - 100 * high) << 16;
    high = twos * 103 >> 10 & 0x000f000f000f000fU;
    return high | (twos - 10 * high) << 8;
}

/* Writes the digits where there is room for 20, and returns their end. */
static inline char *mdt_write_digits(char *text, uint64_t value)
{
    enum { GROUP = 100000000 };
    bool leading = value < GROUP;
    if (!leading)
        text += mdt_format_unsigned(text, value / GROUP);
    uint64_t digits = mdt_spread_digits((uint32_t)(leading ? value : value % GROUP));
    int zeros = leading ? __builtin_ctzll(digits | UINT64_C(1) << 56) / 8 : 0;
    digits = mdt_little_endian(digits >> 8 * zeros | MDT_EACH_BYTE('0'));
    memcpy(text, &digits, sizeof digits);
    return text + 8 - zeros;
}

#endif
