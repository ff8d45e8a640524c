/* From many clauses to a few that cannot all be served, by a small clause-learning search. */
#ifndef MDT_PROOF_CERTIFY_REFUTE_H
#define MDT_PROOF_CERTIFY_REFUTE_H

#include "io/stream/certificate.h"

/* No clause of `all` may repeat a variable, and its lemmas are replaced. If the clauses can be
 * refuted, this gives `core` some of them and the lemmas that refute those. */
bool mdt_find_core(const struct mdt_points *points, struct mdt_certificate *all,
                   struct mdt_certificate *core);

#endif
