/* The attributes of the file that a result was made from, and the feature of each of its points. */
#ifndef MDT_IO_CONVERT_JOIN_H
#define MDT_IO_CONVERT_JOIN_H

#include "io/read/read.h"
#include "io/stream/state.h"

/* All zero is empty. */
struct mdt_join {
    const char *name; /* of the file */
    struct mdt_attributes attributes;
    uint32_t *features;         /* by a point's index */
    struct mdt_shapes shapes;   /* their corners are indices of points */
    mdt_indices chain_features; /* by chain */
};

/* Fails unless the file has exactly the state's points, in any order. A state without heights gets
 * those of the file. The caller releases the join either way. */
bool mdt_read_join(struct mdt_input *in, struct mdt_read_options options, struct mdt_state *state,
                   struct mdt_join *join, struct mdt_error *error);

void mdt_join_release(struct mdt_join *join);

#endif
