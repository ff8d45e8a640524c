/* The exact sign of a sum of square roots of integers. */
#ifndef MDT_CORE_EXACT_ROOTS_H
#define MDT_CORE_EXACT_ROOTS_H

#include "core/base/memory.h"

#include <gmp.h>
#include <mpfr.h>

/* weight * sqrt(radicand) */
struct mdt_root {
    mpz_t radicand;
    long weight;
};

/* All zero is the empty sum. */
typedef MDT_ARRAY(struct mdt_root) mdt_root_sum;

/* Adds a term, and returns its radicand for the caller to set to a number that is not negative. */
mpz_ptr mdt_add_root(mdt_root_sum *sum, long weight);

/* Sets low <= sum <= high, at the precision of `low`. */
void mdt_enclose_roots(const mdt_root_sum *sum, mpfr_t low, mpfr_t high);

/* -1, 0 or 1. It reorders and merges the terms. */
int mdt_root_sum_sign(mdt_root_sum *sum);

void mdt_root_sum_release(mdt_root_sum *sum);

#endif
