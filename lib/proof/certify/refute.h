/* A small conflict-driven clause-learning search that leaves a proof. */
#ifndef MDT_PROOF_CERTIFY_REFUTE_H
#define MDT_PROOF_CERTIFY_REFUTE_H

#include "algorithms/learn/search.h"
#include "io/stream/certificate.h"

/* Adds lemmas to a certificate that has only clauses, none with a repeated variable.
 * It adds what it does to `work`, and gives up when that passes `limit`. Work is counted in memory
 * accesses, roughly, and never in time, so that the result is always the same. */
enum mdt_cdcl_outcome mdt_refute(struct mdt_certificate *certificate,
                                 const struct mdt_points *points, uint64_t *work, uint64_t limit);

#endif
