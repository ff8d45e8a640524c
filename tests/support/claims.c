#include "support/claims.h"

#include <stdlib.h>
#include <string.h>

struct walk take_points(const struct plane *plane, const char **fields, size_t most)
{
    struct walk walk = {check_alloc(strcspn(*fields, "\n"), sizeof(size_t)), 0};
    while (walk.count < most && (*fields)[0] == ' ' && (*fields)[1] >= '0' && (*fields)[1] <= '9') {
        char *end = NULL;
        walk.at[walk.count++] = plane_index(plane, strtoul(*fields, &end, 10));
        *fields = end;
    }
    return walk;
}

struct walk read_walk(const struct plane *plane, const char *fields)
{
    CHECK(fields);
    struct walk walk = take_points(plane, &fields, SIZE_MAX);
    CHECK(*fields == '\n' && walk.count >= 2 && walk.at[0] != walk.at[walk.count - 1]);
    return walk;
}

static mpfr_ptr walk_length(const struct plane *plane, struct walk walk)
{
    mpfr_ptr length = real_new(plane);
    for (size_t i = 1; i < walk.count; i++)
        mpfr_add(length, length, plane_length(plane, walk.at[i - 1], walk.at[i]), MPFR_RNDN);
    return length;
}

mpfr_ptr walk_ratio(const struct plane *plane, struct walk walk)
{
    mpfr_ptr ratio = walk_length(plane, walk);
    mpfr_div(ratio, ratio, plane_length(plane, walk.at[0], walk.at[walk.count - 1]), MPFR_RNDN);
    return ratio;
}

struct net read_net(const struct plane *plane, const char *round, const char *tag)
{
    struct net net = net_new(plane);
    FOR_RECORDS (fields, round, tag) {
        struct walk ends = take_points(plane, &fields, 2);
        CHECK(ends.count == 2 && ends.at[0] != ends.at[1]);
        net_set(net, ends.at[0], ends.at[1], true);
    }
    return net;
}

static mpfr_ptr read_real(const struct plane *plane, const char *field)
{
    CHECK(field);
    mpfr_ptr value = real_new(plane);
    char *end = NULL;
    mpfr_strtofr(value, field, &end, 10, MPFR_RNDN);
    CHECKF(end != field && (*end == '\n' || !*end), "%.40s", field);
    return value;
}

struct limit read_limit(const struct plane *plane, const char *fields)
{
    CHECK(fields && *fields == ' ');
    bool strict = strncmp(fields, " below ", 7) == 0 || strncmp(fields, " above ", 7) == 0;
    const char *value = strchr(fields + 1, ' ');
    CHECK(value && (strict || strncmp(fields, " at-", 4) == 0));
    if (strncmp(value, " path ", 6) == 0)
        return (struct limit){walk_ratio(plane, read_walk(plane, value + 5)), strict};
    return (struct limit){read_real(plane, value), strict};
}

void check_digits(const struct plane *plane, const char *field, mpfr_srcptr value)
{
    mpfr_ptr printed = read_real(plane, field);
    if (mpfr_inf_p(value) && mpfr_inf_p(printed))
        return;
    mpfr_exp_t whole = 0;
    mpfr_free_str(mpfr_get_str(NULL, &whole, 10, 25, printed, MPFR_RNDN));
    mpfr_ptr next = read_real(plane, text_of("1e%ld", (long)whole - 20));
    mpfr_add(next, next, printed, MPFR_RNDN);
    CHECKF(real_compare(printed, value) <= 0 && real_compare(value, next) < 0, "printed%.*s for %s",
           (int)strcspn(field, "\n"), field, real_text(value));
    CHECKF(strspn(field + 1, "0123456789.") == 21, "not 20 digits:%.40s", field);
}

void check_shortest(struct net net, struct walk walk)
{
    for (size_t i = 1; i < walk.count; i++)
        CHECK(net_has(net, walk.at[i - 1], walk.at[i]));
    mpfr_ptr *distances = reals_new(net.plane);
    net_distances(net, walk.at[0], distances);
    CHECKF(real_compare(distances[walk.at[walk.count - 1]], walk_length(net.plane, walk)) == 0,
           "from %u to %u", net.plane->id[walk.at[0]], net.plane->id[walk.at[walk.count - 1]]);
}

void check_dilation(struct net net, const char *round, mpfr_srcptr truth)
{
    check_digits(net.plane, find_record(round, "dilation"), truth);
    if (mpfr_inf_p(truth) || net.plane->count == 1) {
        CHECK(!find_record(round, "path"));
        return;
    }
    struct walk worst = read_walk(net.plane, find_record(round, "path"));
    check_shortest(net, worst);
    CHECK(plane_counts(net.plane, worst.at[0], worst.at[worst.count - 1]));
    mpfr_ptr ratio = walk_ratio(net.plane, worst);
    CHECKF(real_compare(ratio, truth) == 0, "%s, not %s", real_text(ratio), real_text(truth));
}

void check_lower(const struct plane *plane, const char *round, mpfr_srcptr optimum)
{
    const char *lower = find_record(round, "lower");
    if (lower)
        CHECKF(real_compare(read_real(plane, lower), optimum) <= 0, "lower%.22s, optimum %s", lower,
               real_text(optimum));
    if (!find_record(round, "optimum"))
        return;
    struct limit limit = read_limit(plane, find_record(round, "optimum"));
    CHECKF(real_compare(limit.value, optimum) < !limit.strict, "%sbut it is %s",
           records(round, "optimum"), real_text(optimum));
    check_digits(plane, lower, limit.value);
}

static void check_same_points(const struct plane *given, const struct plane *printed)
{
    CHECK(given->count == printed->count && given->decimal == printed->decimal &&
          given->fence_count == printed->fence_count);
    for (size_t i = 0; i < given->count; i++)
        CHECKF(given->id[i] == printed->id[i] && mpz_cmp(given->x[i], printed->x[i]) == 0 &&
                   mpz_cmp(given->y[i], printed->y[i]) == 0,
               "point %u", given->id[i]);
}

mpfr_ptr check_result(const struct plane *plane, const char *round)
{
    CHECK(strncmp(round, plane->header, strlen("mdt 1\n")) == 0);
    CHECK_TEXT(first_rounds(round, 1), round);
    check_same_points(plane, plane_read(round));
    struct net net = read_net(plane, round, "edge");
    check_triangulation(net);
    mpfr_ptr dilation = net_dilation(net);
    check_dilation(net, round, dilation);
    return dilation;
}
