/* The paper's route to the true polygon: from a result for points near its corners. */
#ifndef MDT_WORST_NGON_TRANSFER_H
#define MDT_WORST_NGON_TRANSFER_H

#include "io/stream/state.h"

/* Writes the state as one round, with an `enclosure` that follows from its `path` and its lower
 * bound. The latter is taken on trust. The message of a failure names no file. */
bool mdt_put_transferred(struct mdt_output *out, struct mdt_state *state, struct mdt_error *error);

#endif
