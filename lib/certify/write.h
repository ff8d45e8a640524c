/* A certificate as text. */
#ifndef MDT_CERTIFY_WRITE_H
#define MDT_CERTIFY_WRITE_H

#include "verify/certificate.h"

void mdt_put_certificate(struct mdt_output *out, const struct mdt_points *points,
                         const struct mdt_certificate *certificate);

#endif
