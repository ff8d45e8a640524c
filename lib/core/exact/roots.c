#include "core/exact/roots.h"

#include <assert.h>
#include <stdbool.h>

enum { FIRST_PRECISION = 126 };

mpz_ptr mdt_add_root(mdt_root_sum *sum, long weight)
{
    struct mdt_root *root = &MDT_PUSH(sum);
    mpz_init(root->radicand);
    root->weight = weight;
    return root->radicand;
}

void mdt_root_sum_release(mdt_root_sum *sum)
{
    for (size_t i = 0; i < sum->count; i++)
        mpz_clear(sum->at[i].radicand);
    MDT_RELEASE(sum);
}

static int by_radicand(const void *a, const void *b)
{
    return mpz_cmp(((const struct mdt_root *)a)->radicand, ((const struct mdt_root *)b)->radicand);
}

/* Merges equal radicands, and drops the terms that are zero. */
static void cancel(mdt_root_sum *sum)
{
    MDT_SORT(sum, by_radicand);
    size_t kept = 0;
    for (size_t i = 0; i < sum->count; i++) {
        struct mdt_root *root = &sum->at[i];
        assert(mpz_sgn(root->radicand) >= 0);
        if (i + 1 < sum->count && mpz_cmp(root[0].radicand, root[1].radicand) == 0) {
            root[1].weight += root->weight;
            root->weight = 0;
        }
        if (root->weight && mpz_sgn(root->radicand))
            sum->at[kept++] = *root;
        else
            mpz_clear(root->radicand);
    }
    sum->count = kept;
}

/* Adds the term to `total`. Every step rounds so that the result errs in the given direction. */
static void add_directed(mpfr_t total, const struct mdt_root *root, mpfr_t scratch,
                         mpfr_rnd_t rounding)
{
    mpfr_rnd_t root_rounding =
        (rounding == MPFR_RNDD) == (root->weight > 0) ? MPFR_RNDD : MPFR_RNDU;
    mpfr_set_z(scratch, root->radicand, root_rounding);
    mpfr_sqrt(scratch, scratch, root_rounding);
    mpfr_mul_si(scratch, scratch, root->weight, rounding);
    mpfr_add(total, total, scratch, rounding);
}

void mdt_enclose_roots(const mdt_root_sum *sum, mpfr_t low, mpfr_t high)
{
    mpfr_t scratch;
    mpfr_init2(scratch, mpfr_get_prec(low));
    mpfr_set_zero(low, 1);
    mpfr_set_zero(high, 1);
    for (size_t i = 0; i < sum->count; i++) {
        add_directed(low, &sum->at[i], scratch, MPFR_RNDD);
        add_directed(high, &sum->at[i], scratch, MPFR_RNDU);
    }
    mpfr_clear(scratch);
}

/* 0 if the enclosure at this precision holds zero. */
static int enclosed_sign(const mdt_root_sum *sum, mpfr_prec_t precision)
{
    mpfr_t low;
    mpfr_t high;
    mpfr_inits2(precision, low, high, (mpfr_ptr)NULL);
    mdt_enclose_roots(sum, low, high);
    int sign = (mpfr_cmp_ui(low, 0) > 0) - (mpfr_cmp_ui(high, 0) < 0);
    mpfr_clears(low, high, (mpfr_ptr)NULL);
    return sign;
}

/* sqrt(b) is a rational multiple of sqrt(a) exactly when ab is a square, and it is then
 * sqrt(ab) / sqrt(a). Roots that are not so related are linearly independent over the rationals,
 * so the sum is zero exactly when each such group's is. */
static bool is_zero(const mdt_root_sum *sum)
{
    bool *grouped = mdt_zalloc(sum->count, sizeof *grouped);
    mpz_t product;
    mpz_t total;
    mpz_inits(product, total, NULL);
    for (size_t i = 0; i < sum->count && !mpz_sgn(total); i++) {
        if (grouped[i])
            continue;
        for (size_t j = i; j < sum->count; j++) {
            if (grouped[j])
                continue;
            mpz_mul(product, sum->at[i].radicand, sum->at[j].radicand);
            grouped[j] = mpz_perfect_square_p(product) != 0;
            if (grouped[j]) {
                mpz_sqrt(product, product);
                mpz_mul_si(product, product, sum->at[j].weight);
                mpz_add(total, total, product);
            }
        }
    }
    bool zero = !mpz_sgn(total);
    mpz_clears(product, total, NULL);
    free(grouped);
    return zero;
}

int mdt_root_sum_sign(mdt_root_sum *sum)
{
    cancel(sum);
    if (!sum->count)
        return 0;
    int sign = enclosed_sign(sum, FIRST_PRECISION);
    if (sign || is_zero(sum))
        return sign;
    /* The sum is not zero, so some precision separates it from zero. */
    for (mpfr_prec_t precision = 2L * FIRST_PRECISION; !sign; precision *= 2)
        sign = enclosed_sign(sum, precision);
    return sign;
}
