/* The check of a whole certificate. */
#ifndef MDT_PROOF_VERIFY_PROOF_H
#define MDT_PROOF_VERIFY_PROOF_H

#include "io/stream/certificate.h"

/* No path is below such a bound, so it needs no proof. */
bool mdt_bound_is_one(const struct mdt_points *points, const struct mdt_bound *bound);

/* Whether the certificate proves that no triangulation meets its bound. If not, it fails with
 * MDT_EXIT_NO, and names the first false step as a line of the file `name`. */
bool mdt_check_certificate(const struct mdt_points *points,
                           const struct mdt_certificate *certificate, const char *name,
                           unsigned threads, struct mdt_error *error);

#endif
