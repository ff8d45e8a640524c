#include "worst/ngon/polygon.h"

/* 2 sin(pi span / corners), rounded in the given direction. The angle is at most pi / 2, and the
 * sine rises up to there, so every step may round the same way. */
static mdt_length chord_length(int span, int corners, mpfr_rnd_t direction)
{
    if (2 * span == corners)
        return 2 * MDT_RADIUS;
    mpfr_t x;
    mpfr_init2(x, 128);
    mpfr_const_pi(x, direction);
    mpfr_mul_si(x, x, span, direction);
    mpfr_div_si(x, x, corners, direction);
    mpfr_sin(x, x, direction);
    mpfr_mul_2si(x, x, MDT_LENGTH_BITS + 1, direction);
    mdt_length length = mpfr_get_sj(x, direction);
    mpfr_clear(x);
    return length;
}

static mdt_length *length_table(int corners, mpfr_rnd_t direction)
{
    mdt_length *table = mdt_alloc(2 * (size_t)corners + 1, sizeof *table);
    table += corners;
    for (int k = 0; 2 * k <= corners; k++)
        table[k] = table[-k] = table[corners - k] = table[k - corners] =
            chord_length(k, corners, direction);
    return table;
}

void mdt_polygon_init(struct mdt_polygon *polygon, int corners)
{
    polygon->corners = corners;
    polygon->low = length_table(corners, MPFR_RNDD);
    polygon->high = length_table(corners, MPFR_RNDU);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}

void mdt_polygon_release(struct mdt_polygon *polygon)
{
    free(polygon->low - polygon->corners);
    free(polygon->high - polygon->corners);
}
