#include "core/paths/path.h"

#include <assert.h>
#include <float.h>

__extension__ typedef unsigned __int128 wide;

enum { SMALL_TERMS = 24 };

void mdt_path_list_add(struct mdt_path_list *list, struct mdt_path path)
{
    MDT_APPEND(&list->points, path.at, path.count);
    MDT_PUSH(&list->ends) = list->points.count;
}

void mdt_path_list_release(struct mdt_path_list *list)
{
    MDT_RELEASE(&list->points);
    MDT_RELEASE(&list->ends);
}

double mdt_path_length(const struct mdt_points *points, struct mdt_path path)
{
    double length = 0;
    for (size_t i = 1; i < path.count; i++)
        length += mdt_distance(points, path.at[i - 1], path.at[i]);
    return length;
}

/* The squared distance on an integral set, or 0 if it might not fit. */
static uint64_t small_square(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    double dx = fabs(points->exact[a].x - points->exact[b].x);
    double dy = fabs(points->exact[a].y - points->exact[b].y);
    if (!points->integral || dx >= 0x1p31 || dy >= 0x1p31)
        return 0;
    return (uint64_t)dx * (uint64_t)dx + (uint64_t)dy * (uint64_t)dy;
}

/* A sum of roots in machine integers, with equal radicands merged. */
struct small_sum {
    wide radicand[SMALL_TERMS];
    long weight[SMALL_TERMS];
    int count;
};

/* Adds weight * sqrt(factor) * length, unless something does not fit. */
static bool add_small(struct small_sum *sum, const struct mdt_points *points, struct mdt_path path,
                      uint64_t factor, long weight)
{
    for (size_t i = 1; i < path.count; i++) {
        wide radicand = (wide)small_square(points, path.at[i - 1], path.at[i]) * factor;
        int term = 0;
        while (term < sum->count && sum->radicand[term] != radicand)
            term++;
        if (!radicand || term == SMALL_TERMS)
            return false;
        if (term == sum->count) {
            sum->radicand[sum->count] = radicand;
            sum->weight[sum->count++] = 0;
        }
        sum->weight[term] += weight;
    }
    return true;
}

/* Whether sqrt(a_factor) * |a| and sqrt(b_factor) * |b| have the very same terms. On grids, most
 * ties end here. */
static bool same_terms(const struct mdt_points *points, struct mdt_path a, uint64_t a_factor,
                       struct mdt_path b, uint64_t b_factor)
{
    struct small_sum sum;
    sum.count = 0;
    if (!add_small(&sum, points, a, a_factor, 1) || !add_small(&sum, points, b, b_factor, -1))
        return false;
    for (int term = 0; term < sum.count; term++)
        if (sum.weight[term])
            return false;
    return true;
}

/* Adds weight * sqrt(factor) * length; a NULL factor is 1. */
static void add_length(mdt_root_sum *sum, const struct mdt_points *points, struct mdt_path path,
                       mpz_srcptr factor, long weight)
{
    for (size_t i = 1; i < path.count; i++) {
        mpz_ptr radicand = mdt_add_root(sum, weight);
        mdt_exact_squared_distance(points, path.at[i - 1], path.at[i], radicand);
        if (factor)
            mpz_mul(radicand, radicand, factor);
    }
}

/* The sign of sqrt(a_factor) * |a| - sqrt(b_factor) * |b|. */
static int compare_scaled(const struct mdt_points *points, struct mdt_path a, mpz_srcptr a_factor,
                          struct mdt_path b, mpz_srcptr b_factor)
{
    mdt_root_sum sum = {0};
    add_length(&sum, points, a, a_factor, 1);
    add_length(&sum, points, b, b_factor, -1);
    int sign = mdt_root_sum_sign(&sum);
    mdt_root_sum_release(&sum);
    return sign;
}

/* 0 if rounding leaves doubt. */
static int sure_order(const struct mdt_points *points, double a, double b)
{
    return mdt_surely_less(points, b, a) - mdt_surely_less(points, a, b);
}

