/* Which points of a state those of another file are, by their coordinates. After a projection the
 * file may have the planar ones or the originals. */
#ifndef MDT_IO_CONVERT_MATCH_H
#define MDT_IO_CONVERT_MATCH_H

#include "io/stream/state.h"

struct mdt_match {
    uint32_t *indices; /* by position in the list, or MDT_NO_POINT; the caller frees them */
    bool original;     /* the list has the coordinates before a projection */
};

struct mdt_match mdt_match_points(const struct mdt_state *state, const struct mdt_point_list *list);

/* A projection makes one point of places that differ by a turn round the Earth, at a pole, or by
 * less than its rounding, and keeps the original of the first. This finds the point of each place
 * that is so left over. */
void mdt_match_merged(const struct mdt_point_list *list, bool degrees, uint32_t *indices);

#endif
