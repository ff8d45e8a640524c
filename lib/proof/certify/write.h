/* A certificate as text. */
#ifndef MDT_PROOF_CERTIFY_WRITE_H
#define MDT_PROOF_CERTIFY_WRITE_H

#include "io/stream/certificate.h"

void mdt_put_certificate(struct mdt_output *out, const struct mdt_points *points,
                         const struct mdt_certificate *certificate);

#endif
