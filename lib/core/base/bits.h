/* Sets of small numbers, as arrays of words. */
#ifndef MDT_CORE_BASE_BITS_H
#define MDT_CORE_BASE_BITS_H

#include <stdbool.h>
#include <stdint.h>

static inline bool mdt_bit(const uint64_t *set, int i)
{
    return set[i >> 6] >> (i & 63) & 1;
}

static inline void mdt_bit_add(uint64_t *set, int i)
{
    set[i >> 6] |= (uint64_t)1 << (i & 63);
}

static inline void mdt_bit_remove(uint64_t *set, int i)
{
    set[i >> 6] &= ~((uint64_t)1 << (i & 63));
}

/* One word of the set of all numbers below `end`. */
static inline uint64_t mdt_bits_below(int word, int end)
{
    int count = end - 64 * word;
    return count <= 0 ? 0 : count >= 64 ? UINT64_MAX : ((uint64_t)1 << count) - 1;
}

/* One word of the set of the numbers from `start` to `end` - 1. */
static inline uint64_t mdt_bits_between(int word, int start, int end)
{
    return mdt_bits_below(word, end) & ~mdt_bits_below(word, start);
}

/* One word of the set with 1 added to each member, and with 1 taken from each. */
static inline uint64_t mdt_bits_raised(const uint64_t *set, int word)
{
    return set[word] << 1 | (word ? set[word - 1] >> 63 : 0);
}

static inline uint64_t mdt_bits_lowered(const uint64_t *set, int word, int words)
{
    return set[word] >> 1 | (word + 1 < words ? set[word + 1] << 63 : 0);
}

/* Takes the least member off one word of a set. */
static inline int mdt_bits_take(uint64_t *bits, int word)
{
    int least = 64 * word + __builtin_ctzll(*bits);
    *bits &= *bits - 1;
    return least;
}

/* The least number from `start` to `end` - 1 that is in both sets, or -1. */
static inline int mdt_bits_common(const uint64_t *a, const uint64_t *b, int start, int end)
{
    for (int word = start >> 6; 64 * word < end; word++) {
        uint64_t both = a[word] & b[word] & mdt_bits_between(word, start, end);
        if (both)
            return mdt_bits_take(&both, word);
    }
    return -1;
}

#endif
