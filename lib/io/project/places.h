/* The input of mdt-project: points that are about to move, and what joins them. */
#ifndef MDT_IO_PROJECT_PLACES_H
#define MDT_IO_PROJECT_PLACES_H

#include "core/geometry/segments.h"
#include "io/stream/reader.h"

struct mdt_places {
    struct mdt_point_list
        list; /* in order of id, with the originals; its shapes are still to be split */
    mdt_segments
        segments;    /* a domain that is settled already; the ends are positions in the list */
    mdt_edges edges; /* those of a stream, in the same way... */
    mdt_edges listed[MDT_LISTS]; /* ...and its kept and forbidden ones */
};

/* Reads a point file or a stream. TSPLIB's coordinates become longitude and latitude in decimal
 * degrees. With `swapped`, x and y change places. The caller releases the places either way. */
bool mdt_read_places(struct mdt_input *in, struct mdt_read_options options, bool swapped,
                     struct mdt_places *places, struct mdt_error *error);

void mdt_places_release(struct mdt_places *places);

/* Gives each end its new number, and drops the edges whose ends become one. */
void mdt_renumber_edges(mdt_edges *edges, const uint32_t *numbers);

#endif
