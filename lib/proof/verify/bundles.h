/* The check of a certificate's path clauses. They share one graph: the complete graph on the points
 * of their ellipses, less the edges that pass through a point or cut off an excluded pair. */
#ifndef MDT_PROOF_VERIFY_BUNDLES_H
#define MDT_PROOF_VERIFY_BUNDLES_H

#include "io/stream/certificate.h"
#include "proof/verify/finder.h"

struct mdt_bundle_check;

struct mdt_bundle_check *mdt_bundle_check_new(const struct mdt_points *points,
                                              const struct mdt_certificate *certificate);
void mdt_bundle_check_free(struct mdt_bundle_check *check);

/* Whether the clause at this position passes its check. If not, the finder's `path` is a short path
 * that remains. The finder needs only its `points`. */
bool mdt_path_clause_holds(struct mdt_bundle_check *check, struct mdt_finder *finder,
                           size_t position);

/* Whether the checks so far have left out an edge for the excluded pair at this position. */
bool mdt_used_exclusion(const struct mdt_bundle_check *check, size_t position);

#endif
