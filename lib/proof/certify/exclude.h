/* The pairs that a certificate must exclude for its clauses to pass their check. */
#ifndef MDT_PROOF_CERTIFY_EXCLUDE_H
#define MDT_PROOF_CERTIFY_EXCLUDE_H

#include "io/stream/certificate.h"

/* Adds to `excluded`. It fails with MDT_EXIT_NO if no pairs at all would do for some clause. */
bool mdt_find_exclusions(const struct mdt_points *points, struct mdt_certificate *certificate,
                         struct mdt_error *error);

#endif
