/* The sign of a sum of roots: zeros in disguise, and sums that miss zero by very little. */
#include "support/check.h"
#include "support/rng.h"

#include "core/exact/roots.h"

static int finish(mdt_root_sum *sum)
{
    int sign = mdt_root_sum_sign(sum);
    mdt_root_sum_release(sum);
    return sign;
}

/* Adds weight * factor * 2^shift * sqrt(base) as one root, with `nudge` added under it. */
static void add(mdt_root_sum *sum, long weight, unsigned long base, unsigned long factor,
                unsigned shift, unsigned nudge)
{
    mpz_ptr radicand = mdt_add_root(sum, weight);
    mpz_set_ui(radicand, base * factor * factor);
    mpz_mul_2exp(radicand, radicand, 2UL * shift);
    mpz_add_ui(radicand, radicand, nudge);
}

/* a sqrt(r) + b sqrt(r) - (a + b) sqrt(r), for several r, with each factor under its root. */
static void disguised_zeros(struct rng *rng)
{
    int expected = (int)rng_between(rng, -1, 1);
    unsigned shift = rng_below(rng, 2) ? 0 : rng_below(rng, 2000);
    mdt_root_sum sum = {0};
    for (uint32_t groups = 1 + rng_below(rng, 6); groups; groups--) {
        unsigned long base = rng_below(rng, 50);
        unsigned long a = rng_below(rng, 1000);
        unsigned long b = rng_below(rng, 1000);
        long weight = 1 + (long)rng_below(rng, 3);
        add(&sum, weight, base, a, shift, groups == 1 && expected > 0);
        add(&sum, 1, base, b * (unsigned long)weight, shift, 0);
        add(&sum, -weight, base, a + b, shift, groups == 1 && expected < 0);
    }
    CHECK(finish(&sum) == expected);
}

/* The k-th difference of the root has the sign of its k-th derivative, and size n^(1/2 - k). */
static void differences(unsigned order, unsigned bits)
{
    mdt_root_sum sum = {0};
    long binomial = 1;
    for (unsigned i = 0; i <= order; i++) {
        add(&sum, (order - i) % 2 ? -binomial : binomial, 3, 1, bits, i);
        binomial = binomial * (order - i) / (i + 1);
    }
    CHECK(finish(&sum) == (order % 2 ? 1 : -1));
}

int main(void)
{
    CHECK(finish(&(mdt_root_sum){0}) == 0);
    struct rng rng = rng_seeded(1);
    for (size_t i = check_cases(2000); i; i--)
        disguised_zeros(&rng);
    for (unsigned order = 1; order <= 20; order++)
        for (unsigned bits = 1; bits < 600; bits *= 3)
            differences(order, bits);
}
