/* The claims of a result, checked one by one. */
#ifndef MDT_PROOF_VERIFY_VERIFY_H
#define MDT_PROOF_VERIFY_VERIFY_H

#include "proof/verify/faces.h"
#include "proof/verify/result.h"

/* Writes what is proved and what is not. At the first false claim it stops, and fails with
 * MDT_EXIT_NO. `optimal` says whether no triangulation is better is among what is proved. */
bool mdt_verify(const struct mdt_result *result, struct mdt_output *out, bool *optimal,
                struct mdt_error *error);

/* Only the claims about a triangulation: that its `path` is an exactly worst one, and any
 * `dilation`. The message names no file. */
bool mdt_verify_dilation(const struct mdt_state *state, const struct mdt_faces *faces,
                         struct mdt_error *error);

#endif
