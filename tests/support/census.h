/* Every triangulation of up to about a dozen points. Nothing is freed. */
#ifndef TESTS_SUPPORT_CENSUS_H
#define TESTS_SUPPORT_CENSUS_H

#include "support/net.h"

enum { CENSUS_POINT_LIMIT = 16 };

struct census_entry {
    struct net net;
    long double rough; /* its dilation, to far better than 1e-12 */
    mpfr_ptr dilation; /* NULL until needed */
};

struct census {
    struct census_entry *at;
    size_t count;
};

struct census census_take(const struct plane *plane);

/* The sign of the triangulation's dilation less the value. */
int census_compare(struct census_entry *entry, mpfr_srcptr value);

mpfr_srcptr census_optimum(struct census census);

#endif
