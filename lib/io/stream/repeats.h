/* Points that a file gives more than once. Only the first of each is kept. */
#ifndef MDT_IO_STREAM_REPEATS_H
#define MDT_IO_STREAM_REPEATS_H

#include "core/base/input.h"
#include "io/stream/contents.h"

/* Says on stderr how many were left out, if any. */
void mdt_note_repeats(const struct mdt_input *in, const struct mdt_points *points);

/* Gives a point without a label or a height the first that one of its repeats has, as when a named
 * place is also the corner of a polygon. `listed` has all points as they were given, and `indices`
 * the point of each. Unless `noted` is NULL, a note about that file says if repeats differ in
 * height. */
void mdt_inherit_from_repeats(struct mdt_state *state, const struct mdt_written_point *listed,
                              const uint32_t *indices, size_t count, const struct mdt_input *noted);

#endif
