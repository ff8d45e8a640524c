/* For a result that no longer has the clauses of its search, the search is run again. */
#ifndef MDT_PROOF_CERTIFY_SEARCH_H
#define MDT_PROOF_CERTIFY_SEARCH_H

#include "io/stream/state.h"

/* Adds the lines of a certificate for at least this value, which mdt-loop --certify makes. It fails
 * with MDT_EXIT_NO if a triangulation is below the value. */
bool mdt_search_again(const struct mdt_state *state, const struct mdt_bound *value,
                      struct mdt_output *lines, struct mdt_error *error);

#endif
