/* How another program's edges refer to the points: by position from 0 or 1, or by label. */
#ifndef MDT_IO_CONVERT_NUMBERING_H
#define MDT_IO_CONVERT_NUMBERING_H

#include "core/base/input.h"
#include "io/stream/state.h"

enum mdt_numbering { MDT_NUMBERING_AUTO, MDT_FROM_0, MDT_FROM_1, MDT_BY_LABEL };

/* The points as their file lists them, repeated ones too. */
struct mdt_roster {
    const struct mdt_state *state;
    uint32_t *indices; /* by position from 0; NULL for a stream, where that is the id less 1 */
    size_t count;
};

static inline uint32_t mdt_roster_index(const struct mdt_roster *roster, uint64_t position)
{
    if (!roster->indices)
        return mdt_point_index(&roster->state->points, position + 1);
    return position < roster->count ? roster->indices[position] : MDT_NO_POINT;
}

struct mdt_edge_options {
    enum mdt_numbering numbering;
    bool quiet;
};

/* Reads a table of edges or triangles and adds its edges, also those from a point to itself. Of the
 * numberings that are allowed, it takes the one that makes sense of the table, and fails if several
 * do and disagree. */
bool mdt_read_edge_table(struct mdt_input *in, const struct mdt_roster *roster, bool triangles,
                         struct mdt_edge_options options, mdt_edges *edges,
                         struct mdt_error *error);

#endif
