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

struct mdt_fine mdt_fine_length(const struct mdt_points *points, struct mdt_path path)
{
    const struct mdt_xy *xy = points->xy;
    struct mdt_fine length = {0, 0};
    for (size_t i = 1; i < path.count; i++)
        length = mdt_fine_sum(length, mdt_fine_distance(xy[path.at[i - 1]], xy[path.at[i]]));
    return length;
}

/* A number that two segments share only if they are equally long, or 0 if there is none. On an
 * integral set it is the squared distance, and on any other the two sides of the segment's box. */
static inline wide key_of(const struct mdt_points *points, uint32_t a, uint32_t b)
{
    struct mdt_xy p = points->exact[a];
    struct mdt_xy q = points->exact[b];
    double dx = fabs(p.x - q.x);
    double dy = fabs(p.y - q.y);
    if (points->integral) {
        int64_t x = (int64_t)p.x - (int64_t)q.x;
        int64_t y = (int64_t)p.y - (int64_t)q.y;
        return dx < 0x1p31 && dy < 0x1p31 ? (uint64_t)(x * x + y * y) : 0;
    }
    if (mdt_exact_sum(p.x, -q.x).low != 0 || mdt_exact_sum(p.y, -q.y).low != 0)
        return 0;
    const double sides[] = {mdt_min(dx, dy), mdt_max(dx, dy)};
    wide key = 0;
    memcpy(&key, sides, sizeof key);
    return key;
}

/* A sum of roots in machine integers, with equal terms merged. */
struct small_sum {
    wide key[SMALL_TERMS];
    long weight[SMALL_TERMS];
    int count;
};

/* Adds weight * sqrt(factor) * length, unless something does not fit. */
static bool add_small(struct small_sum *sum, const struct mdt_points *points, struct mdt_path path,
                      uint64_t factor, long weight)
{
    for (size_t i = 1; i < path.count; i++) {
        wide key = key_of(points, path.at[i - 1], path.at[i]) * factor;
        int term = 0;
        while (term < sum->count && sum->key[term] != key)
            term++;
        if (!key || term == SMALL_TERMS)
            return false;
        if (term == sum->count) {
            sum->key[sum->count] = key;
            sum->weight[sum->count++] = 0;
        }
        sum->weight[term] += weight;
    }
    return true;
}

/* Whether the two paths have the very same terms, once each is scaled by the length that has the
 * given key. On grids, most ties end here. */
static bool same_terms(const struct mdt_points *points, struct mdt_path a, wide a_key,
                       struct mdt_path b, wide b_key)
{
    if (a_key && a_key == b_key)
        a_key = b_key = 1;
    else if (!points->integral)
        return false;
    struct small_sum sum;
    sum.count = 0;
    if (!add_small(&sum, points, a, (uint64_t)a_key, 1) ||
        !add_small(&sum, points, b, (uint64_t)b_key, -1))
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

static int fine_order(const struct mdt_points *points, struct mdt_fine a, struct mdt_fine b)
{
    return (mdt_fine_gap(points, b, a) > 0) - (mdt_fine_gap(points, a, b) > 0);
}

/* The length of the first path, times the distance between the ends of the second. */
static struct mdt_fine fine_term(const struct mdt_points *points, struct mdt_path a,
                                 struct mdt_path b)
{
    return mdt_fine_product(mdt_fine_length(points, a),
                            mdt_fine_distance(points->xy[b.at[0]], points->xy[mdt_path_end(b)]));
}

int mdt_compare_lengths(const struct mdt_points *points, struct mdt_path a, struct mdt_path b)
{
    int order = sure_order(points, mdt_path_length(points, a), mdt_path_length(points, b));
    if (order || same_terms(points, a, 1, b, 1))
        return order;
    order = fine_order(points, mdt_fine_length(points, a), mdt_fine_length(points, b));
    return order ? order : compare_scaled(points, a, NULL, b, NULL);
}

int mdt_compare_ratios(const struct mdt_points *points, struct mdt_path a, struct mdt_path b)
{
    struct {
        uint32_t s, t;
    } p = {a.at[0], mdt_path_end(a)}, q = {b.at[0], mdt_path_end(b)};
    int order = sure_order(points, mdt_path_length(points, a) * mdt_distance(points, q.s, q.t),
                           mdt_path_length(points, b) * mdt_distance(points, p.s, p.t));
    if (order || same_terms(points, a, key_of(points, q.s, q.t), b, key_of(points, p.s, p.t)))
        return order;
    order = fine_order(points, fine_term(points, a, b), fine_term(points, b, a));
    if (order)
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