int mdt_compare_lengths(const struct mdt_points *points, struct mdt_path a, struct mdt_path b)
{
    int order = sure_order(points, mdt_path_length(points, a), mdt_path_length(points, b));
    if (order || same_terms(points, a, 1, b, 1))
        return order;
    return compare_scaled(points, a, NULL, b, NULL);
}

int mdt_compare_ratios(const struct mdt_points *points, struct mdt_path a, struct mdt_path b)
{
    struct {
        uint32_t s, t;
    } p = {a.at[0], mdt_path_end(a)}, q = {b.at[0], mdt_path_end(b)};
    int order = sure_order(points, mdt_path_length(points, a) * mdt_distance(points, q.s, q.t),
                           mdt_path_length(points, b) * mdt_distance(points, p.s, p.t));
    if (order ||
        same_terms(points, a, small_square(points, q.s, q.t), b, small_square(points, p.s, p.t)))
        return order;
    mpz_t a_span;
    mpz_t b_span;
    mpz_inits(a_span, b_span, NULL);
    mdt_exact_squared_distance(points, p.s, p.t, a_span);
    mdt_exact_squared_distance(points, q.s, q.t, b_span);
    order = compare_scaled(points, a, b_span, b, a_span);
    mpz_clears(a_span, b_span, NULL);
    return order;
}

int mdt_compare_ratio_with(const struct mdt_points *points, struct mdt_path path, const mpq_t value)
{
    if (mpq_sgn(value) <= 0)
        return 1;
    mpz_t numerator;
    mpz_t denominator;
    mpz_inits(numerator, denominator, NULL);
    mpz_mul(numerator, mpq_numref(value), mpq_numref(value));
    mpz_mul(denominator, mpq_denref(value), mpq_denref(value));
    struct mdt_path straight = {(uint32_t[]){path.at[0], mdt_path_end(path)}, 2};
    int order = compare_scaled(points, path, denominator, straight, numerator);
    mpz_clears(numerator, denominator, NULL);
    return order;
}

void mdt_enclose_ratio(const struct mdt_points *points, struct mdt_path path, mpfr_t low,
                       mpfr_t high)
{
    mpfr_t span_low;
    mpfr_t span_high;
    mpfr_inits2(mpfr_get_prec(low), span_low, span_high, (mpfr_ptr)NULL);
    mdt_root_sum sum = {0};
    mdt_exact_squared_distance(points, path.at[0], mdt_path_end(path), mdt_add_root(&sum, 1));
    mdt_enclose_roots(&sum, span_low, span_high);
    mdt_root_sum_release(&sum);
    add_length(&sum, points, path, NULL, 1);
    mdt_enclose_roots(&sum, low, high);
    mdt_root_sum_release(&sum);
    mpfr_div(low, low, span_high, MPFR_RNDD);
    mpfr_div(high, high, span_low, MPFR_RNDU);
    mpfr_clears(span_low, span_high, (mpfr_ptr)NULL);
}

struct mdt_ratio_range mdt_ratio_range(const struct mdt_points *points, struct mdt_path path)
{
    assert(path.count >= 2 && path.at[0] != mdt_path_end(path));
    if (points->tame) {
        /* The length errs by count + 2 roundoffs, the distance by 3, these steps by 3 more. */
        double ratio =
            mdt_path_length(points, path) / mdt_distance(points, path.at[0], mdt_path_end(path));
        double error = ((double)path.count + 16) * MDT_ROUNDOFF * ratio;
        return (struct mdt_ratio_range){ratio - error, ratio + error};
    }
    mpfr_t low;
    mpfr_t high;
    mpfr_inits2(DBL_MANT_DIG, low, high, (mpfr_ptr)NULL);
    mdt_enclose_ratio(points, path, low, high);
    struct mdt_ratio_range range = {mpfr_get_d(low, MPFR_RNDD), mpfr_get_d(high, MPFR_RNDU)};
    mpfr_clears(low, high, (mpfr_ptr)NULL);
    return range;
}
