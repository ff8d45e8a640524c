/* From a refutation to the part of it that is needed. */
#ifndef MDT_PROOF_CERTIFY_TRIM_H
#define MDT_PROOF_CERTIFY_TRIM_H

#include "io/stream/certificate.h"

/* Replaces the steps of `core` by those that the last one of `whole` rests on, with only the
 * variables that they name. */
void mdt_trim_proof(const struct mdt_certificate *whole, struct mdt_certificate *core);

#endif
