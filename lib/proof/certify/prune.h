/* Leaving out of a valid certificate what its clauses can do without. Each attempt checks clauses
 * again, so where ellipses hold many points, nothing is attempted. */
#ifndef MDT_PROOF_CERTIFY_PRUNE_H
#define MDT_PROOF_CERTIFY_PRUNE_H

#include "io/stream/certificate.h"

/* Says whether a clause has lost an edge. The lemmas must then be found again. */
bool mdt_prune_edges(const struct mdt_points *points, struct mdt_certificate *certificate);

void mdt_prune_exclusions(const struct mdt_points *points, struct mdt_certificate *certificate);

#endif
