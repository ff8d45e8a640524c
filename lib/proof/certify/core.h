/* From many clauses to a few that cannot all be served without a crossing. */
#ifndef MDT_PROOF_CERTIFY_CORE_H
#define MDT_PROOF_CERTIFY_CORE_H

#include "io/stream/certificate.h"

/* No clause of `all` may repeat an edge; its lemmas are ignored. If the clauses can be refuted,
 * this gives `core`, which has no steps, some of them and the lemmas that refute those. No clause
 * can be left out of it, unless finding that out would take longer than the refutation did. */
bool mdt_find_core(const struct mdt_points *points, const struct mdt_certificate *all,
                   struct mdt_certificate *core);

#endif
