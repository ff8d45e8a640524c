/* The oracles' points: plain big integers, with lengths in MPFR. There is no filter and no code
 * from lib/. Nothing is freed, as in text.h. */
#ifndef TESTS_SUPPORT_PLANE_H
#define TESTS_SUPPORT_PLANE_H

#include "support/text.h"

#include <stdint.h>

#include <gmp.h>
#include <mpfr.h>

struct plane {
    size_t count; /* of distinct points */
    uint32_t *id;
    mpz_t *x, *y;
    bool decimal;
    char *header; /* a stream up to its last point, constraint or listed edge */

    /* Constraints, which pass through no point. A boundary has the domain on its left. */
    struct fence {
        size_t from, to;
        bool boundary;
    } * fences;
    size_t fence_count;
    bool bounded;
    uint8_t *counts; /* by pair: 0 until it is known, and then 1 more than the answer */

    /* By pair: in the list of kept edges, in that of forbidden ones, and across a kept one. They
     * are NULL without lists. */
    bool *kept, *forbidden, *blocked;

    /* Reals have four times the coordinates' bits and 512 more, and count as equal if they differ
     * only in the last 64. A near tie that close would fail a test, not pass one. */
    mpfr_prec_t precision;
    mpfr_ptr *lengths;
};

/* Reads `x y` lines, or the points, constraints and lists of a stream. */
struct plane *plane_read(const char *text);

size_t plane_index(const struct plane *plane, unsigned long id);

int plane_orient(const struct plane *plane, size_t a, size_t b, size_t c);
int plane_incircle(const struct plane *plane, size_t a, size_t b, size_t c, size_t d);
bool plane_between(const struct plane *plane, size_t a, size_t p, size_t b);
bool plane_cross(const struct plane *plane, size_t a, size_t b, size_t c, size_t d);

/* Whether no point lies inside the segment. */
bool plane_clear(const struct plane *plane, size_t a, size_t b);

/* Whether the segment is in the closed domain and crosses no constraint. */
bool plane_counts(const struct plane *plane, size_t a, size_t b);

static inline bool plane_allows(const struct plane *plane, size_t a, size_t b)
{
    size_t pair = a * plane->count + b;
    return !(plane->kept && (plane->forbidden[pair] || plane->blocked[pair])) &&
           plane_clear(plane, a, b) && plane_counts(plane, a, b);
}

static inline bool plane_keeps(const struct plane *plane, size_t a, size_t b)
{
    return plane->kept && plane->kept[a * plane->count + b];
}

mpfr_ptr real_new(const struct plane *plane);
int real_compare(mpfr_srcptr a, mpfr_srcptr b);
char *real_text(mpfr_srcptr value);

mpfr_srcptr plane_length(const struct plane *plane, size_t a, size_t b);

/* The ratio of the path a, via, b. */
mpfr_ptr plane_detour(const struct plane *plane, size_t a, size_t via, size_t b);

#endif
