/* The pairs that a certificate must exclude for its clauses to pass their check. */
#ifndef MDT_PROOF_CERTIFY_EXCLUDE_H
#define MDT_PROOF_CERTIFY_EXCLUDE_H

#include "io/stream/certificate.h"
#include "io/stream/state.h"

/* Adds to `excluded`. It fails with MDT_EXIT_NO if no pairs at all would do for some clause. */
bool mdt_find_exclusions(const struct mdt_points *points, struct mdt_certificate *certificate,
                         struct mdt_error *error);

/* The same for path clauses, which fail only in the check that follows. */
void mdt_exclude_for_cuts(const struct mdt_state *state, struct mdt_certificate *certificate);

#endif
