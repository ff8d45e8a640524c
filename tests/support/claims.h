/* The records of one round, read for the oracles and checked by them. Nothing is freed. */
#ifndef TESTS_SUPPORT_CLAIMS_H
#define TESTS_SUPPORT_CLAIMS_H

#include "support/census.h"

struct walk {
    size_t *at;
    size_t count;
};

/* The points that a record's fields start with. `*fields` moves past them. */
struct walk take_points(const struct plane *plane, const char **fields, size_t most);
struct walk read_walk(const struct plane *plane, const char *fields);
mpfr_ptr walk_ratio(const struct plane *plane, struct walk walk);

/* The edges that the records with this tag start with. */
struct net read_net(const struct plane *plane, const char *round, const char *tag);

struct limit {
    mpfr_ptr value;
    bool strict;
};

/* A relation, then a decimal or a path. */
struct limit read_limit(const struct plane *plane, const char *fields);

/* Whether a value meets an upper limit. */
static inline bool limit_admits(struct limit limit, mpfr_srcptr value)
{
    return real_compare(value, limit.value) < !limit.strict;
}

static inline bool limit_admits_entry(struct limit limit, struct census_entry *entry)
{
    return census_compare(entry, limit.value) < !limit.strict;
}

/* The field is the value, rounded down to 20 significant digits. */
void check_digits(const struct plane *plane, const char *field, mpfr_srcptr value);

void check_shortest(struct net net, struct walk walk);

/* Checks `dilation` and `path` against the edges and their true dilation. */
void check_dilation(struct net net, const char *round, mpfr_srcptr truth);

/* `lower` and `optimum`, where present, agree and hold for this optimum or upper bound on it. */
void check_lower(const struct plane *plane, const char *round, mpfr_srcptr optimum);

/* The round has the same points, a triangulation and its dilation, which is returned. */
mpfr_ptr check_result(const struct plane *plane, const char *round);

#endif
