/* A certificate from path clauses. */
#ifndef MDT_PROOF_CERTIFY_CUTS_H
#define MDT_PROOF_CERTIFY_CUTS_H

#include "io/stream/certificate.h"
#include "io/stream/state.h"

/* Sets `count` to how many of the state's path clauses hold for the certificate's bound. If those
 * contradict each other, it gives the certificate some of them and the lemmas that show it. */
bool mdt_refute_path_clauses(const struct mdt_state *state, struct mdt_certificate *certificate,
                             size_t *count);

/* Gives the certificate the exclusions that its path clauses need. */
void mdt_exclude_for_cuts(const struct mdt_state *state, struct mdt_certificate *certificate);

#endif
