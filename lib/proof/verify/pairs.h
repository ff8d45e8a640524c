/* The check that every pair that counts has a path that meets a bound. */
#ifndef MDT_PROOF_VERIFY_PAIRS_H
#define MDT_PROOF_VERIFY_PAIRS_H

#include "core/paths/bound.h"
#include "proof/verify/faces.h"

/* If not, `worse` is a pair that has none. It does not depend on the number of threads. */
bool mdt_check_pairs(const struct mdt_faces *faces, const struct mdt_bound *bound, unsigned threads,
                     struct mdt_edge *worse);

#endif
