/* From what a search has written to a certificate that has passed its check. */
#ifndef MDT_PROOF_CERTIFY_CERTIFY_H
#define MDT_PROOF_CERTIFY_CERTIFY_H

#include "io/stream/writer.h"

static inline bool mdt_has_evidence(const struct mdt_state *state)
{
    return state->proof.count || state->clauses.count || state->cuts.clauses.count;
}

/* Sets the bound that no triangulation is said to meet: below the state's path, or below its lower
 * bound if the search was stopped. */
bool mdt_find_claim(const struct mdt_state *state, struct mdt_bound *bound,
                    struct mdt_error *error);

/* Writes a certificate for that. It fails with MDT_EXIT_NO if neither the state's proof nor its
 * clauses give one. */
bool mdt_certify(const struct mdt_state *state, const struct mdt_bound *bound,
                 struct mdt_output *out, struct mdt_error *error);

#endif
