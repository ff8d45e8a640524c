/* Points that a file gives more than once. Only the first of each is kept. */
#ifndef MDT_IO_STREAM_REPEATS_H
#define MDT_IO_STREAM_REPEATS_H

#include "core/base/input.h"
#include "io/stream/state.h"

/* Says on stderr how many were left out, if any. */
void mdt_note_repeats(const struct mdt_input *in, const struct mdt_points *points);

/* Gives a point without a label the first that one of its repeats has, as when a named place is
 * also the corner of a polygon. `listed` has all points as they were given, and `indices` the point
 * of each. */
void mdt_inherit_labels(struct mdt_state *state, const struct mdt_written_point *listed,
                        const uint32_t *indices, size_t count);

#endif
